import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { noticePublisher } from "@exdate/notice-publisher";
import { createEvent, publish, readEvents } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { listActions, workflow } from "@exdate/workflow";
import { DatabaseSync } from "@photostructure/sqlite";
import { describe, expect, it, onTestFinished } from "vitest";
import { LAST_CUM, notice, snapshot } from "../lifecycle/desk.ts";
import { CUT_OFF, ISIN, idsOf, MORNING, manyOrders, request } from "../purge/builders.ts";
import { exdate, scratchFolder, startExdate } from "../support/exdate.ts";
import { lacksShared, ROOT, shared } from "../support/needs.ts";
import { fixDesk } from "./desk.ts";
import { lacksQuickFix, until, useQuickFix } from "./venue.ts";

const [PURGED, SPARED] = [
  ["DF1", "DF3", "DF6", "DF8"],
  ["6DF", "YDF", "FT1"],
].map((contracts) => contracts.flatMap((contract) => manyOrders(6, { contract }, `${contract}-`)));

describe.skipIf(lacksQuickFix())("the engine with a FIX venue", { timeout: 240_000 }, () => {
  const openVenue = useQuickFix();

  /**
   * `exdate run` on EDF's notice, against a venue that has orders in listed and unlisted contracts.
   */
  async function edf(noticeFile: string) {
    const venue = await openVenue();
    await venue.rest([...PURGED, ...SPARED]);
    const folder = scratchFolder();
    const places = ["--market", "examples/market", "--out", folder, "--data", join(folder, "data")];
    const result = (file: string) => readFileSync(join(folder, "CA170307DE1", file), "utf8");

    async function expectPurgedAndPublished() {
      expect(venue.massCancels.map((message) => message[55])).toEqual(["DF1", "DF3", "DF6", "DF8"]);
      expect([...venue.sent("3"), ...venue.sent("j"), ...venue.received("3")]).toEqual([]);
      expect(await venue.book()).toEqual(idsOf([{ orders: SPARED }]));
      expect(
        result("cancelled-orders.csv")
          .match(/\w{3}-\d{6}/g)
          .sort(),
      ).toEqual(idsOf([{ orders: PURGED }]));
      expect(JSON.parse(result("final-notice.json")).notice).toBe("CA170307DE1");
    }
    return {
      venue,
      run: ["run", noticeFile, ...places, "--venue", venue.url("&lease=3")],
      expectPurgedAndPublished,
    };
  }

  it.skipIf(lacksShared())(
    "takes the real EDF notice through the venue to its Final Notice",
    async () => {
      const { run, expectPurgedAndPublished } = await edf(shared("notices/edf-2017.txt"));
      expect(await exdate(...run)).toMatchObject({ code: 0 });
      await expectPurgedAndPublished();
    },
  );

  it("loses no order and counts none twice when it is killed in mid-purge", async () => {
    const { venue, run, expectPurgedAndPublished } = await edf("examples/notices/edf-2017.txt");
    await venue.tell("fault", "DF3", "stall");
    const first = startExdate(run);
    onTestFinished(() => void first.child.kill("SIGKILL"));
    await until(() => expect(venue.sent("r")).toHaveLength(3));
    first.child.kill("SIGKILL");
    await first.finished;
    await venue.tell("release");

    expect(await exdate(...run)).toMatchObject({ code: 0 });
    expect(venue.received("2")).toHaveLength(1);
    await expectPurgedAndPublished();
  });

  it.each([
    ["reject", "retry-purge", 3],
    ["silent", "confirm-purge", 0],
    ["drop", "retry-purge", 3],
  ])(
    "on %s, holds the action and alerts, and publishes only after %s",
    async (fault, kind, cancelled) => {
      const venue = await openVenue();
      await venue.rest(manyOrders(3));
      await venue.tell("fault", "FT1", fault);
      const beside = [workflow(), noticePublisher()];
      const desk = await fixDesk(venue.url(fault === "silent" ? "&timeout=2" : ""), {
        beside,
        startAt: MORNING,
      });
      await venue.logons(1);
      await desk.send("announced", notice());
      await desk.advanceTo(CUT_OFF);
      await desk.send("close-reported", { isin: ISIN, date: LAST_CUM, close: "10.45" });
      await desk.send("snapshot-taken", snapshot());
      await desk.failed(1);
      await desk.replay.settle();
      const [{ actionId, holds }] = await listActions(desk.replay.host("workflow"), ISIN);
      expect(holds).toMatchObject([{ code: "purge-failed" }]);
      expect(await desk.sent("alert-raised")).toMatchObject([{ actionId }]);
      expect(await desk.sent("adjustment-published")).toEqual([]);

      await desk.send("decided", {
        isin: ISIN,
        actionId,
        kind,
        by: "night-desk",
        reason: "checked with the venue",
      });
      await desk.awaited("adjustment-published", 1);
      expect(await desk.cancelled()).toHaveLength(cancelled);
    },
  );

  it("has one of two copies hold the session, and fences it when it freezes in mid-purge", async () => {
    const venue = await openVenue();
    const orders = manyOrders(10);
    await venue.rest(orders);
    await venue.tell("fault", "FT1", "stall");
    const folder = scratchFolder();
    const runtime = openEmbedded(folder);
    onTestFinished(() => runtime.close());
    const holder = await startCopy(folder, venue.url("&lease=3"), "logged on");
    const standby = await startCopy(folder, venue.url("&lease=3"), "started");

    async function sent(name) {
      const byId = new Map();
      for await (const { id, data } of readEvents(runtime.bus, [name])) byId.set(id, data);
      return [...byId.values()];
    }
    const data = request({ contracts: ["FT1"], reopensAt: undefined, tradingOpensAt: undefined });
    await publish(runtime.bus, [
      createEvent("cancellation-requested", data, { id: "1", source: "test", time: Date.now() }),
    ]);
    await until(async () => expect(idsOf(await sent("orders-cancelled"))).toHaveLength(5));
    expect(venue.received("A")).toHaveLength(1);
    expect(standby.log).not.toContain("logged on");

    // A process that froze inside a commit would keep SQLite's lock, which is not what is tested
    // here.
    freezeBetweenCommits(holder.child, folder);
    await venue.tell("drop");
    await venue.tell("release");
    await until(async () =>
      expect(await sent("purge-confirmed")).toMatchObject([{ cancelledOrders: 10 }]),
    );
    holder.child.kill("SIGCONT");
    await until(() => expect(holder.log).toContain("another copy holds the session"));
    expect(idsOf(await sent("orders-cancelled"))).toEqual(idsOf([{ orders }]));
    expect(await sent("purge-failed")).toEqual([]);
    expect(venue.massCancels).toHaveLength(1);
    expect(venue.sent("A")).toHaveLength(2);
  });
});

async function startCopy(folder: string, url: string, readyAt: string) {
  const child = spawn(process.execPath, ["--import", "tsx", "test/fix/copy.ts", folder, url], {
    cwd: ROOT,
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const copy = { child, log: "" };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      copy.log += text;
    });
  }
  await until(() => expect(copy.log).toContain(readyAt));
  return copy;
}

function freezeBetweenCommits(child, folder: string) {
  const database = new DatabaseSync(join(folder, "exdate.db"));
  database.exec("PRAGMA busy_timeout = 10000; BEGIN IMMEDIATE");
  child.kill("SIGSTOP");
  database.exec("ROLLBACK");
  database.close();
}
