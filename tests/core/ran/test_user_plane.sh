# Calls through GTP-U, with emsim at both ends, and what is left of a call without it.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"
source "$EMSIM_SOURCE/tests/fuzz/seeds.sh"

# An ordinary call, an emergency call on a second session, and a call-back that needs paging.
cat >ue.yaml <<'END'
timers: {inactivity: 2s}
steps:
  - power_on
  - expect: {attach: {result: accepted}}
  - dial: "5550100"
  - expect: {call: {emergency: false, outcome: connected}}
  - hang_up
  - expect: {message: 200 OK, method: BYE}
  - dial: "112"
  - expect: {call: {emergency: true, outcome: connected, ims_registered: true}}
  - expect: {message: BYE, to: ue}
  - expect: {message: PAGING}
  - expect: {message: INVITE, to: ue}
  - expect: {message: ACK, to: ue}
END
cat >core.yaml <<'END'
steps:
  - expect: {session: {emergency: true}}
  - expect: {message: ACK, from: ue}
  - wait: 1s
  - psap_hang_up
  - expect: {message: UE CONTEXT RELEASE REQUEST}
  - psap_call_back
  - expect: {message: ANSWER, to: psap}
  - expect: {message: BYE, from: ue}
END
cat >anonymous.yaml <<'END'
ue: {usim: none, count: 3}
steps:
  - power_on
  - dial: "112"
  - expect: {call: {outcome: connected, ims_registered: false, psap: "!=nobody"}}
  - expect: {message: ACK}
END
printf 'ue: {count: 3}\nsteps: []\n' >idle.yaml

# The UE does not stay for the answer to its last BYE.
sip_of() {
    sqlite3 "$1" "SELECT DISTINCT hex(pdu) FROM messages WHERE protocol = 'sip'
        AND NOT (name = '200 OK' AND fields ->> 'method' = 'BYE') ORDER BY 1"
}

calls() {
    pick_addresses
    serve_ran core "$1" ../core.yaml --user-plane --peers 1 --strict
    exits 0 "$emsim" run ../ue.yaml "${peer[@]}" "${own[@]}" --strict
    lacks err warning
    server_exits 0
    [[ $(sip_of trace.db) ]] || fail "no SIP"
    cmp <(sip_of trace.db) <(sip_of core.db) || fail "the two ends saw different SIP"
}

# The fuzz seeds hold an Echo Request, and a request from an address that no UE has. Each goes to the first UE's
# tunnel in EPS at either end, and to an unknown one.
mkdir hex
for teid in 00000015 00000105 ffffffff; do
    sed "s/00000015/$teid/" "$EMSIM_SOURCE/tests/fuzz/seeds/gtp/packets.hex"
done >hex/packets.hex
printf '00\n34ff0008000000150000008500100100\n' >>hex/packets.hex
unpack_seeds hex packets

disturbed() {
    pick_addresses
    local link target
    serve_ran core "$1" ../idle.yaml --user-plane --peers 1
    exec {link}<>"/dev/udp/$ran_host/2152"
    cat ../packets/*-line-1 >&"$link"
    equal 3202000600000000123400000e00 "$(head -c 14 <&"$link" | od -An -tx1 | tr -d ' \n')"
    "$emsim" run ../anonymous.yaml "${peer[@]}" "${own[@]}" --strict >out 2>&1 &
    local run=$!
    while kill -0 $run 2>/dev/null; do
        for target in "$ran_host" "$station"; do
            # One datagram a file. It is refused while that end is not listening.
            cat ../packets/* 2>/dev/null >"/dev/udp/$target/2152" || true
        done
        sleep 0.05
    done
    wait $run || fail "$(cat out)"
    server_exits 0
    sql_is "3|0" "SELECT count(DISTINCT ue), sum(name = 'OPTIONS') FROM messages WHERE protocol = 'sip'" core.db
}

without() {
    pick_addresses
    serve_ran core "$1" ../idle.yaml --user-plane
    exits 0 "$emsim" run ../anonymous.yaml "${peer[@]}"
    contains err "warning: without --user-plane, a call ends at its session"
    cat out err >both
    contains both "judged in part: without --user-plane"
    contains both "not judged: without --user-plane"
    sql_is "3|0" "SELECT sum(emergency), (SELECT count(*) FROM messages WHERE protocol = 'sip') FROM sessions"
    exits 1 "$emsim" run ../anonymous.yaml "${peer[@]}" --strict

    exits 3 "$emsim" run ../anonymous.yaml "${peer[@]}" --user-plane --set "base_station.address=$ran_host"
    contains err "cannot open UDP $ran_host:2152 for GTP-U: Address already in use"
    exits 3 "$emsim" serve ../idle.yaml --listen "$1://$ran_host" --sctp-udp 0 --user-plane
    contains err "cannot open UDP $ran_host:2152 for GTP-U: Address already in use"
    server_exits 0 TERM
}

exits 2 "$emsim" run ue.yaml --user-plane
contains err "--user-plane needs --peer with s1ap:// or ngap://"
exits 2 "$emsim" serve idle.yaml --user-plane
contains err "--user-plane needs --listen with s1ap:// or ngap://"

in_parallel "calls s1ap" "calls ngap" "disturbed s1ap" "disturbed ngap" "without ngap"
