#!/usr/bin/env bash
# Usage: tests/kernel_sctp.sh BUILD-FOLDER
# Runs the SCTP tests through the kernel's stack: this kernel's if it has one, and else that of
# user-mode Linux, which boots with this machine's files, read-only, and runs this script as init.
set -euo pipefail
export EMSIM_BUILD=$1 EMSIM_SANITIZE=OFF EMSIM_KERNEL_SCTP=yes PATH=$PATH:/usr/sbin:/usr/bin:/sbin:/bin
EMSIM_SOURCE=$(cd "${BASH_SOURCE[0]%/*}/.." && pwd)
export EMSIM_SOURCE

run_tests() {
    "$EMSIM_BUILD/tests/core.sctp.sctp" && bash "$EMSIM_SOURCE/tests/core/ran/test_procedures.sh"
}

# A listener signs its cookies with a hash, whose module is not loaded yet.
explains_missing_hash() {
    local said
    echo 'steps: []' >/run/idle.yaml
    said=$(timeout 20 "$EMSIM_BUILD/emsim" serve /run/idle.yaml --listen s1ap://127.0.0.1:0 --db /run/idle.db 2>&1) || true
    [[ $said == *"modprobe -a hmac md5"* ]] || { echo "with no hash: $said" && exit 1; }
}

load_module() {
    local modules=(/usr/lib/uml/modules/*) needed i
    read -ra needed < <(busybox sed -n "s|^\([^:]*/$1.ko\):|\1|p" "${modules[-1]}/modules.dep") || return 0
    for ((i = ${#needed[@]} - 1; i >= 0; i--)); do
        busybox insmod "${modules[-1]}/${needed[i]}"
    done
}

if [[ $$ == 1 ]]; then
    trap 'busybox poweroff -f' EXIT
    busybox mount -t proc proc /proc
    busybox mount -t tmpfs tmpfs /run
    busybox ln -s /proc/self/fd /dev/fd || true
    load_module sctp
    busybox ip link set lo up
    ! busybox grep -q /hmac.ko /usr/lib/uml/modules/*/modules.dep || explains_missing_hash
    load_module hmac
    TMPDIR=/run run_tests && echo "kernel SCTP passed"
elif [[ -d /proc/net/sctp ]]; then
    run_tests
elif command -v linux.uml >/dev/null; then
    folder=$(mktemp -d)
    trap 'rm -rf "$folder"' EXIT
    # It ends its whole process group as it halts.
    TMPDIR=$folder setsid --wait timeout -k 5 300 linux.uml mem=256M rootfstype=hostfs ro quiet \
        uml_dir="$folder" con=null con0=null,fd:1 init="$BASH" -- \
        "\"$EMSIM_SOURCE/tests/kernel_sctp.sh\"" "\"$EMSIM_BUILD\"" </dev/null 2>&1 | cat >"$folder/log" || true
    grep -q "kernel SCTP passed" "$folder/log" || { cat "$folder/log" && exit 1; }
else
    echo "skipped: this kernel has no SCTP, and there is no user-mode Linux"
fi
