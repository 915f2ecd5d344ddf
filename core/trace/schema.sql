-- Format version 2. The views are the interface; the tables under them may change with a migration.
PRAGMA application_id = 0x656d7369;
PRAGMA user_version = 2;

CREATE TABLE run (
    id INTEGER PRIMARY KEY,
    scenario TEXT NOT NULL, name TEXT NOT NULL, params TEXT NOT NULL, tags TEXT NOT NULL,
    system TEXT, rules TEXT, regulation TEXT, seed INTEGER NOT NULL, label TEXT,
    started_at TEXT NOT NULL, version TEXT NOT NULL,
    detail TEXT NOT NULL,      -- full or summary
    position INTEGER NOT NULL, -- in the suite, before sharding
    uid BLOB NOT NULL UNIQUE DEFAULT (randomblob(16)), -- lets a merge know a run again
    verdict TEXT NOT NULL DEFAULT 'interrupted',
    reason TEXT DEFAULT 'the run did not finish');

-- Lets `emsim show` find the last failure without reading every run.
CREATE INDEX failed_run ON run (verdict) WHERE verdict = 'fail';

CREATE TABLE message (
    run_id INTEGER, seq INTEGER, time_ms INTEGER, ue INTEGER, source TEXT, target TEXT,
    protocol TEXT, name TEXT, inner_name TEXT, pdu BLOB, plain BLOB, fields TEXT, fate TEXT,
    PRIMARY KEY (run_id, seq)) WITHOUT ROWID;

-- The texts of a transition, a timer or a decision, stored once. The id is a digest of them, so it
-- is the same for every writer and in every trace.
CREATE TABLE phrase (id INTEGER PRIMARY KEY, node TEXT, a TEXT, b TEXT, c TEXT, d TEXT, e TEXT);

CREATE TABLE transition (
    run_id INTEGER, seq INTEGER, time_ms INTEGER, ue INTEGER, phrase INTEGER,
    PRIMARY KEY (run_id, seq)) WITHOUT ROWID;

CREATE TABLE timer (
    run_id INTEGER, seq INTEGER, time_ms INTEGER, ue INTEGER, phrase INTEGER, duration_ms INTEGER,
    PRIMARY KEY (run_id, seq)) WITHOUT ROWID;

CREATE TABLE decision (
    run_id INTEGER, seq INTEGER, time_ms INTEGER, ue INTEGER, phrase INTEGER,
    PRIMARY KEY (run_id, seq)) WITHOUT ROWID;

CREATE TABLE attach_attempt (
    run_id INTEGER, seq INTEGER, time_ms INTEGER, ue INTEGER, system TEXT, type TEXT,
    identity TEXT, authentication TEXT, location_update TEXT, result TEXT, cause INTEGER,
    emer TEXT, annex_c_row INTEGER,
    PRIMARY KEY (run_id, seq)) WITHOUT ROWID;

-- Keyed by UE, because the record of its closing has to find the row.
CREATE TABLE session (
    run_id INTEGER, seq INTEGER, time_ms INTEGER, ue INTEGER, system TEXT, emergency INTEGER,
    apn TEXT, qci INTEGER, arp INTEGER, address TEXT, pcscf TEXT, opened_ms INTEGER,
    closed_ms INTEGER,
    PRIMARY KEY (run_id, ue, seq)) WITHOUT ROWID;

CREATE TABLE call (
    run_id INTEGER, seq INTEGER, time_ms INTEGER, ue INTEGER, dialled TEXT, emergency INTEGER,
    urn TEXT, domain TEXT, system TEXT, ims_registered INTEGER, attempts INTEGER, psap TEXT,
    outcome TEXT, reason TEXT, setup_ms INTEGER, position TEXT, position_source TEXT,
    PRIMARY KEY (run_id, seq)) WITHOUT ROWID;

CREATE TABLE violation (
    run_id INTEGER, seq INTEGER, time_ms INTEGER, ue INTEGER, node TEXT, rule TEXT, detail TEXT,
    clause TEXT,
    PRIMARY KEY (run_id, seq)) WITHOUT ROWID;

CREATE VIEW runs AS
SELECT id, scenario, name, params, system, rules, regulation, seed, label, started_at, version,
       verdict, reason, tags, detail
FROM run;

CREATE VIEW messages AS SELECT * FROM message;

CREATE VIEW transitions AS
SELECT run_id, seq, time_ms, ue, node, a AS machine, b AS from_state, c AS to_state, d AS event,
       e AS clause
FROM transition CROSS JOIN phrase ON id = phrase;

CREATE VIEW timers AS
SELECT run_id, seq, time_ms, ue, node, a AS name, b AS event, duration_ms
FROM timer CROSS JOIN phrase ON id = phrase;

CREATE VIEW decisions AS
SELECT run_id, seq, time_ms, ue, node, a AS question, b AS answer, c AS reason, d AS clause
FROM decision CROSS JOIN phrase ON id = phrase;

CREATE VIEW attaches AS SELECT * FROM attach_attempt;

CREATE VIEW sessions AS
SELECT run_id, ue, system, emergency, apn, qci, arp, address, pcscf, opened_ms, closed_ms, seq
FROM session;

CREATE VIEW calls AS
SELECT run_id, seq, ue, dialled, emergency, urn, domain, system, ims_registered, attempts, psap,
       outcome, reason, setup_ms, time_ms, position, position_source
FROM call;

CREATE VIEW violations AS
SELECT run_id, seq, ue, node, rule, detail, clause, time_ms FROM violation;
