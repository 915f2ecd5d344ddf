# Every command refuses a file that is not a trace of this format, and leaves it as it was.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/trace.sh"

run_row 1 one pass | make_trace good.db
mkdir files files/folder
seq 1000 >files/text
echo >files/newline
echo 'steps: [power_on]' | tee files/short >one.yaml
sqlite3 files/other 'CREATE TABLE runs (id); PRAGMA user_version = 1'
sqlite3 files/other-wal 'PRAGMA journal_mode = WAL; CREATE TABLE t (a)' >/dev/null
echo 'PRAGMA user_version = 3;' | make_trace files/newer
head -c 10000 good.db >files/cut

# Other programs' databases as a crash leaves them: SQLite would recover these by itself.
sqlite3 live 'PRAGMA journal_mode = WAL' 'CREATE TABLE t (a)' \
    '.shell cp live files/logged; cp live-wal files/logged-wal' >/dev/null
sqlite3 live 'PRAGMA journal_mode = DELETE' 'PRAGMA cache_size = 1' BEGIN \
    'INSERT INTO t SELECT randomblob(1000) FROM generate_series(1, 100)' \
    '.shell cp live files/hot; cp live-journal files/hot-journal' >/dev/null

state() {
    find files good.db -type f -printf '%p %T@ ' -exec cksum {} \; | sort
}
before=$(state)

# refused TEXT WORD...
refused() {
    exits 2 "$emsim" "${@:2}"
    contains err "$file"
    contains err "$1"
}

for name in absent folder text newline short other other-wal logged hot newer cut; do
    file=files/$name
    case $name in
    absent) text='No such file' ;;
    newer) text='format version 3' ;;
    cut) text=malformed ;;
    *) text='not an emsim trace' ;;
    esac
    refused "$text" show --db "$file"
    refused "$text" query failures --db "$file"
    refused "$text" report -o files/report.html --db "$file"
    refused "$text" diff "$file" good.db
    refused "$text" diff good.db "$file"
    refused "$text" merge -o files/merged.db good.db "$file"
    if [[ $name != absent ]]; then
        refused "$text" merge -o "$file" good.db
        refused "$text" run one.yaml --db "$file" --junit files/junit.xml
    fi
done
equal "$before" "$(state)"

# An empty file, as mktemp makes it, can be written but has nothing to read.
: >empty
exits 2 "$emsim" show --db empty
exits 0 "$emsim" run one.yaml --db empty

# Names that SQLite would take for something else.
for file in :memory: 'file:a?mode=memory' "it's 100%.db"; do
    exits 0 "$emsim" run one.yaml --db "$file"
    exits 0 "$emsim" show --db "$file"
    [[ -s $file ]] || fail "no file named $file"
done
