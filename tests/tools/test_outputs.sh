# An output replaces only its own kind, has standard output to itself, and never misleads.
source "$EMSIM_SOURCE/tests/support/cli.sh"

mkdir files
echo 'steps: [power_on]' | tee one.yaml files/scenario.yaml >files/scenario.xml
exits 0 "$emsim" run one.yaml --junit files/junit --pcap files/capture
exits 0 "$emsim" report -o files/report
cp trace.db files/trace.html
ln -s trace.html files/link.xml
echo 'my notes' >files/notes.txt
echo '<?xml version="1.0"?><project/>' >files/pom.xml
gzip <files/capture >files/packed.pcapng
for way in 'junit run one.yaml --junit' 'junit serve one.yaml --junit' 'capture run one.yaml --pcap' \
    'capture show --pcap' 'report report -o'; do
    before=$(cksum files/*)
    for file in files/*; do
        [[ $file == "files/${way%% *}" ]] || exits 2 "$emsim" ${way#* } "$file"
    done
    equal "$before" "$(cksum files/*)"
done
contains err 'would replace a trace'
exits 2 "$emsim" report -o trace.db-wal
contains err 'beside a trace'
exits 0 "$emsim" run one.yaml --junit files/junit --pcap files/capture
exits 0 "$emsim" report -o files/report
echo seed=2 >settings.xml
exits 2 "$emsim" run one.yaml --set-file settings.xml --junit ./settings.xml
equal seed=2 "$(cat settings.xml)"

# The green results of an earlier run do not outlive one that went wrong.
echo 'steps: [power_onn]' >bad.yaml
for wrong in '2 bad.yaml' '2 --strcit one.yaml' '2' '2 one.yaml --db bad.yaml' \
    '3 one.yaml --pcap /dev/full' '3 one.yaml --db no/folder.db'; do
    cp files/junit run.xml
    exits "${wrong:0:1}" "$emsim" run ${wrong:1} --junit run.xml
    contains run.xml 'errors="1"'
done
cp files/junit run.xml
(ulimit -f 0 && "$emsim" run one.yaml --junit run.xml &>/dev/null) && fail "it wrote with no room"
[[ ! -s run.xml ]] || fail "the earlier results are still there"

for name in - /dev/stdout /dev/fd/1; do
    exits 0 "$emsim" run one.yaml --pcap $name
    cmp out files/capture
    contains err '1 run: 1 passed'
    exits 0 "$emsim" run one.yaml --junit $name
    equal '' "$(grep -v '^ *<' out)"
    contains out '</testsuites>'
    exits 2 "$emsim" run one.yaml --junit - --pcap $name
done

# unread ARGUMENT...: runs emsim into a pipe whose reader has gone.
mkfifo pipe
exec {reader}<>pipe {writer}>pipe {reader}<&-
unread() {
    local status=0
    env --default-signal=PIPE "$emsim" "$@" >&"$writer" 2>err || status=$?
    [[ $status == 141 ]] || fail "$* exited $status: $(cat err)"
    equal trace.db "$(echo trace.db*)"
}
rm trace.db
unread run one.yaml files/scenario.yaml one.yaml
unread run one.yaml files/scenario.yaml one.yaml -j 2
unread run "$scenarios/annex-c/matrix.yaml" --pcap -
sql_is 78 "SELECT count(*) FROM runs WHERE verdict = 'pass'"
# A reader that comes last has to clear away the log.
sqlite3 trace.db 'PRAGMA journal_mode = WAL' >/dev/null
unread query --format csv 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)
    SELECT i, hex(zeroblob(4000)) FROM n CROSS JOIN runs'
unread show 1 --pcap -
unread report -o -
