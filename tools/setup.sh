# Sourced by the scripts in tools/: moves to the checkout, installs what is missing, and builds.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

jobs=$(getconf _NPROCESSORS_ONLN)

# A row is a Debian package and a command that succeeds if it is there. Asking the machine and not
# dpkg accepts what was installed in another way, on any distribution.
program_packages=(
    "gcc              has_command ${CC:-cc}"
    "libc6-dev        has_header stdio.h"
    "cmake            has_command cmake"
    "ninja-build      has_command ninja"
    "pkg-config       has_command pkg-config"
    "libev-dev        has_header ev.h"
    "libexpat1-dev    has_library expat"
    "libosip2-dev     has_header osipparser2/osip_parser.h"
    "libsqlite3-dev   has_library sqlite3"
    "libusrsctp-dev   has_library usrsctp"
    "libyaml-dev      has_library yaml-0.1"
    "nettle-dev       has_library hogweed"
    "libgmp-dev       has_library gmp"
    "sqlite3          has_command sqlite3"
)
sanitizer_packages=(
    "clang            has_command clang"
    "libclang-rt-dev  has_sanitizers"
    "libcmocka-dev    has_library cmocka"
)
sanitizer_options=(-DEMSIM_TESTS=ON -DEMSIM_SANITIZE=ON -DCMAKE_C_COMPILER=clang
    -DCMAKE_BUILD_TYPE=Debug)

say() {
    echo "${0##*/}: $*" >&2
}

is_root() {
    [[ $(id -u) == 0 ]]
}

has_command() {
    command -v "$1"
}

has_library() {
    pkg-config --exists "$1"
}

has_header() {
    echo "#include <$1>" | "${CC:-cc}" -E -
}

has_kamailio() {
    PATH=$PATH:/usr/sbin command -v kamailio
}

has_sanitizers() {
    compgen -G "$(clang --print-runtime-dir)/libclang_rt.fuzzer*"
}

# apt_get ARGUMENT...: silent unless it fails, and never stopping at a question.
apt_get() {
    local as_root=() output
    is_root || as_root=(sudo)
    output=$("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -y \
        -o DPkg::Lock::Timeout=120 -o Acquire::Retries=3 "$@" 2>&1) && return
    echo "$output" >&2
    return 1
}

# Debian's kamailio starts a SIP server on every address, at once and at each boot. The tests start
# their own, so its unit is masked first. Its init script starts nothing until it is told to.
mask_services() {
    local as_root=() unit=/etc/systemd/system/kamailio.service
    [[ " $* " == *" kamailio "* && ! -e $unit ]] || return 0
    is_root || as_root=(sudo)
    say "masking kamailio.service, so that no SIP server is left running"
    "${as_root[@]}" mkdir -p "${unit%/*}"
    "${as_root[@]}" ln -s /dev/null "$unit"
}

# install_missing ROW...: exits with status 3 if a package is missing and cannot be installed.
install_missing() {
    local row words missing=()
    for row in "$@"; do
        read -ra words <<<"$row"
        "${words[@]:1}" &>/dev/null || missing+=("${words[0]}")
    done
    ((${#missing[@]} > 0)) || return 0
    if ! has_command apt-get >/dev/null; then
        say "there is no apt-get; install your system's equivalent of these Debian packages," \
            "then run this again: ${missing[*]}"
        exit 3
    fi
    if is_root; then
        say "installing ${missing[*]}"
    elif has_command sudo >/dev/null; then
        say "using sudo to install ${missing[*]}"
    else
        say "there is no sudo; as root, run: apt-get install ${missing[*]}"
        exit 3
    fi
    mask_services "${missing[@]}"
    # One dead source fails the update, although the others may hold all that is needed.
    [[ -n ${lists_updated:-} ]] || apt_get update || true
    lists_updated=yes
    if ! apt_get install --no-install-recommends "${missing[@]}"; then
        say "could not install ${missing[*]}"
        exit 3
    fi
}

# configure FOLDER [CMAKE-OPTION]...: a folder that is already configured keeps its generator.
configure() {
    local generator=()
    [[ -f $1/CMakeCache.txt ]] || generator=(-G Ninja)
    cmake -S . "${generator[@]}" --log-level=WARNING -B "$@" >/dev/null
}

# build FOLDER [TARGET]: shows progress on a terminal, and elsewhere only the compiler's messages.
build() {
    local command=(cmake --build "$1" --parallel "$jobs" --target "${2:-all}")
    if [[ -t 2 ]]; then
        "${command[@]}" >&2
    else
        "${command[@]}" | sed -E '/^(\[[ 0-9/%]+\] |ninja: no work)/d' >&2
    fi
}
