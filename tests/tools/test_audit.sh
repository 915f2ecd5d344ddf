# Audits captures made here, octet by octet, on each kind of carrier.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/capture.sh"

story="SELECT group_concat(ue || ' ' || source || ' ' || name, ', ') FROM messages"

# TS 24.301 8.2.4: an emergency attach with an IMEI, and a normal one with an IMSI.
by_imei=074176084b0951243032570802e0e000040201d014
by_imsi=07417108091010000000001002e0e000040201d011
null_command=370000000000075d000002e0e0

# Two UEs at once; the identity request to each is the same octets, and is no copy.
packets s1.pcap -4 192.0.2.1,192.0.2.2 -S 36412,36412,18 <<END
I 1.0 $(s1ap initial 1 $by_imei)
I 1.1 $(s1ap initial 2 $by_imsi)
O 1.2 $(s1ap downlink 1 075502)
O 1.3 $(s1ap downlink 2 075502)
I 1.4 $(s1ap undelivered 2 075502)
O 1.5 $(s1ap downlink 2 $null_command)
O 1.6 $(s1ap downlink 1 074405)
END
gzip <s1.pcap >'-a b;$(false).txt'
audit 1 --regulation all-emcalls --label lab -- '-a b;$(false).txt'
sql_is "1 ue ATTACH REQUEST, 2 ue ATTACH REQUEST, 1 mme IDENTITY REQUEST, 2 mme IDENTITY REQUEST, \
2 mme SECURITY MODE COMMAND, 1 mme ATTACH REJECT" "$story"
sql_is $'2|mme|null-integrity\n1|mme|refused-despite-regulation' \
    "SELECT ue, node, rule FROM violations ORDER BY seq"
sql_is $'1|emergency|imei|rejected|5\n2|normal|imsi||' \
    "SELECT ue, type, identity, result, cause FROM attaches ORDER BY ue"
sql_is "eps|all-emcalls|lab|fail" "SELECT system, regulation, label, verdict FROM runs"
sql_is "600|7" "SELECT time_ms, fields ->> 'frame' FROM messages WHERE name = 'ATTACH REJECT'"
contains out "frame 6: UE 2: mme violates null-integrity"

# The first UE's messages again on the radio, from a handset's log, and the file cut short.
packets radio.pcap -4 192.0.2.9,192.0.2.8 -u 4729,4729 <<END
I 0.9 $(gsmtap 18 0 1 $by_imei)
I 1.25 $(gsmtap 18 0 0 075502)
END
mergecap -F pcap -w both.pcap s1.pcap radio.pcap
head -c -5 both.pcap >cut.pcap
audit 1 - <cut.pcap
sql_is 5 "SELECT count(*) FROM messages"
sql_is 2 "SELECT max(ue) FROM messages"
contains out "2 copies of messages on another leg"
contains out "cut short"
editcap -s 96 s1.pcap snapped.pcap
audit 0 snapped.pcap
contains out "captured only in part"

# Starting midway: RRC holds a ciphered PDU whose plain form is logged next, then clear text behind a
# ciphered header, then a PDU that stays ciphered. The last packet is CS, and is left out.
packets log.pcap -4 127.0.0.1,127.0.0.1 -u 4729,4729 <<END
I 1 $(gsmtap 13 1 0 0800493888888888 | sed 's/$/0ffffff8/')
I 1 $(gsmtap 18 0 0 075502)
I 3 $(gsmtap 18 1 0 272222222202074405)
I 5 $(gsmtap 18 1 1 273333333303ffeeddcc)
I 7 $(gsmtap 2 0 0 081502)
I 8 $(gsmtap 2 0 0 051802)
END
audit 0 log.pcap --regulation all-emcalls
sql_is "1 mme IDENTITY REQUEST, 1 mme ATTACH REJECT, 1 ue SECURITY PROTECTED NAS MESSAGE, \
1 sgsn IDENTITY REQUEST" "$story"
sql_is "1|1" "SELECT fields ->> 'ciphered', plain IS NULL FROM messages WHERE source = 'ue'"
contains out "1 message is ciphered and not judged"
contains out "not judged in 1 case (the procedure's start is not in the capture)"
lacks out "held"
sql_is "pass|1" "SELECT verdict, reason LIKE 'not judged%refused-despite-regulation%' FROM runs"

# UMTS RRC, and a Qualcomm modem's habits: zeros after a plain message, and a blank short MAC.
packets modem.pcap -4 127.0.0.1,127.0.0.1 -u 4729,4729 <<END
I 1 $(gsmtap 12 0 0 146004102a02)
I 2 $(gsmtap 18 0 1 074a000000000000)
I 2 $(gsmtap 13 3 1 480104e2222222203ffdc0)
I 3 $(gsmtap 18 0 1 c7000000)
I 3 $(gsmtap 13 3 1 480098e2222220)
END
audit 0 modem.pcap
sql_is "1 sgsn IDENTITY REQUEST, 1 ue TRACKING AREA UPDATE COMPLETE, 1 ue SERVICE REQUEST" "$story"

# A relay passes each message on: one UE, told once. Then the UE says the same at another eNB, whose
# MME answers from a second address, and with clear text behind the header of a real cipher.
packets near.pcap -4 192.0.2.1,192.0.2.2 -S 36412,36412,18 <<END
I 1.0 $(s1ap initial 1 $by_imsi)
O 1.3 $(s1ap downlink 1 074411)
END
packets far.pcap -4 192.0.2.2,192.0.2.3 -S 36412,36412,18 <<END
I 1.1 $(s1ap initial 7 $by_imsi)
O 1.2 $(s1ap downlink 7 074411)
END
packets asks.pcap -4 192.0.2.4,192.0.2.3 -S 36412,36412,18 <<END
I 1.4 $(s1ap initial 2 $by_imsi)
I 1.6 $(s1ap uplink 2 471111111100075e)
END
packets answers.pcap -4 192.0.2.4,192.0.2.5 -S 36412,36412,18 <<END
O 1.5 $(s1ap downlink 2 371111111100075d220002e0e0)
O 1.7 $(s1ap downlink 2 271111111101074411)
END
mergecap -w relay.pcapng near.pcap far.pcap asks.pcap answers.pcap
audit 0 relay.pcapng
sql_is "1 ue ATTACH REQUEST, 1 mme ATTACH REJECT, 1 ue ATTACH REQUEST, 1 mme SECURITY MODE COMMAND, \
1 ue SECURITY MODE COMPLETE, 1 mme ATTACH REJECT" "$story"

# Emergency services fallback is ordered below NAS, so a handset's NAS cannot show it missing.
packets fallback.pcap -l 151 <<END
I 1 7e004c400007f4004100000001
O 2 7e004e
END
audit 0 fallback.pcap
grep -q 'fallback-not-performed *not judged in 1 case' out || fail "fallback was judged"

# RANAP over SCCP, two UEs: each end names a connection by its own reference.
ranap_initial() {
    local ranap
    ranap=$(procedure 19 "$(ie 16 "$(octets "$2")$2")")
    m3ua 1 2 "01${1}000002020402428e0f$(octets "$ranap")${ranap}00"
}
ranap_down() {
    local ranap
    ranap=$(procedure 20 "$(ie 16 "$(octets "$2")$2")" "$(ie 59 00)")
    m3ua 2 1 "06${1}00000001$(octets "$ranap")$ranap"
}
gprs_attach=080102e5e07c0000084a0951243032570800f110fffeff051163342000
packets iu.pcap -4 192.0.2.1,192.0.2.2 -S 2905,2905,3 <<END
I 1 $(ranap_initial 01 $gprs_attach)
I 2 $(ranap_initial 02 "${gprs_attach/3257/3258}")
O 3 $(m3ua 2 1 020100000200000200)
O 4 $(m3ua 2 1 020200000100000200)
O 5 $(ranap_down 02 080403)
O 6 $(ranap_down 01 080405)
END
audit 1 iu.pcap
sql_is "1 ue ATTACH REQUEST, 2 ue ATTACH REQUEST, 2 sgsn ATTACH REJECT, 1 sgsn ATTACH REJECT" "$story"
sql_is "2|sgsn|wrong-imei-cause" "SELECT ue, node, rule FROM violations"
contains out "not judged in 2 cases (no --regulation given)"

# SIP keeps its body, whatever octets are in it.
headers='Via: SIP/2.0/UDP a\r\nFrom: <sip:a@b>;tag=1\r\nTo: <urn:service:sos>\r\n'
headers+='Call-ID: x\r\nCSeq: 1 INVITE\r\n'
invite=$(hex_of "INVITE urn:service:sos SIP/2.0\r\n${headers}Content-Type: text/plain\r\n\
Content-Length: 7\r\n\r\n<\001\377&\r\nz")
packets sip.pcap -4 192.0.2.1,192.0.2.2 -u 5060,5060 <<END
I 1 $invite
O 2 $(hex_of "SIP/2.0 200 OK\r\n$headers\r\n")
END
audit 0 sip.pcap
sql_is "1 ue INVITE, 1 pcscf 200 OK" "$story"
sql_is "$invite" "SELECT lower(hex(plain)) FROM messages WHERE name = 'INVITE'"

# A proxy is known by its second Via, and is no UE even where it makes the first request.
packets edge.pcap -4 192.0.2.1,192.0.2.2 -u 5060,5060 <<END
O 1 $(hex_of "OPTIONS sip:a SIP/2.0\r\n${headers/: x/: y}\r\n")
I 2 $invite
O 4 $(hex_of "SIP/2.0 180 Ringing\r\n$headers\r\n")
END
packets core.pcap -4 192.0.2.2,192.0.2.2 -u 5060,5060 <<END
I 3 $(hex_of "INVITE urn:service:sos SIP/2.0\r\nVia: SIP/2.0/UDP p\r\n$headers\r\n")
END
mergecap -w ims.pcapng edge.pcap core.pcap
audit 0 ims.pcapng
sql_is "1 pcscf OPTIONS, 1 ue INVITE, 1 192.0.2.2 INVITE, 1 pcscf 180 RINGING" "$story"

# Bad input leaves no trace behind.
packets other.pcap -u 53,53 <<<"I 1 0000"
audit 2 other.pcap
contains err "other.pcap: it holds no NAS or SIP message"
echo "no capture" >notes.txt
audit 2 notes.txt
contains err "notes.txt: this is no capture"
audit 2 absent.pcap
contains err "absent.pcap: No such file"
audit 2 .
contains err "folder"
audit 2 s1.pcap --regulation lax
key=00112233445566778899aabbccddeeff
audit 2 s1.pcap --k $key
contains err "both --k and --opc"
audit 2 s1.pcap --k ${key}0 --opc $key
lacks err $key
audit 2 s1.pcap --k $key --opc $key --plmn 1-1
audit 2 s1.pcap --k $key --opc $key --imsi 12x
exits 3 env PATH=/nonexistent "$emsim" audit s1.pcap
contains err "apt install tshark"
[[ ! -e trace.db ]] || fail "a refused audit made a trace"
