# No subscriber key reaches a trace or anything made from one, however it was given.
source "$EMSIM_SOURCE/tests/support/cli.sh"

keys=(a1b2c3d4e5f60718293a4b5c6d7e8f90 b1c2d3e4f5a60718293a4b5c6d7e8f91
    c1d2e3f4a5b60718293a4b5c6d7e8f92 d1e2f3a4b5c60718293a4b5c6d7e8f93)
mkdir suite made
cat >suite/in-the-file.yaml <<END
matrix: {system: [gprs, eps, 5gs]}
ue: {usim: {k: ${keys[0]}}}
steps: [power_on, settle, dial: "112", expect: {message: DETACH ACCEPT, within: 5s}]
END
cat >suite/in-a-matrix.yaml <<END
matrix: {ue.usim.k: [${keys[0]}, ${keys[1]^^}]}
steps: [power_on]
END
cat >suite/in-a-case.yaml <<END
cases: [{ue.usim: {k: ${keys[2]}}}, {ue: {usim: {k: ${keys[1]}}}}]
steps: [power_on]
END
exits 1 "$emsim" run suite --set "ue.usim.opc=${keys[3]}" --db made/trace.db \
    --junit made/run.xml --pcap made/run.pcapng
cat out err >made/printed
exits 0 "$emsim" report --db made/trace.db -o made/report.html
"$emsim" show --db made/trace.db --fields >made/ladder

# Runs that differ only in a key can still be told apart.
sql_is 7 "SELECT count(DISTINCT scenario || params) FROM runs" made/trace.db
cat made/* >text
od -An -v -tx1 text | tr -d ' \n' >octets
for key in "${keys[@]}"; do
    ! grep -aqi "${key:0:16}" text octets || fail "$key was written: $(grep -ail "$key" made/*)"
done
