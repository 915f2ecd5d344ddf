# A trace of format version 1 stays usable. format-1.db is never written again: a later format gets
# a file of its own. It holds two calls without a USIM, under `normal` and `all-emcalls`, and a run
# with the quirk wrong-imei-cause, all labelled `first`; then the calls as summaries, `second`.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/trace.sh"

stored=$EMSIM_SOURCE/tests/tools/format-1.db
cp "$stored" trace.db
chmod u+w trace.db
sql_is 1 'PRAGMA user_version'

exits 0 "$emsim" show 3
contains out 'VIOLATION of wrong-imei-cause'
exits 0 "$emsim" show 2 --format mermaid
contains out 'ATTACH REQUEST + PDN CONNECTIVITY REQUEST'
exits 0 "$emsim" show 2 --pcap call.pcapng
for name in $("$emsim" query | cut -d' ' -f1); do
    exits 0 "$emsim" query "$name"
done
exits 0 "$emsim" query reject-causes --format csv
contains out 'emm,ATTACH REJECT,5,IMEI not accepted,1,1'
exits 1 "$emsim" diff --old-label first --new-label second
contains out '0 diverged, 1 removed, 0 added, 2 same'
exits 0 "$emsim" report -o report.html
exits 0 "$emsim" query 'SELECT count(*), count(position), count(position_source) FROM calls' --format csv
contains out "$(sqlite3 trace.db 'SELECT count(*) FROM calls'),0,0"
cmp "$stored" trace.db

exits 0 "$emsim" merge -o merged.db trace.db
exits 0 "$emsim" diff trace.db merged.db
contains out '5 same'

cp trace.db before.db
echo '{ue.position: [1, 2], steps: [power_on, settle, dial: "112"]}' >new.yaml
exits 0 "$emsim" run new.yaml
exits 0 "$emsim" show 6
exits 1 "$emsim" diff before.db trace.db
contains out '0 removed, 1 added, 5 same'
exits 0 "$emsim" merge -o before.db trace.db
contains out '1 added, 0 completed, 5 already there'

# Both have been upgraded, and are now as a new trace is.
shape="SELECT v.name, c.name, c.type FROM sqlite_schema v, pragma_table_info(v.name) c ORDER BY 1, cid"
for db in trace.db before.db; do
    sql_is 2 'PRAGMA user_version' $db
    sql_is "$(sqlite3 merged.db "$shape")" "$shape" $db
    sql_is '6|1.000000 2.000000' 'SELECT run_id, position FROM calls WHERE position NOT NULL' $db
done

# Today's views have every column that version 1 had.
columns="SELECT v.name, c.name FROM sqlite_schema v, pragma_table_info(v.name) c
         WHERE v.type = 'view'"
make_trace today.db </dev/null
cp "$stored" then.db
equal '' "$(comm -23 <(sqlite3 then.db "$columns" | sort) <(sqlite3 today.db "$columns" | sort))"
