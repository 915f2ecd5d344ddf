# emsim run --sip, against Kamailio as the P-CSCF and SIPp as the answering point. All is on loopback.
source "$EMSIM_SOURCE/tests/support/cli.sh"
PATH=$PATH:/usr/sbin
files=$EMSIM_SOURCE/tests/tools/sip

echo 'steps: [power_on, sip_answer: 503]' >forced.yaml
echo 'steps: [power_on]' >quiet.yaml
exits 2 "$emsim" run forced.yaml --sip 127.0.0.1:9
contains err "forced.yaml:1:19: with --sip the outside P-CSCF answers"
exits 2 "$emsim" run quiet.yaml --sip 127.0.0.1:
contains err "--sip takes HOST:PORT"
exits 2 "$emsim" run quiet.yaml --sip 127.0.0.1:9 --peer 127.0.0.1:9
exits 2 "$emsim" run quiet.yaml --sip 127.0.0.1:9 -j 2

{ command -v kamailio && command -v sipp; } >/dev/null ||
    fail "kamailio and sipp are needed; tools/test installs them"

# free_ports: the first of eight UDP ports that nothing uses, below those that the kernel gives out.
free_ports() {
    local first
    until first=$((12000 + RANDOM % 2000 * 8)) &&
        ! grep -qsE ":$(printf '%03X' $((first / 16)))[0-9A-F] " /proc/net/udp{,6}; do :; done
    echo "$first"
}

# await_socket PROCESS PORT: until that process has the port, so that nothing goes to another's.
await_socket() {
    local inode
    while kill -0 "$1" 2>/dev/null; do
        inode=$(awk -v at="0100007F:$(printf %04X "$2")" '$2 == at { print $10 }' /proc/net/udp)
        if [[ $inode && $(readlink /proc/"$1"/fd/* 2>/dev/null || true) == *"socket:[$inode]"* ]]; then
            return
        fi
        sleep 0.02
    done
    fail "a peer did not start: $(cat ./*.log)"
}

pcscf=$(free_ports)
psap=$((pcscf + 1))
sed "s/@PCSCF@/$pcscf/g; s/@PSAP@/$psap/g" "$files/kamailio.cfg" >kamailio.cfg
kamailio -f kamailio.cfg -DD -E -m 16 -M 8 -Y . -w . 2>kamailio.log >&2 &
await_socket $! "$pcscf"

# start_sipp SCENARIO CALLS [ARGUMENT]...: it ends after so many, with status 0 if all went by the script.
start_sipp() {
    sipp -sf "$files/$1" -m "$2" -i 127.0.0.1 -p "$psap" -bind_local -nostdin -timeout 120 -timeout_error \
        -ci 127.0.0.1 -cp $((pcscf + 2)) -mi 127.0.0.1 -mp $((pcscf + 4)) "${@:3}" >sipp.log 2>&1 &
    sipp=$!
}
sipp_agrees() {
    wait "$sipp" || fail "SIPp did not get what it expects: $(tail -n 60 sipp.log kamailio.log)"
}

mkdir calls
cat >calls/registered.yaml <<END
matrix: {system: [gprs, eps, 5gs]}
ue: {position: [48.8584, 2.2945]}
steps:
  - power_on
  - dial: "112"
  - expect: {message: 200 OK, method: REGISTER}
  - expect:
      message: INVITE
      sip_from: "<sip:+15550100@ims.example>;tag=ue1"
      route: "<sip:127.0.0.1:$pcscf;lr>, <sip:orig@127.0.0.1:$pcscf;lr>"
  - expect: {message: 180 RINGING}
  - expect: {call: {ims_registered: true, psap: control-room, outcome: connected, reason: null}}
  - hang_up
  - expect: {message: 200 OK, method: BYE}
END
cat >calls/anonymous.yaml <<'END'
ue: {usim: none, count: 2, test_calls: true}
steps:
  - power_on
  - dial: "112"
  - expect: {message: INVITE, anonymous: true, request_uri: "urn:service:test.sos"}
  - expect: {call: {ims_registered: false, outcome: connected}}
END
cat >calls/far-end.yaml <<'END'
wlan: {available: true}
cases: [{place: a}, {place: none}]
cells: {a: {}}
steps:
  - move_to: $place
  - power_on
  - emergency_button: marine
  - expect: {message: BYE, to: ue}
  - expect: {decision: {question: call, reason: the far end hung up}}
  - dial: "112"
  - expect: {call: {dialled: "112", outcome: connected}}
END
cat >calls/redirected.yaml <<'END'
steps:
  - power_on
  - dial: "134"
  - expect: {decision: {question: alternative service, answer: ignored}}
  - expect: {call: {emergency: false, outcome: failed}}
  - dial: "133"
  - expect: {message: 380 ALTERNATIVE SERVICE}
  - expect: {call: {urn: "urn:service:sos.fire", attempts: 2, outcome: connected}}
  - power_off
  - expect: {message: REGISTER, emergency: false, expires: 0}
END
cat >calls/cancelled.yaml <<'END'
steps:
  - power_on
  - emergency_button: mountain
  - expect: {message: 180 RINGING}
  - hang_up
  - expect: {message: 200 OK, method: CANCEL}
END
start_sipp answer.xml 11
await_socket "$sipp" "$psap"
exits 0 "$emsim" run calls --sip "127.0.0.1:$pcscf"
sipp_agrees
lacks err warning
sql_is 0 "SELECT count(*) FROM messages WHERE target = 'psap'"

# await_row SQL DATABASE: until the run in the background has written such a row.
await_row() {
    until [[ $(sqlite3 -readonly "$2" "$1" 2>/dev/null || true) ]]; do
        kill -0 "$run" 2>/dev/null || fail "the run ended early: $(cat run.out)"
        sleep 0.05
    done
}

# A call-back finds the UE idle, and has it paged.
cat >back.yaml <<'END'
ue: {usim: {imsi: "001010000000077"}}
steps:
  - power_on
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - hang_up
  - settle
  - release_connection
  - expect: {message: PAGING, within: 2min}
  - expect: {decision: {question: incoming call, answer: answered}}
  - expect: {message: BYE, to: ue}
END
start_sipp answer.xml 1
await_socket "$sipp" "$psap"
"$emsim" run back.yaml --sip "127.0.0.1:$pcscf" --db back.db >run.out 2>&1 &
run=$!
sipp_agrees
await_row "SELECT 1 FROM messages WHERE name = 'RRC CONNECTION RELEASE' AND
    seq > (SELECT min(seq) FROM messages WHERE name = 'BYE')" back.db
start_sipp call-back.xml 1 -s 001010000000077 "127.0.0.1:$pcscf"
sipp_agrees
wait "$run" || fail "$(cat run.out)"

# An interruption leaves no line open.
echo 'steps: [power_on, dial: "112", wait: 2min]' >held.yaml
start_sipp answer.xml 1
await_socket "$sipp" "$psap"
"$emsim" run held.yaml --sip "127.0.0.1:$pcscf" --db held.db >run.out 2>&1 &
run=$!
await_row "SELECT 1 FROM calls" held.db
kill -TERM "$run"
sipp_agrees
wait "$run" && fail "an interrupted run has status 0"
sql_is interrupted "SELECT verdict FROM runs" held.db

# Nothing listens where SIPp was.
cat >silent.yaml <<'END'
timers: {emerg-reg: 100ms, emerg-request: 100ms}
steps: [power_on, settle, dial: "112", expect: {call: {outcome: failed}}]
END
! grep -q ":$(printf %04X "$psap") " /proc/net/udp || fail "another program has taken port $psap"
exits 0 "$emsim" run silent.yaml --sip "127.0.0.1:$psap"
contains err "SIP does not reach 127.0.0.1:$psap"
