# The figures that do not depend on the clock: instructions and memory.
source "$EMSIM_SOURCE/tests/support/cli.sh"

plain_build_only
bench=$EMSIM_BUILD/emsim-bench
export TMPDIR=$PWD/scratch

exits 3 "$bench" memory
contains err 'set TMPDIR'
mkdir scratch
exits 0 "$bench" memory
equal '' "$(ls scratch)"

command -v valgrind >/dev/null || skip "valgrind is not installed"

# profile FILE COMMAND...
profile() {
    exits 0 valgrind -q --tool=callgrind --compress-strings=no --callgrind-out-file="$1" "${@:2}"
}

# Each function of Nettle that the program itself calls, and how often.
nettle_calls() {
    awk -F'[= ]' '/^ob=/ { ours = /emsim[^\/]*$/ } /^cfn=/ { name = $2 }
        /^calls=/ && ours && name ~ /^nettle_/ && name !~ /memeql/ { calls[name] += $2 }
        END { for (name in calls) print name, calls[name] }' "$1" | sort
}

instructions() {
    sed -n 's/^summary: //p' "$1"
}

# The floor makes the very calls that the simulator makes.
for count in 200 400; do
    profile "run.$count" "$emsim" run "$EMSIM_SOURCE/tools/bench/attach.yaml" --trace summary \
        --set ue.count=$count --db "$count.db"
done
profile floor "$bench" nettle 200
nettle_calls floor >floor.calls
contains floor.calls 'nettle_hmac_sha256_digest 1600'
equal "$(cat floor.calls)" "$(nettle_calls run.200)"

grep -q '^CMAKE_BUILD_TYPE:STRING=Release$' "$EMSIM_BUILD/CMakeCache.txt" ||
    skip "instructions are bounded in a Release build only"
# It fails if a count is over its target.
exits 0 "$bench" codec
equal 4 "$(grep -c instructions out)"

# A whole attach, with its rows, takes at most 2.5 times the instructions of its Nettle calls.
attaches=$(($(instructions run.400) - $(instructions run.200)))
((2 * attaches <= 5 * $(instructions floor))) || fail "$((attaches / 200)) instructions an attach"
