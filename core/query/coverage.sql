-- Each Annex C row, reject rule and transition, and how often it was exercised (0: never).
-- standard_items() is emsim's own function, so this query does not run in the sqlite3 shell.
WITH items AS MATERIALIZED (
    SELECT min(key) AS place,
           json_extract(value, '$.kind') AS kind,
           json_extract(value, '$.system') AS system,
           json_extract(value, '$.side') AS side,
           json_extract(value, '$.machine') AS machine,
           json_extract(value, '$.from_state') AS from_state,
           json_extract(value, '$.event') AS event,
           json_extract(value, '$.to_state') AS to_state,
           json_extract(value, '$.detail') AS detail,
           json_extract(value, '$.clause') AS clause
    FROM json_each(standard_items())
    GROUP BY value
),
moves AS MATERIALIZED (
    -- A machine's name tells its system. Only the call's is the same in all, so takes the run's.
    SELECT iif(node = 'ue', 'ue', 'network') AS side, machine, from_state, event, to_state,
           iif(machine = 'call', (SELECT system FROM runs WHERE id = run_id), NULL) AS only_system,
           count(*) AS hits, min(run_id) AS first_run
    FROM transitions
    GROUP BY 1, 2, 3, 4, 5, 6
),
annex_rows AS MATERIALIZED (
    SELECT system, 'row ' || annex_c_row AS event, count(*) AS hits, min(run_id) AS first_run
    FROM attaches
    GROUP BY system, annex_c_row
),
exercised AS (
    SELECT place, hits, first_run
    FROM items JOIN moves USING (side, machine, from_state, event, to_state)
    WHERE only_system IS NULL OR only_system = system
    UNION ALL
    -- A reject rule counts from whatever state, and whichever state the UE then chose.
    SELECT place, hits, first_run
    FROM items JOIN moves USING (side, machine, event)
    WHERE kind = 'reject rule'
    UNION ALL
    SELECT place, hits, first_run
    FROM items JOIN annex_rows USING (system, event)
)
SELECT kind, system, side, machine, from_state, event, to_state, detail, clause,
       coalesce(sum(hits), 0) AS hits, min(first_run) AS first_run
FROM items LEFT JOIN exercised USING (place)
GROUP BY place
ORDER BY kind, place;
