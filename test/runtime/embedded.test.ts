import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { openEmbedded } from "@exdate/runtime/embedded";
import { DatabaseSync } from "@photostructure/sqlite";
import { describe, expect, it, vi } from "vitest";
import { openDatabase } from "../../packages/runtime/src/embedded/database.ts";
import { watchingRoom } from "../../packages/runtime/src/embedded/room.ts";
import { sqliteBus } from "../../packages/runtime/src/embedded/sqlite-bus.ts";
import { sqliteStore } from "../../packages/runtime/src/embedded/sqlite-store.ts";
import { scratchFolder } from "../support/exdate.ts";
import { runtimeContract } from "./contract.ts";
import { countsOfOneLifecycle, expectTheDesignsCounts } from "./counts.ts";

describe("the embedded runtime", () => {
  runtimeContract(async () => openEmbedded(scratchFolder()));

  it("keeps one lifecycle within its counts", async () => {
    const database = watchingRoom(openDatabase(":memory:"), undefined);
    const methods = ["all", "one", "run", "insert", "transaction"] as const;
    const [all, one, run, insert, transaction] = methods.map(
      (name) => vi.spyOn(database, name).mock,
    );
    const runtime = {
      store: sqliteStore(database),
      bus: sqliteBus(database, 1e6),
      close: database.close,
    };
    const counts = await countsOfOneLifecycle(runtime, () => ({
      statements:
        [all, one, run].flatMap(({ calls }) => calls).length +
        insert.calls.filter(([, rows]) => rows.length > 0).length,
      transactions: transaction.calls.length,
    }));
    expectTheDesignsCounts(counts);
    // Most are of a batch, and so are shared when many actions move at once.
    expect(counts.transactions).toBeLessThanOrEqual(11 * 4);
    expect(counts.statements).toBeLessThan(330);
  });

  it.each([
    ["PRAGMA application_id = 1163412564; PRAGMA user_version = 99", /has format 99/],
    ["CREATE TABLE recipes (name)", /not an exdate store/],
  ])("refuses a file made by %s", (sql, message) => {
    const folder = scratchFolder();
    new DatabaseSync(join(folder, "exdate.db")).exec(sql);
    expect(() => openEmbedded(folder)).toThrow(message);
  });

  it("runs on a SQLite whose WAL is safe to share between processes", () => {
    const { version } = new DatabaseSync(":memory:")
      .prepare("SELECT sqlite_version() AS version")
      .get();
    // https://sqlite.org/releaselog/3_51_3.html
    expect(version.localeCompare("3.51.3", "en", { numeric: true })).toBeGreaterThanOrEqual(0);
  });

  it("neither reads nor writes once a later release has migrated the file", async () => {
    const folder = scratchFolder();
    const { store, bus } = openEmbedded(folder);
    new DatabaseSync(join(folder, "exdate.db")).exec("PRAGMA user_version = 99");
    const change = { scope: "a", version: 0, inbox: ["id"], rows: [], timers: [], messages: [] };
    for (const attempt of [
      () => store.get({ service: "s", scope: "a" }, ["t:a"]),
      () => store.nextTimers("s", 1),
      () => store.commit("s", [change]),
      () => bus.send([{ topic: "orders", value: "{}" }]),
    ])
      await expect(attempt()).rejects.toThrow(/has format 99.*upgrade it/);
  });

  it("refuses a file that is no database", () => {
    const folder = scratchFolder();
    writeFileSync(
      join(folder, "exdate.db"),
      "not a database, though long enough to hold the header of one".repeat(9),
    );
    expect(() => openEmbedded(folder)).toThrow(/cannot be opened as a store/);
  });

  it("waits for another process that is creating the same store", async () => {
    const folder = scratchFolder();
    const holdLock = `const database = new (require("@photostructure/sqlite").DatabaseSync)(process.argv[1]);
      database.exec("BEGIN IMMEDIATE"); console.log("locked"); setTimeout(() => database.exec("COMMIT"), 500);`;
    await once(spawn(process.execPath, ["-e", holdLock, join(folder, "exdate.db")]).stdout, "data");
    expect(await openEmbedded(folder).store.claim("name", "first")).toBe("first");
  });

  it("backs up a store that is open", async () => {
    const live = openEmbedded(scratchFolder());
    await live.store.claim("name", "first");
    const folder = join(scratchFolder(), "copy");
    live.backUpTo(folder);
    expect(await openEmbedded(folder).store.claim("name", "second")).toBe("first");
    expect(() => live.backUpTo(folder)).toThrow(/exists already/);
  });
});
