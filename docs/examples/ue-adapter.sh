#!/usr/bin/env bash
# Usage: ue-adapter.sh HOST:PORT
# Joins a UE's NAS stack to `emsim serve`. The three stack_ functions stand for the stack under
# test: here, an EPS handset with no USIM that makes one emergency attach, and leaves.
set -euo pipefail

stack_on_cell() { # system, and whether the cell broadcasts emergency support
    [[ $1 == eps && $2 == yes ]] || leave 1 "no emergency service here"
    # ATTACH REQUEST with the IMEI, and inside it an emergency PDN CONNECTIVITY REQUEST
    send_nas 074176084b0951243032570102f0f000040201d014
}

stack_on_nas() { # a PDU in hex; with null security the MAC is 0 and nothing is ciphered
    case $1 in
    37??????????075d*) send_nas 470000000000075e23094309512430325701f0 ;; # SECURITY MODE COMMAND
    27??????????0742*)                                                    # ATTACH ACCEPT
        send_nas 270000000001074300035200c2
        leave 0 attached
        ;;
    0744*) leave 1 "rejected with cause $((16#${1:4:2}))" ;;
    esac
}

stack_on_release() { leave 1 released; }

# The adapter itself.
send_nas() { echo "nas $1" >&3; }

leave() {
    echo bye >&3
    cat <&3 >/dev/null # until the server has stored the run, and closes
    echo "$2"
    exit "$1"
}

exec 3<>"/dev/tcp/${1%:*}/${1##*:}"
echo "hello 1 system=eps" >&3
declare -A cells
while read -r verb value rest <&3; do
    case $verb in
    cell) for pair in $rest; do cells[$value.${pair%%=*}]=${pair#*=}; done ;;
    enter) stack_on_cell "${cells[$value.system]:-none}" "${cells[$value.emergency]:-no}" ;;
    nas) stack_on_nas "$value" ;;
    release) stack_on_release ;;
    ping) echo pong >&3 ;;
    fail) echo "emsim: $value $rest" >&2 && break ;;
    esac # any other line may be ignored
done
exit 1
