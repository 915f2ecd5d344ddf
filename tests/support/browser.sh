# Sourced after cli.sh by the tests that open a report in headless Chromium.
chromium=$(command -v chromium || command -v chromium-browser) || skip "no chromium"

# browse REPORT CHECKS: opens a copy of the report with browser.js and the script CHECKS added.
browse() {
    local flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-sync
        --disable-background-networking --disable-component-update --window-size=1400,900
        --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir="$scratch/profile")
    ((EUID != 0)) || flags+=(--no-sandbox)
    {
        sed '/^<title>/q' "$1"
        printf '<script>\n%s\n</script>\n' "$(cat "$EMSIM_SOURCE/tests/support/browser.js" "$2")"
        sed '1,/^<title>/d' "$1"
    } >checked.html
    HOME=$scratch timeout 100 "$chromium" "${flags[@]}" --virtual-time-budget=60000 \
        --dump-dom "file://$PWD/checked.html" >dom 2>chromium.log ||
        fail "chromium failed: $(tail chromium.log)"
    grep -qF '<body>checks passed</body>' dom || fail "${2##*/}: $(head -c 2000 dom)"
}
