# Sourced by every test_*.sh: a scratch folder as working directory, and assertions.
set -euo pipefail

emsim=$EMSIM_BUILD/emsim
scenarios=$EMSIM_SOURCE/scenarios
scratch=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    local frame=$((${#BASH_LINENO[@]} - 2))
    echo "${BASH_SOURCE[-1]}:${BASH_LINENO[frame]}: $*" >&2
    exit 1
}

skip() {
    echo "skipped: $*"
    exit 77
}

# Skips a test that gains nothing from, or cannot run under, the sanitizers.
plain_build_only() {
    [[ $EMSIM_SANITIZE != ON ]] || skip "not run under the sanitizers"
}

# exits STATUS COMMAND...: runs it with its output in the files `out` and `err`.
exits() {
    local wanted=$1 status=0
    shift
    "$@" >out 2>err || status=$?
    [[ $status == "$wanted" ]] || fail "$* exited $status, not $wanted: $(tail -n 30 out err)"
}

# equal EXPECTED ACTUAL
equal() {
    [[ $1 == "$2" ]] || fail "expected '$1', got '$2'"
}

# contains FILE TEXT
contains() {
    grep -qF -- "$2" "$1" || fail "$1 lacks '$2': $(head -c 2000 "$1")"
}

# lacks FILE TEXT
lacks() {
    ! grep -qF -- "$2" "$1" || fail "$1 has '$2'"
}

# sql_is EXPECTED SQL [DATABASE]
sql_is() {
    equal "$1" "$(sqlite3 "${3:-trace.db}" "$2")"
}
