-- Lets a test insert into the views whose texts are in the table `phrase`.
CREATE TRIGGER add_transition INSTEAD OF INSERT ON transitions BEGIN
    INSERT INTO phrase
    VALUES (random(), new.node, new.machine, new.from_state, new.to_state, new.event, new.clause);
    INSERT INTO transition VALUES (new.run_id, new.seq, new.time_ms, new.ue, last_insert_rowid());
END;

CREATE TRIGGER add_timer INSTEAD OF INSERT ON timers BEGIN
    INSERT INTO phrase (id, node, a, b) VALUES (random(), new.node, new.name, new.event);
    INSERT INTO timer
    VALUES (new.run_id, new.seq, new.time_ms, new.ue, last_insert_rowid(), new.duration_ms);
END;

CREATE TRIGGER add_decision INSTEAD OF INSERT ON decisions BEGIN
    INSERT INTO phrase
    VALUES (random(), new.node, new.question, new.answer, new.reason, new.clause, NULL);
    INSERT INTO decision VALUES (new.run_id, new.seq, new.time_ms, new.ue, last_insert_rowid());
END;
