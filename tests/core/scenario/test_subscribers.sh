# A lab's subscribers: a CSV file, OP in place of OPc, and the home network's public key.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

# Test sets 1 and 2 of TS 35.208, and the profile A key pair of TS 33.501 C.4.3.
k1=465b5ce8b199b49faa5f0a2ee238a6bc op1=cdc202d5123e20f62b6d676ac72cb318 opc1=cd63cb71954a9f4e48a5994e37a02baf
k2=0396eb317b6d1c36f19c1c84cd6ffd16 op2=ff53bade17df5d4e793073ce9d7579fa opc2=53c15671c60a4b731c55b4a441c0bde2
private=c53c22208b61860b06c62e5406a7b330c2b577aa5558981510d128247d38bd1d
public=5a8d38864820197c3394b92613b20b91633cbd897119273bf8e4a6f4eec0a650

mkdir lab
printf 'imsi,k,opc\n001010000000900,%s,%s\n001010000000017,%s,%s\n' $k1 $opc1 $k2 $opc2 >lab/sims.csv
printf 'subscribers: sims.csv\nsteps: []\n' >lab/core.yaml
echo 'steps: [power_on, expect: {attach: {result: accepted}}]' >ue.yaml
# As Excel saves it: a title, semicolons, quotes, an empty row, CRLF and UTF-16.
printf 'SIMs;;;\r\nName;"OP (hex)";Ki;IMSI\r\n"B; ""2""";%s;%s;="001010000000017"\r\n;;;\r\nA; %s ;0x%s;'"'"'001010000000900\r\n' \
    $op2 $k2 $op1 "${k1^^}" | iconv -t UTF-16 >excel.csv

serve_ran core ngap lab/core.yaml --peers 3 --set ue.usim.suci.scheme=a --set ue.usim.suci.private_key=$private
exits 0 "$emsim" run ue.yaml "${peer[@]}" --set subscribers=excel.csv
sql_is 2 "SELECT count(*) FROM attaches WHERE result = 'accepted'"
one=(--set ue.usim.imsi=001010000000017 --set ue.usim.k=$k2 --set ue.usim.suci.scheme=a)
exits 0 "$emsim" run ue.yaml "${peer[@]}" "${one[@]}" --set ue.usim.op=$op2 --set ue.usim.suci.public_key=$public
sql_is 0 "SELECT count(*) FROM runs WHERE params LIKE '%$op2%' OR name LIKE '%$op2%'"
# With another public key, the network cannot tell who it is.
echo 'steps: [power_on, expect: {attach: {result: rejected}}]' >refused.yaml
exits 0 "$emsim" run refused.yaml "${peer[@]}" "${one[@]}" --set ue.usim.op=$op2
server_exits 0

# As a Russian Excel and pandas save it: a name in Windows-1251, and a whole number with a point.
printf 'imsi;name;k;opc;sqn\n001010000000900;\xc8\xe2\xe0\xed\xee\xe2;%s;%s;1024.0\n' $k1 $opc1 >cp1251.csv
printf 'imsi,k,opc,sqn\n001010000000900,%s,%s,1024\n' $k1 $opc1 >plain.csv
for name in cp1251 plain; do
    exits 0 "$emsim" run ue.yaml --set subscribers=$name.csv --db $name.db
done
challenge="SELECT hex(pdu) FROM messages WHERE name = 'AUTHENTICATION REQUEST'"
sql_is "$(sqlite3 plain.db "$challenge")" "$challenge" cp1251.db

# refused TEXT CONTENT
refused() {
    printf "$2" >bad.csv
    exits 2 "$emsim" check ue.yaml --set subscribers=bad.csv
    contains err "$1"
    lacks err "${k1:0:16}"
}
refused "bad.csv:2:1: imsi must be 14 or 15 digits" "imsi,k,opc\n1010000000001,$k1,$opc1\n"
refused "bad.csv:2:1: imsi must be" "imsi,k,opc\n1.01E+12,$k1,$opc1\n"
refused "bad.csv:2:17: k must be 32 hex digits" "imsi,k,opc\n001010000000001,${k1:0:30},$opc1\n"
refused "opc must be 32" "imsi,k,opc\n001010000000001,$k1\n"
refused "bad.csv:3:1: 001010000000001 is listed twice" "imsi,k,op\n001010000000001,$k1,$op1\n001010000000001,$k2,$op2\n"
refused "does not give this row's opc" "imsi,k,op,opc\n001010000000001,$k1,$op1,$opc2\n"
refused "sqn must be" "imsi,k,op,sqn\n001010000000001,$k1,$op1,000000001234\n"
refused "is never closed" "imsi,k,op,name\n001010000000001,$k1,$op1,\"a\n001010000000002,$k2,$op2\n"
refused "no row names the columns" "001010000000001,$k1,$opc1\n"
refused "no subscriber is listed" "imsi,k,opc\n"
exits 2 "$emsim" check ue.yaml --set subscribers=lab/sims.csv --set ue.count=3
contains err "lists only 2"
exits 2 "$emsim" check ue.yaml --set ue.usim.op=$op1 --set ue.usim.opc=$opc1
exits 2 "$emsim" check ue.yaml --set ue.usim.suci.scheme=b --set ue.usim.suci.public_key=$public
contains err "no public key of the scheme"
