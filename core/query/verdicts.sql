-- Verdicts by label, in the order that the labels were first run.
SELECT label, count(*) AS runs, sum(verdict = 'pass') AS passed, sum(verdict = 'fail') AS failed,
       sum(verdict = 'interrupted') AS interrupted, min(started_at) AS started_at
FROM runs
GROUP BY label
ORDER BY min(started_at), min(id);
