# Wireshark reads each position out of the NAS transport, and finds no fault in any LPP message.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only

places=("48.8584, 2.2945" "-33.8568, -70.6483" "90, 0" "-90, -180" "0, 180" "-0.000001, -0.000001"
    "12.345678, 179.999999")
{
    echo "matrix: {system: [eps, 5gs]}"
    echo "ue: {usim: none}"
    echo "network: {positioning: control-plane, regulation: all-emcalls}"
    echo "steps: [power_on, settle, dial: '112']"
    echo "cases:"
    printf '  - {ue.position: [%s]}\n' "${places[@]}"
} >places.yaml
exits 0 "$emsim" run places.yaml --pcap places.pcapng
tshark -n -r places.pcapng -Y lpp.degreesLatitude -T fields -e lpp.latitudeSign \
    -e lpp.degreesLatitude -e lpp.degreesLongitude >codes 2>err || fail "$(cat err)"
sqlite3 -separator ' ' trace.db "SELECT position FROM messages JOIN calls USING (run_id)
    WHERE name = 'INITIAL ADDRESS' ORDER BY run_id" >located
sqlite3 trace.db "SELECT json_extract(fields, '$.position') FROM messages
    WHERE name = 'INITIAL ADDRESS' ORDER BY run_id" >given
equal $((2 * ${#places[@]})) "$(wc -l <codes)"
sql_is $((2 * ${#places[@]})) "SELECT count(*) FROM calls WHERE position_source = 'control-plane'"
# TS 23.032 6.1: each lies within one step of what was given, and 180 east is 180 west.
equal "" "$(paste codes given located | awk '
    function off(a, b) { d = (a - b) % 360; d = d < 0 ? -d : d; return d > 180 ? 360 - d : d }
    { latitude = ($1 ? -1 : 1) * $2 * 90 / 2^23; longitude = $3 * 360 / 2^24 }
    off(latitude, $4) > 1.08e-5 || off(longitude, $5) > 2.15e-5 ||
    off(latitude, $6) > 1.08e-5 || off(longitude, $7) > 2.15e-5')"

mapfile -t sound < <(grep -L 0x900520 "$scenarios"/location/*.yaml)
exits 0 "$emsim" run "${sound[@]}" --db all.db --pcap all.pcapng
tshark -n -r all.pcapng -V -Y 'lpp || _ws.malformed' >decoded 2>err || fail "$(cat err)"
lacks decoded Malformed
lacks decoded "PDU session identity"
lacks decoded "Expert Info"
for text in "c1: requestCapabilities" "c1: provideCapabilities" "c1: requestLocationInformation" \
    "gnss-id: gps" "standalone: True" "ellipsoidPoint: True" locationEstimateRequired \
    "abortCause: networkAbort" "errorCause: incorrectDataValue" "ackIndicator: 5" \
    "locationfailurecause: positionMethodFailure"; do
    contains decoded "$text"
done
