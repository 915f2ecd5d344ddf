-- How many calls took each set-up time: for each run of 50 calls or more, and for the rest as one.
WITH crowded AS MATERIALIZED (SELECT run_id AS run FROM calls GROUP BY run_id HAVING count(*) >= 50),
tallies AS (
    SELECT run, iif(outcome = 'connected', setup_ms, NULL) AS ms, count(*) AS calls,
           sum(outcome = 'failed') AS failed
    FROM calls LEFT JOIN crowded ON run = run_id
    GROUP BY run, ms
)
SELECT json_object('run', run, 'failed', sum(failed),
                   'times', json_group_array(json_array(ms, calls)) FILTER (WHERE ms IS NOT NULL))
FROM tallies
GROUP BY run
ORDER BY run IS NULL, sum(calls) DESC, run DESC;
