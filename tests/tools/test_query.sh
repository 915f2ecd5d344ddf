# emsim query: the named queries on rows with known answers, the formats, and that nothing writes.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/trace.sh"

# The list needs no trace, and has every file of core/query.
exits 0 "$emsim" query
equal "$(cd "$EMSIM_SOURCE/core/query" && basename -s .sql -- *.sql | sort)" \
    "$(cut -d' ' -f1 out | sort)"
mv out list

{
    run_row 1 one pass "label = 'monday'" && story 1
    run_row 2 two fail "label = 'monday'" "reason = 'no answer'" && story 2
    run_row 3 three interrupted "label = 'tuesday'"
    cat <<'SQL'
INSERT INTO call (run_id, seq, emergency, domain, system, outcome, setup_ms)
    SELECT 3, value, 1, 'ps', 'eps', 'connected', 201 - value FROM generate_series(1, 200);
INSERT INTO attach_attempt (run_id, seq, ue, authentication, result)
    VALUES (3, 301, 1, 'skipped', 'accepted'), (3, 302, 2, 'succeeded', 'accepted'),
           (3, 303, 3, 'failed', 'accepted'), (3, 304, 4, 'failed', 'rejected');
INSERT INTO transitions VALUES (1, 10, 1020, 1, 'ue', 'emm', 'B', 'B', 'stay', NULL),
                              (1, 11, 3020, 1, 'ue', 'emm', 'B', 'A', 'back', NULL),
                              (1, 13, 100, 1, 'ue', 'esm', 'OFF', 'ON', 'one', NULL),
                              (1, 14, 300, 1, 'ue', 'esm', 'OFF', 'ON', 'another', NULL),
                              (1, 15, 300, 1, 'ue', 'esm', 'ON', 'OFF', 'one ends', NULL);
INSERT INTO timers VALUES (1, 12, 15000, 1, 'ue', 'T3410', 'expired', 15000);
INSERT INTO message (run_id, seq, protocol, name, inner_name, fields, fate)
    VALUES (3, 305, '5gmm', 'DL NAS TRANSPORT', 'PDU SESSION ESTABLISHMENT REJECT',
            '{"cause":27}', 'delivered');
SQL
} | make_trace trace.db
cp trace.db before.db

# rows QUERY: its CSV without the header, on one line.
rows() {
    "$emsim" query "$1" --format csv | tail -n +2 | paste -sd' '
}

equal '2,fail,monday,two,{},suite/two.yaml,no answer 3,interrupted,tuesday,three,{},suite/three.yaml,' \
    "$(rows failures)"
equal '1,one,pass,2,112,1,eps,ps,1,no service 2,two,fail,2,112,1,eps,ps,1,no service' \
    "$(rows Failed_Calls)"
equal 'emm,ATTACH REJECT,12,,2,1 5gmm,PDU SESSION ESTABLISHMENT REJECT,27,,1,3' "$(rows reject-causes)"
equal '3,three,normal,,1,,,skipped, 3,three,normal,,3,,,failed,' "$(rows unauthenticated)"
equal 'eps,ps,1,200,1,100,180,198,200' "$(rows setup-times)"
equal 'ue,emm,A,1,11980,11980 ue,emm,B,2,3000,1500 ue,esm,ON,2,14900,7450 ue,esm,OFF,1,14700,14700' \
    "$(rows state-times)"
equal 'ue,T3410,1,1,1' "$(rows timer-expiries)"
equal 'monday,2,1,1,0,2025-01-01T00:00:00Z tuesday,1,0,0,1,2025-01-01T00:00:00Z' "$(rows verdicts)"

# Each runs on an empty trace too, and all but two in the stock shell.
make_trace empty.db </dev/null
while read -r name _; do
    exits 0 "$emsim" query "$name" --db empty.db --format json
    sql_is array "SELECT json_type(CAST(readfile('out') AS TEXT))"
    [[ $name == coverage || $name == requirements ]] ||
        sqlite3 -bail trace.db <"$EMSIM_SOURCE/core/query/$name.sql" >out
done <list
"$emsim" query verdicts --sql >copy.sql
equal "$(rows verdicts)" "$(rows copy.sql)"
equal "$(rows verdicts)" "$(rows - <copy.sql)"

# Formats.
values="SELECT -5 AS n, 1.5 AS r, NULL AS z, x'00ff' AS b, '=1+1' AS f, 'a,\"b' || char(10, 27) AS t"
exits 0 "$emsim" query "$values; -- a comment" --format csv
equal $'n,r,z,b,f,t\n-5,1.5,,00ff,\'=1+1,"a,""b\n\e"' "$(cat out)"
exits 0 "$emsim" query "$values, 9e999 AS n" --format json
equal $'[\n''{"n":-5,"r":1.5,"z":null,"b":"00ff","f":"=1+1","t":"a,\"b\u000a\u001b","n:2":"Inf"}'$'\n]' \
    "$(cat out)"
exits 0 "$emsim" query "$values"
contains out 'a,"b\x0a\x1b'
on_terminal "$emsim" query "$values" --format csv
lacks out $'\e'
exits 0 "$emsim" query "SELECT 'é' AS word, 7 AS n UNION ALL SELECT '東京都', 1000"
diff - out <<'END'
word       n
------  ----
é          7
東京都  1000
END
exits 0 "$emsim" query 'SELECT 1 WHERE 0' --format json
equal '[]' "$(cat out)"
count='WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 70000)'
exits 0 "$emsim" query "$count SELECT printf('%070d', i) FROM n"
equal 70002 "$(uniq out | wc -l)"
to_full_disk() { "$@" >/dev/full; }
exits 3 to_full_disk "$emsim" query runs

# Nothing writes.
while read -r sql; do
    exits 2 "$emsim" query "$sql"
    contains err 'read-only'
done <<'END'
DELETE FROM run
DELETE FROM runs
UPDATE run SET verdict = 'pass' RETURNING id
WITH t AS (SELECT 1) INSERT INTO timer (run_id, seq) SELECT 9, 9 FROM t
DROP VIEW runs
CREATE TEMP TABLE t (a)
ATTACH 'other.db' AS other
VACUUM INTO 'other.db'
PRAGMA user_version = 3
PRAGMA query_only = 0
PRAGMA journal_mode = WAL
PRAGMA wal_checkpoint
BEGIN EXCLUSIVE
END
exits 2 "$emsim" query 'SELECT 1; DELETE FROM run'
contains err 'more than one statement'
exits 2 "$emsim" query 'SELECT * FROM pragma_optimize'
exits 2 "$emsim" query "SELECT load_extension('absent')"
cmp trace.db before.db
equal 'before.db empty.db trace.db' "$(echo [a-z]*.db*)"
equal 2 "$(rows 'PRAGMA user_version')"
equal ok "$(rows 'PRAGMA integrity_check')"

# Mistakes.
exits 2 "$emsim" query failurs
contains err 'did you mean failures?'
exits 2 "$emsim" query $'SELECT id,\n  nmae FROM runs'
contains err '<query>:2:3: no such column: nmae'
exits 2 "$emsim" query ''
exits 2 "$emsim" query absent.sql
exits 2 "$emsim" query "SELECT json('{')" --format json
equal '' "$(cat out)"
exits 2 "$emsim" query runs --format xml
