/** Entry n takes a store from format n to format n + 1. A released entry is never edited. */
export const MIGRATIONS = [
  `CREATE TABLE claims (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
   CREATE TABLE scopes (
     id INTEGER PRIMARY KEY, service TEXT NOT NULL, scope TEXT NOT NULL, version INTEGER NOT NULL,
     UNIQUE (service, scope));
   CREATE TABLE inbox (scope_id INTEGER, message_id TEXT, PRIMARY KEY (scope_id, message_id)) WITHOUT ROWID;
   CREATE TABLE rows (scope_id INTEGER NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL, UNIQUE (scope_id, key));
   CREATE TABLE timers (
     service TEXT, scope TEXT, name TEXT, due_at INTEGER NOT NULL, PRIMARY KEY (service, scope, name)) WITHOUT ROWID;
   CREATE INDEX timers_by_time ON timers (service, due_at);
   CREATE TABLE bodies (id INTEGER PRIMARY KEY, value NOT NULL);
   CREATE TABLE outbox (body_id INTEGER PRIMARY KEY, service TEXT NOT NULL, topic TEXT NOT NULL, type TEXT, key TEXT);
   CREATE TABLE log (
     position INTEGER PRIMARY KEY AUTOINCREMENT, topic TEXT NOT NULL, type TEXT, size INTEGER NOT NULL, key TEXT,
     headers TEXT, body_id INTEGER NOT NULL);
   CREATE TABLE offsets (subscriber TEXT PRIMARY KEY, position INTEGER NOT NULL) WITHOUT ROWID;`,

  // Release 0.1.0 checks the format only when it starts. Under these names, a copy of it that is
  // still running can read no row, commit no step and pass over no message.
  `ALTER TABLE scopes RENAME TO places;
   ALTER TABLE outbox RENAME TO unsent;
   ALTER TABLE offsets RENAME TO positions;`,
];

/** Today's names for a store of format 1, which is read as it is until the first write. */
export const FORMAT_1_VIEWS = {
  create: `CREATE TEMP VIEW places AS SELECT * FROM scopes;
           CREATE TEMP VIEW unsent AS SELECT * FROM outbox;
           CREATE TEMP VIEW positions AS SELECT * FROM offsets;`,
  drop: `DROP VIEW IF EXISTS temp.places;
         DROP VIEW IF EXISTS temp.unsent;
         DROP VIEW IF EXISTS temp.positions;`,
};
