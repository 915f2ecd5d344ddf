# A failed run opens at the event that failed it, and a passed run shows what it did not test.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only
source "$EMSIM_SOURCE/tests/support/browser.sh"

# scenario NAME KEYS STEPS
scenario() {
    echo "{name: $1, ${2:+$2,} steps: [$3]}" >"$1.yaml"
}
scenario wrong-cause 'subscriber: {location: invalid}' \
    'power_on, wait: 1h, expect: {message: ATTACH REJECT, cause: 15}'
scenario far-from-both-ends '' \
    "power_on, wait: 300h, dial: '112', wait: 300h, expect: {call: {outcome: failed}}"
scenario forbidden-message 'system: 5gs' 'power_on, expect_no: {message: ATTACH ACCEPT, for: 5s}'
scenario forbidden-timer '' 'power_on, expect_no: {timer: T3450, event: started, for: 5s}'
scenario nothing-came '' 'power_on, expect: {message: DETACH ACCEPT, within: 1s}'
scenario violation \
    'ue: {usim: none}, network: {regulation: valid-imsi-limited, quirks: [wrong-imei-cause]}' \
    'power_on, emergency_attach, settle, wait: 1h'
scenario one-of-many 'ue: {count: 200, mix: {no_usim: 0.5%}}' \
    'power_on, emergency_attach, expect_no: {attach: {identity: imei}, for: 5s}'
scenario share 'ue: {count: 4}' 'power_on, expect: {message: DETACH ACCEPT, share: ">= 50%"}'
scenario untested '' 'drop: {message: DETACH REQUEST}, power_on'
scenario clean '' power_on
exits 1 "$emsim" run ./*.yaml
sql_is 1 "SELECT ue > 10 FROM attaches WHERE identity = 'imei'
          AND run_id = (SELECT id FROM runs WHERE name = 'one-of-many')"
exits 1 "$emsim" run untested.yaml --strict --label strict

# Earlier releases did not end the reason with the record's seq.
for release in this earlier; do
    [[ $release == this ]] || sqlite3 trace.db "UPDATE run SET
        reason = substr(reason, 1, instr(reason, ' (seq ') - 1) WHERE reason LIKE '% (seq %'"
    exits 0 "$emsim" report -o report.html
    browse report.html "$EMSIM_SOURCE/tests/core/report/checks/failures.js"
done
