# `serve --one-network`, the S-TMSI on the live link, and lines with no connection number.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

echo "steps: []" >idle.yaml
imei_attach=074176084b0951243032570102f0f000040201d014

open_link() { # keys of the hello
    connect
    echo "hello 1 $*" >&"$link"
    await enter
}

leave() {
    echo bye >&"$link"
    await bye
    cat <&"$link" >/dev/null
    exec {link}>&-
}

# Challenges and identities follow from the seed, so a simulated UE's PDUs can be sent again.
echo "steps: [power_on, {wait: 1min}, open_session, {wait: 1min}, power_off, power_on]" >ue.yaml
record() { # system, and the scenario if it is not ue.yaml
    rm -f script.db
    exits 0 "$emsim" run "${2:-ue.yaml}" --set "system=$1" --db script.db
    tmsi=0x$(sqlite3 script.db "select fields ->> 'tmsi' from messages
                                where name like '%ACCEPT' order by seq limit 1")
}

# replay FROM_MS TO_MS [KEYS]: the network must answer with the octets of the simulated run.
replay() {
    local source pdu
    while IFS='|' read -r source pdu; do
        if [[ $source == ue ]]; then
            echo "nas $pdu ${3:-}" >&"$link"
        else
            await nas
            [[ $line == "nas $pdu"* ]] || fail "expected $pdu, got $line"
        fi
    done < <(sqlite3 script.db "select source, lower(hex(pdu)) from messages
                                where protocol <> 'core' and pdu is not null
                                and time_ms between $1 and $2 order by seq")
}

# A UE that returns is known: by its keys, its identity and its sequence number.
for system in gprs eps 5gs; do
    record $system
    serve $system idle.yaml --one-network --set system=$system --peers 3
    open_link
    replay 0 1000
    leave
    open_link
    replay 60000 61000 "s-tmsi=$tmsi"
    [[ $system != eps ]] || await bearers
    leave
    open_link
    replay 120000 120000 # switched off and on
    await nas
    challenge=$(sqlite3 script.db "select lower(hex(pdu)) from messages
                                   where time_ms = 120020 and target = 'ue'")
    [[ $line == "nas $challenge"* ]] || fail "the sequence number went back: $line"
    leave
    server_exits 0
    sql_is "1|0" "select sum(name like '%ACCEPT' and run_id = 1), sum(name like '%REJECT')
                  from messages" $system.db
done

# It may return at another node, which fetches its context.
echo "cells: {a: {}, b: {area: 2, node: 2}}" | tee nodes.yaml >moving.yaml
echo "steps: []" >>nodes.yaml
echo "steps: [power_on, {wait: 1min}, {move_to: b}]" >>moving.yaml
record eps moving.yaml
serve moved nodes.yaml --one-network --peers 2
open_link
replay 0 1000
leave
open_link
replay 60000 61000 cell=2
leave
server_exits 0
sql_is 2 "select run_id from messages where name = 'TRACKING AREA UPDATE ACCEPT'" moved.db

# Without the flag it is not known.
record eps
serve apart idle.yaml --peers 2
open_link
replay 0 1000
leave
open_link
replay 60000 60000 "s-tmsi=$tmsi"
await nas
leave
server_exits 0
sql_is 1 "select count(*) from messages where name = 'SERVICE REJECT'" apart.db

# Paging follows the UE. The first run's steps time out after its bye, which moves no clock.
cat >paging.yaml <<'END'
steps:
  - expect: {message: INITIAL CONTEXT SETUP REQUEST, within: 5h}
  - release_connection
  - network_detach
END
for keys in s-tmsi=yes ""; do
    serve "paging$keys" paging.yaml --one-network --peers 2
    open_link
    replay 0 1000
    leave
    open_link $keys
    replay 60000 60000 "s-tmsi=$tmsi"
    await paging
    equal "paging cell=1${keys:+ s-tmsi=$((tmsi))}" "$line"
    leave
    server_exits 1
    sql_is "fail pass" "select group_concat(verdict, ' ') from runs" "paging$keys.db"
done

# A departed UE's timers run on, at the speed of whoever is connected, and end its context.
serve expiring idle.yaml --one-network --peers 3 --set timers.mobile_reachable=1min \
    --set timers.implicit_detach=1min
open_link
replay 0 1000
leave
open_link speed=1000
for _ in 1 2 3; do # over a minute each, which the server has seen pass
    sleep 0.07
    echo ping >&"$link"
    await pong
done
leave
open_link
replay 60000 60000 "s-tmsi=$tmsi"
await nas
leave
server_exits 0
sql_is 1 "select count(*) from messages where name = 'SERVICE REJECT'" expiring.db

# Another connection can neither take a subscriber's connection nor end its registration.
serve impostor idle.yaml --one-network --peers 2 --timeout 5min
open_link
replay 0 1000
leave
open_link
replay 60000 60000 "s-tmsi=$tmsi in-call=yes connection=1"
await bearers
subscriber=$link
open_link
number=0
for pdu in c7030000 0745090bf600f110800101${tmsi#0x} 0748000bf600f110800101${tmsi#0x} \
    0741760bf600f110800101${tmsi#0x}02f0f000040201d014 \
    07417608091010000000001002f0f000040201d014; do
    echo "nas $pdu s-tmsi=$tmsi connection=$((++number))" >&"$link"
done
await "nas 0752"
says 'hello 1 speed=5\n'
contains out "has speed 5, and the UEs that are connected have 1"
server_exits 1
exec {link}>&- {subscriber}>&-
sql_is "INITIAL CONTEXT SETUP REQUEST" \
    "select group_concat(name) from messages where source = 'mme' and target = 'ue' and run_id in
     (select run_id from messages where name like 'INITIAL CONTEXT%')" impostor.db

# Identities and addresses differ, and the capacity is of all connections together.
cat >crowd.yaml <<'END'
ue: {count: 3}
steps: [power_on, {dial: '112'}, {expect: {call: {outcome: connected}}}]
END
serve crowd idle.yaml --one-network --peers 3
exits 0 "$emsim" run crowd.yaml --peer "$address" --db crowd-ue.db
server_exits 0
sql_is 3 "select count(distinct fields ->> 'tmsi') from messages where name = 'ATTACH ACCEPT'" crowd.db
sql_is "6|6" "select count(*), count(distinct address) from sessions" crowd.db
echo "steps: [{move_to: none}, power_on, {dial: '112'}, {expect: {call: {outcome: connected}}}]" >wlan.yaml
serve wlan idle.yaml --one-network --peers 2 --set wlan.available=true
for _ in 1 2; do
    exits 0 "$emsim" run wlan.yaml --set wlan.available=true --peer "$address" --speed 10
done
server_exits 0
sql_is 2 "select count(distinct fields ->> 'address') from messages
          where source = 'epdg' and target = 'ue'" wlan.db
serve full idle.yaml --one-network --peers 1 --set network.capacity=1
links=()
for _ in {1..20}; do
    open_link && links+=("$link")
done
for link in "${links[@]}"; do
    echo "nas 07417108091010000000001002f0f000040201d011" >&"$link"
done
await nas
leave
server_exits 0
sql_is 1 "select count(*) > 0 from messages
          where name = 'ATTACH REJECT' and fields ->> 'cause' = 22" full.db

# `release` ends the open connection, however the lines before it were numbered or placed.
cat >release.yaml <<'END'
cells: {a: {}, b: {area: 2, node: 2}}
steps:
  - expect: {message: SECURITY MODE COMMAND}
  - move_to: b
  - expect: {attach: {result: aborted}, within: 2s}
END
serve release release.yaml --peers 4
for numbers in , connection=1, ,connection=1 connection=7,connection=7; do
    open_link
    echo "nas $imei_attach ${numbers%,*}" >&"$link"
    await "enter 2"
    echo "release ${numbers#*,}" >&"$link"
    leave
done
server_exits 0

# A connection that was opened with no number takes the next one that the UE uses.
serve mixed idle.yaml --peers 1
open_link
echo "nas $imei_attach connection=1"$'\n'release$'\n'"nas $imei_attach" >&"$link"
await "nas 37" && await "nas 37"
[[ $line != *connection=* ]] || fail "the old number is repeated: $line"
echo "nas 470000000000075e23094309512430325701f0 connection=2" >&"$link"
await "nas 27"
[[ $line == *connection=2* ]] || fail "$line"
leave
server_exits 0

# That neither the UE nor the MME enters a state takes both sides to see.
echo "steps: [{expect_no: {state: REGISTERED, node: '!= hss', for: 10ms}}]" >state.yaml
serve state state.yaml --peers 1
says 'hello 1\nbye\n'
server_exits 0
contains state.err "warning: judged in part"
