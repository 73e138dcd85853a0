import { statfsSync } from "node:fs";
import { SetupError } from "../setup-error.ts";
import type { Database } from "./database.ts";

/** With less than this free, one snapshot of a share can fail. */
const LEAST_FREE_BYTES = 1_000_000;
/** A quota or a limit on a file's size shows as an I/O error. */
const NO_ROOM = ["SQLITE_FULL", "SQLITE_IOERR"];

export interface WatchedDatabase extends Database {
  /** Whether the disk is full, or refused the last write and still refuses one. */
  isFull(): boolean;
}

/** Notices a disk that takes no more writes, and says so in a user's words. */
export function watchingRoom(database: Database, folder: string | undefined): WatchedDatabase {
  let wasRefused = false;

  function transaction<Result>(work: () => Result): Result {
    try {
      return database.transaction(work);
    } catch (error) {
      const { sqliteCodeName = "", message } = error as Error & { sqliteCodeName?: string };
      if (!NO_ROOM.some((code) => sqliteCodeName.startsWith(code))) throw error;
      wasRefused = true;
      throw new SetupError(`the store in ${folder} cannot be written (${message}): make room`);
    }
  }

  /** A small write proves nothing, since it may fit in a page that the file has already. */
  function takesLargeWrite(): boolean {
    try {
      const fill = "INSERT OR REPLACE INTO claims VALUES ('probe', zeroblob(?))";
      transaction(() => database.run(fill, LEAST_FREE_BYTES));
      transaction(() => database.run("DELETE FROM claims WHERE name = 'probe'"));
      return true;
    } catch {
      return false;
    }
  }

  return {
    ...database,
    transaction,
    isFull() {
      if (folder === undefined) return false;
      const { bavail, bsize, blocks } = statfsSync(folder);
      // Some network file systems report no size at all.
      if (blocks > 0 && bavail * bsize < LEAST_FREE_BYTES) return true;
      wasRefused &&= !takesLargeWrite();
      return wasRefused;
    },
  };
}
