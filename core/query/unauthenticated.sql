-- Attaches that were accepted although authentication failed or was skipped.
SELECT run_id, runs.name, regulation, attaches.system, ue, type, identity, authentication,
       annex_c_row
FROM attaches JOIN runs ON runs.id = run_id
WHERE result = 'accepted' AND authentication IN ('failed', 'skipped')
ORDER BY run_id, seq;
