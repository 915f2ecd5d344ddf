# Real kills, size limits and company, against `emsim run`. core/trace/test_faults.c spoils each write.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/trace.sh"

cat >short.yaml <<'END'
matrix: {system: [gprs, eps, 5gs]}
steps: [power_on, settle, dial: "112"]
END
cat >too-long.yaml <<'END'
ue: {count: 1000}
steps: [power_on, wait: 570h]
END
exits 0 "$emsim" run short.yaml --db reference.db

# await COMMAND...: until it succeeds, while the run in the background lives.
await() {
    until "$@"; do
        kill -0 "$running" || fail "the run ended before: $*: $(cat log)"
        sleep 0.02
    done
}

# A reader during a run.
long_run_shows() {
    [[ $("$emsim" query 'SELECT max(run_id) FROM messages' --format csv 2>&1) == *$'\n'4 ]]
}

start() {
    rm -f trace.db*
    echo older | tee run.xml >run.pcapng
    "$emsim" run short.yaml too-long.yaml "$@" >log 2>&1 &
    running=$!
    await long_run_shows
}

# ends STATUS
ends() {
    local status=0
    { wait "$running" || status=$?; } 2>/dev/null
    equal "$1" "$status"
}

# The short runs are whole, the long one is marked, and the file takes more.
survived() {
    sql_is ok 'PRAGMA integrity_check'
    sql_is interrupted 'SELECT verdict FROM runs WHERE id = 4'
    exits 0 "$emsim" diff reference.db trace.db --allow added
    contains out '3 same'
    exits 0 "$emsim" run short.yaml
    equal trace.db "$(echo trace.db*)"
}

for jobs in 1 2; do
    start -j $jobs --junit run.xml --pcap run.pcapng
    kill -KILL "$running"
    ends 137
    survived
    equal 'older older' "$(cat run.xml run.pcapng | paste -sd' ')"
done

# The green results of the night before do not stand for a run that was killed.
exits 0 "$emsim" run short.yaml --junit green.xml
start --junit green.xml
kill -KILL "$running"
ends 137
contains green.xml 'tests="1" failures="0" errors="1"'

for signal in INT TERM; do
    start -j "$([[ $signal == INT ]] && echo 2 || echo 1)" --junit run.xml
    kill "-$signal" "$running"
    ends 3
    equal trace.db "$(echo trace.db*)"
    contains run.xml 'errors="1"'
    survived
done

# Readers and a second writer get their turn during a long run.
start
exits 0 "$emsim" run short.yaml --label second
exits 0 "$emsim" show 1
exits 0 "$emsim" merge -o copy.db reference.db
sql_is 6 "SELECT count(*) FROM runs WHERE verdict = 'pass'"
kill -TERM "$running"
ends 3
sql_is ok 'PRAGMA integrity_check'

# Writers that all find no file.
rm trace.db
writers=()
for label in a b c d e f; do
    "$emsim" run short.yaml --label $label >/dev/null &
    writers+=($!)
done
for running in "${writers[@]}"; do
    ends 0
done
for label in a b c d e f; do
    exits 0 "$emsim" diff reference.db trace.db --new-label $label
done

# A lock that is kept: the run says so, and Ctrl-C still ends it.
mkfifo commands
sqlite3 trace.db <commands &
exec 7>commands
printf 'BEGIN EXCLUSIVE;\n.shell touch locked\n' >&7
running=$!
await test -e locked
"$emsim" run short.yaml >log 2>&1 7>&- &
running=$!
await grep -q 'waiting for another program' log
kill -INT "$running"
ends 3
exec 7>&-
wait

# limited KIB COMMAND...: a limit on file size stands in for a full disk.
limited() {
    (ulimit -f "$1" && exits 3 "${@:2}")
}

cp reference.db trace.db
limited 1000 "$emsim" run too-long.yaml --junit run.xml
contains err trace.db
contains run.xml '<error message="'
sql_is ok 'PRAGMA integrity_check'
exits 0 "$emsim" diff reference.db trace.db --allow added

# The log has room and the trace has not: the run fails, and says where its rows are.
rm trace.db*
exits 0 "$emsim" run short.yaml --set ue.count=20
limited $(($(stat -c %s trace.db) / 1024)) "$emsim" run short.yaml
contains err 'trace.db-wal: keep it'
sql_is 6 "SELECT count(*) FROM runs WHERE verdict = 'pass'"

echo older >run.pcapng
limited 1 "$emsim" show 1 --pcap run.pcapng
equal older "$(cat run.pcapng)"
before=$(content reference.db)
limited 200 "$emsim" merge -o reference.db trace.db
equal "$before" "$(content reference.db)"
