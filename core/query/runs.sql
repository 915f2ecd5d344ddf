-- Every run, with the id that 'emsim show' takes.
SELECT id, verdict, label, system, rules, name, params
FROM runs
ORDER BY id;
