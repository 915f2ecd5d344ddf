# Location as a user meets it: in the calls view, in decode, in a crowd and on the live link.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

# No failure to locate changes when the call is answered, or ends it.
cat >same.yaml <<'END'
matrix:
  system: [gprs, eps, 5gs]
  ue.usim: [present, none]
  network.positioning: [none, control-plane, user-plane, both]
  network.psap_ringing: [0s, 20s]
ue: {position: [1, 2], pidf_lo: false}
network: {regulation: all-emcalls}
cases:
  - {fault: settle}
  - {fault: settle, ue.position: none}
  - {fault: settle, ue.lpp: false, ue.supl: false}
  - {fault: {drop: {message: LPP REQUEST CAPABILITIES, count: all}}}
  - {fault: {corrupt: {message: LPP PROVIDE LOCATION INFORMATION, count: all}}}
  - {fault: {alter: {message: LPP PROVIDE CAPABILITIES, set: {lpp: error}}}}
  - {fault: {drop: LCS SERVICE REQUEST}}
steps:
  - power_on
  - settle
  - $fault
  - dial: "112"
  - expect: {call: {outcome: connected}, within: 30s}
  - expect_no: {decision: {question: call}, for: 2min}
  - hang_up
  - expect: {message: 200 OK, method: BYE}
END
exits 0 "$emsim" run same.yaml --trace summary --db same.db
sql_is "12 1 28" "SELECT count(*) || ' ' || max(times) || ' ' || min(calls) FROM (
    SELECT count(DISTINCT setup_ms) AS times, count(*) AS calls FROM calls JOIN runs ON id = run_id
    GROUP BY runs.system, json_extract(params, '$.\"ue.usim\"'),
             json_extract(params, '$.\"network.psap_ringing\"'))" same.db
# With nothing amiss, each system is located in three ways, but GPRS in two.
sql_is 32 "SELECT count(position) FROM calls JOIN runs ON id = run_id
           WHERE json_extract(params, '$.fault') = 'settle'" same.db

# Each UE of a crowd that is parked gets its own row amended, also through workers.
cat >crowd.yaml <<'END'
matrix: {system: [eps, 5gs]}
ue: {count: 600, position: [-1.5, 2.25]}
network: {positioning: control-plane}
steps: [power_on, settle, dial: "112", expect: {call: {psap: default, position_source: control-plane}}]
END
exits 0 "$emsim" run crowd.yaml -j 2 --trace summary --db crowd.db
sql_is "1200|-1.500000 2.250000|control-plane" \
    "SELECT count(*), position, position_source FROM calls GROUP BY 2, 3" crowd.db

exits 0 "$emsim" decode --system eps --direction ul 076901000b9005284102c09b89370b78
contains out "UPLINK GENERIC NAS TRANSPORT + LPP PROVIDE LOCATION INFORMATION"
contains out "-33.856800 -70.648300"
exits 0 "$emsim" decode --system 5gs --direction dl 7e00680300039005202404aabbccdd
contains out "DL NAS TRANSPORT + LPP REQUEST LOCATION INFORMATION"
contains out "the body of its LPP message is cut short"

refused() {
    echo "steps: [alter: {message: LPP ERROR, set: {$1}}]" >bad.yaml
    exits 2 "$emsim" check bad.yaml
    contains err "$2"
}
refused "position: [91, 0]" "a latitude and a longitude"
refused "position: [1, 2, 3]" "a latitude and a longitude"
refused "lpp: abrt" "did you mean 'abort'"
refused "lpp_cause: rain" "a cause of that LPP message"
refused "lpp_transaction: 256" "from 0 to 255"

for plane in control-plane user-plane; do
    file=$scenarios/location/$plane.yaml
    runs=$([[ $plane == user-plane ]] && echo 6 || echo 4)
    serve "$plane" "$file" --peers "$runs"
    exits 0 "$emsim" run "$file" --peer "$address" --speed 50 --db "ue-$plane.db"
    server_exits 0
    sql_is "$runs" "SELECT count(*) FROM calls WHERE position_source = '$plane'" "ue-$plane.db"
    sql_is "$runs" "SELECT count(json_extract(fields, '$.position')) FROM messages
                    WHERE target = 'psap'" "$plane.db"
done
