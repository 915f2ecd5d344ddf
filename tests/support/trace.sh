# Sourced after cli.sh by the tests of the commands that read traces.

record_views=(messages transitions timers decisions attaches sessions calls violations)

# make_trace FILE: an empty trace, then the SQL on standard input.
make_trace() {
    rm -f "$1"
    { echo 'BEGIN;' && cat "$EMSIM_SOURCE"/{core/trace/schema,tests/support/phrases}.sql - && echo 'COMMIT;'; } |
        sqlite3 -bail -cmd 'PRAGMA synchronous = OFF' "$1"
}

# run_row ID NAME VERDICT [COLUMN=SQL]...: prints the SQL that adds a run.
run_row() {
    echo "INSERT INTO run (id, scenario, name, params, tags, system, rules, regulation, seed,
              started_at, version, detail, position, verdict, reason)
          VALUES ($1, 'suite/$2.yaml', '$2', '{}', '[]', 'eps', 'annex-c', 'normal', 1,
              '2025-01-01T00:00:00Z', '1', 'full', $1 - 1, '$3', NULL);"
    local change
    for change in "${@:4}"; do
        echo "UPDATE run SET $change WHERE id = $1;"
    done
}

# story ID: prints the SQL for one record of each kind, and a second message.
story() {
    cat <<SQL
INSERT INTO message VALUES ($1, 1, 0, 1, 'ue', 'mme', 'emm', 'ATTACH REQUEST',
    'PDN CONNECTIVITY REQUEST', x'0741', x'0741', '{"attach_type":"normal","ksi":7}', 'delivered');
INSERT INTO timers VALUES ($1, 2, 0, 1, 'ue', 'T3410', 'started', 15000);
INSERT INTO session VALUES ($1, 3, 5, 1, 'eps', 1, 'sos', 5, 1, '10.0.0.1', NULL, 5, 900);
INSERT INTO decisions VALUES ($1, 4, 10, 1, 'mme', 'admit', 'no', 'barred here', 'TS 23.401 4.3.12');
INSERT INTO message VALUES ($1, 5, 10, 1, 'mme', 'ue', 'emm', 'ATTACH REJECT', NULL, x'07440c',
    x'07440c', '{"cause":12}', 'delivered');
INSERT INTO attach_attempt VALUES ($1, 6, 10, 1, 'eps', 'normal', 'imsi', 'succeeded', 'failed',
    'rejected', 12, 'N', NULL);
INSERT INTO transitions VALUES ($1, 7, 20, 1, 'ue', 'emm', 'A', 'B', 'reject', NULL);
INSERT INTO call VALUES ($1, 8, 15020, 2, '112', 1, NULL, 'ps', 'eps', 0, 1, NULL, 'failed',
    'no service', NULL, NULL, NULL);
INSERT INTO violation VALUES ($1, 9, 15020, 2, 'ue', 'some-rule', 'went wrong', NULL);
SQL
}

# content FILE: prints all that a trace holds, but for the wall clock.
content() {
    {
        echo 'SELECT id, scenario, name, params, system, rules, regulation, seed, label, verdict,
                  reason, tags, detail FROM runs ORDER BY id;'
        printf 'SELECT * FROM %s ORDER BY run_id, seq;\n' "${record_views[@]}"
    } | sqlite3 -bail -quote "$1"
}

# on_terminal COMMAND...: runs it on a pseudo-terminal, with its output in the file `out`.
on_terminal() {
    SHELL=$BASH script -qec "$(printf '%q ' "$@")" /dev/null </dev/null >out || fail "$* failed"
}
