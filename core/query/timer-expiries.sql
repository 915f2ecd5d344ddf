-- Timers that ran out, the most frequent first.
SELECT node, name AS timer, count(*) AS expiries, count(DISTINCT run_id) AS runs,
       min(run_id) AS first_run
FROM timers
WHERE event = 'expired'
GROUP BY node, name
ORDER BY expiries DESC, node, name;
