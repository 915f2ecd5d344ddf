-- The runs in the order in which they get room for their records, each with the seq of its first
-- divergent event and, if it failed, the reason.
-- ?1 is a JSON array of [run, seq] for the runs that changed.
WITH changed AS MATERIALIZED (
    SELECT json_extract(value, '$[0]') AS id, json_extract(value, '$[1]') AS seq FROM json_each(?1))
SELECT id, seq, iif(verdict = 'fail', coalesce(reason, ''), NULL)
FROM runs LEFT JOIN changed USING (id)
ORDER BY verdict = 'pass', seq IS NULL, id DESC;
