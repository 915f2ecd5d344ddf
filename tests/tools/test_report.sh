# The report command: what it writes, and what it refuses. core/report/test_browser.sh reads the page.
source "$EMSIM_SOURCE/tests/support/cli.sh"

# block NAME: the lines of a data block of report.html.
block() {
    sed -n "/id=\"data-$1\">/,/^<\/script>/p" report.html | sed '1d;$d'
}

echo 'steps: [power_on, settle, dial: "112"]' >call.yaml
exits 0 "$emsim" run call.yaml --label monday
echo '{subscriber: {location: invalid}, steps: [power_on, settle, dial: "112"]}' >call.yaml
exits 0 "$emsim" run call.yaml --label '</script>'
cp trace.db before.db

exits 0 "$emsim" report -o report.html
equal "" "$(cat out err)"
equal 2 "$(block runs | wc -l)"
equal 2 "$(block records | wc -l)"
equal "" "$(block changes)"
equal "" "$(block bodies | sort | uniq -d)"
equal "$(grep -c '<script' report.html)" "$(grep -c '</script' report.html)"
! grep -E '(src|href)="[^d#]' report.html || fail "the report refers to another file"
exits 0 "$emsim" report -o -
cmp out report.html

exits 0 "$emsim" report -o report.html --baseline-label monday
block changes >changes
contains changes '{"run":2,'
contains changes '"kind":"diverged"'

exits 0 "$emsim" report -o report.html --room 0
contains err "without a diagram: 2"
equal 2 "$(block runs | wc -l)"

# A refusal leaves the traces and the older report as they were.
cp report.html older.html
echo "no trace" >foreign.db
cp trace.db newer.db
sqlite3 newer.db 'PRAGMA user_version = 99'
cp trace.db damaged.db
sqlite3 damaged.db "UPDATE message SET fields = '{'"
for option in --db --baseline --history; do
    for file in missing.db foreign.db newer.db; do
        exits 2 "$emsim" report -o report.html "$option" "$file"
        contains err "$file"
    done
    exits 2 "$emsim" report -o before.db "$option" ./before.db
    contains err "would replace a trace"
done
exits 2 "$emsim" report -o report.html --db damaged.db
contains err "damaged.db"
exits 2 "$emsim" report -o report.html --baseline-label sunday
contains err "no run has the label 'sunday'"
exits 2 "$emsim" report
exits 3 "$emsim" report -o /dev/full
cmp report.html older.html
cmp trace.db before.db
[[ ! -e missing.db ]] || fail "a missing trace was created"
