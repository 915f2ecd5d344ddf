# The program and its scenarios work outside the checkout, from cmake --install and from the .deb.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only

# works PREFIX
works() {
    local file
    for file in bin/emsim share/man/man1/emsim.1.gz share/bash-completion/completions/emsim \
        share/emsim/scenarios/schema.json share/doc/emsim/docs/install.md; do
        [[ -s $1/$file ]] || fail "$1 lacks $file"
    done
    [[ -x $1/share/doc/emsim/docs/examples/ue-adapter.sh ]] || fail "the example cannot be run"
    diff -r "$scenarios" "$1/share/emsim/scenarios"
    exits 0 "$1/bin/emsim" matrix
    cmp out matrix
    rm -f trace.db
    exits 0 "$1/bin/emsim" run "$1/share/emsim/scenarios/annex-c"
    sql_is pass "SELECT DISTINCT verdict FROM runs"
}

"$emsim" matrix >matrix
exits 0 cmake --install "$EMSIM_BUILD" --prefix "$scratch/a prefix"
works "$scratch/a prefix"
equal emsim "$(ls "a prefix/bin")"

command -v dpkg-shlibdeps >/dev/null || skip "the .deb needs dpkg-dev"
umask 077
exits 0 cpack --config "$EMSIM_BUILD/CPackConfig.cmake" -B "$scratch/package"
deb=$(echo package/emsim_*.deb)
equal "$("$emsim" --version)" "$(dpkg-deb --show --showformat '${Package} ${Version}' "$deb")"
dpkg-deb --field "$deb" Depends >depends
for library in libc6 libev4 libexpat1 libnettle libosip2 libsqlite3 libyaml; do
    contains depends "$library"
done
dpkg-deb --contents "$deb" >contents
equal "" "$(grep -vE '^(drwxr-xr-x|-rw-r--r--|-rwxr-xr-x) root/root .* \./usr/' contents)"
dpkg-deb --extract "$deb" root
works root/usr
lacks root/usr/bin/emsim "$EMSIM_SOURCE"
