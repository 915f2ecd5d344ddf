-- How often each cause was sent in each NAS reject.
-- `fields` is JSON, and json_extract takes a member of it. 5GS carries a session reject inside
-- DL NAS TRANSPORT, so the inner name counts too. A link's duplicate is not another reject.
WITH rejects AS (
    SELECT run_id, protocol, iif(name LIKE '%REJECT', name, inner_name) AS message,
           json_extract(fields, '$.cause') AS cause,
           coalesce(json_extract(fields, '$.cause_name'), json_extract(fields, '$.session_cause_name')) AS meaning
    FROM messages
    WHERE (name LIKE '%REJECT' OR inner_name LIKE '%REJECT')
      AND protocol NOT IN ('sip', 'core', 's1ap', 'ngap') AND fate != 'duplicated'
)
SELECT protocol, message, cause, max(meaning) AS meaning, count(*) AS count,
       min(run_id) AS first_run
FROM rejects
GROUP BY protocol, message, cause
ORDER BY count DESC, protocol, message, cause;
