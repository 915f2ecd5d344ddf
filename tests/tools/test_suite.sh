# Every shipped scenario passes under --strict, and tshark finds no error in what a node wrote.
source "$EMSIM_SOURCE/tests/support/cli.sh"

exits 0 "$emsim" run "$scenarios/mass" --strict --trace summary --db mass.db
mapfile -t folders < <(find "$scenarios" -mindepth 1 -maxdepth 1 -type d ! -name mass | sort)
exits 0 "$emsim" run "${folders[@]}" --strict -j 2 --pcap all.pcapng
equal '' "$(cat err)"
sql_is 72 "SELECT count(*) FROM runs WHERE scenario LIKE '%/annex-c/matrix.yaml'"
sql_is '' "SELECT DISTINCT question FROM decisions WHERE coalesce(reason, '') = ''
    OR coalesce(clause, '') NOT REGEXP '[0-9]'"

# Each row of the reject tables and of Annex C, on each system that has it; and 90% of all items.
exits 0 "$emsim" query coverage --format csv
equal '' "$(grep -v '^transition,' out | grep ',0,.\?$' || true)"
sqlite3 rows.db '.import --csv out coverage'
sql_is '' "SELECT sum(hits != '0') || ' of ' || count(*) || ' rules and transitions' FROM coverage
    GROUP BY '' HAVING sum(hits != '0') < 0.9 * count(*)" rows.db

# Each requirement has passing scenarios, or a reason why it is out of scope.
exits 0 "$emsim" query requirements --format csv
sqlite3 rows.db '.import --csv out requirements'
sql_is '' "SELECT clause, requirement FROM requirements WHERE standing NOT IN ('passed', 'out of scope')" rows.db

plain_build_only
command -v tshark >/dev/null || skip "tshark is not installed"
tshark -r all.pcapng -T fields -E occurrence=f -e frame.number -e _ws.expert.message \
    -e gsm_a.gm.gmm.type_of_attach -e nas_eps.emm.eps_att_type -e nas_5gs.mm.5gs_reg_type \
    -e gsm_a.ie.mobileid.type -e nas_eps.emm.type_of_id -e nas_5gs.mm.type_id \
    -e gsm_a.gm.sm.req_type -e nas_eps.esm_request_type -e nas_5gs.mm.req_type \
    -e frame.protocols >frames.tsv 2>err || fail "$(cat err)"
sqlite3 trace.db "CREATE TABLE frames (number INTEGER, warning, gprs_attach, eps_attach, fgs_attach,
    gprs_identity, eps_identity, fgs_identity, gprs_request, eps_request, fgs_request, protocols)" \
    '.mode tabs' '.import frames.tsv frames' \
    "CREATE TABLE seen AS SELECT * FROM frames JOIN (
        SELECT row_number() OVER (ORDER BY run_id, seq) AS number, *
        FROM messages WHERE plain IS NOT NULL) USING (number) WHERE fate != 'injected'
        AND NOT (fate = 'altered' AND run_id IN (
            SELECT id FROM runs WHERE scenario LIKE '%/location/malformed.yaml'))"
sql_is "$(wc -l <frames.tsv)" 'SELECT count(plain) FROM messages'
sql_is '' "SELECT DISTINCT name, warning FROM seen WHERE warning != '' OR protocols LIKE '%malformed%'
    OR protocols NOT REGEXP 'gsm_a|nas-eps|nas-5gs|sip'"

# tshark_reads EXPECTED COLUMN CONDITION: the codes of TS 24.008, 24.301 and 24.501.
tshark_reads() {
    sql_is "$1" "SELECT DISTINCT $2 FROM seen WHERE $3"
}
emergency="fields ->> 'attach_type' = 'emergency' AND source = 'ue' AND name LIKE '% REQUEST'"
by_imei="$emergency AND fields ->> 'identity_type' = 'imei'"
by_imsi="$emergency AND fields ->> 'identity_type' = 'imsi'"
tshark_reads '4|2' 'gprs_attach, gprs_identity' "protocol = 'gmm' AND $by_imei"
tshark_reads '4|1' 'gprs_attach, gprs_identity' "protocol = 'gmm' AND $by_imsi"
tshark_reads '6|3|4' 'eps_attach, eps_identity, eps_request' "protocol = 'emm' AND $by_imei"
tshark_reads '6|1|4' 'eps_attach, eps_identity, eps_request' "protocol = 'emm' AND $by_imsi"
tshark_reads '4|3' 'fgs_attach, fgs_identity' "protocol = '5gmm' AND $by_imei"
tshark_reads '4|1' 'fgs_attach, fgs_identity' "protocol = '5gmm' AND $by_imsi"
session="fields ->> 'request_type' = 'emergency'"
tshark_reads 4 gprs_request "protocol = 'sm' AND $session"
tshark_reads 4 eps_request "protocol = 'esm' AND $session"
tshark_reads 3 fgs_request "protocol = '5gmm' AND $session"
