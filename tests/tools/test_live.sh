# Emergency attaches and calls between two emsim processes, and with the example adapter.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

radio="select name, hex(pdu), hex(plain), fields from messages
       where protocol != 'core' order by run_id, source = 'ue', seq"

# The same file on both sides, with its matrix: every expectation is judged by one of them.
barred=$scenarios/annex-c/barred-subscriber.yaml
serve same "$barred" --peers 3 --pcap same.pcapng --junit same.xml
[[ $address == 127.0.0.1:* ]] || fail "it listens on $address"
exits 0 "$emsim" run "$barred" --peer "$address"
server_exits 0
lacks err note
contains same.xml 'tests="3" failures="0"'
[[ -s same.pcapng ]] || fail "there is no capture"
sql_is "gprs eps 5gs" "select group_concat(system, ' ') from calls where outcome = 'connected'"
sql_is "6 6 6" "select group_concat(annex_c_row, ' ') from attaches where type = 'emergency'" same.db
sql_is 3 "select count(distinct address) from sessions where emergency"
# Each side has deciphered all that the other sent.
for db in trace.db same.db; do
    sqlite3 $db "$radio" | uniq >$db.txt
done
cmp trace.db.txt same.db.txt || fail "the two traces differ on the radio"
sql_is 1 "select count(*) > 0 from messages where source = 'mme' and name = 'ATTACH ACCEPT'
          and hex(plain) like '0742%' and instr(hex(pdu), hex(plain)) = 0"

# A server with no steps, and many UEs of which it was not told.
echo "{matrix: {system: [gprs, eps, 5gs]}, steps: []}" >idle.yaml
cat >crowd.yaml <<'END'
matrix: {system: [gprs, eps, 5gs]}
ue: {count: 4}
steps:
  - power_on
  - expect: {attach: {result: accepted, location_update: succeeded, emer: Y}}
  - dial: "112"
  - expect: {timer: T3450, event: stopped}
  - expect: {session: {emergency: true, apn: sos}}
  - expect: {call: {outcome: connected, ims_registered: true}}
END
exits 2 "$emsim" run idle.yaml
exits 0 "$emsim" check idle.yaml
serve idle idle.yaml
exits 0 "$emsim" run crowd.yaml --peer "$address" --db crowd.db
contains err "crowd.yaml:5:5: warning: judged in part"
contains err "crowd.yaml:7:5: warning: not judged"
sql_is "12|4" "select count(*), count(distinct ue) from calls where outcome = 'connected'" crowd.db
sql_is 12 "select count(*) from runs where verdict = 'pass'" idle.db
# What the messages do show is judged.
sed -i 's/apn: sos}/apn: other}, within: 1s/' crowd.yaml
exits 1 "$emsim" run crowd.yaml --peer "$address" --db crowd.db --set system=eps --set ue.count=1
contains out "expected {session"
server_exits 0 TERM
sql_is ok "pragma integrity_check" idle.db

# A fault in shared steps strikes once; a handover and the CS domain cross the link.
cat >shared.yaml <<'END'
timers: {T3450: 300ms}
cells: {a: {}, b: {area: 2, node: 2}, c: {system: gprs, area: 3, cs: true}}
steps:
  - drop: {message: ATTACH ACCEPT}
  - power_on
  - expect: {timer: T3450, event: expired}
  - expect: {message: ATTACH COMPLETE}
  - dial: "112"
  - expect: {call: {outcome: connected, domain: ps}}
  - move_to: b
  - expect: {message: FORWARD RELOCATION COMPLETE NOTIFICATION}
  - hang_up
  - settle
  - power_off
  - move_to: c
  - power_on
  - dial: "112"
  - expect: {call: {outcome: connected, domain: cs}}
END
serve shared shared.yaml --peers 1
exits 0 "$emsim" run shared.yaml --peer "$address" --db shared-ue.db
server_exits 0
sql_is 1 "select count(*) from messages where fate = 'dropped'" shared-ue.db
sql_is 0 "select count(*) from messages where fate = 'dropped'" shared.db

# What fails on one side of shared steps fails on both.
echo "steps: [power_on, {expect: {attach: {result: rejected}, within: 500ms}}]" >wrong.yaml
serve wrong wrong.yaml --peers 1
exits 1 "$emsim" run wrong.yaml --peer "$address"
contains out "gave up: wrong.yaml:1:19: expected {attach"
server_exits 1

# The monitors judge the other side.
echo "{ue: {usim: none}, steps: [power_on, emergency_attach]}" >ue.yaml
serve quirk idle.yaml --peers 1
exits 1 "$emsim" run ue.yaml --peer "$address" --set ue.quirks=apn-in-emergency-request
server_exits 1
sql_is "ue|apn-in-emergency-request" "select node, rule from violations" quirk.db
serve lax idle.yaml --peers 1
exits 1 "$emsim" run ue.yaml --peer "$address" --set network.regulation=valid-imsi-limited
contains out "violation of admitted-beyond-regulation by mme"
server_exits 0

# The example adapter, against a server's faults and expectations.
adapter=$EMSIM_SOURCE/docs/examples/ue-adapter.sh
cat >network.yaml <<'END'
timers: {T3460: 300ms}
steps:
  - drop: {message: SECURITY MODE COMMAND}
  - dial: "112"
  - expect: {message: ATTACH REQUEST, attach_type: emergency, identity_type: imei}
  - expect: {attach: {result: accepted, annex_c_row: 7}}
  - expect: {call: {outcome: connected}}
END
serve adapter network.yaml --peers 1
exits 0 bash "$adapter" "$address"
server_exits 0
contains adapter.err "network.yaml:4:5: note: left out"
sql_is "dropped" "select fate from messages where name = 'SECURITY MODE COMMAND' limit 1" adapter.db
serve refusing network.yaml --peers 1 --set "steps=[{reject: {message: ATTACH REQUEST, cause: 5,
    protected: false}}, {expect: {message: ATTACH COMPLETE}}]"
exits 1 bash "$adapter" "$address"
contains out "rejected with cause 5"
server_exits 1
contains refusing.out "none came within 60.000 s"
contains refusing.out "; the UE had left at"
