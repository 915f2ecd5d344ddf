# With -j, other processes help to check a large matrix. They hide no error and no warning.
source "$EMSIM_SOURCE/tests/support/cli.sh"

# matrix FILE KEY VALUES: 200 runs for each value. The last value's runs are the other processes' first.
matrix() {
    printf 'matrix:\n  %s: [%s]\n  seed: [%s]\n' "$2" "$3" "$(seq -s, 200)" >"$1"
    cat >>"$1"
}

# told STATUS FILE TEXT
told() {
    for jobs in 1 3; do
        exits "$1" "$emsim" run "$2" -j $jobs --shard 1/300
        contains err "$3"
        mv err err-$jobs
    done
    equal "$(cat err-1)" "$(cat err-3)"
}

matrix last.yaml links.radio '1ms, 2ms, soon' <<<'steps: [power_on]'
told 2 last.yaml 'last.yaml:2:27: '

matrix two.yaml links.radio '1ms, soon, later' <<<'steps: [power_on]'
told 2 two.yaml 'two.yaml:2:22: '

# GPRS has no such message. None of its runs is in the shard, so only the check can tell.
matrix warned.yaml system 'eps, 5gs, gprs' <<'END'
steps: [expect_no: {message: SECURITY MODE COMMAND, for: 1s}]
END
told 0 warned.yaml 'warning: '

matrix shared.yaml colour 'red, green, blue' <<<'steps: [power_on]'
told 0 shared.yaml "nothing reads 'colour'"
