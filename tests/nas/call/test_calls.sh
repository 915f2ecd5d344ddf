# The call scenarios, and what must hold in all of their traces.
source "$EMSIM_SOURCE/tests/support/cli.sh"

exits 0 "$emsim" run "$scenarios/calls"

sql_is 0 "SELECT count(*) FROM messages WHERE protocol = 'sip' AND fields ->> 'error' IS NOT NULL"
sql_is "ACK BYE INVITE REGISTER" "SELECT group_concat(method, ' ') FROM
    (SELECT DISTINCT fields ->> 'method' AS method FROM messages WHERE protocol = 'sip' ORDER BY 1)"
sql_is 0 "SELECT count(*) FROM decisions WHERE (reason IS NULL OR clause IS NULL) AND
    (node IN ('pcscf', 'msc', 'epdg') OR question IN ('emergency call', 'service URN', 'domain'))"

sql_is "$(sqlite3 trace.db "SELECT count(*) FROM decisions
    WHERE node = 'ue' AND question = 'emergency call'")" "SELECT count(*) FROM calls"
sql_is 0 "SELECT count(*) FROM calls WHERE (outcome = 'connected') != (setup_ms IS NOT NULL)
    OR (outcome = 'failed' AND reason IS NULL) OR emergency != (urn IS NOT NULL)
    OR (emergency AND outcome = 'connected' AND psap IS NULL) OR (domain = 'cs' AND ims_registered)"

# A call that outlasts the last step by far still gets its row.
cat >slow.yaml <<'END'
timers: {sip-transaction: 1h}
steps: [power_on, drop: {message: INVITE, count: all}, dial: "112"]
END
exits 0 "$emsim" run slow.yaml --db slow.db
sql_is "the INVITE was not answered" "SELECT reason FROM calls" slow.db

# An extended list that fills the accept holds to its last entry. Each entry takes 8 of 7,675 octets.
long_list() {
    echo "matrix: {system: [eps, 5gs]}"
    echo "network: {extended_emergency_numbers: {$(seq -s '' -f '%.0f: gas, ' 100001 "$1")}}"
    echo "steps: [power_on, settle, dial: $1, expect: {call: {urn: 'urn:service:sos.gas'}}]"
}
long_list 100959 >long.yaml
exits 0 "$emsim" run long.yaml
long_list 100960 >long.yaml
exits 2 "$emsim" run long.yaml
