-- Runs that failed or were interrupted, and why.
SELECT id, verdict, label, name, params, scenario, reason
FROM runs
WHERE verdict != 'pass'
ORDER BY id;
