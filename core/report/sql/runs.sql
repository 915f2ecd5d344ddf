-- Each run, with the number of its UEs, and its last attach for the regulation matrix.
SELECT json_object(
    'id', id, 'scenario', scenario, 'name', name, 'params', json(params), 'tags', json(tags),
    'system', system, 'rules', rules, 'regulation', regulation, 'seed', printf('%u', seed),
    'label', label, 'started_at', started_at, 'verdict', verdict, 'reason', reason,
    'detail', detail,
    'ues', max((SELECT coalesce(max(ue), 0) FROM messages WHERE run_id = runs.id),
               (SELECT coalesce(max(ue), 0) FROM attaches WHERE run_id = runs.id),
               (SELECT coalesce(max(ue), 0) FROM calls WHERE run_id = runs.id)),
    'attach', json((
        SELECT json_object('type', type, 'identity', identity, 'result', result, 'cause', cause,
                           'annex_c_row', annex_c_row)
        FROM attaches WHERE run_id = runs.id ORDER BY seq DESC LIMIT 1)))
FROM runs
ORDER BY id;
