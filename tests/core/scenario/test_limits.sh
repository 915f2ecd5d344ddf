# Past each stated limit there is a refusal, within 256 MiB and five seconds of processor time.
source "$EMSIM_SOURCE/tests/support/cli.sh"

capped_check() (
    # AddressSanitizer reserves terabytes of address space.
    [[ $EMSIM_SANITIZE == ON ]] || ulimit -v 262144
    ulimit -t 5
    exec "$emsim" check "$@"
)

# refused TEXT: the scenario on standard input is refused with that text.
refused() {
    cat >big.yaml
    exits 2 capped_check big.yaml
    contains err "$1"
    grep -qE '^big.yaml:[0-9]+:[0-9]+: ' err || fail "no position in: $(cat err)"
}

# repeat COUNT FORMAT: the format with each number from 1.
repeat() {
    printf -- "$2" $(seq "$1")
}

# bomb FORMAT: nine levels, each nine times the one before.
bomb() {
    local level
    for level in {1..9}; do
        printf "$1" "$level" "$level" "$(repeat 9 "$2$((level - 1))%.0s,")"
    done
}

steps='steps: [power_on]'
exits 2 capped_check /dev/zero
contains err "the limit is 1048576 octets"

{ echo -n 'x-deep: '; head -c 500000 /dev/zero | tr '\0' '['; } | refused "the limit is 32 levels"
{ echo 'x-0: &a0 [1]'; for i in {1..40}; do echo "x-$i: &a$i [*a$((i - 1))]"; done; } |
    refused "the limit is 32 levels"
{ echo 'x-0: &a0 [power_on]'; bomb 'x-%s: &a%s [%s]\n' '*a'; echo 'steps: *a9'; } |
    refused "the limit is 200000 values"
{ printf 'variables:\n v0: [power_on]\n'; bomb ' v%s%.0s: [%s]\n' '$v'; echo 'steps: $v9'; } |
    refused "the limit is 200000 values"
{ printf 'variables:\n v0: text\n'; bomb ' v%s%.0s: "%s"\n' '$v'; printf 'name: $v9\n%s' "$steps"; } |
    refused "the limit is 200000 values"
{ printf 'x-0: &a "%0400000d"\n' 0; echo "tags: [$(repeat 1000 '*a,%.0s')]"; } |
    refused "the limit is 200000 values"
repeat 1001 'x-%s: 1\n' | refused "the limit is 1000 keys"
echo "tags: [$(repeat 1001 '&a%s x,')]" | refused "too many anchors"

{ echo 'matrix:'; repeat 70 ' v%s: [1, 2]\n'; echo "$steps"; } | refused "the limit is 100000"
{
    echo "matrix: {seed: [$(repeat 50000 '%s,')]}"
    echo "steps: [$(repeat 5000 'settle,%.0s')]"
} | refused "the limit is 20000000 values in all"
echo "steps: [$(repeat 10001 'settle,%.0s')]" | refused "too many steps"
echo "steps: [$(repeat 1001 'set: {network.capacity: %s},')]" | refused "too many set steps"
printf 'cells: {%s}\n%s' "$(repeat 17 'c%s: {},')" "$steps" | refused "the limit is 16"
printf 'ue.count: 1000001\n%s' "$steps" | refused "from 1 to 1000000"

# The limits themselves are allowed.
printf 'ue.count: 1000000\nsteps: [%s]' "$(repeat 10000 'settle,%.0s')" >largest.yaml
exits 0 capped_check largest.yaml
