# The cells of Annex C, between two emsim processes over S1AP and NGAP. No IE holds `emer`, so the UE
# tries an emergency attach after every reject, and the network refuses what its regulation does.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

echo 'steps: []' >core.yaml
cat >ue.yaml <<'END'
steps:
  - power_on
  - expect: {attach: {type: normal}}
  - emergency_attach
END

# cell SCHEME REGULATION INVALID ROW EMERGENCY: the last is how the emergency attach ends.
cell() {
    local settings=(--set "network.regulation=$2" --set "subscriber.$3")
    mkdir "$1-$2-$3" && cd "$1-$2-$3"
    serve_ran core "$1" ../core.yaml --peers 1 "${settings[@]}"
    exits 0 "$emsim" run ../ue.yaml "${peer[@]}" "${settings[@]}"
    server_exits 0
    sql_is "$4" "SELECT annex_c_row FROM attaches WHERE type = 'normal' LIMIT 1" core.db
    for db in core.db trace.db; do
        sql_is "$5" "SELECT identity || ' ' || result FROM attaches WHERE type = 'emergency' LIMIT 1" $db
        sql_is "$([[ $5 == *rejected ]] || echo 'sos 5')" \
            "SELECT apn || ' ' || qci FROM sessions WHERE emergency" $db
    done
    [[ $5 == *rejected ]] ||
        sql_is 1 "SELECT count(*) FROM messages WHERE protocol = '$1' AND fields ->> 'arp' = 1"
}

for scheme in s1ap ngap; do
    cells=()
    while read -r regulation invalid row emergency; do
        cell $scheme "$regulation" "$invalid" "${row/-/}" "$emergency" &
        cells+=($!)
    done <<'END'
normal             imsi=unknown     1 imei rejected
normal             location=invalid 2 imsi rejected
normal             service=invalid  3 imsi rejected
valid-imsi-limited imsi=valid       -
valid-imsi-limited imsi=unknown     4 imei rejected
valid-imsi-limited location=invalid 5 imsi accepted
valid-imsi-limited service=invalid  6 imsi accepted
all-emcalls        imsi=valid       -
all-emcalls        imsi=unknown     7 imei accepted
all-emcalls        location=invalid 8 imsi accepted
all-emcalls        service=invalid  9 imsi accepted
normal             imsi=valid       -
END
    for job in "${cells[@]}"; do
        wait "$job" || fail "a cell failed over $scheme"
    done
done
