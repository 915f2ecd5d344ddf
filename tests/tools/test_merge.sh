# emsim merge, on traces written in SQL. test_shards.sh merges real ones.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/trace.sh"

# holds FILE NAMES: the runs' names in the order of their ids.
holds() {
    sql_is "$2" "SELECT group_concat(name, ' ') FROM (SELECT name FROM runs ORDER BY id)" "$1"
}

# shard FILE NAME:POSITION[:LABEL]...
shard() {
    local id=0 run name position label
    for run in "${@:2}"; do
        IFS=: read -r name position label <<<"$run"
        run_row $((++id)) "$name" pass "position = $position" "label = nullif('$label', '')"
        story $id
    done | make_trace "$1"
}

shard whole.db a:0 b:1 c:2 d:3
shard 1.db a:0 c:2
shard 2.db b:1 d:3
shard empty.db
cp 1.db 1-before.db
exits 0 "$emsim" merge -o all.db 2.db empty.db 1.db 1-before.db
equal '4 added, 0 completed, 2 already there' "$(cat out)"
equal "$(content whole.db)" "$(content all.db)"
exits 0 "$emsim" merge -o all.db 1.db all.db 2.db
equal '0 added, 0 completed, 4 already there' "$(cat out)"
equal "$(content whole.db)" "$(content all.db)"
cmp 1.db 1-before.db
exits 0 "$emsim" merge -o none.db empty.db
holds none.db ''

# Whole suites follow each other, and the output's own runs keep their ids.
shard other.db x:0 y:1
exits 0 "$emsim" merge -o two.db whole.db other.db
holds two.db 'a b c d x y'
exits 0 "$emsim" merge -o other.db 1.db 2.db
holds other.db 'x y a b c d'

# Shard files that were appended to, night after night.
shard n1.db a:0:mon c:2:mon e:0:tue g:2:tue i:0:tue
shard n2.db b:1:mon f:1:tue j:1:tue
exits 0 "$emsim" merge -o nights.db n2.db n1.db
holds nights.db 'a b c e f g i j'

# A copy taken during a run is completed, and never replaces the finished run.
cp whole.db early.db
sqlite3 early.db "UPDATE run SET verdict = 'interrupted' WHERE id = 2;
                  UPDATE session SET closed_ms = NULL WHERE run_id = 2;
                  DELETE FROM violation WHERE run_id > 1; DELETE FROM run WHERE id > 2"
exits 0 "$emsim" merge -o later.db early.db
exits 0 "$emsim" merge -o later.db whole.db
equal '2 added, 1 completed, 1 already there' "$(cat out)"
exits 0 "$emsim" merge -o later.db early.db
exits 0 "$emsim" merge -o both.db early.db whole.db early.db
for file in later.db both.db; do
    equal "$(content whole.db)" "$(content "$file")"
done

# More inputs than descriptors.
for i in {1..30}; do
    cp 1.db "copy-$i.db"
done
(ulimit -n 16 && exits 0 "$emsim" merge -o copies.db copy-*.db)
holds copies.db 'a c'

# One bad input, and nothing is added.
exits 2 "$emsim" merge -o new.db 1.db absent.db
[[ ! -e new.db ]] || fail "a refused merge made its output"
cp 2.db damaged.db
page=$(sqlite3 2.db "SELECT rootpage FROM sqlite_schema WHERE name = 'violation'")
dd if=/dev/zero of=damaged.db bs="$(sqlite3 2.db 'PRAGMA page_size')" seek=$((page - 1)) count=1 \
    conv=notrunc status=none
before=$(content two.db)
exits 2 "$emsim" merge -o two.db 1.db damaged.db
contains err damaged.db
equal "$before" "$(content two.db)"
exits 2 "$emsim" merge 1.db 2.db

# Merges into one file at the same time.
"$emsim" merge -o shared.db 1.db 2.db >/dev/null &
"$emsim" merge -o shared.db 2.db n1.db >/dev/null
wait $!
sql_is 9 'SELECT count(*) FROM runs' shared.db
