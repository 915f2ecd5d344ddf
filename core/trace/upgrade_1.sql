-- From format version 1 to 2: a call has a position.
ALTER TABLE call ADD COLUMN position TEXT;
ALTER TABLE call ADD COLUMN position_source TEXT;

DROP VIEW calls;
CREATE VIEW calls AS
SELECT run_id, seq, ue, dialled, emergency, urn, domain, system, ims_registered, attempts, psap,
       outcome, reason, setup_ms, time_ms, position, position_source
FROM call;

PRAGMA user_version = 2;
