-- Calls that did not connect, and why.
-- A scenario may expect the failure, so the run's verdict can still be 'pass'.
SELECT run_id, runs.name, verdict, ue, dialled, emergency, calls.system, domain, attempts,
       calls.reason
FROM calls JOIN runs ON runs.id = run_id
WHERE outcome = 'failed'
ORDER BY run_id, seq;
