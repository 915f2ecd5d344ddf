# Keys come from a file, however an editor saved it, and a finding keeps them to its owner.
source "$EMSIM_SOURCE/tests/support/cli.sh"

key=a1b2c3d4e5f60718293a4b5c6d7e8f90
echo 'steps: [power_on, settle, open_session, settle, dial: "112"]' >call.yaml
printf '# A USIM\n\nsystem=5gs\n  ue.usim.k = %s\t\n' $key >unix
printf '\xef\xbb\xbfsystem=5gs\r\nue.usim.k=%s' $key >windows
tr '\n' '\r' <unix >mac
iconv -f UTF-8 -t UTF-16 unix >wide
printf 'system=5gs # NR\nue.usim.k\xc2\xa0= %s\t# checked\n' $key >pasted
exits 0 "$emsim" run call.yaml --set system=5gs --set ue.usim.k=$key
for file in unix windows mac wide pasted /dev/stdin; do
    exits 0 "$emsim" run call.yaml --set-file $file <unix
done
sql_is '7|1' "SELECT count(*), count(DISTINCT pdu) FROM messages WHERE name = 'AUTHENTICATION RESPONSE'"
exits 0 "$emsim" run call.yaml --set system=eps --set-file unix --db order.db
exits 0 "$emsim" run call.yaml --set-file unix --set system=gprs --db order.db
sql_is 5gs,gprs 'SELECT group_concat(system) FROM runs' order.db

for line in "$key" "ue.usim.k: $key" "ue.usim.k=${key}0" "ue.usim.kk=$key"; do
    printf 'system=eps\r\n%s\r\n' "$line" >wrong
    for command in run check; do
        exits 2 "$emsim" $command call.yaml --set-file wrong
        contains err 'wrong:2:1: '
        lacks err $key
    done
done
: >empty
for file in empty missing . trace.db /dev/zero; do
    exits 2 "$emsim" run call.yaml --set-file $file
    contains err "$file:"
done

umask 022
explore=("$emsim" explore call.yaml --set 'network.quirks=[keep-context-after-abort]')
exits 1 "${explore[@]}" --out open
equal 644 "$(stat -c %a open/*)"
exits 1 "${explore[@]}" --set-file unix
finding=$(echo findings/*)
contains "$finding" $key
lacks out $key
equal 600 "$(stat -c %a "$finding")"
chmod 644 "$finding"
exits 1 "${explore[@]}" --set-file unix
equal 600 "$(stat -c %a findings/*)"

# A finding that its owner has edited is not replaced.
echo '# seen on Monday' >>"$finding"
exits 1 "${explore[@]}" --set-file unix
contains "$finding" Monday
equal 600 "$(stat -c %a "${finding%.yaml}-2.yaml")"
