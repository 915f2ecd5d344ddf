-- Broken rules of the standard, and the node at fault.
SELECT run_id, seq, runs.name, ue, node, rule, violations.detail, clause
FROM violations JOIN runs ON runs.id = run_id
ORDER BY run_id, seq;
