# Shards made under GNU parallel merge into the trace that one run gives.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/trace.sh"
command -v parallel >/dev/null || skip "GNU parallel is not installed"

exits 0 "$emsim" run "$scenarios/annex-c" --db whole.db
exits 0 env PARALLEL_HOME="$scratch" parallel --will-cite -j 3 -q \
    "$emsim" run "$scenarios/annex-c" --shard '{}/3' --db 'shard-{}.db' ::: 1 2 3
exits 0 "$emsim" merge -o all.db shard-3.db shard-1.db shard-2.db shard-1.db
exits 0 "$emsim" merge -o all.db shard-2.db
contains out '0 added'
cmp <(content whole.db) <(content all.db)
exits 0 "$emsim" diff whole.db all.db

exits 0 "$emsim" merge -o most.db shard-1.db shard-2.db
exits 1 "$emsim" diff whole.db most.db
contains out " $(sqlite3 shard-3.db 'SELECT count(*) FROM runs') removed"
