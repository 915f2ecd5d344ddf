-- Percentiles of the time from dialling to the answer, in simulated milliseconds.
-- By nearest rank: p90 is the least time that at least 90% of the calls did not exceed.
WITH ranked AS (
    SELECT system, domain, emergency, setup_ms,
           100 * row_number() OVER (kind ORDER BY setup_ms) / count(*) OVER kind AS percent
    FROM calls
    WHERE outcome = 'connected' AND setup_ms IS NOT NULL
    WINDOW kind AS (PARTITION BY system, domain, emergency)
)
SELECT system, domain, emergency, count(*) AS calls, min(setup_ms) AS min_ms,
       min(setup_ms) FILTER (WHERE percent >= 50) AS p50_ms,
       min(setup_ms) FILTER (WHERE percent >= 90) AS p90_ms,
       min(setup_ms) FILTER (WHERE percent >= 99) AS p99_ms,
       max(setup_ms) AS max_ms
FROM ranked
GROUP BY system, domain, emergency
ORDER BY system, domain, emergency;
