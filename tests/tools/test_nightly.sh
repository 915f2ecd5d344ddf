# Night after night: what counts as a regression, and that the reader is led to its cause.
source "$EMSIM_SOURCE/tests/support/cli.sh"

# night STATUS OPTION...
night() {
    exits "$1" "$EMSIM_SOURCE/tools/nightly" --emsim "$emsim" --out "my nights" --no-explore \
        "${@:2}" suite
}

# roaming FLAG: the flag changes where reject cause #13 leads, as a change to its rule would.
roaming() {
    cat >suite/roaming.yaml <<END
matrix: {seed: [1, 2]}
ue: {search_after_roaming_reject: $1}
steps:
  - reject: {message: ATTACH REQUEST, cause: 13}
  - power_on
  - expect: {message: ATTACH REJECT, cause: 13}
END
}

latest="my nights/latest"
mkdir suite
echo 'steps: [power_on, settle, dial: "112"]' >suite/call.yaml
roaming false
night 0 --label monday
contains out "First night"
contains "$latest/junit.xml" "<testcase"
night 0 --label tuesday
contains out "3 same"
contains out "No regression."

roaming true
night 1 --label wednesday
contains out "REGRESSION: runs differ"
contains out "2 diverged"
grep -q '^    old: seq .*attach rejected #13.*LIMITED-SERVICE' out || fail "no old event: $(cat out)"
grep -q '^    new: seq .*attach rejected #13.*PLMN-SEARCH' out || fail "no new event: $(cat out)"
cp "$latest/report.html" wednesday.html

# A changed behaviour is reported once, and a failure for as long as it lasts.
night 0
roaming false
night 0 --allow diverged
echo 'steps: [power_on, expect: {message: DETACH ACCEPT}]' >suite/failing.yaml
night 1
night 1
contains out "REGRESSION: runs failed"
contains "$latest/junit.xml" "<failure"
rm suite/failing.yaml
night 1
contains out "1 removed"

# A night that breaks off is not the next one's baseline.
last=$(readlink "$latest")
echo 'steps: [no_such_step]' >suite/broken.yaml
night 2
rm suite/broken.yaml
night 0 --keep 2
contains out "Compared with $last"
equal 2 "$(find "my nights" -name trace.db | wc -l)"

# The exploration, narrowed to one cell of a faulty network.
cat >narrowed <<END
#!/bin/bash
[[ \$1 != explore ]] || set -- "\$@" --faults 1 --shard 41/72 --set 'network.quirks=[null-integrity-for-all]'
exec "$emsim" "\$@"
END
chmod +x narrowed
exits 1 "$EMSIM_SOURCE/tools/nightly" --emsim ./narrowed --out explored suite
contains out "Explored under annex-c: The search was complete"
contains out "REGRESSION: exploration found a fault: explore-rel-19.txt"
exits 1 "$emsim" run "$(grep -m1 -o '/.*\.yaml$' explored/latest/explore-annex-c.txt)"

night 2 --keep 0
night 2 --allow regressed
night 2 --emsim no-such-program
exits 3 flock "my nights/.lock" "$EMSIM_SOURCE/tools/nightly" --emsim "$emsim" --out "my nights"
contains err "another nightly"

if [[ $EMSIM_SANITIZE != ON ]]; then
    source "$EMSIM_SOURCE/tests/support/browser.sh"
    browse wednesday.html "$EMSIM_SOURCE/tests/core/report/checks/divergence.js"
fi

# --strict and --set-file reach the runs.
rm -r suite/* "my nights"
echo 'steps: [power_on, settle, drop: {message: ATTACH REQUEST}]' >suite/late.yaml
echo system=gprs >settings.txt
night 0 --set-file settings.txt
contains out "1 fault never struck"
sql_is gprs 'SELECT system FROM runs' "$latest/trace.db"
night 1 --strict --set-file settings.txt
contains out "REGRESSION: runs failed"
