# The report as a reader uses it.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only
source "$EMSIM_SOURCE/tests/support/browser.sh"
checks=$EMSIM_SOURCE/tests/core/report/checks

echo '{name: never answered, steps: [power_on, expect: {message: DETACH ACCEPT}]}' >failing.yaml
exits 0 "$emsim" run "$scenarios/annex-c/matrix.yaml" --label first
exits 1 "$emsim" run failing.yaml --label second
exits 0 "$emsim" report -o report.html
browse report.html "$checks/matrix.js"

# Text comes from captures and other programs too, so it is planted where no scenario could put it.
markup='</script><img src=x onerror=fail()><!--<script>{{data}}"'\''&amp;'
quoted="'${markup//\'/\'\'}' || CAST(x'ff0a1b' AS TEXT)"
exits 1 "$emsim" run failing.yaml --db 'old<img src=x>.db' --label "$markup"
sqlite3 'old<img src=x>.db' "UPDATE run SET name = $quoted, scenario = $quoted, reason = $quoted,
    params = json_object($quoted, $quoted), tags = json_array($quoted), rules = $quoted"
cp 'old<img src=x>.db' 'new<img src=x>.db'
sqlite3 'new<img src=x>.db' "UPDATE phrase SET node = $quoted, b = $quoted, c = $quoted
    WHERE id IN (SELECT phrase FROM decision);
    UPDATE message SET name = $quoted, fields = json_object('cause', $quoted, '__proto__', 1)"
exits 0 "$emsim" report -o report.html --db 'new<img src=x>.db' --baseline 'old<img src=x>.db'
browse report.html "$checks/hostile.js"

echo '{name: crowd, ue: {count: 300}, links: {jitter: 40ms}, steps: [power_on, wait: 6h, dial: "112"]}' >crowd.yaml
echo '{name: long wait, steps: [power_on, wait: 300h, dial: "112"]}' >long.yaml
exits 0 "$emsim" run crowd.yaml long.yaml --db large.db
sqlite3 large.db "INSERT INTO run (scenario, name, params, tags, seed, started_at, version, detail,
                                   position, verdict)
    SELECT 'many.yaml', iif(value = 4999, 'late failure', 'one of many'), json_object('seed', value),
           '[]', value, '2025-01-01T00:00:00Z', '0', 'summary', value, iif(value = 4999, 'fail', 'pass')
    FROM generate_series(1, 5000)"
exits 0 "$emsim" report -o report.html --db large.db
browse report.html "$checks/large.js"
