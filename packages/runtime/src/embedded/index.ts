import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Runtime } from "../ports.ts";
import { SetupError } from "../setup-error.ts";
import { openDatabase } from "./database.ts";
import { watchingRoom } from "./room.ts";
import { sqliteBus } from "./sqlite-bus.ts";
import { sqliteStore } from "./sqlite-store.ts";

const FILE_NAME = "exdate.db";
/** Well under what V8 and SQLite allow in one string. */
const MAX_MESSAGE_BYTES = 200_000_000;

export interface EmbeddedRuntime extends Runtime {
  /**
   * Writes a consistent copy, as a data folder of its own, while the store is in use. Returns the
   * new file.
   */
  backUpTo(folder: string): string;
}

export interface EmbeddedOptions {
  /**
   * For commands that make no sense on an empty store, so that a mistyped folder is not silently
   * created.
   */
  readonly mustExist?: boolean;
  readonly maxMessageBytes?: number;
}

/**
 * The store and the bus in one SQLite file in `folder`, or in memory if there is none. Processes
 * may share it.
 */
export function openEmbedded(folder?: string, options: EmbeddedOptions = {}): EmbeddedRuntime {
  if (folder !== undefined && options.mustExist && !existsSync(join(folder, FILE_NAME))) {
    throw new SetupError(`${folder} holds no exdate store (${FILE_NAME})`);
  }
  const database = openDatabase(folder === undefined ? ":memory:" : fileIn(folder));
  const sql = watchingRoom(database, folder);
  return {
    store: sqliteStore(sql),
    bus: sqliteBus(sql, options.maxMessageBytes ?? MAX_MESSAGE_BYTES),
    backUpTo(target) {
      const file = fileIn(target);
      if (existsSync(file)) throw new SetupError(`${file} exists already: back up to a new folder`);
      try {
        sql.run("VACUUM INTO ?", file);
      } catch (error) {
        // Half a copy must not be taken for a backup.
        rmSync(file, { force: true });
        throw new SetupError(`${file} cannot be written: ${(error as Error).message}`);
      }
      return file;
    },
    close: async () => sql.close(),
  };
}

/** The store holds positions and orders, so a folder that we make is for its owner alone. */
function fileIn(folder: string): string {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return join(folder, FILE_NAME);
}
