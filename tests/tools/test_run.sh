# The command line of `run`: results, exit status, selection, JUnit, and the same trace every time.
source "$EMSIM_SOURCE/tests/support/cli.sh"

cat >mixed.yaml <<'END'
name: "<b>&\"cause\""
tags: [mine]
matrix: {system: [gprs, eps, 5gs]}
cases: [{subscriber.service: invalid}, {subscriber.location: invalid}]
links: {jitter: 20ms}
steps:
  - power_on
  - expect: {message: ATTACH REJECT, cause: 15}
END

exits 1 "$emsim" run mixed.yaml --junit junit.xml --label night
contains out 'mixed.yaml:8:5: expected {message: ATTACH REJECT, cause: 15}; actual: '
contains out 'cause is 12, not 15'
contains out 'mme -> ue ATTACH REJECT #12'
contains out 'emsim show 4'
contains out '6 runs: 3 passed, 3 failed'
equal '' "$(cat err)"
sql_is 'pass,fail,pass,fail,pass,fail' "SELECT group_concat(verdict) FROM runs WHERE label = 'night'"
sql_is invalid "SELECT params ->> '\$.\"subscriber.location\"' FROM runs WHERE id = 4"
contains junit.xml '<testsuites name="emsim" tests="6" failures="3" errors="0" skipped="0" time="'
contains junit.xml 'name="&#60;b&#62;&#38;&#34;cause&#34; [system=eps'

# Runs are appended; --set and --seed override the file.
exits 1 "$emsim" run mixed.yaml --set system=5g --seed 7
sql_is '2|5gs|7' 'SELECT count(*), max(system), max(seed) FROM runs WHERE id > 6'
sql_is 0 "SELECT count(params ->> 'seed') FROM runs"

exits 1 "$emsim" run mixed.yaml "$scenarios/annex-c" --tag mine --db tagged.db
sql_is 6 'SELECT count(*) FROM runs' tagged.db

# Nothing runs, and no file is made or replaced, after bad input.
echo 'steps: [power_onn]' >bad.yaml
for wrong in bad.yaml missing.yaml '--tag nothing' '--shard 0/2' '--shard 3/2' '--shard 1' '-j 0' \
    '--seed x' '--trace most' '--set sytem=eps' '--pcap mixed.yaml' '--junit unmade.db'; do
    exits 2 "$emsim" run mixed.yaml $wrong --db unmade.db
    [[ -s err && ! -s out && ! -e unmade.db ]] || fail "$wrong was not refused cleanly"
done
contains mixed.yaml 'ATTACH REJECT'
exits 3 "$emsim" run mixed.yaml --pcap no/such/folder.pcapng --db unmade.db
[[ ! -e unmade.db ]] || fail "it ran though the capture could not be written"

# everything DATABASE: all rows, less the wall-clock time.
everything() {
    sqlite3 -quote "$1" "SELECT id, scenario, name, params, seed, verdict, reason FROM runs" \
        "SELECT * FROM "{messages,transitions,timers,decisions,attaches,sessions,calls,violations}
}
for way in 1 3; do
    mkdir "j$way"
    (cd "j$way" && exits 1 "$emsim" run ../mixed.yaml "$scenarios/annex-c" -j "$way" \
        --pcap all.pcapng --junit junit.xml)
    sed -i 's/ time="[0-9.]*"//' "j$way/junit.xml"
    everything "j$way/trace.db" >"j$way/rows"
done
for file in out rows all.pcapng junit.xml; do
    cmp j1/$file j3/$file || fail "$file depends on -j"
done
exits 1 "$emsim" run mixed.yaml --seed 2 --db other.db
challenge="SELECT hex(pdu) FROM messages WHERE run_id = 3 AND name = 'AUTHENTICATION REQUEST'"
[[ $(sqlite3 other.db "$challenge") != "$(sqlite3 trace.db "$challenge")" ]] ||
    fail "the seed does not reach the challenge"

# A summary has the same outcomes and the same capture, and nothing else.
exits 1 "$emsim" run mixed.yaml "$scenarios/annex-c" --trace summary --db summary.db --pcap s.pcapng
cmp s.pcapng j1/all.pcapng
for view in attaches sessions calls; do
    sql_is "$(sqlite3 j1/trace.db "SELECT * FROM $view")" "SELECT * FROM $view" summary.db
done
for view in messages transitions timers decisions; do
    sql_is 0 "SELECT count(*) FROM $view" summary.db
done

printf 'timers: {T3412: 2s}\nsteps: [power_on, wait: 500h]\n' >endless.yaml
exits 2 "$emsim" run endless.yaml --trace summary --db endless.db
contains out 'stopped at the limit of 251000 events'
sql_is interrupted 'SELECT verdict FROM runs' endless.db
