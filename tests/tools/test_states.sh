# The page of state diagrams is the one that the tables give today.
source "$EMSIM_SOURCE/tests/support/cli.sh"

exits 0 "$emsim" states
diff -u "$EMSIM_SOURCE/docs/states.md" out ||
    fail "docs/states.md is out of date: build/emsim states > docs/states.md"

# arrow FROM TO: the line that joins two boxes of the first diagram.
arrow() {
    local from to
    from=$(grep -m1 -F "state \"$1\" as" out | awk '{print $NF}')
    to=$(grep -m1 -F "state \"$2\" as" out | awk '{print $NF}')
    grep -m1 -F "    $from --> $to: " out || true
}

# TS 24.301 figure 5.1.3.2.2.7.1
[[ $(arrow EMM-DEREGISTERED EMM-REGISTERED-INITIATED) == *"attach requested"* ]] || fail "no attach"
[[ $(arrow EMM-REGISTERED-INITIATED EMM-REGISTERED) == *"attach accepted"* ]] || fail "no accept"
equal "" "$(arrow EMM-NULL EMM-REGISTERED)"
contains out "| #12 area not allowed | attach rejected"

# 5GS has one state for both kinds of registration (TS 24.501 5.1.3.2.1.2.4).
exits 0 "$emsim" states --system 5gs
equal 1 "$(grep -c 'state "5GMM-REGISTERED-INITIATED"' out)"
[[ $(arrow 5GMM-REGISTERED 5GMM-REGISTERED-INITIATED) == *"update requested"* ]] || fail "no update"

exits 2 "$emsim" states --system umts
