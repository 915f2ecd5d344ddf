-- Simulated time spent in each state, over all runs and UEs.
-- A stay begins with a transition into the state, and lasts until one out of it, or else until the
-- run's last message, timer or transition. Two sessions of a UE can be in one state together, so
-- this counts how many are in it at each moment. Leaving the state that a machine began in takes
-- the count below zero, and `floor` makes up for that.
WITH ends AS (
    SELECT run_id, max(time_ms) AS end_ms
    FROM (SELECT run_id, time_ms FROM messages
          UNION ALL SELECT run_id, time_ms FROM timers
          UNION ALL SELECT run_id, time_ms FROM transitions)
    GROUP BY run_id
),
steps AS (
    SELECT run_id, ue, node, machine, iif(step > 0, to_state, from_state) AS state, seq, time_ms,
           step
    FROM transitions, (SELECT 1 AS step UNION ALL SELECT -1)
    WHERE from_state IS NOT to_state
),
counted AS (
    SELECT *, sum(step) OVER earlier AS count,
           lead(time_ms, 1, end_ms) OVER earlier - time_ms AS span_ms
    FROM steps JOIN ends USING (run_id)
    WINDOW earlier AS (PARTITION BY run_id, ue, node, machine, state ORDER BY seq)
),
spans AS (
    SELECT *, min(0, min(count) OVER earlier) AS floor
    FROM counted
    WINDOW earlier AS (PARTITION BY run_id, ue, node, machine, state ORDER BY seq)
)
SELECT node, machine, state, sum(step > 0) AS stays, sum((count - floor) * span_ms) AS total_ms,
       sum((count - floor) * span_ms) / sum(step > 0) AS mean_ms
FROM spans
GROUP BY node, machine, state
HAVING stays > 0
ORDER BY node, machine, total_ms DESC, state;
