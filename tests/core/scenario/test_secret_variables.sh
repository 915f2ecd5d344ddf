# A subscriber key that passes through a variable is used, and is written nowhere.
source "$EMSIM_SOURCE/tests/support/cli.sh"

key=a1b2c3d4e5f60718293a4b5c6d7e8f90
mkdir suite made
steps='steps: [power_on, expect: {message: AUTHENTICATION REQUEST, rand: $key}]'
scenario() { printf '%s\n' "${@:2}" >"suite/$1.yaml"; }
scenario plain 'name: K$key' 'description: $key' 'tags: [$key]' "matrix: {key: [$key]}" \
    'ue.usim.k: $key' "$steps"
scenario spaced 'name: K is $key' "cases: [{key: 'A1B2C3 D4:E5 f60718-293a4b5c6d7e8f90'}]" \
    'ue: {usim: {opc: $key}}' "$steps"
scenario halves 'name: $high $low' "cases: [{high: ${key:0:16}, low: ${key:16}}]" \
    'variables: {key: "${high}${low}"}' 'ue.usim.k: $key' "$steps"
scenario dotted 'name: ${ue.usim.k}' "matrix: {ue.usim.k: [0x$key]}" \
    'variables: {key: "${ue.usim.k}"}' "$steps"
scenario nested 'name: $key' "cases: [{card: {k: \$key}, key: $key, note: 'K=$key'}]" \
    'ue.usim: $card' "$steps"
scenario private 'name: $key' "matrix: {key: [$key$key]}" 'system: 5gs' \
    'ue.usim.suci: {scheme: a, private_key: $key}' "$steps"
exits 1 "$emsim" run suite --db made/trace.db --junit made/run.xml
cat out err >made/printed
sql_is 6 "SELECT count(*) FROM runs WHERE reason LIKE '%not hidden-%'" made/trace.db
exits 0 "$emsim" report --db made/trace.db -o made/report.html

# Nor does an error repeat one, even if it is a digit short.
for wrong in "key=${key:1}" "system=$key" "ue.usim=$key"; do
    exits 2 "$emsim" check suite/plain.yaml --set "$wrong"
    cat out err >>made/printed
done
! cat made/* | tr -d ' :-' | grep -aqi -e "${key:1:12}" -e "${key:18}" || fail "the key was written"

# The key is the one in use: the challenge is that of the same key written in place.
echo "{ue.usim.k: $key, steps: [power_on]}" >direct.yaml
exits 0 "$emsim" run direct.yaml --db direct.db
autn="SELECT json_extract(fields, '\$.autn') FROM messages WHERE name = 'AUTHENTICATION REQUEST'"
sql_is "$(sqlite3 direct.db "$autn")" \
    "$autn AND run_id = (SELECT id FROM runs WHERE scenario LIKE '%halves%')" made/trace.db
