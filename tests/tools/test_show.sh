# emsim show, on a trace written in SQL.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/trace.sh"

{
    run_row 1 one fail && run_row 2 two fail "reason = 'no answer'" && story 2
    run_row 3 three pass && story 3 && run_row 4 four pass "detail = 'summary'"
    cat <<'SQL'
UPDATE message SET fate = 'dropped' WHERE run_id = 3 AND seq = 5;
UPDATE run SET name = 'a;b <i> %%{x}' || char(27) || '[2J' || char(10) || 'end' WHERE id = 3;
UPDATE call SET dialled = char(27) || ']0;#' WHERE run_id = 3;
SQL
} | make_trace trace.db

exits 0 "$emsim" show
diff - out <<'END'
Run 2: two
suite/two.yaml, eps, annex-c, regulation normal, seed 1

seq    time  UE  ue   mme
  1   0.000   1  |--->|  ATTACH REQUEST + PDN CONNECTIVITY REQUEST
                 |    |    attach_type=normal
  2   0.000   1  t    |  T3410 started (15 s)
  3   0.005   1  =    |  session: system=eps emergency=1 apn=sos qci=5 arp=1 address=10.0.0.1 opened_ms=5 closed_ms=900
  4   0.010   1  |    ?  admit: no (barred here) [TS 23.401 4.3.12]
  5   0.010   1  |<---|  ATTACH REJECT
                 |    |    cause=12
  6   0.010   1  =    |  attach: system=eps type=normal identity=imsi authentication=succeeded location_update=failed result=rejected cause=12 emer=N
  7   0.020   1  *    |  A => B on reject
  8  15.020   2  =    |  call: dialled=112 emergency=1 domain=ps system=eps ims_registered=0 attempts=1 outcome=failed reason="no service"
  9  15.020   2  !    |  VIOLATION of some-rule: went wrong

fail: no answer
END
exits 0 "$emsim" show 2 --ue 2
contains out VIOLATION
lacks out ATTACH
exits 0 "$emsim" show 2 --messages --fields
contains out 'ksi=7'
lacks out T3410
exits 0 "$emsim" show 2 --width 60
equal 0 "$(grep -c '.\{61\}' out || true)"
contains out 'emer=N'
exits 0 "$emsim" show 1
exits 0 "$emsim" show 4
contains out 'summary only'

# Users' text stays text.
exits 0 "$emsim" show 3
contains out '|x---|  ATTACH REJECT (dropped)'
lacks out $'\e'
exits 0 "$emsim" show 3 --format mermaid
equal sequenceDiagram "$(head -n 1 out)"
contains out 'n0->>n1: 0.000 UE 1 ATTACH REQUEST'
contains out 'n1-xn0: '
contains out 'a#59;b #60;i#62; #37;#37;#123;x#125; [2J end'
equal 1 "$(grep -cvE '^    (participant n[01] as |Note over n[01,n]+: |n[01](->>|-x)n[01]: )' out)"

# Timer starts and stops are left out on a terminal, unless asked for. An expiry never is.
echo 'steps: [drop: {message: ATTACH REQUEST}, power_on, wait: 30s]' >retry.yaml
exits 0 "$emsim" run retry.yaml --db retry.db
timer_events() {
    grep -oE 'T3410 (started|stopped|expired)' out | cut -c7- | sort -u | xargs
}
for format in ladder mermaid; do
    show=("$emsim" show --db retry.db --format "$format")
    exits 0 "${show[@]}"
    equal 'expired started stopped' "$(timer_events)"
    exits 0 "${show[@]}" --timers --no-timers
    equal expired "$(timer_events)"
    on_terminal "${show[@]}"
    equal expired "$(timer_events)"
    on_terminal "${show[@]}" --no-timers --timers
    equal 'expired started stopped' "$(timer_events)"
done

# Colour.
on_terminal env -u NO_COLOR TERM=xterm "$emsim" show
contains out $'\e[1;31mfail'
on_terminal env NO_COLOR= TERM=xterm "$emsim" show
contains out $'\e['
on_terminal env NO_COLOR=1 TERM=xterm "$emsim" show
lacks out $'\e'
on_terminal env -u NO_COLOR TERM=dumb "$emsim" show
lacks out $'\e'

# Mistakes leave the trace and an older capture alone.
cp trace.db before.db
echo older >run.pcapng
for words in 5 0 two '2 --ue 3' '2 --ue 0' '2 --pcap ./trace.db' '4 --pcap run.pcapng'; do
    read -ra arguments <<<"$words"
    exits 2 "$emsim" show "${arguments[@]}"
done
equal older "$(cat run.pcapng)"
cmp trace.db before.db
exits 3 "$emsim" show --pcap absent/run.pcapng

# With no failure the last run is shown.
sqlite3 trace.db "UPDATE run SET verdict = 'pass'"
exits 0 "$emsim" show
contains out 'Run 4: four'
make_trace empty.db </dev/null
exits 2 "$emsim" show --db empty.db
contains err 'holds no runs'

# A stored run gives the capture that `run --pcap` wrote, and tshark reads it.
for system in gprs eps 5gs; do
    printf 'system: %s\nue: {count: 2}\nsteps: [power_on, settle, dial: "112"]\n' $system >call.yaml
    exits 0 "$emsim" run call.yaml --db real.db --pcap run.pcapng
    exits 0 "$emsim" show --db real.db --pcap shown.pcapng
    cmp run.pcapng shown.pcapng
done
command -v tshark >/dev/null || skip "tshark is not installed"
exits 0 "$emsim" show 3 --db real.db --ue 2 --pcap shown.pcapng
exits 0 tshark -r shown.pcapng -T fields -e frame.interface_queue -e _ws.col.Info
contains out 'Registration request'
equal 2 "$(cut -f1 out | sort -u)"
sql_is "$(wc -l <out)" \
    'SELECT count(plain) FROM messages WHERE run_id = 3 AND ue = 2' real.db
