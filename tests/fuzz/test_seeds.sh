# Every fuzz target takes its seeds, among which is each input that once broke it.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/fuzz/seeds.sh"

for file in "$EMSIM_SOURCE"/tests/fuzz/fuzz_*.c; do
    name=$(basename "$file" .c)
    unpack_seeds "$EMSIM_SOURCE/tests/fuzz/seeds/${name#fuzz_}" "$name"
    exits 0 "$EMSIM_BUILD/tests/fuzz/$name" "$name"/*
    echo "$name: $(wc -l <err) seeds"
done
