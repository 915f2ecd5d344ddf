source "$EMSIM_SOURCE/tests/support/cli.sh"

down() { "$emsim" decode --system eps --direction dl "$@"; }
up() { "$emsim" decode --system eps --direction ul "$@"; }

# member PATH: of each line of JSON in `out`.
member() {
    sqlite3 :memory: "SELECT group_concat(coalesce(value ->> '\$.$1', '-'), ' ') FROM json_each(
        '[' || replace(trim(readfile('out'), char(10)), char(10), ',') || ']')"
}

exits 0 down 07440c
equal $'ATTACH REJECT\n  cause: 12\n  cause_name: tracking area not allowed' "$(<out)"
exits 0 down --format json 07 44 0c
equal 'ATTACH REJECT - 12 07440c' \
    "$(member name) $(member inner_name) $(member fields.cause) $(member reencoded)"

# Hex as it is pasted
printf '%s\n' '# a comment' 07440C '07 44 0c' 07:44:0c 0x07440c '0x7, 0x44, 0X0C,' '' \
    '"\x07\x44\x0c"' $'\t07-44-0c\r' '0744 0c' '0000   07 44 0c          .D.' >forms
exits 0 down --format json - <forms
equal '07440c 07440c 07440c 07440c 07440c 07440c 07440c 07440c 07440c' "$(member reencoded)"

printf '%s\n' '{0x07, 0x44, 0x0c}' '0050   07 44   .D' '0052   0c   .' '0000   07 44 0c' >forms
exits 0 down --format json - <forms
equal '07440c 07440c 07440c' "$(member reencoded)"

# Octets as programs write them. Each statement is ATTACH REJECT #12.
cat >forms <<'END'
'07440C'H
pdu := '07 44
        0C'O;
b'\x07D\x0c'
'\x07D\x0c'
bytearray(b"\aD\f")
bytes.fromhex("07440c")
b'07440c'
"\007D\014"
"\7\104\14";
const char *pdu = "\x07\x44"
                  "\x0c";
{0x07, 0x44, 0x0c};
static const uint8_t pdu[3] =
{
    0x07, 0x44, /* 2 octets of header */
    0x0cu       // cause 12
};
pdu = [7, 68, 12]
[07 44 0c]
new byte[] {(byte) 0x07, 0x44, 0x0C}
END
exits 0 down --format json - <forms
equal "$(echo 07440c{,,,,,,,,,,,,,,})" "$(member reencoded)"
for form in "'07440C'H" "b'\\x07D\\x0c'" $'uint8_t a[] = {7, 68,\n 12};' $'\xef\xbb\xbf07\xc2\xa044 0c'; do
    exits 0 down --format json "$form"
    equal 07440c "$(member reencoded)"
done
for form in '{0x07, 0x44, 0x10c};' '{0x07, 0x44,' "b'\\x07D\\q'" "'07440'H" '[7, 68, CAUSE]'; do
    exits 2 down "$form"
    exits 2 down - <<<"$form"
done

# Lines of a log around dumps, and before octets on their line
cat >log <<'END'
2026-01-05T10:00:00.120 [NAS    ] [I] Tx NAS PDU (3 B), port=5060 state='idle'
             0000: 07 44 0c
2026-01-05T10:00:00.125 [S1AP   ] [I] Released (cause 3
10:00:01.200 [emm] DEBUG: 0000: 07 44   .D
10:00:01.200 [emm] DEBUG: 0002: 0b      .
10:00:02.300 DL NAS: 07440f
done
END
exits 0 down --format json - <log
equal '12 11 15' "$(member fields.cause)"
contains err '3 lines with no octets'
exits 0 down --format json "$(head -n 3 log)"
equal 12 "$(member fields.cause)"
printf 'not hex at all\n07440c\n' >text
exits 2 down --format json - <text
equal '- 12' "$(member fields.cause)"

# Encodings
printf '\xef\xbb\xbf07\xc2\xa044\xe2\x80\xaf0c\r\n\xe2\x80\x9807440B\xe2\x80\x99H\r\n' >utf8
for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
    for first in 1 4; do # with the byte-order mark, and without
        tail -c "+$first" utf8 | iconv -f UTF-8 -t "$encoding" >encoded
        exits 0 down --format json - <encoded
        equal '12 11' "$(member fields.cause)"
    done
done

# Line ends of any system, a dump among them; comments; and a word processor's spaces and dashes
for end in '\r' '\r\n' '\r\r\n'; do
    printf "0000  07 44${end}0002  0c$end// b${end}07440b; # c${end}07\xe2\x80\x9344\xe2\x80\x830f // d$end" >ended
    exits 0 down --format json - <ended
    equal '12 11 15' "$(member fields.cause)"
done
exits 2 down '07440c;07440b'

# Every cause that tshark names has a name here too.
tshark -G values 2>/dev/null >names
while read -r field system prefix own; do
    awk -F'\t' -v field="$field" -v prefix="$prefix" \
        '$2 ~ "^" field "$" && $1 == "V" && $3 + 0 > 0 && $4 !~ /^(Unused|Reserved|Retry|retry)/ {
            printf "%s%02x\n", prefix, $3 }' names >causes
    (($(wc -l <causes) > 25))
    exits 0 "$emsim" decode --system "$system" --direction dl --format json - <causes
    equal '' "$(grep -v "\"$own\"" out || true)"
done <<'END'
nas.eps.emm.cause eps 0760 cause_name
nas.eps.esm.cause eps 0201e8 session_cause_name
nas.5gs.mm.5gmm_cause 5gs 7e0064 cause_name
nas.5gs.sm.5gsm_cause 5gs 2e0101d6 session_cause_name
END

# Values that can be read, but are coded wrongly
exits 0 up 0756080110100000000010
contains out 'odd/even flag'
exits 0 up 0756080910100000000010
equal '' "$(grep warning out || true)"
for entries in 12 13; do
    exits 0 down "074900$(printf '34%02x' $((4 * entries)))$(printf '030111f2%.0s' $(seq "$entries"))"
    equal $((entries - 12)) "$(grep -c 'longer than the 50 octets' out || true)"
done

# Early free5GC repeats the security header type inside, and tshark reads past it.
exits 0 "$emsim" decode --system 5gs --direction dl --format json 7e0211223344017e02420101
equal 'REGISTRATION ACCEPT 7e0211223344017e02420101' "$(member name) $(member reencoded)"

# Dumps by Wireshark, hexdump -C and xxd. The characters of the last line look like an octet.
octets=0761430d80d3f43c2d0e83e6e8b71c340745024142
cat >dumps <<'END'
0000   07 61 43 0d 80 d3 f4 3c 2d 0e 83 e6 e8 b7 1c 34   .aC....<-......4
0010   07 45 02 41 42                                    .E.AB
00000000  07 61 43 0d 80 d3 f4 3c  2d 0e 83 e6 e8 b7 1c 34  |.aC....<-......4|
00000010  07 45 02 41 42                                    |.E.AB|
00000015
00000000: 0761 430d 80d3 f43c 2d0e 83e6 e8b7 1c34  .aC....<-......4
00000010: 0745 0241 42                             .E.AB
0754
0000   07 61 43 0d 80 d3 f4 3c 2d 0e 83 e6 e8 b7 1c 34   ·aC····<-······4
0010   07 45 02                                          ·E·
0013   41 42                                             AB
END
exits 0 down --format json - <dumps
equal "$octets $octets $octets 0754 $octets" "$(member reencoded)"
exits 0 down --format json "$(head -n 2 dumps)"
equal "$octets" "$(member reencoded)"
exits 2 down "$(sed -n '1p;11p' dumps)"
contains err '<argument>:2:1: this offset does not follow'

# Security headers: clear, null-ciphered, ciphered, and with a fault behind them
printf '%s\n' 17aabbccdd0507440c 27000000000107440c 27aabbccdd05f1e2d3 17aabbccdd050744 27aabb \
    270000000001074202 >protected
exits 2 down --format json - <protected
equal '17aabbccdd0507440c 27000000000107440c 27aabbccdd05f1e2d3 - - 270000000001074202' \
    "$(member reencoded)"
equal '12 12 - - - -' "$(member fields.cause)"
equal 'aabbccdd 00000000 aabbccdd - - 00000000' "$(member fields.mac)"
equal '- - f1e2d3 - - 074202' "$(member fields.ciphered)"
equal '- - - 8 0 -' "$(member offset)"
equal '- - - emm_cause security_header -' "$(member ie)"
contains out 'if this is ATTACH ACCEPT in clear: offset 9, t3412_value'
exits 0 "$emsim" decode --system 5gs --direction dl 7e02aabbccdd017e00440c
contains out 'REGISTRATION REJECT'
exits 0 up c7651234
contains out 'SERVICE REQUEST'

# A bad line is reported in its place, and the rest are decoded.
printf '07440c\n07 4g\n07440\n07\0zz\n0744\n07440b' >mixed
exits 2 down --format json - <mixed
equal '12 - - - - 11' "$(member fields.cause)"
equal '- 2 3 4 5 -' "$(member line)"
contains err '<stdin>:2:5: not a hex digit'
contains err '<stdin>:3:1: an odd number'
contains err '<stdin>:4:3: binary data'
contains err '<stdin>:5:1: offset 2, emm_cause: this mandatory IE is missing'

exits 2 up 07440c
contains err 'only in the other direction'
exits 2 down ''
exits 2 down "$(printf '07%.0s' {0..16384})"
contains err 'too long'
exits 2 "$emsim" decode --direction dl 07440c
contains err '--system'
exits 2 down --format xml 07440c
exits 3 down - </
