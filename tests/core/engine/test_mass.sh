source "$EMSIM_SOURCE/tests/support/cli.sh"

mass=$scenarios/mass/earthquake.yaml
exits 0 "$emsim" run "$mass" --set ue.count=500 --set network.capacity=10

# No two UEs of a run share an identity or an address.
shared() {
    sql_is '1|0' "SELECT count(*) > 100, coalesce(sum(ues > 1), 0) FROM
        (SELECT count(DISTINCT ue) AS ues FROM $1 WHERE $2 IS NOT NULL GROUP BY run_id, $2)"
}
shared sessions address
for field in imsi imei tmsi; do
    shared messages "fields ->> '$field'"
done

# The node backs off no emergency, and judges at most 11 x 10 ordinary attaches in 11 seconds.
sql_is 0 "SELECT count(*) FROM attaches WHERE type = 'emergency' AND cause = 22"
sql_is '3|3' "SELECT count(*), sum(served BETWEEN 50 AND 110) FROM
    (SELECT sum(type = 'normal' AND cause IS NOT 22) AS served FROM attaches
     WHERE time_ms < 11000 GROUP BY run_id)"

cat >mix.yaml <<'END'
ue: {count: 200, arrival: 2s, mix: {no_usim: 12.5%, barred: 30%, unknown: 0.5%}}
links: {jitter: 30ms}
variables: {share: 57%, within: "< 1s"}
steps:
  - power_on
  - expect: {attach: {type: normal, result: accepted}, within: 5s, share: $share}
  - dial: "112"
  - expect: {call: {outcome: connected}, percentile: {p: 100, setup_ms: $within}}
END

# Shares are exact, not drawn.
exits 0 "$emsim" run mix.yaml --db mix.db
sql_is $'|114\n8|1\n15|60' \
    "SELECT cause, count(*) FROM attaches WHERE type = 'normal' GROUP BY 1" mix.db
sql_is 25 "SELECT 200 - count(DISTINCT ue) FROM attaches WHERE type = 'normal'" mix.db

# A share and a percentile each fail one step beyond what happened.
exits 1 "$emsim" run mix.yaml --db failed.db --trace summary --set 'share=>= 57.5%'
contains out 'it held for 114 of 200 UEs (57%)'
slowest=$(sqlite3 mix.db 'SELECT max(setup_ms) FROM calls')
exits 0 "$emsim" run mix.yaml --db failed.db --trace summary --set "within=<= $slowest"
exits 1 "$emsim" run mix.yaml --db failed.db --trace summary --set "within=< $slowest"
contains out "that percentile of setup_ms is $slowest"

# The seed fixes the trace, and a summary is the same run.
rows() {
    sqlite3 "$1" "${2:-SELECT *, hex(pdu) FROM messages; SELECT * FROM timers}" \
        'SELECT ue, time_ms, type, result FROM attaches; SELECT ue, address FROM sessions' \
        'SELECT ue, outcome, setup_ms FROM calls' | cksum
}
run_lossy() {
    exits 0 "$emsim" run "$mass" --set system=eps --set ue.count=200 --set network.capacity=4 "$@"
}
run_lossy --db first.db
run_lossy --db again.db
run_lossy --db other.db --seed 2
run_lossy --db summary.db --trace summary
equal "$(rows first.db)" "$(rows again.db)"
[[ $(rows first.db) != "$(rows other.db)" ]] || fail "another seed gave the same trace"
equal "$(rows first.db 'SELECT 1')" "$(rows summary.db 'SELECT 1')"

# In a crowd those who wait are parked, with their flights, armed faults and early matches. That
# changes nothing for a UE.
cat >crowd.yaml <<'END'
ue: {mix: {no_usim: 100%}}
links: {jitter: 20ms}
cells: {a: {}, b: {node: 2, area: 2}}
steps:
  - duplicate: {message: ATTACH ACCEPT}
  - drop: {message: SECURITY MODE COMMAND, count: 2}
  - power_on
  - emergency_attach
  - wait: 20s
  - expect: {session: {emergency: true}}
  - move_to: b
END
for count in 100 700; do
    exits 0 "$emsim" run crowd.yaml --set ue.count=$count --db crowd.db
done
story() {
    sqlite3 crowd.db "SELECT ue, time_ms, source, name, fate, length(pdu) FROM messages
        WHERE run_id = $1 AND ue <= 100 ORDER BY seq" | cksum
}
equal "$(story 1)" "$(story 2)"
