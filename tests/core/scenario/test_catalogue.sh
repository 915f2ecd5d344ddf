# Whatever the shipped scenarios record, an expectation may name. If this fails, add the decision to
# nas/catalogue.c, the field to nas/codec/known_names.c, or the route to core/scenario/message_facts.c.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only

exits 0 "$emsim" run "$EMSIM_SOURCE/scenarios" --db all.db

# Of the values with digits in them, one of each length stands for the rest.
sqlite3 all.db >patterns <<'END'
CREATE TEMP TABLE sound AS SELECT DISTINCT name, fields FROM messages
    WHERE json_extract(fields, '$.error') IS NULL AND json_extract(fields, '$.warning') IS NULL
    AND name NOT IN ('UNKNOWN', 'SECURITY PROTECTED NAS MESSAGE');
SELECT json_object('message', name, key, max(value)) FROM sound, json_each(fields)
    GROUP BY name, key, iif(type = 'text' AND value GLOB '*[0-9]*', length(value), value);
SELECT DISTINCT json_object('message', name, 'from', source, 'to', target, 'protocol', protocol,
    'inner_name', nullif(inner_name, 'UNKNOWN')) FROM messages WHERE name IN (SELECT name FROM sound);
SELECT DISTINCT json_object('state', to_state, 'from_state', from_state, 'node', node,
    'machine', machine, 'event', event, 'clause', clause) FROM transitions;
SELECT DISTINCT json_object('timer', name, 'node', node) FROM timers;
SELECT DISTINCT json_object('decision', json_object('question', question, 'answer', answer,
    'node', node, 'clause', clause)) FROM decisions;
SELECT DISTINCT json_object('attach', json_object('result', result, 'cause', cause,
    'identity', identity, 'annex_c_row', annex_c_row)) FROM attaches;
SELECT DISTINCT json_object('call', json_object('outcome', outcome, 'reason', reason, 'urn', urn,
    'setup_ms', setup_ms, 'system', system, 'dialled', dialled)) FROM calls;
END
(($(wc -l <patterns) > 1000)) || fail "the trace gave too few patterns"

# The decisions that no scenario reaches are found in the source.
find "$EMSIM_SOURCE/nas" -name '*.c' -exec cat {} + | tr -s ' \n' ' ' |
    grep -oE 'outbox_decide\( ?[^,]+, "[^"]+", ("[^"]+",)?' |
    sed -E 's/^[^"]*("[^"]+"), ("[^"]+"),/{decision: {question: \1, answer: \2}}/
            s/^outbox[^"]*("[^"]+"), $/{decision: \1}/' >>patterns

sed 's/\$/$$/g; s/^/- expect: /' patterns | split -l 2000 - part-
for part in part-*; do
    { echo "steps:" && cat "$part"; } >"$part.yaml"
    "$emsim" check "$part.yaml" >out 2>err ||
        fail "$(tail -n 1 err): $(sed -n "$(tail -n 1 err | cut -d: -f2)p" "$part.yaml")"
done
