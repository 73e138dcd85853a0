import Database from "libsql";
import { SetupError } from "../setup-error.ts";
import { type Sql, wrap } from "./sql.ts";

/** "EXDT": tells our file from any other SQLite database. */
const APPLICATION_ID = 0x45584454;
const BUSY_TIMEOUT_MS = 15_000;
const BUSY_RETRY_MS = 10;

/** Entry n takes a store from format n to format n + 1. A released entry is never edited. */
const MIGRATIONS = [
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
];

export function openDatabase(file: string): Sql {
  try {
    const database = new Database(file);
    database.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
    const sql = wrap(database);
    const isCurrent = formatOf(sql, file) === MIGRATIONS.length;
    switchToWal(database);
    database.exec("PRAGMA synchronous = FULL; PRAGMA cache_size = -32000");
    if (isCurrent) return sql;
    sql.transaction(() => {
      for (const migration of MIGRATIONS.slice(formatOf(sql, file))) database.exec(migration);
      database.exec(
        `PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${MIGRATIONS.length}`,
      );
    });
    return sql;
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new SetupError(`${file} cannot be opened as a store: ${(error as Error).message}`, {
      cause: error,
    });
  }
}

/**
 * SQLite does not wait for this lock by itself, and two processes may open a new store at the same
 * moment.
 */
function switchToWal(database: Database.Database): void {
  for (const deadline = Date.now() + BUSY_TIMEOUT_MS; ; ) {
    try {
      database.exec("PRAGMA journal_mode = WAL");
      return;
    } catch (error) {
      if ((error as { code?: string }).code !== "SQLITE_BUSY" || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, BUSY_RETRY_MS);
    }
  }
}

function formatOf(sql: Sql, file: string): number {
  const [applicationId, format, tables] = sql.one<[number, number, number]>(
    "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id, pragma_user_version",
  ) ?? [0, 0, 0];
  if (tables > 0 && applicationId !== APPLICATION_ID)
    throw new SetupError(`${file} is not an exdate store`);
  if (format > MIGRATIONS.length) {
    throw new SetupError(
      `${file} has format ${format}, and this exdate reads up to ${MIGRATIONS.length}: upgrade it`,
    );
  }
  return format;
}
