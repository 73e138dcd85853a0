import { DatabaseSync, type DatabaseSyncInstance } from "@photostructure/sqlite";
import { FORMAT, refuseLaterFormat } from "../format.ts";
import { SetupError } from "../setup-error.ts";
import { FORMAT_1_VIEWS, MIGRATIONS } from "./migrations.ts";
import { type Sql, wrap } from "./sql.ts";

/** "EXDT": tells our file from any other SQLite database. */
const APPLICATION_ID = 0x45584454;
const PAGE_BYTES = 16_384;
const BUSY_TIMEOUT_MS = 15_000;
const BUSY_RETRY_MS = 10;
const SQLITE_BUSY = 5;

/** How to end each shared read in this process, so that every connection sees a write at once. */
const readers = new Set<() => void>();

/**
 * Every write goes through `transaction`, which first checks the file's format: another release may
 * share the file. An earlier format is migrated only then, so that a command that only reads, such
 * as `status` or `backup`, leaves the store to the release that is serving it.
 */
export interface Database extends Sql {
  /** Throws if a later release has migrated the file since it was opened. */
  checkFormat(): void;
  /**
   * Until the next write, or the end of this turn of the event loop, all reads share one lock and
   * one check of the format. Each costs more than a read does.
   */
  beginReading(): void;
}

export function openDatabase(file: string): Database {
  try {
    const driver = new DatabaseSync(file, { timeout: BUSY_TIMEOUT_MS, returnArrays: true });
    const sql = wrap(driver);
    const format = formatAtOpening(sql, file);
    // Only a new file takes this. Most of what is stored is notices and lists of orders.
    driver.exec(`PRAGMA page_size = ${PAGE_BYTES}`);
    switchToWal(driver);
    driver.exec("PRAGMA synchronous = FULL; PRAGMA cache_size = -16000");
    const database = keepingToFormat(driver, sql, file, format);
    if (format === 0) database.transaction(() => undefined);
    return database;
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new SetupError(`${file} cannot be opened as a store: ${(error as Error).message}`, {
      cause: error,
    });
  }
}

function keepingToFormat(
  driver: DatabaseSyncInstance,
  sql: Sql,
  file: string,
  formatWhenOpened: number,
): Database {
  let isCurrent = formatWhenOpened === FORMAT;
  if (formatWhenOpened === 1) driver.exec(FORMAT_1_VIEWS.create);

  function checkFormat(): number {
    const [format] = sql.one<[number]>("PRAGMA user_version") ?? [0];
    refuseLaterFormat(file, format);
    return format;
  }

  let isReading = false;

  function beginReading(): void {
    if (isReading) return;
    endReading();
    driver.exec("BEGIN");
    readers.add(endReading);
    process.nextTick(endReading);
    checkFormat();
    isReading = true;
  }

  function endReading(): void {
    isReading = false;
    if (readers.delete(endReading) && driver.isOpen && driver.isTransaction) driver.exec("COMMIT");
  }

  function migrate(): void {
    driver.exec(FORMAT_1_VIEWS.drop);
    for (const migration of MIGRATIONS.slice(checkFormat())) driver.exec(migration);
    driver.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT}`);
  }

  return {
    ...sql,
    checkFormat: () => void (isReading || checkFormat()),
    beginReading,
    run(...statement) {
      endReading();
      sql.run(...statement);
    },
    transaction(work) {
      for (const end of readers) end();
      if (!isCurrent) sql.transaction(migrate);
      isCurrent = true;
      return sql.transaction(() => {
        checkFormat();
        return work();
      });
    },
  };
}

/**
 * SQLite does not wait for this lock by itself, and two processes may open a new store at the same
 * moment.
 */
function switchToWal(driver: DatabaseSyncInstance): void {
  for (const deadline = Date.now() + BUSY_TIMEOUT_MS; ; ) {
    try {
      driver.exec("PRAGMA journal_mode = WAL");
      return;
    } catch (error) {
      const isBusy = (error as { sqliteCode?: number }).sqliteCode === SQLITE_BUSY;
      if (!isBusy || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, BUSY_RETRY_MS);
    }
  }
}

function formatAtOpening(sql: Sql, file: string): number {
  const [applicationId, format, tables] = sql.one<[number, number, number]>(
    `SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
     FROM pragma_application_id, pragma_user_version`,
  ) ?? [0, 0, 0];
  if (tables > 0 && applicationId !== APPLICATION_ID)
    throw new SetupError(`${file} is not an exdate store`);
  refuseLaterFormat(file, format);
  return format;
}
