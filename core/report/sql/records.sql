-- The records of run ?1 for the UEs in the JSON array ?2: seq, time_ms, ue, and the rest as JSON.
WITH chosen AS MATERIALIZED (SELECT value FROM json_each(?2))
SELECT seq, time_ms, ue,
       json_object('kind', 'message', 'source', source, 'target', target, 'protocol', protocol,
                   'name', name, 'inner_name', inner_name, 'fate', fate, 'fields', json(fields),
                   'pdu', lower(hex(pdu)), 'plain', iif(plain = pdu, NULL, lower(hex(plain))))
FROM messages WHERE run_id = ?1 AND ue IN chosen
UNION ALL
SELECT seq, time_ms, ue,
       json_object('kind', 'transition', 'node', node, 'machine', machine, 'from_state', from_state,
                   'to_state', to_state, 'event', event, 'clause', clause)
FROM transitions WHERE run_id = ?1 AND ue IN chosen
UNION ALL
SELECT seq, time_ms, ue,
       json_object('kind', 'timer', 'node', node, 'name', name, 'event', event,
                   'duration_ms', duration_ms)
FROM timers WHERE run_id = ?1 AND ue IN chosen
UNION ALL
SELECT seq, time_ms, ue,
       json_object('kind', 'decision', 'node', node, 'question', question, 'answer', answer,
                   'reason', reason, 'clause', clause)
FROM decisions WHERE run_id = ?1 AND ue IN chosen
UNION ALL
SELECT seq, time_ms, ue,
       json_object('kind', 'attach', 'system', system, 'type', type, 'identity', identity,
                   'authentication', authentication, 'location_update', location_update,
                   'result', result, 'cause', cause, 'emer', emer, 'annex_c_row', annex_c_row)
FROM attaches WHERE run_id = ?1 AND ue IN chosen
UNION ALL
SELECT seq, opened_ms, ue,
       json_object('kind', 'session', 'system', system, 'emergency', emergency, 'apn', apn,
                   'qci', qci, 'arp', arp, 'address', address, 'pcscf', pcscf,
                   'closed_ms', closed_ms)
FROM sessions WHERE run_id = ?1 AND ue IN chosen
UNION ALL
SELECT seq, time_ms, ue,
       json_object('kind', 'call', 'dialled', dialled, 'emergency', emergency, 'urn', urn,
                   'domain', domain, 'system', system, 'ims_registered', ims_registered,
                   'attempts', attempts, 'psap', psap, 'outcome', outcome, 'reason', reason,
                   'setup_ms', setup_ms, 'position', position, 'position_source', position_source)
FROM calls WHERE run_id = ?1 AND ue IN chosen
UNION ALL
SELECT seq, time_ms, ue,
       json_object('kind', 'violation', 'node', node, 'rule', rule, 'detail', detail,
                   'clause', clause)
FROM violations WHERE run_id = ?1 AND ue IN chosen
ORDER BY ue, seq;
