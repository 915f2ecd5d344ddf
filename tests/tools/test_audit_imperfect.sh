# Captures as networks give them: bundled, in pieces, with packets lost, late or quoted.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/capture.sh"

# ip FROM TO PROTOCOL PAYLOAD: between two hosts of 192.0.2.0
ip() {
    printf '4500%04x0001000040%02x0000c00002%02xc00002%02x%s' $((20 + ${#4} / 2)) "$3" "$1" "$2" "$4"
}
udp() {
    ip "$1" "$2" 17 "$(printf '%04x%04x%04x0000%s' "$3" "$3" $((8 + ${#4} / 2)) "$4")"
}
# tcp SEQUENCE PAYLOAD
tcp() {
    ip 7 8 6 "$(printf '13c413c4%08x000000015018ffff00000000%s' "$1" "$2")"
}
# sctp FROM TO PORT FIRST_TSN CHUNK...
sctp() {
    local chunk tsn=$4 zeros=000000 chunks=
    for chunk in "${@:5}"; do
        chunks+=$(printf '0003%04x%08x0000000000000000%s' $((16 + ${#chunk} / 2)) $((tsn++)) "$chunk")
        chunks+=${zeros:0:(-${#chunk} & 7)}
    done
    ip "$1" "$2" 132 "$(printf '%04x%04x0000%02x%02x00000000%s' "$3" "$3" "$1" "$2" "$chunks")"
}
# dt1 FROM TO REFERENCE RANAP
dt1() {
    m3ua "$1" "$2" "06${3}00000001$(nas "$4")"
}
# gb ul|dl TLLI LLC_CONTROL NAS
gb() {
    local llc
    llc=0e$(printf %02x $((0x86 + ${#4} / 2)))01$3${4}000000
    [[ $1 == ul ]] && udp 4 5 23000 "0000000201${2}000004088800f1100001010001$llc" ||
        udp 5 4 23000 "0000000200${2}000020168203e8$llc"
}
whose="SELECT group_concat(ue || ' ' || name, ', ') FROM messages"

# Iu. Two connections share their packets, and the second is confirmed before its first PDU. Then the
# first UE is relocated to another RNC (TS 25.413 8.6, 8.7). Its last PDU would pass for BSSMAP.
# A third connection began before the capture, and is answered from another address. Its chunk
# is sent again.
# Gb. The P-TMSI becomes the TLLI (TS 23.003 2.6), and LLC starts to cipher.
# SIP. Three messages lie across two TCP segments, and one is on SCTP. ICMP only quotes the next.
gprs_attach=080102e5e07c0000084a0951243032570800f110fffeff051163342000
initial() { ran 19 16="$(nas "${gprs_attach/3257/$1}")"; }
question=$(ran 20 16="$(nas 081502)" 59=00)
invite() {
    hex_of "INVITE urn:service:sos SIP/2.0\r\nVia: SIP/2.0/TCP a\r\nFrom: <sip:a@b>;tag=1\r\n\
To: <urn:service:sos>\r\nCall-ID: $1\r\nCSeq: 1 INVITE\r\nContent-Length: 3\r\n\r\n\377\000z"
}
stream=$(invite a)$(invite b)0d0a$(invite c)
packets mixed.pcap -l 228 <<END
I 01 $(sctp 1 2 2905 1 "$(m3ua 1 2 "0101000002020402428e0f$(nas "$(initial 0001)")00")" \
    "$(m3ua 1 2 0102000002020002428e)")
I 02 $(sctp 2 1 2905 1 "$(m3ua 2 1 020100001100000200)" "$(m3ua 2 1 020200001200000200)")
I 03 $(sctp 1 2 2905 3 "$(dt1 1 2 12 "$(initial 0002)")" "$(dt1 1 2 11 "$(ran 2 61=abcdef)")")
I 04 $(sctp 2 1 2905 3 "$(dt1 2 1 02 "$question")" "$(dt1 2 1 01 "$question")")
I 05 $(sctp 2 3 2905 1 "$(m3ua 2 3 "0113000002020402428e0f$(nas "$(ran 3 61=abcdef)")00")")
I 06 $(sctp 3 2 2905 1 "$(m3ua 3 2 021300000100000200)" \
    "$(dt1 3 2 13 "$(ran 20 16="$(nas 08060118050000000000)")")")
I 07 $(sctp 1 2 2905 5 "$(dt1 1 2 77 "$(ran 20 16="$(nas 0a4624)")")")
I 08 $(sctp 9 1 2905 5 "$(dt1 2 1 78 "$(ran 20 16="$(nas 8a47)" 59=00)")")
I 09 $(sctp 1 2 2905 5 "$(dt1 1 2 77 "$(ran 20 16="$(nas 0a4624)")")")
I 10 $(gb ul 78000001 c001 "${gprs_attach/3257/0003}")
I 11 $(gb dl 78000001 c001 080201494400f1100001011805f4c0000007)
I 12 $(gb ul c0000007 c005 0803)
I 13 $(gb ul c0000007 c00b 5b91f3)
I 20 $(tcp 1 "${stream:0:400}")
I 21 $(tcp 201 "${stream:400}")
I 22 $(sctp 7 8 5060 1 "$(invite d)")
I 30 $(ip 8 7 1 "0303000000000000$(udp 7 8 5060 "$(invite e)")")
END
audit 0 mixed.pcap
contains out "1 packet repeats an SCTP sequence number"
sql_is "1 ATTACH REQUEST, 2 ATTACH REQUEST, 2 IDENTITY REQUEST, 1 IDENTITY REQUEST, 1 DETACH ACCEPT, \
3 DEACTIVATE PDP CONTEXT REQUEST, 3 DEACTIVATE PDP CONTEXT ACCEPT, \
4 ATTACH REQUEST, 4 ATTACH ACCEPT, 4 ATTACH COMPLETE, 4 CIPHERED LLC FRAME" \
    "$whose WHERE protocol != 'sip'"
sql_is "$(invite a)$(invite b)$(invite c)$(invite d)" \
    "SELECT lower(group_concat(hex(pdu), '')) FROM messages WHERE protocol = 'sip'"

# UE 1 keeps its number at the MME through an S1 handover, whose source is then released, and an X2
# handover. UE 2 is known only by its S-TMSI. UE 3 gets a late reject of its normal attach, on the
# connection that it has left for an emergency attach.
packets s1.pcap -4 192.0.2.1,192.0.2.2 -S 36412,36412,18 <<END
I 01 $(s1ap initial 1 "$(attach 1 1 0201d011)")
I 02 $(ran 0 0=0001 8=0001 104=02abcd)
O 03 $(ran 1 0=0001 104=02abcd)
I 04 $(ran 2001 0=0001 8=0002)
O 05 $(ran 23 99=00010001)
I 06 $(ran 2023 0=0001 8=0001)
I 07 $(ran 3 8=0003 88=0001)
O 08 $(ran 11 0=0001 8=0003 26="$(nas 075502)")
I 10 $(ran 12 8=0004 26="$(nas c7011234)" 96=0040c0000009)
I 13 $(ran 12 8=0005 26="$(nas c7025678)" 96=0040c0000009)
I 20 $(s1ap initial 6 "$(attach 3 1 0201d011)")
I 21 $(s1ap initial 7 "$(attach 3 6 0201d014)")
O 22 $(s1ap downlink 6 074416)
END
audit 0 s1.pcap
sql_is 1,1,2,2,3,3,3 "SELECT group_concat(ue) FROM messages"
contains out "1 message is not judged: the UE had begun an attach on another connection"

# protected SEQUENCE MESSAGE, and grant TRANSACTION BEARER
protected() { echo "17111111110$1$2"; }
grant() { echo "${2}20${1}c10105040373736f05010a000001"; }
accept=07420149060000f110000100155201c101090908696e7465726e657405010a000001

# In turn: the sequence numbers show that the release of an emergency session was lost; the UE's
# confirmation of one is lost; an APN comes that was not announced; the accept's support bit is cut
# off; a request is malformed; a session is granted whose request is lost; and the confirmation of
# an emergency session is malformed.
packets lost.pcap -l 148 <<END
I 01 $(attach 1 1 0201d011)
O 01 $accept
I 02 $(protected 0 0202d014)
O 03 $(protected 0 "$(grant 2 6)")
I 04 $(protected 1 6200c2)
I 05 $(protected 4 0204d014)
I 10 $(attach 2 1 0201d011)
O 10 $accept
I 11 0202d014
O 12 $(grant 2 6)
I 13 0203d014
I 20 $(attach 3 6 0201d014)
I 21 0201da280403736f73
I 30 $(attach 4 1 0201d011)
O 31 ${accept}6401
I 32 0202d014
O 33 0202d108
I 34 0203d0
I 40 $(attach 5 6 0201d014)
O 41 $accept
O 42 $(grant 2 6)
I 50 $(attach 6 6 0201d014)
O 51 $accept
I 52 074300035200
I 53 0202d014
END
audit 1 lost.pcap
sql_is "3|apn-in-emergency-request" "SELECT ue, rule FROM violations"
contains out "1 gap in the NAS sequence numbers"
says second-emergency-session "held in 9 cases; not judged in 1 case (the procedure's start .*); \
not judged in 3 cases (.* malformed); not judged in 2 cases (.* is not in the capture)"
says apn-in-emergency-request "held in 8 cases; VIOLATED in 1 case; not judged in 1 case (.* malformed)"
says emergency-session-refused "held in 4 cases; not judged in 1 case (.* malformed)"

# PER cuts a value of 16,384 octets into fragments. An unknown IE pads this reject to that length.
ies=000004$(ie 0 0001)$(ie 8 0001)$(ie 26 "$(nas 074405)")
pad=$((16384 - ${#ies} / 2 - 5))
packets long.pcap -4 192.0.2.1,192.0.2.2 -S 36412,36412,18 <<END
I 01 $(s1ap initial 1 "$(attach 1 6 0201d014)")
O 02 000b40c1${ies}03e740$(printf "%04x%0$((2 * pad))d" $((0x8000 + pad)) 0)00
END
audit 0 long.pcap
contains out "a PDU of over 16 KiB"
