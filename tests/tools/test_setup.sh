# How the scripts install packages, on machines made of stand-ins for id, sudo and apt-get.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only

mkdir bin
for name in bash dirname getconf env; do
    ln -s "$(command -v "$name")" bin
done
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
    chmod +x "bin/$1"
}
quickstart() {
    : >calls
    PATH=$scratch/bin CC=cc "$EMSIM_SOURCE/tools/quickstart"
}
install() {
    : >calls
    PATH=$scratch/bin bash -c 'source "$0"; install_missing "$@"' "$EMSIM_SOURCE/tools/setup.sh" "$@"
}
rows=("there has_command bash" "first has_command absent" "second has_library absent")

stand_in id 'echo 1000'
exits 3 quickstart
contains err "there is no apt-get"
for package in $(sed -n 's/^| The program | `\(.*\)` |$/\1/p' "$EMSIM_SOURCE/docs/install.md"); do
    contains err " $package "
done
lacks err tshark
lacks err cmocka

stand_in apt-get "echo \"apt-get \$DEBIAN_FRONTEND \$*\" >>$scratch/calls"
exits 3 install "${rows[@]}"
contains err "as root, run: apt-get install first second"
equal "" "$(cat calls)"

stand_in sudo "echo sudo >>$scratch/calls; exec \"\$@\""
exits 0 install "${rows[0]}"
equal "" "$(cat calls out err)"

exits 0 install "${rows[@]}"
contains err "using sudo to install first second"
contains calls sudo
contains calls "apt-get noninteractive"
contains calls " update"
contains calls "install --no-install-recommends first second"

stand_in id 'echo 0'
exits 0 install "${rows[@]}"
contains calls " first second"
lacks calls sudo

stand_in apt-get 'echo "E: no such package"; exit 100'
exits 3 install "${rows[@]}"
contains err "E: no such package"
contains err "could not install first second"
