# Wireshark judges the SIP and both number lists.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only

cat >a.yaml <<'END'
matrix:
  system: [gprs, eps, 5gs]
ue: {position: [48.8584, -2.2945]}
network:
  emergency_pcscf: 203.0.113.9
  emergency_numbers: {"122": [fire], "1530": [marine, mountain]}
  extended_emergency_numbers: {"567": gas, "568": "", "5690": police.municipal}
  country_emergency_numbers: {"570": xy}
cases:
  - {network.emergency_registration: true}
  - {network.emergency_registration: false}
steps:
  - power_on
  - settle
  - sip_answer: {status: 380, contact: "urn:service:sos.fire"}
  - dial: "*5550100#"
  - settle
  - hang_up
END
exits 0 "$emsim" run a.yaml --pcap a.pcapng
tshark -n -r a.pcapng -V >decoded 2>err || fail "$(cat err)"
lacks decoded "Malformed"
lacks decoded "Expert Info (Error"
lacks decoded "Expert Info (Warning"

# seen COUNT TEXT: so many lines of the dissection hold it
seen() {
    equal "$1 of $2" "$(grep -cF -- "$2" decoded) of $2"
}

seen 6 "Emergency BCD Number: 122"
seen 6 "Emergency BCD Number: 1530"
seen 6 "Fire Brigade: True"
seen 6 "Marine Guard: True"
seen 6 "Mountain Rescue: True"
for number in 567 568 5690 570; do
    seen 4 "Emergency number: $number"
done
for service in gas police.municipal country-specific.xy.570; do
    seen 4 "Sub-services field: $service"
done

seen "$(sqlite3 trace.db "SELECT count(*) FROM messages WHERE protocol = 'sip'")" \
    "Session Initiation Protocol ("
seen 6 "Request-Line: INVITE tel:*5550100%23;phone-context=ims.mnc001.mcc001.3gppnetwork.org"
seen 6 "Status-Code: 380"
seen 9 "Contact URI parameter: sos" # six requests, and the three 200s that repeat the binding
seen 6 "Request-Line: INVITE urn:service:sos.fire SIP/2.0"
seen 6 "Geolocation-Routing: yes"
seen 6 "48.858400 -2.294500"
seen 3 "anonymous-emergencycall"
seen 6 "Request-Line: BYE "
seen 0 "SUBSCRIBE"
contains decoded "Route URI: sip:203.0.113.9:5060;lr"
contains decoded "SIP from address: sip:anonymous@anonymous.invalid"
contains decoded "<urn:gsma:imei:49015420-323751-0>"

# Nothing that a node sends in any call scenario draws a complaint.
mapfile -t sound < <(grep -L inject_sip "$scenarios"/sip/*.yaml)
exits 0 "$emsim" run "$scenarios/calls" "${sound[@]}" --trace summary --pcap all.pcapng
tshark -n -r all.pcapng -Y '_ws.malformed || _ws.expert.severity >= warning' >faults 2>err ||
    fail "$(cat err)"
equal "" "$(head -n 5 faults)"
