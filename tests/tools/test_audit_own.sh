# Audits what `emsim run` writes, and compares the result with the trace of the same runs.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/capture.sh"

# in_both SQL: with the runs' trace as `made`, and the audit's as `seen`.
in_both() {
    sqlite3 :memory: "ATTACH 'made.db' AS made; ATTACH 'trace.db' AS seen; $1"
}

# make_capture ARGUMENT...: a failed expectation is for the test of the scenarios to report.
make_capture() {
    rm -f made.db trace.db
    "$emsim" run "$@" --db made.db --pcap made.pcapng >out || (($? == 1))
}

on_wire="FROM messages WHERE protocol != 'core' AND plain NOT NULL"

# The scenarios with no quirk audit clean, with each message given to the right UE and side. Those
# of `mass` would take tshark half a minute. In bearer-accept-lost a handover ends a bearer with no
# NAS message, so on the wire the next request is that of a UE that asks for a second one.
# In `misbehaving` one side does break the rules. tshark takes some of bad-requests for no SIP.
mapfile -t files < <(grep -rL --include='*.yaml' --exclude-dir={mass,misbehaving} \
    --exclude={bearer-accept-lost,bad-requests}.yaml quirks "$scenarios")
make_capture "${files[@]}"
"$emsim" audit made.pcapng >out || (($? == 1))
# Only what a step has forged may break a rule.
frames=$(sed -n 's/^frame \([0-9]*\):.*/\1/p' out | paste -sd,)
sql_is 0 "SELECT count(*) FROM (SELECT fate, row_number() OVER (ORDER BY run_id, seq) AS frame
          $on_wire) WHERE frame IN ($frames) AND fate NOT IN ('altered', 'injected')" made.db
sqlite3 made.db "SELECT target = 'ue', hex(plain) $on_wire ORDER BY run_id, seq" >sent
sqlite3 trace.db "SELECT target = 'ue', hex(pdu) FROM messages ORDER BY seq" >read
cmp sent read || fail "the audit's messages are not the runs'"
sql_is "$(sqlite3 made.db "SELECT count(DISTINCT run_id || ' ' || ue) $on_wire")" \
    "SELECT max(ue) FROM messages"

# Several UEs at once have the same attaches and sessions as in the runs.
make_capture "$scenarios"/annex-c/{no-usim,barred-subscriber,wrong-key}.yaml --set ue.count=3
exits 0 "$emsim" audit made.pcapng
for rows in "system, type, identity, result, cause FROM attaches" \
    "system, emergency, address FROM sessions"; do
    equal "$(sqlite3 made.db "SELECT $rows" | sort)" "$(sqlite3 trace.db "SELECT $rows" | sort)"
done
# Plain pcap has no place for their numbers, so they cannot be told apart and are not judged.
editcap -F pcap made.pcapng bare.pcap
exits 0 "$emsim" audit bare.pcap --regulation all-emcalls
contains out "several UEs attach at once"

# The quirks make every monitor fire, and their captures show all that the wire can.
rm -f made.db trace.db
exits 0 "$emsim" run "$scenarios/quirks" --db made.db --pcap made.pcapng
for regulation in $(sqlite3 made.db "SELECT DISTINCT regulation FROM runs"); do
    exits 1 "$emsim" audit made.pcapng --regulation "$regulation" \
        --k 465b5ce8b199b49faa5f0a2ee238a6bc --opc cd63cb71954a9f4e48a5994e37a02baf
done
equal "$(awk '/^  [a-z-]+ / { print $1 }' out | sort)" \
    "$(sqlite3 made.db "SELECT DISTINCT rule FROM violations" | sort)"
made="SELECT run_id AS id, rule, node FROM made.violations"
seen="SELECT ue AS id, rule, node FROM seen.violations JOIN seen.runs AS audit ON audit.id = run_id
      JOIN made.runs AS run ON run.id = ue AND run.regulation = audit.regulation"
equal "" "$(in_both "$seen EXCEPT $made")"
equal "admitted-beyond-regulation admit-everyone-barred.yaml
second-emergency-session allow-second-emergency-session.yaml" \
    "$(in_both "SELECT DISTINCT rule || ' ' || substr(scenario, instr(scenario, '/quirks/') + 8)
        FROM ($made EXCEPT $seen) JOIN made.runs USING (id) WHERE rule NOT IN
        ('context-left-behind', 'emergency-attach-without-support', 'emergency-attach-as-normal')
        ORDER BY 1")"

# The octets as sent, ciphered with each algorithm, as srsRAN's UE would log them.
cat >ciphered.yaml <<'END'
matrix: {network.ciphering: [1, 2, 3]}
ue: {usim: {k: 000102030405060708090a0b0c0d0e0f, opc: 101112131415161718191a1b1c1d1e1f}}
steps: [power_on, wait: 1min, emergency_attach, wait: 1min, power_off]
END
keys=(--k 000102030405060708090a0b0c0d0e0f --opc 101112131415161718191a1b1c1d1e1f)
opened="source, hex(plain)"
for link in eps:148 5gs:151; do
    make_capture ciphered.yaml --set "system=${link%:*}"
    sqlite3 -separator ' ' made.db "SELECT 'I', 1, hex(pdu) $on_wire ORDER BY run_id, seq" |
        packets ciphered.pcap -l "${link#*:}"
    exits 0 "$emsim" audit ciphered.pcap "${keys[@]}"
    sql_is "$(sqlite3 made.db "SELECT $opened $on_wire ORDER BY run_id, seq")" \
        "SELECT $opened FROM messages ORDER BY seq"
done
rm trace.db
printf 'ue.usim.k = %s\r\nopc="%s"\r\n' "${keys[1]}" "${keys[3]}" >keys.txt
exits 0 "$emsim" audit ciphered.pcap --set-file keys.txt
sql_is "3|3" "SELECT count(result), count(*) FROM attaches"
exits 2 "$emsim" audit ciphered.pcap --set-file <(head -n 1 keys.txt)
contains err "needs both"
rm trace.db
exits 0 "$emsim" audit ciphered.pcap "${keys[@]/0e0f/0e0e}"
contains out "ciphered and not judged: the keys do not fit"
sql_is "0|3" "SELECT count(result), count(*) FROM attaches"
