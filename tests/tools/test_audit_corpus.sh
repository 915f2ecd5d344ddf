# Captures of other projects' stacks: tshark's message counts, and no false alarm.
source "$EMSIM_SOURCE/tests/support/cli.sh"
[[ -n ${EMSIM_CORPUS:-} ]] || skip "EMSIM_CORPUS is not set"

for capture in "$EMSIM_CORPUS"/captures/*; do
    rm -f trace.db
    exits 0 "$emsim" audit "$capture" --regulation normal
    tshark -n -r "$capture" -o 'uat:user_dlts:"User 5 (DLT=152)","ngap","0","","0",""' \
        -o nas-5gs.null_decipher:TRUE -Y 's1ap || ngap' -T fields -E aggregator=' ' \
        -e s1ap.NAS_PDU -e s1ap.nAS_PDU -e ngap.NAS_PDU -e ngap.pDUSessionNAS_PDU \
        -e e212.imsi -e _ws.col.Info >dissected 2>/dev/null
    equal "$(cut -f1-4 dissected | tr -d : | xargs -n1)" \
        "$(sqlite3 trace.db "SELECT lower(hex(pdu)) FROM messages ORDER BY seq")"
    sql_is 0 "SELECT count(*) FROM messages WHERE plain IS NULL OR fields ->> 'error' IS NOT NULL"
    sql_is "$(grep -cE 'InitialUEMessage, (Attach|Registration) request' dissected)" \
        "SELECT count(*) FROM attaches"
    sql_is "$(grep -cE '(Attach|Registration) accept' dissected)" \
        "SELECT count(*) FROM attaches WHERE result = 'accepted'"
    sql_is "$(grep -cE 'default EPS bearer context request|establishment accept' dissected)" \
        "SELECT count(*) FROM sessions"
    # No UE has two IMSIs, and no IMSI two UEs.
    sql_is 1 "SELECT count(DISTINCT ue) = count(*) AND count(DISTINCT imsi) = count(*)
              FROM (SELECT DISTINCT ue, fields ->> 'imsi' AS imsi FROM messages WHERE imsi NOT NULL)"
done
