# emsim explore, as a user meets it.
source "$EMSIM_SOURCE/tests/support/cli.sh"

matrix=$scenarios/annex-c/matrix.yaml
cat >call.yaml <<'END'
description: Says nothing true of a finding.
steps:
  - power_on
  - expect: {attach: {result: accepted}}
  - open_session
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
END

# Every cell stands one disturbance, and some stand two. Nothing is written without a finding.
if [[ $EMSIM_SANITIZE != ON ]]; then
    for rules in annex-c rel-19; do
        exits 0 "$emsim" explore "$matrix" --set rules=$rules
        contains out "72 runs with up to 1 disturbance: "
        contains out "The search was complete; 0 findings"
    done
    exits 0 "$emsim" explore "$matrix" --faults 2 --shard 14/19
    contains out "4 runs with up to 2 disturbances: "
    contains out "The search was complete; 0 findings"
    equal "call.yaml err out" "$(echo *)"
fi

exits 0 "$emsim" explore call.yaml --faults 0
contains out "1 run with up to 0 disturbances: 1 schedule, "
contains out " 1 check of liveness"

# A fault that a plain run does not show. Its finding is short, and fails for that reason alone.
quirk=(--set 'network.quirks=[keep-context-after-abort]')
for system in gprs eps 5gs; do
    exits 0 "$emsim" run call.yaml --set system=$system "${quirk[@]}"
    exits 1 "$emsim" explore call.yaml --set system=$system "${quirk[@]}" --out "new/for $system"
    contains out "FOUND context-left-behind by "
    contains out "The search was complete; 1 finding"
    found=("new/for $system"/*)
    equal 1 ${#found[@]}
    contains out "${found[0]}"
    equal 2 "$(grep -c '^  - ' "${found[0]}")"
    lacks "${found[0]}" "Says nothing"
    exits 1 "$emsim" run "${found[0]}"
    contains out "violation of context-left-behind"
    exits 0 "$emsim" run "${found[0]}" --set 'network.quirks=[]'
done

# The searches from here on take minutes under the sanitizers.
[[ $EMSIM_SANITIZE != ON ]] || exit 0

# One finding a system, however many runs show it and however many threads search.
exits 1 "$emsim" explore "$matrix" "${quirk[@]}" --shard 1/6 -j 1 --out same
mv out alone
exits 1 "$emsim" explore "$matrix" "${quirk[@]}" --shard 1/6 -j 3 --out same
cmp alone out
equal 3 "$(ls same | wc -l)"

# Liveness. This network refuses nobody on the wire, but a barred cell keeps the UE from asking.
exits 1 "$emsim" explore "$scenarios/annex-c/wrong-key.yaml" --faults 2 --shard 6/9 --out barred
contains out "FOUND no-emergency-session: no coverage"
contains out "with 2 disturbances of"
exits 1 "$emsim" run barred
contains out "expected no {call: {outcome: failed}"

# A session is enough where there is no IMS to call through.
exits 0 "$emsim" explore call.yaml --set network.emergency_pcscf=none

# It is not asked of a UE that the regulation refuses, or while the scenario's own faults go on.
exits 0 "$emsim" explore call.yaml --set ue.usim=none --set network.regulation=valid-imsi-limited
contains out " 0 checks of liveness"
echo 'steps: [drop: {message: ATTACH REQUEST, count: all}, power_on]' >deaf.yaml
exits 0 "$emsim" explore deaf.yaml
contains out " 0 checks of liveness"

# An expectation is not judged, and one that is missed holds up no later action.
echo 'steps: [drop: PAGING, power_on, expect: PAGING, dial: "112"]' >missed.yaml
exits 0 "$emsim" explore missed.yaml
exits 1 "$emsim" explore missed.yaml --faults 0 --set 'ue.quirks=[apn-in-emergency-request]'
contains out "with 0 disturbances of"
contains out " 0 checks of liveness"
exits 1 "$emsim" run findings

# Bounds.
exits 0 "$emsim" explore call.yaml --faults 8 --memory 1
contains out "stopped at 1 MiB (--memory); complete up to 1 disturbance"
contains out "The search was not complete: 1 run hit the bound on memory"
exits 0 "$emsim" explore call.yaml --faults 8 --seconds 1
contains out "stopped at 1 s (--seconds)"

# Ctrl-C keeps what was found.
"$emsim" explore "$scenarios/annex-c/no-usim.yaml" "${quirk[@]}" --faults 8 --memory 2 -j 1 \
    --set network.regulation=all-emcalls "$matrix" --out kept >log 2>&1 &
running=$!
until grep -q FOUND log; do
    kill -0 $running || fail "it ended early: $(cat log)"
    sleep 0.02
done
kill -INT $running
exits 3 wait $running
contains log "The search was not complete: "
contains log "emsim: interrupted"
exits 1 "$emsim" run kept
contains out " 0 passed"

# Bad input.
exits 2 "$emsim" explore call.yaml --faults 9
exits 2 "$emsim" explore absent.yaml
exits 2 "$emsim" explore call.yaml --set ue.count=2
contains err "add --set ue.count=1"
exits 2 "$emsim" explore call.yaml --out ""
echo '{timers: {T3412: 2s}, steps: [power_on, wait: 570h]}' >endless.yaml
exits 2 "$emsim" explore endless.yaml
contains err "shorten its waits"
exits 3 "$emsim" explore call.yaml --out call.yaml
contains err "call.yaml: cannot write findings there"
