# emsim diff, on traces written in SQL.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/trace.sh"

{ run_row 1 one pass && story 1 && run_row 2 two pass && story 2; } | make_trace old.db

# changed STATUS SQL [OPTION]...: compares old.db with a copy that the SQL has changed.
changed() {
    cp old.db new.db
    sqlite3 -bail new.db "$2"
    exits "$1" "$emsim" diff old.db new.db "${@:3}"
}

# Ids, order, the wall clock, labels and the version do not count.
{
    run_row 7 two pass "started_at = 'later'" "version = '2'" && story 7
    run_row 9 one pass "label = 'x'" && story 9
} | make_trace new.db
exits 0 "$emsim" diff old.db new.db
equal '0 regressed, 0 fixed, 0 diverged, 0 removed, 0 added, 2 same' "$(cat out)"
exits 0 "$emsim" diff old.db old.db --format json
equal '[]' "$(cat out)"

# Every column of every record counts, though both runs pass.
runs=0
# change_a_run NAME SQL: `$runs` in the SQL is the run.
change_a_run() {
    runs=$((runs + 1))
    { run_row $runs "$1" pass && story $runs; } >>runs.sql
    echo "${2//\$runs/$runs};" >>changes.sql
}
while IFS='|' read -r table column; do
    change_a_run "$table.$column" "UPDATE $table SET $column = '[77]' WHERE run_id = \$runs"
done < <(sqlite3 old.db "SELECT t.name, c.name FROM sqlite_schema t, pragma_table_info(t.name) c
                         WHERE t.type = 'table' AND t.name NOT IN ('run', 'phrase') AND c.cid > 1
                           AND c.name != 'phrase'")
for text in transition.{node,a,b,c,d,e} timer.{node,a,b} decision.{node,a,b,c,d}; do
    change_a_run "$text" "UPDATE phrase SET ${text#*.} = '[77]'
                          WHERE id = (SELECT phrase FROM ${text%.*} WHERE run_id = \$runs)"
done
make_trace a.db <runs.sql
cat runs.sql changes.sql | make_trace b.db
exits 1 "$emsim" diff a.db b.db
contains out "$runs diverged, 0 removed, 0 added, 0 same"

# The first divergence is the cause: not what follows, nor the session that then closes later.
changed 1 "UPDATE message SET fields = '{\"cause\":15,\"emer\":\"Y\"}', pdu = x'07440f'
               WHERE run_id = 2 AND seq = 5;
           DELETE FROM transition WHERE run_id = 2;
           INSERT INTO transitions VALUES (2, 7, 20, 1, 'ue', 'emm', 'A', 'C', 'reject', NULL);
           UPDATE session SET closed_ms = 901 WHERE run_id = 2;
           UPDATE run SET verdict = 'fail', reason = 'wrong cause' WHERE id = 2"
diff - out <<'END'
regressed: two
  suite/two.yaml
  old: run 2, pass
  new: run 2, fail: wrong cause
  first divergence: cause: 12 -> 15; emer: (none) -> Y
    old: seq 5, 0.010 s, UE 1, mme -> ue: ATTACH REJECT: cause=12
    new: seq 5, 0.010 s, UE 1, mme -> ue: ATTACH REJECT: cause=15 emer=Y

1 regressed, 0 fixed, 0 diverged, 0 removed, 0 added, 1 same
END
exits 1 "$emsim" diff new.db old.db --format json
sql_is 'fixed|fail|5|1' "SELECT value ->> 'change', value ->> '\$.old.verdict',
    value ->> '\$.new.seq', count(*) FROM json_each(CAST(readfile('out') AS TEXT))" :memory:
exits 0 "$emsim" diff new.db old.db --allow added --allow fixed
exits 1 "$emsim" diff old.db new.db --allow added --allow fixed
changed 1 "UPDATE message SET plain = x'07440d' WHERE seq = 5"
contains out 'plain: 07440c -> 07440d'
changed 1 'DELETE FROM violation WHERE run_id = 1'
contains out 'new: (the run had ended)'

# An interrupted run is a regression, but its early end is no divergence.
changed 1 "DELETE FROM violation; UPDATE session SET closed_ms = NULL;
           UPDATE run SET verdict = 'interrupted'"
contains out '2 regressed'
lacks out divergence

# A summary is held against what a summary keeps.
summary="UPDATE run SET detail = 'summary'; DELETE FROM message; DELETE FROM timer;
         DELETE FROM decision; DELETE FROM transition;"
changed 0 "$summary"
contains err 'summary trace keeps: 2'
changed 1 "$summary UPDATE attach_attempt SET cause = 15"
contains out 'cause: 12 -> 15'

# Pairing.
changed 1 "UPDATE run SET params = '{\"system\":\"5gs\"}' WHERE id = 1"
contains out '1 removed, 1 added, 1 same'
changed 0 "$(run_row 3 three pass)" --allow added
contains out 'added: three'
changed 1 'DELETE FROM run WHERE id = 1' --allow added
changed 0 "UPDATE run SET scenario = '/elsewhere/' || scenario"
changed 0 "UPDATE run SET name = 'renamed', seed = 2"
changed 0 "UPDATE run SET verdict = 'fail' WHERE id = 1; $(run_row 3 one pass && story 3)"
contains err 'not compared: 1'
{
    run_row 1 one pass "params = '{\"a\":1,\"b\":2}'"
    run_row 2 one fail "params = '{\"a\":1,\"b\":2}'" 'seed = 2'
} | make_trace a.db
{
    run_row 1 one fail "params = '{\"b\":2,\"a\":1}'" 'seed = 2'
    run_row 2 one pass "params = '{\"b\":2,\"a\":1}'"
} | make_trace b.db
exits 0 "$emsim" diff a.db b.db
make_trace empty.db </dev/null
exits 1 "$emsim" diff empty.db old.db

# Two labels in one file. Users' text stays text.
{
    run_row 1 one pass "label = 'it''s monday'" && run_row 2 one fail "label = 'tuesday'"
    echo "UPDATE run SET name = 'a\"' || char(27) || '[2J', reason = char(10) || 'b';"
} | make_trace trace.db
exits 1 "$emsim" diff --old-label "it's monday" --new-label tuesday
contains out 'regressed: a"\x1b[2J'
exits 1 "$emsim" diff trace.db --old-label tuesday --new-label "it's monday" --format json
sql_is 1 "SELECT json_valid(CAST(readfile('out') AS TEXT))"
exits 2 "$emsim" diff trace.db --old-label tuesday --new-label friday
contains err "no run has the label 'friday'"
exits 2 "$emsim" diff trace.db
exits 2 "$emsim" diff old.db old.db --allow everything
