# The traceability table is well formed, and a row's standing follows the trace.
# tools.suite checks that the shipped scenarios make every row pass.
source "$EMSIM_SOURCE/tests/support/cli.sh"

# load [OPTION]...: the query's rows, as the table `r` of rows.db.
load() {
    exits 0 "$emsim" query requirements --format csv "$@"
    rm -f rows.db
    sqlite3 rows.db '.import --csv out r'
}

# stands STANDING CLAUSE SCENARIO: of the rows of that clause which name only that scenario.
stands() {
    sql_is "$1" "SELECT DISTINCT standing FROM r WHERE clause = '$2' AND scenarios = '$3'" rows.db
}

load --db "$EMSIM_SOURCE/tests/tools/format-1.db"
sql_is 'emergency|288
general|24
unmodelled|39' 'SELECT kind, count(*) FROM r GROUP BY kind' rows.db
sql_is '' "SELECT clause FROM r WHERE requirement NOT GLOB '[A-Za-z]*.' OR (scenarios = '') = (reason = '')
    OR (reason != '') != (standing = 'out of scope') OR (kind = 'unmodelled' AND reason = '')" rows.db
sql_is 1 "SELECT count(*) <= 25 FROM r WHERE kind = 'emergency' AND reason != ''" rows.db
for path in $(sqlite3 rows.db 'SELECT scenarios FROM r'); do
    [[ -f $scenarios/$path ]] || fail "no scenario $path"
done

# The manual names those that are out of scope, and no others.
sed -n '/^## Requirements that are out of scope/,/^## /s/^| \(TS [^|]*\) |.*/\1/p' \
    "$EMSIM_SOURCE/docs/standard.md" | sed 's|<br>|\n|g' | sort >named
equal "$(sqlite3 rows.db "SELECT clause FROM r WHERE kind != 'unmodelled' AND reason != ''" | sort)" \
    "$(cat named)"

file=limited-service/local-detach.yaml
eps_row=('TS 24.301 5.3.5' "$file")
gprs_row=('TS 24.008 4.7.2.2' "$file")

# However the path is spelled.
mkdir -p share/emsim && cp -r "$scenarios" share/emsim && ln -s share/emsim/scenarios/limited-service link
for spelling in "$scenarios/$file" "share/emsim/scenarios/calls/..//$file" link/local-detach.yaml; do
    rm -f trace.db
    exits 0 "$emsim" run "$spelling"
    load
    stands passed "${eps_row[@]}"
done
(cd link && "$emsim" run local-detach.yaml --db "$scratch/bare.db" >/dev/null)
load --db bare.db
stands passed "${eps_row[@]}"
stands 'not run' 'TS 24.301 5.5.2.1' limited-service/normal-again.yaml

# Somebody else's scenario in a file of that name shows nothing.
echo '{name: mine, steps: [power_on]}' >local-detach.yaml
exits 0 "$emsim" run local-detach.yaml --db other.db
load --db other.db
sql_is '' "SELECT clause FROM r WHERE standing IN ('passed', 'failed')" rows.db

# A run on one system says nothing of another's clause.
exits 0 "$emsim" run "$scenarios/$file" --set system=gprs --db gprs.db
load --db gprs.db
stands passed "${gprs_row[@]}"
stands 'not run' "${eps_row[@]}"

# Neither does a run that was cut short, or left something untested.
for change in "verdict = 'interrupted'" "reason = 'a fault never struck'"; do
    cp gprs.db changed.db
    sqlite3 changed.db "UPDATE run SET $change"
    load --db changed.db
    stands 'not run' "${gprs_row[@]}"
done

# A failure stands, with its run, until that case passes.
sed -i 's/duration: 10min/duration: 11min/' link/local-detach.yaml
exits 1 "$emsim" run link/local-detach.yaml
load
stands failed "${eps_row[@]}"
sql_is 5 "SELECT run FROM r WHERE clause = '${eps_row[0]}' AND scenarios = '$file'" rows.db
exits 0 "$emsim" run "$scenarios/$file"
load
stands passed "${eps_row[@]}"

# A row that names several scenarios needs them all.
exits 0 "$emsim" run "$scenarios/limited-service/another-plmn.yaml"
load
both='limited-service/emergency-attach-rejected.yaml limited-service/another-plmn.yaml'
stands 'not run' 'TS 24.301 5.5.1.2.5A' "$both"
exits 0 "$emsim" run "$scenarios/limited-service/emergency-attach-rejected.yaml"
load
stands passed 'TS 24.301 5.5.1.2.5A' "$both"

exits 2 "$emsim" query "SELECT shipped_table('other.tsv')"
contains err 'no table of that name'
