import { appendFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { keptDocument } from "@exdate/formats/announcement";
import { EVENT_NAMES, publish, readEvents } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { choices } from "../../packages/cli/src/commands/archive/choose.ts";
import { openArchive } from "../../packages/cli/src/commands/archive/drafts.ts";
import { engineOn } from "../../packages/cli/src/commands/archive/engine.ts";
import { linesOf, ROWS_FILE, readIndex } from "../../packages/cli/src/commands/archive/files.ts";
import { move } from "../../packages/cli/src/commands/archive/move.ts";
import { announcement, event, isinOf } from "../cluster/market.ts";
import { PATIENCE, serving } from "../runtime/serving.ts";
import { all } from "../support/cluster.ts";
import { exdate, scratchFolder, startExdate } from "../support/exdate.ts";
import { archiveContract, BEFORE, everyRow, june, LATER, PUBLISHED } from "./story.ts";

async function archiveInProcess(runtime, to: string) {
  openArchive(to);
  const engine = engineOn(runtime);
  const chosen = (await all(choices(engine, BEFORE[1]))).flat().filter(({ obstacle }) => !obstacle);
  return move(engine, chosen, to);
}

describe("exdate archive, on an embedded store", { timeout: 180_000 }, () => {
  archiveContract(async () => {
    const data = scratchFolder();
    return { runtime: openEmbedded(data), env: { EXDATE_DATA: data } };
  });

  it("takes the events out of the store, except the published notice", async () => {
    const engine = await june(openEmbedded());
    await archiveInProcess(engine, scratchFolder());
    const left = (await engine.events(...EVENT_NAMES)).filter(
      ({ data }) => data.isin === PUBLISHED,
    );
    expect([...new Set(left.map(({ type }) => type.split(".")[1]))].sort()).toEqual([
      ...["adjustment-published", "close-reported", "orders-closed", "orders-entered"],
      "snapshot-taken",
    ]);
  });

  it("moves an action's document with it, and keeps one that another action rests on", async () => {
    const engine = await june(openEmbedded());
    const messageOf = (isin: string) => ({ kind: "announced", data: announcement(isin).data });
    const [own, shared] = ["its own notice", "a file of two notices"].map((text) =>
      Buffer.from(text),
    );
    await engine.send([
      event("document-kept", keptDocument({ bytes: own }, [messageOf(PUBLISHED)]), "own"),
      event(
        "document-kept",
        keptDocument({ bytes: shared }, [PUBLISHED, LATER].map(messageOf)),
        "shared",
      ),
    ]);
    const to = scratchFolder();
    await archiveInProcess(engine, to);
    const rows = join(to, engine.actionId, ROWS_FILE);
    const copied = (await all(linesOf(rows))).filter(({ table }) => table === "document-slices");
    expect(copied.map(({ value }) => atob(value)).sort()).toEqual([`${shared}`, `${own}`]);
    const left = await engine.replay
      .host("gateway")
      .rows("documents")
      .scan({ name: "document-slices" });
    expect(left.map(({ value }) => atob(value))).toEqual([`${shared}`]);
  });

  it("leaves an event that a service has yet to read", async () => {
    const engine = await june(openEmbedded());
    await engine.replay.stop();
    await publish(engine.bus, [
      { ...announcement(PUBLISHED, { company: "Renamed" }), id: "unread" },
    ]);
    await archiveInProcess(engine, scratchFolder());
    const left = (await engine.events("announced")).filter(({ data }) => data.isin === PUBLISHED);
    expect(left.map(({ id }) => id)).toEqual(["unread"]);
  });

  it("ends the same, after whichever commit it is cut short", async () => {
    const original = openEmbedded(scratchFolder());
    const { actionId } = await june(original);
    async function outcome(commits: number) {
      const [data, to] = [scratchFolder(), scratchFolder()];
      original.backUpTo(data);
      const runtime = openEmbedded(data);
      onTestFinished(runtime.close);
      let left = commits;
      const commit = (...args) =>
        left-- > 0 ? runtime.store.commit(...args) : Promise.reject(new Error("killed"));
      const dying = { ...runtime, store: { ...runtime.store, commit } };
      const wasCutShort = await archiveInProcess(dying, to).then(
        () => false,
        ({ message }) => message === "killed",
      );
      await archiveInProcess(runtime, to);
      // Its id, folder and digest differ from run to run.
      const withoutArchival = (row) => ({ ...row, archived: row.archived?.stage });
      const state = {
        rows: (await everyRow(runtime)).map(({ name, json }) => [
          name,
          withoutArchival(JSON.parse(json)),
        ]),
        events: await all(readEvents(runtime.bus, EVENT_NAMES)),
        index: readIndex(to).map((line) => line.actionId),
        filedRows: (await all(linesOf(join(to, actionId, "rows.jsonl.gz")))).map(({ value }) =>
          withoutArchival(value),
        ),
        filedEvents: await all(linesOf(join(to, actionId, "events.jsonl.gz"))),
      };
      return { wasCutShort, state: { ...state, index: state.index.sort() } };
    }
    const { state: expected } = await outcome(Infinity);
    let commits = 0;
    for (let result = await outcome(0); result.wasCutShort; result = await outcome(++commits))
      expect(result.state, `after ${commits} commits`).toEqual(expected);
    expect(commits).toBeGreaterThan(12);
  });

  it("can be killed and run again while the services run", async () => {
    const [data, to] = [scratchFolder(), scratchFolder()];
    const { get } = await serving(data);
    const { bus, close } = openEmbedded(data);
    onTestFinished(close);
    const shares = Array.from({ length: 60 }, (_, number) => isinOf(number));
    const withdrawal = (isin) => event("withdrawn", { isin, notice: `N-${isin}` });
    await publish(
      bus,
      shares.flatMap((isin) => [announcement(isin), withdrawal(isin)]),
    );
    const listed = async (query = "") => (await (await get(`/v1/actions${query}`)).json()).items;
    await vi.waitFor(
      async () => expect(await listed("?state=withdrawn")).toHaveLength(60),
      PATIENCE,
    );

    const args = ["archive", ...BEFORE, "--to", to, "--data", data];
    expect((await exdate(...args, "--dry-run")).stdout).toContain("Would move 60 actions");
    expect(readdirSync(to)).toEqual([]);
    const first = startExdate(args);
    await vi.waitUntil(() => readdirSync(to).length > 5, { ...PATIENCE, interval: 2 });
    first.child.kill("SIGKILL");
    await first.finished;
    expect(await exdate(...args)).toMatchObject({ code: 0, stderr: "" });
    expect((await exdate("archive", "verify", to)).stdout).toContain("60 actions");
    expect(await listed()).toEqual([]);
    expect(readdirSync(to)).toHaveLength(61);

    const future = await exdate("archive", "--before", "2999-01-01", "--to", to, "--data", data);
    expect(future).toMatchObject({ code: 1, stderr: expect.stringContaining("later than today") });
  });

  it("overwrites no folder, and verify names each kind of damage", async () => {
    const [engine, to] = [await june(openEmbedded()), scratchFolder()];
    const restored = scratchFolder();
    engine.backUpTo(restored);
    await archiveInProcess(engine, to);
    const clash = await exdate("archive", ...BEFORE, "--to", to, "--data", restored);
    expect(clash).toMatchObject({ code: 1, stderr: expect.stringContaining("exists already") });

    const folder = join(to, engine.actionId);
    for (const [damage, message] of [
      [() => writeFileSync(join(folder, "notes.txt"), ""), /notes.txt: was not archived/],
      [() => rmSync(join(folder, "rows.jsonl.gz")), /rows.jsonl.gz: is missing/],
      [() => appendFileSync(join(folder, "action.json"), " "), /action.json: has changed/],
      [() => writeFileSync(join(folder, "SHA256SUMS"), ""), /SHA256SUMS: has changed/],
      [() => rmSync(folder, { recursive: true }), /SHA256SUMS: is missing/],
      [() => writeFileSync(join(to, "index.jsonl"), ""), /is not in index.jsonl/],
    ]) {
      damage();
      expect(await exdate("archive", "verify", to)).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(message),
      });
    }
  });
});
