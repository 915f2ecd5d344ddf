# `alter` and protected `inject`: what is sent, what is refused, on live links and in explore.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

# steps FILE SYSTEMS STEP...
steps() {
    local file=$1 systems=$2
    shift 2
    {
        echo "matrix: {system: [$systems]}"
        echo "steps:"
        printf '  - %s\n' "$@"
    } >"$file"
}

# refused SYSTEM ARGUMENTS TEXT
refused() {
    steps bad.yaml "$1" "alter: $2" power_on
    exits 2 "$emsim" check bad.yaml
    contains err "bad.yaml:3:"
    contains err "$3"
}
refused eps '{message: ATTACH ACCEPT, set: {periodc_ms: 2s}}' "did you mean 'periodic_ms'"
refused eps '{message: ATTACH ACCEPT, set: {res: "00"}}' "unknown field"
refused eps '{message: ATTACH ACCEPT, set: {periodic_ms: 3s}}' "up to 31 times 2s"
refused eps '{message: ATTACH ACCEPT, set: {areas: null}}' "mandatory"
refused 5gs '{message: ATTACH REQUEST, set: {attach_type: emergncy}}' "did you mean 'emergency'"
refused eps '{message: AUTHENTICATION RESPONSE, set: {res: null}}' "mandatory"
refused eps '{message: AUTHENTICATION REQUEST, set: {rand: "00"}}' "as long as the IE"
refused eps '{message: ATTACH REJECT, set: {cause: 256}}' "from 0 to 255"
refused eps '{message: ATTACH REJECT, set: {cause: }}' "has no value"
refused eps '{message: ATTACH REJECT, set: {}}' "must name fields"
refused eps '{message: INVITE, set: {cause: 3}}' "a NAS message"
refused gprs '{message: ATTACH ACCEPT, set: {mac: wrong}}' "GPRS has no security header"
refused eps '{message: ATTACH ACCEPT, set: {security_header: 0, mac: wrong}}' "has no mac"

# What cannot be done when the time comes fails the run, at its step.
fails() {
    steps late.yaml eps "$1" power_on
    exits 1 "$emsim" run late.yaml --db late.db
    contains out "late.yaml:3:"
    contains out "$2"
}
fails 'alter: {message: ATTACH ACCEPT, set: {equivalent_plmns: null}}' "nothing to remove"
fails 'alter: {message: ATTACH REQUEST, set: {mac: wrong}}' "no security header"
fails 'inject: {to: ue, hex: "075502", protected: true}' "no security context of mme"

# The receiver believes an altered message, so its MAC is valid; and so is every later one.
steps fields.yaml 'gprs, eps, 5gs' \
    'alter: {message: ATTACH ACCEPT, set: {periodic_ms: 2min, equivalent_plmns: [234-15], emergency_numbers: "110:police"}}' \
    'alter: {message: PDN CONNECTIVITY REQUEST, set: {pcscf_requested: false}}' \
    power_on \
    'expect: {message: ATTACH ACCEPT, fate: altered, periodic_ms: 120000}' \
    settle \
    'alter: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, set: {address: 10.9.8.7}}' \
    'dial: "110"' \
    'expect: {call: {emergency: true, urn: "urn:service:sos.police"}}'
steps res.yaml 'gprs, eps, 5gs' \
    'alter: {message: AUTHENTICATION RESPONSE, set: {res: "00112233445566778899aabbccddeeff"}}' \
    power_on 'expect: {message: AUTHENTICATION REJECT}'
steps command.yaml 'eps, 5gs' \
    'alter: {message: SECURITY MODE COMMAND, set: {ciphering_offered: [0]}}' \
    power_on 'expect: {message: SECURITY MODE REJECT, cause: 23}'
steps inject.yaml 'eps, 5gs' power_on 'expect: {message: ATTACH COMPLETE}' \
    'inject: {to: ue, hex: $ask, protected: true}' \
    'expect: {message: IDENTITY RESPONSE, identity_type: imei}' \
    'dial: "112"' 'expect: {call: {outcome: connected}}'
sed -i '1c cases: [{system: eps, ask: "075502"}, {system: 5gs, ask: "7e005b03"}]' inject.yaml
exits 0 "$emsim" run fields.yaml res.yaml command.yaml inject.yaml --pcap altered.pcapng
sql_is 0 "select count(*) from decisions where answer = 'discarded'"

# With no protection, a wrong MAC or a used count, the receiver discards it and takes the next.
for set in 'security_header: 0' 'mac: wrong' 'mac: "00000000"' 'sequence_number: 0'; do
    steps spoilt.yaml 'eps, 5gs' "alter: {message: ATTACH ACCEPT, set: {$set}}" power_on \
        'expect: {decision: {node: ue, answer: discarded}}' \
        'expect: {message: ATTACH ACCEPT, fate: delivered}' 'expect: {message: ATTACH COMPLETE}'
    exits 0 "$emsim" run spoilt.yaml --db spoilt.db
done

# The network did right by the request that it got, and the UE by the one that it sent.
steps blame.yaml 'gprs, eps, 5gs' \
    'alter: {message: ATTACH REQUEST, count: all, set: {attach_type: emergency, imei: "490154203237510"}}' \
    power_on 'wait: 1min' 'dial: "112"'
exits 0 "$emsim" run blame.yaml --db blame.db
exits 0 "$emsim" explore fields.yaml --set system=eps --faults 1
exits 0 "$emsim" explore res.yaml --faults 1

# With the same steps on both sides, and with a peer that has none, in each role.
echo "{matrix: {system: [gprs, eps, 5gs]}, steps: []}" >idle.yaml
for run in res:3 command:2 inject:2; do
    serve shared "${run%:*}.yaml" --peers "${run#*:}"
    exits 0 "$emsim" run "${run%:*}.yaml" --peer "$address" --db live.db
    server_exits 0
done
serve idle idle.yaml --peers 5
exits 0 "$emsim" run res.yaml command.yaml --peer "$address" --db live.db
server_exits 0
steps ue.yaml 'eps, 5gs' power_on 'wait: 500ms'
for file in res command inject; do
    sed -i '/power_on\|dial\|call:/d' $file.yaml
    serve $file $file.yaml --peers 2
    exits 0 "$emsim" run ue.yaml --peer "$address" --db live.db
    server_exits 0
done

plain_build_only
command -v tshark >/dev/null || skip "tshark is not installed"
# tshark_has COUNT FILTER
tshark_has() {
    equal "$1" "$(tshark -r altered.pcapng -Y "$2" 2>/dev/null | wc -l)"
}
tshark_has 0 '_ws.expert || _ws.malformed'
tshark_has 3 'e212.mcc == 234 && e212.mnc == 15 && gsm_a.dtap.emergency_bcd_num == "110"'
tshark_has 3 'gsm_a.gm.sm.ip4_address == 10.9.8.7 || nas_eps.esm.pdn_ipv4 == 10.9.8.7 ||
    nas_5gs.sm.pdu_addr_inf_ipv4 == 10.9.8.7'
tshark_has 2 'nas_eps.emm.res == 00:11:22:33:44:55:66:77:88:99:aa:bb:cc:dd:ee:ff'
tshark_has 2 '(nas_eps.nas_msg_emm_type == 0x5d && nas_eps.emm.128eea2 == 0) ||
    (nas_5gs.mm.message_type == 0x5d && nas_5gs.mm.128_5g_ea2 == 0)'
