source "$EMSIM_SOURCE/tests/support/cli.sh"

# A folder is searched in the order of names, for both extensions, leaving out what is hidden.
mkdir -p suite/deep suite/.git empty
echo 'steps: [power_on]' | tee suite/b.YML suite/deep/c.yaml >plain.txt
printf 'matrix: {system: [gprs, eps, 5gs]}\nsteps: [power_on]\n' >suite/a.yaml
echo 'no scenario' | tee suite/notes.txt suite/.git/x.yaml >suite/.hidden.yaml
ln -s .. suite/deep/loop
exits 0 "$emsim" check suite/ plain.txt
equal "suite/a.yaml: ok, 3 runs
suite/b.YML: ok, 1 run
suite/deep/c.yaml: ok, 1 run
plain.txt: ok, 1 run" "$(cat out)"

exits 0 "$emsim" check suite/a.yaml --set system=5g
contains out "ok, 1 run"

# Every bad file is reported, on standard error.
printf 'system: eps\nsteps:\n  - powr_on\n' >bad.yaml
exits 2 "$emsim" check bad.yaml missing.yaml empty suite/a.yaml
contains err "bad.yaml:3:5: unknown step 'powr_on'; did you mean 'power_on'?"
contains err "missing.yaml: No such file"
contains err "empty: no scenario here"
equal "suite/a.yaml: ok, 3 runs" "$(cat out)"
exits 2 "$emsim" check
exits 2 "$emsim" check --schema suite

# The shipped schema is the loader's, and is JSON.
exits 0 "$emsim" check --schema
cmp out "$scenarios/schema.json" || fail "run: emsim check --schema >scenarios/schema.json"
regulations='$.definitions.network.properties.regulation.anyOf[0].enum'
sql_is '["normal","valid-imsi-limited","all-emcalls","imsi-required"]' \
    "SELECT json_extract(CAST(readfile('out') AS TEXT), '$regulations')" :memory:

# The manual names every key, step and column.
sqlite3 :memory: "SELECT DISTINCT key FROM json_tree(CAST(readfile('out') AS TEXT))
                  WHERE path LIKE '%.properties'" >keys
(($(wc -l <keys) > 100)) || fail "the schema has too few keys"
cat "$EMSIM_SOURCE"/docs/{scenarios,sessions,sip,calls,location,ran}.md | grep -oE '[a-z0-9_]+' | sort -u >words
equal "" "$(grep -vxFf words keys || true)"
