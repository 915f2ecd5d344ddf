# What an audit must not miss, mix up or call "held". Several kinds share a capture, to spare tshark.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/capture.sh"

accept=07420149060000f110000100155201c101090908696e7465726e657405010a000001

# TS 24.301 6.5.1.2: the APN may follow in ESM INFORMATION RESPONSE. Here it does, is left out, is
# malformed, is ciphered and never comes. Then a ciphered message hides what an accept answers, and
# an accept that is cut short is completed.
packets eps.pcap -l 148 <<END
I 01 $(attach 1 6 0201d014d1)
I 02 0201da280403736f73
I 03 $(attach 2 6 0201d014d1)
I 04 0201da
I 05 $(attach 3 6 0201d014d1)
I 06 0201da280409736f73
I 07 $(attach 4 6 0201d014d1)
I 08 273333333303ffeeddcc
O 09 $accept
I 11 $(attach 5 6 0201d014d1)
I 13 $(attach 6 1 0201d011)
O 14 ${accept:0:30}
I 15 074300035200c2
END
audit 1 eps.pcap
says apn-in-emergency-request "held in 1 case; VIOLATED in 1 case; .*ciphered); .*malformed); \
.*is not in the capture)"
says admitted-beyond-regulation "not judged in 1 case (.* is ciphered); .*malformed)"
sql_is accepted "SELECT result FROM attaches WHERE ue = 6"
exits 0 "$emsim" show
contains out "frame=9 emergency_support=absent"

# An S1 handover gives the UE a new number at both ends, and an X2 handover one more. After its
# release that number means nobody. The same again in NGAP, on a port that must be named.
packets s1.pcap -4 192.0.2.1,192.0.2.2 -S 36412,36412,18 <<END
I 1 $(ran 12 8=0001 26="$(nas "$(attach 1 6 0201d014)")")
O 2 $(ran 11 0=0001 8=0001 26="$(nas 075502)")
I 3 $(ran 0 0=0001 8=0001 104=02abcd)
O 4 $(ran 1 0=0002 104=02abcd)
I 5 $(ran 2001 0=0002 8=0002)
O 6 $(ran 23 99=00010001)
I 7 $(ran 2023 0=0001 8=0001)
O 8 $(ran 11 0=0002 8=0002 26="$(nas 075502)")
I 9 $(ran 3 8=0003 88=0002)
O 10 $(ran 2003 0=0002 8=0003 158=0003)
O 11 $(ran 11 0=0003 8=0003 26="$(nas 075502)")
O 12 $(ran 23 99=00030003)
I 13 $(ran 2023 0=0003 8=0003)
O 14 $(ran 11 0=0003 8=0009 26="$(nas 075502)")
END
audit 0 s1.pcap
sql_is 1,1,1,1,2 "SELECT group_concat(ue) FROM messages"
registration=7e00417c00084b095124303257012e02f0f0
packets n2.pcap -4 192.0.2.1,192.0.2.2 -S 5000,5000,0 <<END
I 1 $(ran 15 85=0001 38="$(nas $registration)")
O 2 $(ran 4 10=0001 85=0001 38="$(nas 7e005b01)")
I 3 $(ran 12 10=0001 85=0001 101=02abcd)
O 4 $(ran 13 10=0002 101=02abcd)
I 5 $(ran 2013 10=0002 85=0002)
I 6 $(ran 25 85=0003 100=0002)
O 7 $(ran 2025 10=0003 85=0003)
O 8 $(ran 4 10=0003 85=0003 38="$(nas 7e004416)")
END
audit 2 n2.pcap
contains err "it holds no NAS or SIP message, only eth, ip, sctp, data;"
audit 2 n2.pcap --decode-as sctp.port==5000,nothing
contains err "--decode-as"
audit 1 n2.pcap --decode-as sctp.port==5000,ngap
sql_is "1|emergency-rejected-for-congestion" "SELECT max(ue), rule FROM violations"

# RANAP with no connection confirm; Gb on Osmocom's port; GSMTAP version 3, whose header need not be
# padded; and a modem's second copy of the session message in an accept.
gprs_attach=080102e5e07c0000084a0951243032570800f110fffeff051163342000
initial=$(ran 19 16="$(nas $gprs_attach)")
question=$(ran 20 16="$(nas 081502)" 59=00)
answer=$(ran 20 16="$(nas 0816084a09512430325708)")
packets iu.pcap -4 192.0.2.1,192.0.2.2 -S 2905,2905,3 <<END
I 1 $(m3ua 1 2 "0101000002020402428e0f$(nas "$initial")00")
O 2 $(m3ua 2 1 "060100000001$(nas "$question")")
I 3 $(m3ua 1 2 "060700000001$(nas "$answer")")
END
packets gb.pcap -4 192.0.2.3,192.0.2.4 -u 23001,23000 <<END
I 4 0000000101c0000001000004088800f11000010100010e8901c00108206f000000
END
packets log.pcap -4 192.0.2.5,192.0.2.6 -u 4729,4729 <<END
I 5 030000050504000000020004fffe0000fffe$registration
I 6 $(gsmtap 18 0 0 ${accept}640103)
I 6 $(gsmtap 18 0 0 ${accept:26}640103)
END
mergecap -w all.pcapng iu.pcap gb.pcap log.pcap
audit 0 all.pcapng
sql_is "1 ATTACH REQUEST, 1 IDENTITY REQUEST, 1 IDENTITY RESPONSE, 2 GMM STATUS, \
3 REGISTRATION REQUEST, 3 ATTACH ACCEPT" "SELECT group_concat(ue || ' ' || name, ', ') FROM messages"
lacks out "malformed"

# The same MAC frame as an exported PDU and on link type 149: an RLC PDU with UL INFORMATION
# TRANSFER, whose NAS message is not aligned to an octet.
rrc=3a01bf002180
frame=01000302004401010ec0000000${rrc}00000000
packets exported.pcap -l 252 <<<"I 1 000c0010$(hex_of mac-nr-framed)00000000000000$frame"
audit 0 exported.pcap
sql_is "ue|5gmm|1" "SELECT source, protocol, fields ->> 'frame' FROM messages"

# Two shards have runs of one name at the same times.
for shard in 1 2; do
    exits 0 "$emsim" run "$scenarios/annex-c/barred-subscriber.yaml" --set system=eps \
        --shard $shard/2 --db made.db --pcap shard$shard.pcapng
done
mergecap -w joined.pcapng shard[12].pcapng
audit 0 joined.pcapng
sql_is "$(sqlite3 made.db "SELECT count(*) FROM runs")" "SELECT max(ue) FROM messages"

# A call that is redirected is one dial. The keys come as a spreadsheet saves them, here with the OP
# of TS 35.207 test set 1.
cat >calls.yaml <<'END'
network: {unlisted_emergency_numbers: ["567"]}
steps: [power_on, settle, dial: "567", wait: 1min, hang_up, settle]
END
rm made.db
exits 0 "$emsim" run calls.yaml --db made.db --pcap calls.pcapng
printf '\xef\xbb\xbfName;IMSI;Ki;OP\r\n"a;b";="001010000000001";%s;%s\r\n;;;\r\n' \
    465B5CE8B199B49FAA5F0A2EE238A6BC cdc202d5123e20f62b6d676ac72cb318 >keys.csv
audit 0 calls.pcapng --subscribers keys.csv
says wrong-res-accepted "held in 1 case"
call="SELECT dialled, emergency, urn, system, attempts, psap, outcome FROM calls"
sql_is "$(sqlite3 made.db "$call")" "$call"
# After a challenge has failed, a response is to the next one, which is lost here.
sqlite3 made.db "SELECT 'I 1 ' || hex(plain) FROM messages WHERE protocol = 'emm' ORDER BY seq" |
    sed -E 's/^I 1 0753.*/I 1 075C14\nI 1 0753080011223344556677/' | packets retried.pcap -l 148
audit 0 retried.pcap --subscribers keys.csv
says wrong-res-accepted "not judged in 1 case (.* is not in the capture)"
sed -i 's/="001010000000001"/1.01E+12/' keys.csv
audit 2 calls.pcapng --subscribers keys.csv
contains err "keys.csv:2:"
