# Peers that stall, vanish or send rubbish; the limits of the live link; and ending it.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

echo "steps: []" >idle.yaml
echo "steps: [power_on, {dial: '112'}, {expect: {call: {outcome: connected}}}]" >call.yaml
last_reason="select reason from runs order by id desc limit 1"

# refused REASON FORMAT [ARGUMENT]...: the peer is told why, and so is the trace.
refused() {
    local reason=$1
    shift
    says "$@"
    tail -n 1 out | grep -q '^fail the peer 127.0.0.1:' || fail "no fail line: $(cat out)"
    contains out "$reason"
    sqlite3 bad.db "$last_reason" >reason
    contains reason "$reason"
}

serve bad idle.yaml --timeout 5min
connect && silent=$link
connect && halfway=$link
printf 'hello 1\nnas 07' >&"$halfway"

refused "line 1: 'GET' is not a line that a UE sends" 'GET / HTTP/1.0\r\n\r\n'
refused "line 1: it has a NUL octet" '\x16\x03\x00\xff\n'
refused "'\\x1b[2J\\xff' is not" '\x1b[2J\xff\n'
refused "must be 'hello 1'" 'nas 0741\n'
refused "line 2: the first line, and no other" 'hello 1\nhello 1\n'
refused "hello needs VERSION as 1, not '2'" 'hello 2\n'
refused "a number from 1 to 10000" 'hello 1 ue=10001\n'
refused "octets in hex, with no spaces, not '074'" 'hello 1\nnas 074\n'
refused "'41' is repeated, or has no place" 'hello 1\nnas 07 41\n'
refused "'enter' is not a line that a UE sends" 'hello 1\nenter 1\n'
refused "names cell 2, and this scenario has 1" 'hello 1\nnas 0741 cell=2\n'
refused "names cell 9" 'hello 1\nhandover to=9\n'
refused "gave up: out of memory" 'hello 1\nfail out of memory\n'
refused "1 to 8188 octets" 'hello 1\nnas %016378d\n' 0
refused "over the limit of 20000 octets" 'hello 1\n#%019999d\n' 0
sql_is 15 "select count(*) from runs where verdict = 'fail'" bad.db

# At the limits, with either line end; and bad NAS is the protocol's business, not the link's.
says 'HELLO 1\r\n\r\n#%019998d\nnas %016376d\nping\nnas 0741\r\nbye\r\n' 0 0
contains out pong
equal bye "$(tail -n 1 out)"

connect
{ echo "hello 1" && yes "$(printf 'nas %016376d' 0)" | head -n 2000; } >&"$link" || true
await fail
[[ $line == *"limit of 16 MiB"* ]] || fail "$line"
exec {link}>&-

connect
echo "hello 1" >&"$link"
await enter
exec {link}>&-
connect # and close it unused, as a check for an open port does
exec {link}>&-

exits 0 "$emsim" run call.yaml --peer "$address"
sql_is 1 "select count(*) from runs where reason like '%vanished%without a bye'" bad.db
exits 1 "$emsim" run call.yaml --peer "$address" --set system=5gs
contains out "has eps in cell 1, and this run has 5gs; try --set system=eps"
exits 3 "$emsim" serve idle.yaml --listen "$address"
contains err "cannot listen on $address"

server_exits 1 TERM
exec {silent}>&- {halfway}>&-
sql_is "ok|18|3" "select (select * from pragma_integrity_check), sum(verdict = 'fail'),
                  sum(verdict = 'pass') from runs" bad.db

# A stall.
serve slow idle.yaml --timeout 1s --peers 3
connect && silent=$link
connect && halfway=$link
printf 'hello 1\nnas 07' >&"$halfway"
says 'hello 1\n'
contains out ping
server_exits 1
exec {silent}>&- {halfway}>&-
for reason in "no hello came" "it did not end its line" "no line came, not even a pong,"; do
    contains slow.out "stalled: $reason within 1 s"
done

# A flood, and the limit on connections.
serve full idle.yaml --timeout 5min --trace summary
connect
{ echo "hello 1" && yes release | head -n 250000; } >&"$link" || true
await fail
[[ $line == *"limit of 250000 events"* ]] || fail "$line"
exec {link}>&-
connect
{ echo "hello 1" && yes ping; } >&"$link" 2>/dev/null || true
exec {link}>&-
contains full.out "stalled: it leaves more than 1 MiB unread"
links=()
for _ in {1..256}; do
    connect && links+=("$link")
done
exits 1 "$emsim" run call.yaml --peer "$address"
contains out "the server is at its limit of 256 connections"
echo $'hello 1\nbye' >&"$link"
await bye
exits 0 "$emsim" run call.yaml --peer "$address"
for link in "${links[@]}"; do
    exec {link}>&-
done
server_exits 1 TERM

# A network that stalls, one that vanishes, and one that is not there.
echo "steps: [power_on, {expect: {message: ATTACH COMPLETE}}, {wait: 4min}]" >long.yaml
start_long_run() {
    "$emsim" run long.yaml --peer "$address" --db "$1" >long.out 2>long.err &
    client=$!
    until sqlite3 "$1" "select name from messages" 2>/dev/null | grep -q COMPLETE; do
        sleep 0.05
    done
}
serve dying idle.yaml
kill -STOP "$server"
exits 1 "$emsim" run call.yaml --peer "$address" --timeout 200ms
kill -CONT "$server"
contains out "stalled: no hello came"
start_long_run vanished.db
server_exits 137 KILL
exits 1 wait "$client"
contains long.out "vanished"
sql_is ok "pragma integrity_check" dying.db

# A signal to either side, in the middle of the steps.
serve stopped idle.yaml --set "steps=[{expect: {message: DETACH REQUEST, within: 4min}}]"
connect
echo "hello 1" >&"$link"
await enter
start_long_run stopped-ue.db
kill -TERM "$client"
exits 3 wait "$client"
sql_is interrupted "select verdict from runs" stopped-ue.db
until grep -q "gave up: it was stopped by a signal" stopped.out; do sleep 0.05; done
server_exits 3 TERM
await fail
sql_is "fail interrupted" "select group_concat(verdict, ' ') from runs" stopped.db
serve unvisited call.yaml
server_exits 3 TERM
contains unvisited.err "no UE came"

# What cannot work is refused.
serve cases "$scenarios/annex-c/no-usim.yaml" --peers 1
says 'hello 1 system=eps\n'
contains out "fits several runs"
server_exits 1
exits 3 "$emsim" run call.yaml --peer "$address"
contains err "cannot connect to $address"
for bad in "" 127.0.0.1 127.0.0.1: 127.0.0.1:65536 127.0.0.1:0 ::1:80; do
    exits 2 "$emsim" run call.yaml --peer "$bad"
    contains err "--peer takes HOST:PORT"
done
exits 2 "$emsim" run call.yaml --peer "$address" -j 2
exits 2 "$emsim" run call.yaml --speed 2
exits 2 "$emsim" serve idle.yaml --timeout 5
exits 2 "$emsim" serve idle.yaml --set ue.count=10001
contains err "the limit is 10000"
