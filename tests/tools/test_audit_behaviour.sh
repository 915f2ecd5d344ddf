# The summary of a core's emergency behaviour, for cores that are set up to differ.
source "$EMSIM_SOURCE/tests/support/cli.sh"

# summarise STATUS RUN_ARGUMENT...: audits the capture of the runs, into the file `out`.
summarise() {
    rm -f made.db trace.db
    "$emsim" run "${@:2}" --db made.db --pcap made.pcapng >out || (($? == 1))
    exits "$1" "$emsim" audit made.pcapng --format json
}

# listed MEMBER EXPRESSION: of each item of that array, once and in order.
listed() {
    sqlite3 :memory: "SELECT DISTINCT $2 FROM json_each(readfile('out'), '\$.$1') ORDER BY 1" | xargs
}

cat >callers.yaml <<'END'
rules: rel-19
network: {emergency_numbers: {"122": [fire]}, ims_voice: false}
cases:
  - {ue.usim: none}
  - {subscriber.imsi: wrong-key}
  - {subscriber.service: invalid}
  - {subscriber.imsi: valid}
ue: {quirks: [ignore-emer]}
steps: [power_on, wait: 1min, emergency_attach, wait: 5s]
END
outcomes="(value ->> 'case') || ':' || (value ->> 'result')"

# TS 23.401 4.3.12.1. The wrong key costs the UE its USIM, so here it comes with its IMEI.
for system in gprs eps 5gs; do
    summarise 0 callers.yaml --set "system=$system" --set network.regulation=all-emcalls
    equal all-emcalls "$(listed regulations value)"
    equal "barred-imsi:accepted no-usim:accepted subscriber-session:accepted" \
        "$(listed cases "$outcomes")"
    equal "1|0|122:fire" "$(listed offers "value ->> 'emergency_support', value ->> 'ims_voice',
        value ->> 'emergency_numbers'")"
done
summarise 0 callers.yaml --set network.regulation=valid-imsi-limited
equal "imsi-required valid-imsi-limited" "$(listed regulations value)"
summarise 0 callers.yaml --set network.regulation=normal
equal normal "$(listed regulations value)"
equal "barred-imsi:rejected no-usim:rejected subscriber-session:accepted" \
    "$(listed cases "$outcomes")"

summarise 1 "$scenarios"/quirks/{allow-ordinary-session,wrong-imei-cause,accept-fallback-only}.yaml
equal "fallback-not-performed ordinary-session-when-emergency-attached wrong-imei-cause" \
    "$(listed departures "value ->> 'rule'")"
exits 1 "$emsim" audit made.pcapng
for line in 'Ordinary session when emergency-attached *granted' 'rejected with #3, [iI]llegal' \
    'fallback *SERVICE ACCEPT, and no order to move' 'Regulations that fit: none' \
    'wrong-imei-cause: .*\[TS 24.301 5.5.1.2.5A\]' 'Second emergency session *not seen'; do
    grep -q "$line" out || fail "no line has '$line': $(cat out)"
done
