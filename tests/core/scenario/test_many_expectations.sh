# Ten times the distinct expectations take at most twelve times the instructions.
source "$EMSIM_SOURCE/tests/support/cli.sh"

plain_build_only
command -v valgrind >/dev/null || skip "valgrind is not installed"

# instructions COUNT: of a run with so many rejects, each with an expectation of its own.
instructions() {
    {
        printf '%s\n' 'subscriber.imsi: unknown' 'steps:'
        for ((i = 1; i <= $1; i++)); do
            printf -- '- %s\n' power_on "expect: {message: ATTACH REJECT, time_ms: '< ${i}h'}" \
                power_off settle
        done
    } >many.yaml
    exits 0 valgrind -q --tool=callgrind --callgrind-out-file=profile \
        "$emsim" run many.yaml --trace summary --db "$1.db"
    sed -n 's/^summary: //p' profile
}

# What a run costs before its first step would hide the growth.
start=$(instructions 1)
few=$(($(instructions 21) - start))
many=$(($(instructions 201) - start))
((many <= 12 * few)) || fail "$few instructions for 20 expectations, and $many for 200"
