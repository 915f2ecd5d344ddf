# What a suite did not test is told, and under --strict it is not green.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

cat >late.yaml <<'END'
tags: [smoke]
matrix: {system: [gprs, eps, 5gs]}
steps:
  - power_on
  - settle
  - drop: {message: ATTACH REQUEST}
END
echo 'steps: [drop: {message: ATTACH REQUEST}, power_on]' >timely.yaml

for jobs in 1 2; do
    rm -f trace.db
    exits 0 "$emsim" run late.yaml timely.yaml -j $jobs --junit run.xml
    equal '4 runs: 4 passed, 0 failed, 3 faults never struck' "$(tail -n 1 out)"
    equal 1 "$(grep -c '^late.yaml:6:5: warning: .*never struck' err)"
    lacks err timely.yaml
    sql_is 'pass|3|4' "SELECT verdict, sum(reason LIKE 'not tested: late.yaml:6:5: %'), count(*)
        FROM runs GROUP BY 1"
    contains run.xml '<testsuites name="emsim" tests="4" failures="0" errors="0" skipped="3"'
    equal 3 "$(grep -c '<skipped message="not tested: late.yaml:6:5: ' run.xml)"

    exits 1 "$emsim" run late.yaml timely.yaml -j $jobs --junit run.xml --strict
    contains out '4 runs: 1 passed, 3 failed'
    contains out 'not tested: late.yaml:6:5: '
    contains run.xml 'tests="4" failures="3" errors="0" skipped="0"'
    sql_is 3 "SELECT count(*) FROM runs WHERE verdict = 'fail'"
done

# Every command that loads a scenario passes on the loader's warnings.
printf 'matrix: {unread: [1, 2]}\nsteps: [power_on]\n' >unread.yaml
for command in check run 'explore --faults 0'; do
    exits 0 "$emsim" $command unread.yaml
    equal 1 "$(grep -c '^unread.yaml:1:[0-9]*: warning: ' err)"
done
exits 1 "$emsim" run unread.yaml --strict

# Selections that leave nothing.
exits 0 "$emsim" run late.yaml --tag smoke --tag smoek
contains err 'warning: --tag smoek matches no scenario; did you mean smoke?'
lacks err '--tag smoke'
exits 2 "$emsim" run late.yaml --tag smoke --tag smoek --strict
exits 2 "$emsim" run late.yaml --tag smoek
contains err '--tag smoek'
exits 0 "$emsim" run timely.yaml --shard 2/2 --db empty.db
contains err 'warning: --shard 2/2 is empty'
exits 1 "$emsim" run timely.yaml --shard 2/2 --db empty.db --strict --junit run.xml
contains run.xml 'tests="1" failures="1"'
exits 0 "$emsim" merge -o merged.db empty.db
contains err 'merged.db: warning: the merged trace has no runs'
exits 0 "$emsim" merge -o merged.db empty.db trace.db
equal 'empty.db: warning: this trace has no runs' "$(cat err)"

# JUnit has a time for each run, and no name twice.
echo '{name: same, steps: [power_on]}' | tee a.yaml >b.yaml
echo '{name: "same #2", steps: [power_on]}' >c.yaml
exits 0 "$emsim" run a.yaml b.yaml c.yaml a.yaml --junit run.xml
equal 4 "$(grep -o '<testcase .* time="[0-9]*\.[0-9]*"' run.xml | cut -d'"' -f4 | sort -u | wc -l)"
equal 4 "$(grep '<testsuite ' run.xml | cut -d'"' -f2 | sort -u | wc -l)"
lacks run.xml 'time="0.000000"'

# On a live link, each side tells what it could not see or do.
cat >ue.yaml <<'END'
steps:
  - sip_answer: {status: 503}
  - power_on
  - expect: {attach: {result: accepted, location_update: succeeded}}
  - expect: {timer: T3450, event: stopped}
END
cat >network.yaml <<'END'
steps:
  - power_on
  - reject: {message: SERVICE REQUEST, cause: 9}
  - expect: {message: ATTACH COMPLETE}
  - expect: {timer: T3410, event: stopped}
END
for status in 0 1; do
    strict=()
    ((status == 0)) || strict=(--strict)
    serve "network$status" network.yaml --peers 1 --junit network.xml "${strict[@]}"
    exits $status "$emsim" run ue.yaml --peer "$address" --speed 10 --db "ue$status.db" "${strict[@]}"
    server_exits $status
    contains out ', 2 steps unjudged, 1 fault never struck'
    contains err 'ue.yaml:4:5: warning: judged in part'
    contains err 'ue.yaml:5:5: warning: not judged'
    sql_is 1 "SELECT reason LIKE '%ue.yaml:2:5: %ue.yaml:4:5: %ue.yaml:5:5: %' FROM runs" "ue$status.db"
    contains "network$status.out" ', 1 step unjudged, 1 fault never struck'
    contains "network$status.err" 'network.yaml:2:5: note: left out'
    contains "network$status.err" 'network.yaml:3:5: warning: '
    contains network.xml "failures=\"$status\" errors=\"0\" skipped=\"$((1 - status))\""
done

# Two sides that share the steps judge them all.
sed -i /sip_answer/d ue.yaml
serve shared ue.yaml --peers 1 --strict
exits 0 "$emsim" run ue.yaml --peer "$address" --speed 10 --strict
server_exits 0
equal '' "$(cat err)"

# A server that is stopped between its runs, or before any, is not green.
serve short ue.yaml --peers 2 --junit short.xml
exits 0 "$emsim" run ue.yaml --peer "$address" --speed 10
server_exits 0 TERM
contains short.xml 'tests="2" failures="0" errors="1"'
echo 'steps: []' >idle.yaml
serve idle idle.yaml --strict
server_exits 1 TERM
contains idle.err 'nothing was tested'
