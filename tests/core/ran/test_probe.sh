# The probe against emsim's own core. What each regulation admits is from TS 23.401 4.3.12.1.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

echo 'steps: []' >core.yaml

# member SQL: over the JSON in `out`, which is `j`.
member() {
    sqlite3 :memory: "WITH probe(j) AS (SELECT readfile('out')) $1"
}

# results CASE: how it ended, also for its session.
results() {
    member "SELECT group_concat(json_extract(value, '$.result') ||
            coalesce(json_extract(value, '$.cause'), ''), ' ')
            FROM probe, json_each(CAST(j AS TEXT), '$.cases')
            WHERE json_extract(value, '$.case') = '$1'"
}

# probe SCHEME STATUS CORE-OPTION...: leaves its JSON in `out`, in a new folder.
probe() {
    cd "$(mktemp -d -p "$PWD")"
    serve_ran core "$1" ../core.yaml "${@:3}"
    exits "$2" "$emsim" probe "${peer[@]:1}" --format json
    kill "$server"
}

regulation() {
    probe "$1" 0 --set "network.regulation=$2"
    # Only a barred subscriber could show that a core which admits the valid one is not `normal`.
    local also=
    [[ $2 != valid-imsi-limited ]] || also='"normal",'
    equal "[$also\"$2\"]" "$(member "SELECT json_extract(CAST(j AS TEXT), '$.regulations') FROM probe")"
    equal accepted "$(results subscriber-session)"
    equal "$3" "$(results no-usim)"
    sql_is 0 "SELECT count(*) FROM calls"
    sql_is 0 "SELECT count(*) FROM runs WHERE verdict != 'pass'"
    [[ $2 == normal ]] || equal rejected31 "$(results ordinary-session)"
    [[ $1 == ngap ]] || equal rejected55 "$(results second-session)"
    [[ $1 == s1ap ]] || [[ $(results fallback) ]]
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

for scheme in s1ap ngap; do
    jobs=()
    regulation $scheme normal rejected5 &
    jobs+=($!)
    regulation $scheme valid-imsi-limited rejected5 &
    jobs+=($!)
    regulation $scheme imsi-required rejected5 &
    jobs+=($!)
    regulation $scheme all-emcalls 'accepted accepted' &
    jobs+=($!)
    departure $scheme wrong-imei-cause wrong-imei-cause 5.5.1.2 &
    jobs+=($!)
    departure $scheme allow-ordinary-session ordinary-session-when-emergency-attached 'TS 24.' &
    jobs+=($!)
    slow_session $scheme &
    jobs+=($!)
    for job in "${jobs[@]}"; do
        wait "$job" || fail "a probe failed over $scheme"
    done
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
