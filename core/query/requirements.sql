-- Each requirement of the standard, the scenarios that show it, and its standing in this trace.
-- shipped_table() is emsim's own function, so this query does not run in the sqlite3 shell.
WITH requirements AS MATERIALIZED (
    SELECT key AS place,
           json_extract(value, '$[0]') AS clause,
           json_extract(value, '$[1]') AS kind,
           json_extract(value, '$[2]') AS requirement,
           json_extract(value, '$[3]') AS scenarios,
           json_extract(value, '$[4]') AS reason
    FROM json_each(shipped_table('requirements.tsv'))
),
needed AS MATERIALIZED (
    SELECT place, clause, value AS path
    FROM requirements, json_each('["' || replace(scenarios, ' ', '","') || '"]')
),
shipped AS MATERIALIZED (
    SELECT json_extract(value, '$[0]') AS path, json_extract(value, '$[1]') AS name
    FROM json_each(shipped_table('scenario-names.tsv'))
),
-- A folder can be spelled in many ways, so a scenario is known by its file's name and its own.
-- Of a case that ran more than once, the last run counts.
latest AS MATERIALIZED (
    SELECT path, max(id) AS id, verdict, reason IS NULL AS whole,
           iif(json_extract(params, '$.system') IS NULL, NULL, system) AS chosen_system
    FROM runs JOIN shipped USING (name)
    WHERE '/' || scenario GLOB '*' || substr(path, instr(path, '/'))
    GROUP BY path, params, seed
),
-- Where a scenario runs on several systems, only the runs on the clause's own system count.
shown AS MATERIALIZED (
    SELECT place,
           min(id) FILTER (WHERE verdict = 'fail') AS failed_run,
           min(id) AS first_run,
           coalesce(min(verdict = 'pass' AND whole), 0) AS passed
    FROM needed LEFT JOIN latest ON latest.path = needed.path AND CASE chosen_system
        WHEN 'gprs' THEN clause GLOB '*24.008*'
        WHEN 'eps' THEN clause GLOB '*[23][34].[34]01*'
        WHEN '5gs' THEN clause GLOB '*[23][34].501*'
        ELSE 1 END
    GROUP BY place, needed.path
)
SELECT clause, kind,
       CASE WHEN reason IS NOT NULL THEN 'out of scope'
            WHEN count(failed_run) > 0 THEN 'failed'
            WHEN min(passed) THEN 'passed'
            ELSE 'not run' END AS standing,
       coalesce(min(failed_run), min(first_run)) AS run, requirement, scenarios, reason
FROM requirements LEFT JOIN shown USING (place)
GROUP BY place
ORDER BY place;
