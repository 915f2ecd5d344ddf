# Makes captures from hex, for the tests of `emsim audit`.

octets() {
    printf '%02x' $((${#1} / 2))
}

# packets FILE TEXT2PCAP_OPTION...: reads "I|O SECONDS HEX" a line. I goes from the first address
# to the second, and O back.
packets() {
    local file=$1 way seconds hex
    shift
    while read -r way seconds hex; do
        printf '%s 00:00:%09.6f\n0 %s\n' "$way" "$seconds" "$(sed 's/../& /g' <<<"$hex")"
    done | text2pcap -q -D -t '%H:%M:%S.%f' "$@" - "$file" >/dev/null 2>&1
}

# ie ID VALUE, and procedure CODE IE...: aligned PER, as S1AP, NGAP and RANAP have it.
ie() {
    printf '%04x00%s%s' "$1" "$(octets "$2")" "$2"
}

procedure() {
    local code=$1 body
    shift
    body=$(printf '00%04x' $#)$(printf %s "$@")
    printf '00%02x40%s%s' "$code" "$(octets "$body")" "$body"
}

# s1ap initial|uplink|downlink|undelivered UE_ID NAS
s1ap() {
    local -A codes=([downlink]=11 [initial]=12 [uplink]=13 [undelivered]=16)
    local ies=("$(ie 8 "000$2")" "$(ie 26 "$(octets "$3")$3")")
    [[ $1 == initial ]] || ies=("$(ie 0 "000$2")" "${ies[@]}")
    procedure "${codes[$1]}" "${ies[@]}"
}

# gsmtap TYPE SUBTYPE UPLINK PAYLOAD
gsmtap() {
    printf '0204%02x00%02x00000000000000%02x000000%s' "$1" $(($3 * 0x40)) "$2" "$4"
}

# m3ua FROM TO SCCP: between two point codes
m3ua() {
    local length=$((16 + ${#3} / 2)) zeros=000000
    local padding=$((-length & 3))
    printf '01000101%08x0210%04x%08x%08x03000000%s%s' \
        $((8 + length + padding)) "$length" "$@" "${zeros:0:padding*2}"
}

hex_of() {
    printf "$1" | od -An -v -tx1 | tr -d ' \n'
}

# ran CODE ID=VALUE...: an S1AP or NGAP message; a code of 20xx is the success of procedure xx.
ran() {
    local code=$1 ies=() item pdu
    for item in "${@:2}"; do
        ies+=("$(ie "${item%=*}" "${item#*=}")")
    done
    pdu=$(procedure $((code % 2000)) "${ies[@]}")
    [[ $code == 20?? ]] && echo "20${pdu:2}" || echo "$pdu"
}
nas() {
    echo "$(octets "$1")$1"
}

# audit STATUS ARGUMENT...: into a fresh trace.
audit() {
    rm -f trace.db
    exits "$1" "$emsim" audit "${@:2}"
}

# says RULE TEXT
says() {
    grep -q "^  $1  *$2\$" out || fail "$1 is not '$2': $(cat out)"
}

# attach LAST_DIGIT TYPE SESSION_REQUEST
attach() {
    echo "07417${2}0809101000000000${1}002e0e000$(octets "$3")$3"
}
