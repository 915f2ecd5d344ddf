-- The UEs of run ?1 that the report draws: those with records ?2 and ?3, those in trouble, those
-- whose calls took longest, and the first few.
SELECT json_group_array(ue) FROM (
    SELECT ue FROM (
        SELECT run_id, seq, ue FROM messages
        UNION ALL SELECT run_id, seq, ue FROM transitions
        UNION ALL SELECT run_id, seq, ue FROM timers
        UNION ALL SELECT run_id, seq, ue FROM decisions
        UNION ALL SELECT run_id, seq, ue FROM attaches
        UNION ALL SELECT run_id, seq, ue FROM sessions
        UNION ALL SELECT run_id, seq, ue FROM calls
        UNION ALL SELECT run_id, seq, ue FROM violations)
    WHERE run_id = ?1 AND ?2 + ?3 > 0 AND seq IN (?2, ?3)
    UNION SELECT * FROM (SELECT DISTINCT ue FROM violations WHERE run_id = ?1 LIMIT 8)
    UNION SELECT * FROM (
        SELECT DISTINCT ue FROM calls WHERE run_id = ?1 AND outcome = 'failed' LIMIT 8)
    UNION SELECT * FROM (SELECT ue FROM calls WHERE run_id = ?1 ORDER BY setup_ms DESC LIMIT 4)
    UNION SELECT value FROM json_each('[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]'));
