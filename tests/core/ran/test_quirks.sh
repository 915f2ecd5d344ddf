# A core that breaks a rule is caught by the monitors of `run`, which see only the messages.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

# caught SCHEME QUIRK RULE UE-STEPS [CORE-STEPS [OPTION]...]: the options are for both.
caught() {
    printf 'ue: {emergency_attach_after_failure: false, sip: false}\nsteps: [%s, expect: {violation: %s}]\n' "$4" "$3" >ue.yaml
    printf 'steps: [%s]\n' "${5:-}" >core.yaml
    serve_ran core "$1" core.yaml --peers 1 --set "network.quirks=[$2]" "${@:6}"
    exits 0 "$emsim" run ue.yaml "${peer[@]}" "${@:6}"
    server_exits 1
    for db in trace.db core.db; do
        sql_is "$3" "SELECT DISTINCT rule FROM violations WHERE node IN ('mme', 'amf')" $db
    done
}

attach='power_on, expect: ATTACH COMPLETE'

wrong_res() {
    caught "$1" accept-wrong-res wrong-res-accepted \
        'alter: {message: AUTHENTICATION RESPONSE, set: {res: "00112233445566778899aabbccddeeff"}}, power_on'
}

unprotected() {
    caught "$1" accept-unprotected unprotected-message-accepted \
        "$attach, alter: {message: PDN CONNECTIVITY REQUEST, set: {security_header: 0}}, emergency_attach"
}

refused() {
    caught "$1" refuse-emergency-session emergency-session-refused "$attach, emergency_attach"
}

dropped() {
    caught "$1" drop-session-silently session-dropped-silently "$attach, open_session,
        expect: {session: {emergency: false}}, emergency_attach, expect: {session: {emergency: true}}, close_session"
}

detached() {
    caught "$1" detach-in-emergency emergency-ended-by-detach "$attach, emergency_attach" \
        'expect: {session: {emergency: true}}, settle, set: {subscriber.service: invalid}' --set network.regulation=normal
}

# The order to move might still come, until the AMF lets the UE go.
not_moved() {
    local cells='cells: {nr: {emergency_support: false, emergency_fallback: true}, lte: {system: eps, area: 2}}'
    printf '%s\nnetwork: {quirks: [accept-fallback-only]}\nsteps: [%s]\n' "$cells" \
        'expect: SERVICE ACCEPT, release_connection' >core.yaml
    printf '%s\nsteps: [%s, dial: "112", expect: {violation: fallback-not-performed}, power_off]\n' \
        "$cells" "$attach" >ue.yaml
    serve_ran core ngap core.yaml --peers 1
    exits 0 "$emsim" run ue.yaml "${peer[@]}"
    server_exits 1
}

in_parallel not_moved {wrong_res,unprotected,refused,dropped,detached}\ {s1ap,ngap}
