# The probe against emsim's own core. What each regulation admits is from TS 23.401 4.3.12.1.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

cat >core.yaml <<'END'
rules: rel-19
network.emergency_fallback: true
cells: {a: {}, forbidden: {area: 2, allowed: false}, lte: {system: eps, area: 3}}
steps: []
END
echo 'cells.a.area=2' >barred.txt
echo 'ue.usim.imsi=001010000000077' >stranger.txt

given=()

# member SQL: over the JSON in `out`, which is `j`.
member() {
    sqlite3 :memory: "WITH probe(j) AS (SELECT readfile('out')) $1"
}

field() {
    member "SELECT json_extract(CAST(j AS TEXT), '$.$1') FROM probe"
}

# results CASE: how it ended, also for its session.
results() {
    member "SELECT group_concat(json_extract(value, '$.result') ||
            coalesce(json_extract(value, '$.cause'), ''), ' ')
            FROM probe, json_each(CAST(j AS TEXT), '$.cases')
            WHERE json_extract(value, '$.case') = '$1'"
}

# probe SCHEME STATUS CORE-OPTION...: leaves its JSON in `out`, in a new folder. `given` holds
# options for the probe.
probe() {
    cd "$(mktemp -d -p "$PWD")"
    serve_ran core "$1" ../core.yaml "${@:3}"
    exits "$2" "$emsim" probe "${peer[@]:1}" --format json "${given[@]}"
    kill "$server"
}

regulation() {
    given=(--barred ../barred.txt)
    probe "$1" 0 --set "network.regulation=$2"
    equal "[\"$2\"]" "$(field regulations)"
    equal '' "$(field advice)"
    equal accepted "$(results subscriber-session)"
    equal "$3" "$(results no-usim)"
    sql_is 0 "SELECT count(*) FROM calls"
    sql_is 0 "SELECT count(*) FROM runs WHERE verdict != 'pass'"
    equal rejected31 "$(results ordinary-session)"
    [[ $1 == ngap ]] || equal rejected55 "$(results second-session)"
    [[ $1 == s1ap ]] || contains out 'ordered to E-UTRA'
}

# A real core asks its gateways before it grants a session, and the request is not repeated.
slow_session() {
    cd "$(mktemp -d -p "$PWD")"
    echo 'steps: [delay: {message: PDN CONNECTIVITY REQUEST, by: 800ms, count: all}]' >slow.yaml
    serve_ran core "$1" slow.yaml --set network.regulation=all-emcalls
    exits 0 "$emsim" probe "${peer[@]:1}" --format json
    kill "$server"
    equal accepted "$(results subscriber-session)"
    sql_is 0 "SELECT count(*) FROM decisions WHERE reason LIKE '%did not answer%'"
}

departure() {
    probe "$1" 1 --set network.regulation=valid-imsi-limited --set "network.quirks=[$2]"
    contains out "\"rule\": \"$3\""
    contains out "$4"
}

# undecided STATUS WORDS PROBE-OPTION...: with no barred subscriber, both regulations fit.
undecided() {
    given=("${@:3}")
    probe s1ap "$1" --set network.regulation=valid-imsi-limited
    equal '["normal","valid-imsi-limited"]' "$(field regulations)"
    contains out "$2"
}

no_emergency_apn() {
    probe s1ap 0 --set network.emergency_apn=none
    contains out 'granted no emergency session'
}

# Under Annex C, `normal` refuses even the valid subscriber's emergency attach.
strictly_normal() {
    probe s1ap 0 --set network.regulation=normal --set rules=annex-c
    equal '["normal"]' "$(field regulations)"
}

# A reject whose PTI is unassigned, and an attach that is met with silence
careless() {
    cd "$(mktemp -d -p "$PWD")"
    cat >careless.yaml <<'END'
network.regulation: imsi-required
steps:
  - alter: {message: PDN CONNECTIVITY REJECT, set: {transaction: 0}}
  - drop: {message: ATTACH REJECT, count: all}
END
    serve_ran core s1ap careless.yaml
    exits 0 "$emsim" probe "${peer[@]:1}" --format json
    kill "$server"
    contains out 'refused with #55, only one connection allowed for this APN, but with no PTI'
    equal unanswered "$(results no-usim)"
    contains out 'an attach that gets no answer'
}

start() {
    "$@" &
    jobs+=($!)
}

await_jobs() {
    for job in "$@"; do
        wait "$job" || fail "a probe failed"
    done
}

# These mostly wait for timers, so they run beside all the others.
jobs=()
start slow_session s1ap
start slow_session ngap
start careless
start departure ngap accept-fallback-only fallback-not-performed 'TS 24.501 5.6.1.4.1'
waiting=("${jobs[@]}")

jobs=()
start strictly_normal
start no_emergency_apn
start undecided 0 'add --barred FILE'
start undecided 0 'gave no barred subscriber' --barred ../stranger.txt
start undecided 1 "did not accept the subscriber's normal attach" --set-file ../stranger.txt
for scheme in s1ap ngap; do
    start regulation $scheme normal rejected5
    start regulation $scheme valid-imsi-limited rejected5
    start regulation $scheme imsi-required rejected5
    start regulation $scheme all-emcalls 'accepted accepted'
    start departure $scheme wrong-imei-cause wrong-imei-cause 5.5.1.2
    start departure $scheme allow-ordinary-session ordinary-session-when-emergency-attached 'TS 24.'
    start departure $scheme refuse-emergency-session emergency-session-refused 'TS 23.'
    await_jobs "${jobs[@]}"
    jobs=()
done

# The table, the stored runs, and a core that refuses the set-up
serve_ran core s1ap core.yaml --set 'network.emergency_numbers={"122": [fire]}'
exits 0 "$emsim" probe "${peer[@]:1}"
contains out 'Regulations that fit: all-emcalls'
contains out '122:fire'
exits 0 "$emsim" show 5
contains out 'ATTACH REQUEST'
exits 1 "$emsim" probe "${peer[@]:1}" --set network.plmn=262-02
contains err 'the probe is not whole'
contains err 'refused S1 SETUP REQUEST'
kill "$server"
exits 2 "$emsim" probe 127.0.0.1:36412
contains err 's1ap://HOST'
await_jobs "${waiting[@]}"
