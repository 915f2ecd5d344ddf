-- The verdicts of each label, for the trend.
SELECT json_object('label', label, 'started_at', min(started_at), 'pass', sum(verdict = 'pass'),
                   'fail', sum(verdict = 'fail'), 'interrupted', sum(verdict = 'interrupted'))
FROM runs
GROUP BY label
ORDER BY min(id);
