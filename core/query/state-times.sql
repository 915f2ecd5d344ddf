-- Simulated time spent in each state, over all runs and UEs.
-- A stay begins with a transition from another state, and lasts until the machine's next such
-- transition, or else until the run's last message, timer or transition.
WITH ends AS (
    SELECT run_id, max(time_ms) AS end_ms
    FROM (SELECT run_id, time_ms FROM messages
          UNION ALL SELECT run_id, time_ms FROM timers
          UNION ALL SELECT run_id, time_ms FROM transitions)
    GROUP BY run_id
),
stays AS (
    SELECT node, machine, to_state AS state,
           lead(time_ms, 1, end_ms) OVER (PARTITION BY run_id, ue, node, machine ORDER BY seq)
               - time_ms AS stay_ms
    FROM transitions JOIN ends USING (run_id)
    WHERE from_state IS NOT to_state
)
SELECT node, machine, state, count(*) AS stays, sum(stay_ms) AS total_ms,
       round(avg(stay_ms), 1) AS mean_ms, max(stay_ms) AS max_ms
FROM stays
GROUP BY node, machine, state
ORDER BY node, machine, total_ms DESC, state;
