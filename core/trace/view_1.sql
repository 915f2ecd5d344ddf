-- Today's views over a trace of format version 1.
CREATE TEMP VIEW calls AS
SELECT run_id, seq, ue, dialled, emergency, urn, domain, system, ims_registered, attempts, psap,
       outcome, reason, setup_ms, time_ms, NULL AS position, NULL AS position_source
FROM call;
