# A voice bearer, moves between cells and fallback over S1AP and NGAP. tshark judges the octets.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

cells='cells: {a: {node: 0}, b: {node: 0, id: 2}, c: {node: 0, area: 2, id: 3}}'
printf '%s\nnetwork: {voice_bearer: true}\nsteps: []\n' "$cells" >core.yaml

# seen FILTER FIELD: that field of the matching packets, on one line.
seen() {
    tshark -r core.pcapng -Y "$1" -T fields -e "$2" 2>/dev/null | xargs
}

# voice SCHEME SET-UP RELEASE: the NAS messages for the bearer.
voice() {
    cat >ue.yaml <<END
$cells
steps:
  - power_on
  - dial: "112"
  - expect: {message: $2, qci: 1}
  - settle
  - move_to: b
  - expect: HANDOVER NOTIFY
  - move_to: c
  - expect: TRACKING AREA UPDATE ACCEPT
  - hang_up
  - expect: $3
END
    pick_addresses
    serve_ran core "$1" ../core.yaml --user-plane --peers 1 --pcap core.pcapng
    exits 0 "$emsim" run ue.yaml "${peer[@]}" "${own[@]}" --strict
    server_exits 0
    sql_is "1|1|0" "SELECT sum(name = 'INITIAL UE MESSAGE'), max(fields ->> 'area' = 2),
        sum(name = 'ERROR INDICATION') FROM messages WHERE protocol = '$1'" core.db
    sql_is mme0 "SELECT DISTINCT replace(source, 'amf', 'mme') FROM messages WHERE name LIKE '% SETUP RESPONSE'
        AND source NOT IN ('enb', 'gnb')" core.db
}

in_eps() {
    voice s1ap "ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST" "DEACTIVATE EPS BEARER CONTEXT ACCEPT"
    # The bearer that is set up with QCI 1 and a guaranteed rate is the one that is released.
    [[ $(seen '(s1ap.qCI == 1 && s1ap.e_RAB_GuaranteedBitrateDL > 0) || s1ap.E_RABReleaseCommand_element' \
        s1ap.e_RAB_ID) =~ ^([0-9]+)\ ([0-9]+)$ ]] || fail "no set-up and release"
    equal "${BASH_REMATCH[1]}" "${BASH_REMATCH[2]}"
}

in_5gs() {
    voice ngap "PDU SESSION MODIFICATION COMMAND" "PDU SESSION MODIFICATION COMMAND"
    [[ $(seen '(ngap.fiveQI == 1 && ngap.guaranteedFlowBitRateDL > 0) || ngap.QosFlowListWithCause' \
        ngap.qosFlowIdentifier) =~ ^([0-9]+)\ ([0-9]+)$ ]] || fail "no set-up and release"
    equal "${BASH_REMATCH[1]}" "${BASH_REMATCH[2]}"
}

# The AMF leaves the release to the gNB, which must first move the UE (TS 23.502 4.13.4.2).
fallback() {
    local cells='cells: {nr: {emergency_support: false, emergency_fallback: true, node: 0}, lte: {system: eps, area: 2}}'
    printf '%s\nsteps: []\n' "$cells" >core.yaml
    cat >ue.yaml <<END
$cells
steps:
  - power_on
  - expect: ATTACH COMPLETE
  - dial: "112"
  - expect: {message: ATTACH REQUEST, system: eps}
  - power_off
END
    serve_ran core ngap core.yaml --peers 1 --pcap core.pcapng
    exits 0 "$emsim" run ue.yaml "${peer[@]}"
    contains err "no answer in cell 'lte'"
    server_exits 0
    sql_is "MODIFICATION REQUEST,MODIFICATION RESPONSE,RELEASE REQUEST,RELEASE COMMAND,RELEASE COMPLETE" \
        "SELECT group_concat(substr(name, 12)) FROM (SELECT name FROM messages
         WHERE protocol = 'ngap' AND name LIKE 'UE CONTEXT %' ORDER BY seq)" core.db
    equal "21 40" "$(seen 'ngap.aMFPointer == 00 && ngap.NGSetupResponse_element || ngap.emergencyServiceTargetCN == 1' \
        ngap.procedureCode)"
}

in_parallel in_eps in_5gs fallback
