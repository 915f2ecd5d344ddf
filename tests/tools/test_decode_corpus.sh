# Other projects' messages decode, round-trip, and get the names that tshark gives them.
source "$EMSIM_SOURCE/tests/support/cli.sh"

[[ -n ${EMSIM_CORPUS:-} ]] || skip "EMSIM_CORPUS is not set"
vectors=$EMSIM_CORPUS/nas_vectors.tsv

for system in gprs eps 5gs; do
    for direction in ul dl; do
        grep "^$system"$'\t'"$direction"$'\t' "$vectors" | cut -f 3,4 >part
        exits 0 "$emsim" decode --system $system --direction $direction --format json - \
            < <(cut -f 1 part)
        paste part out >>all
    done
done
equal "$(($(wc -l <"$vectors") - 1))" "$(wc -l <all)"

sqlite3 trace.db 'CREATE TABLE vectors (hex, tshark, json)' '.mode tabs' '.import all vectors'
sql_is '' "SELECT hex FROM vectors WHERE json ->> 'reencoded' IS NOT hex"
sql_is '' "SELECT hex FROM vectors WHERE json LIKE '%unknown_ie%'"
# tshark cuts some names short, and adds to others who began the procedure.
sql_is '' "SELECT tshark FROM vectors
    WHERE (json ->> 'name') || coalesce(', ' || (json ->> 'inner_name'), '') NOT LIKE
        replace(tshark, ' (UE originating)', '') || iif(tshark LIKE '% Ciphering Re%', '%', '')"
