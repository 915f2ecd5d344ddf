# Coverage counts what the machines record: all of it, once, and in the right system.
source "$EMSIM_SOURCE/tests/support/cli.sh"

# cover PATH...: the trace of these scenarios, with its coverage as a table.
cover() {
    rm -f trace.db
    exits 0 "$emsim" run "$@"
    exits 0 "$emsim" query coverage --format csv
    sqlite3 trace.db '.import --csv out coverage'
}

cover "$scenarios"/{annex-c,limited-service,calls}
sql_is 1 "SELECT (SELECT sum(hits) FROM coverage WHERE kind != 'annex-c row') = count(*) FROM transitions"
sql_is "" "SELECT DISTINCT machine, event, clause FROM transitions
           EXCEPT SELECT machine, event, clause FROM coverage WHERE hits != 0"
sql_is 27 "SELECT count(*) FROM coverage WHERE kind = 'annex-c row' AND hits != 0"

# Annex C row 8: reject #12, then an emergency attach.
echo '{system: eps, subscriber: {location: invalid}, steps: [power_on, settle, dial: "112"]}' >barred.yaml
cover barred.yaml
sql_is eps "SELECT DISTINCT system FROM coverage WHERE hits != 0"
sql_is "row 8|2|1
attach rejected #12|1|1" "SELECT event, hits, first_run FROM coverage WHERE kind != 'transition' AND hits != 0"
