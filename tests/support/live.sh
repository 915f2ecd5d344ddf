# Sourced after cli.sh by the tests of the live link. Every server is on a free port of loopback.

# serve NAME ARGUMENT...: starts a server with its trace in NAME.db and its output in NAME.out and
# NAME.err, and sets `server` to its process and `address` to where it listens.
serve() {
    local name=$1
    shift
    : >"$name.out"
    "$emsim" serve --db "$name.db" "$@" >"$name.out" 2>"$name.err" &
    server=$!
    until address=$(sed -n 's/^listening on //p' "$name.out") && [[ $address ]]; do
        kill -0 "$server" 2>/dev/null || fail "the server did not start: $(cat "$name.err")"
        sleep 0.02
    done
}

# server_exits STATUS [SIGNAL]
server_exits() {
    local status=0
    [[ -z ${2:-} ]] || kill "-$2" "$server"
    wait "$server" || status=$?
    # A sanitizer's exit status is that of a failed run.
    ! grep -E 'Sanitizer|runtime error' ./*.err || fail "a sanitizer has a finding"
    [[ $status == "$1" ]] || fail "the server exited $status, not $1: $(tail -n 20 ./*.out ./*.err)"
}

# connect: opens a connection to the server, and sets `link` to its descriptor.
connect() {
    exec {link}<>"/dev/tcp/127.0.0.1/${address##*:}"
}

# await WORD: reads `link` up to the line that starts with WORD, which is left in `line`.
await() {
    while IFS= read -r line <&"$link"; do
        [[ $line != "$1"* ]] || return 0
    done
    fail "the connection ended before '$1'"
}

# says FORMAT [ARGUMENT]...: sends that on a new connection, and leaves all the answers in `out`.
says() {
    local link
    connect
    # shellcheck disable=SC2059
    printf "$@" >&"$link"
    cat <&"$link" >out
    exec {link}>&-
}

# serve_ran NAME SCHEME ARGUMENT...: as serve, for base stations. Sets `peer` to the options that
# reach it: over UDP, or with EMSIM_KERNEL_SCTP set, through the kernel's SCTP. It listens on
# `ran_host`, if that is set.
serve_ran() {
    local name=$1 scheme=$2 host=${ran_host:-127.0.0.1} port=
    shift 2
    if [[ ${EMSIM_KERNEL_SCTP:-} ]]; then
        serve "$name" --listen "$scheme://$host:0" "$@"
        peer=(--peer "$address")
        return
    fi
    serve "$name" --listen "$scheme://$host" --sctp-udp 0 "$@"
    port=$(sed -n 's/^over UDP port //p' "$name.out")
    peer=(--peer "$address" --sctp-udp "0:$port")
}

# GTP-U's port is fixed, so each process takes an address of its own, from this test's process id.
pick_addresses() {
    local net="127.$((1 + (BASHPID >> 14) % 254)).$((BASHPID >> 6 & 255))"
    ran_host=$net.$(((BASHPID & 63) * 4 + 1))
    station=$net.$(((BASHPID & 63) * 4 + 2))
    own=(--user-plane --set "base_station.address=$station")
}

# in_parallel COMMAND...: each in a folder of its own. A command's words are split.
in_parallel() {
    local part job parts=()
    for part; do
        (
            trap 'kill $(jobs -p) 2>/dev/null || true' EXIT
            mkdir "$part"
            cd "$part"
            $part
        ) &
        parts+=($!)
    done
    for job in "${parts[@]}"; do
        wait "$job" || fail "a part failed"
    done
}
