-- The runs in the order in which they get room for their records, each with the seq of its first
-- divergent event. ?1 is a JSON array of [run, seq] for the runs that changed.
WITH changed AS MATERIALIZED (SELECT value ->> 0 AS id, value ->> 1 AS seq FROM json_each(?1))
SELECT id, seq
FROM runs LEFT JOIN changed USING (id)
ORDER BY verdict = 'pass', seq IS NULL, id DESC;
