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
