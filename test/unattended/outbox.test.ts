import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { openOutbox } from "../../packages/cli/src/unattended/outbox.ts";
import { tendFolder } from "../../packages/cli/src/unattended/tend-folder.ts";
import { feed, ORANGE, openDesk, runOrange } from "../gateway/desk.ts";
import { scratchFolder } from "../support/exdate.ts";
import { contentsOf, visibleIn } from "./folders.ts";

const QUIET_MS = 5;

async function outboxOf(desk, out = scratchFolder(), host = desk.host) {
  const round = await openOutbox(host, desk.bus, { out, quietMs: QUIET_MS });
  async function rounds() {
    await round();
    await sleep(2 * QUIET_MS);
    await round();
    return visibleIn(out);
  }
  return { out, rounds };
}

const amountsIn = (csv: string) =>
  csv
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => Number(line.split(",")[6]));

describe("the outbox", () => {
  it("gives a correction and a withdrawal each a new folder, and touches no earlier one", async () => {
    const desk = await openDesk();
    const { out, rounds } = await outboxOf(desk);
    const decisions = `${await runOrange(desk)}/decisions`;
    expect(await rounds()).toEqual(["CA210218DE"]);
    const first = contentsOf(join(out, "CA210218DE"));
    expect(JSON.parse(first["final-notice.json"])).toMatchObject({
      version: 1,
      ratio: "0.98029557",
    });

    await feed(desk.api, ORANGE);
    expect(await rounds()).toEqual(["CA210218DE"]);

    await desk.api.post("/v1/market-data/closes", {
      isin: ORANGE,
      date: "2021-06-14",
      close: "10.30",
    });
    expect(await rounds()).toEqual(["CA210218DE"]);
    await desk.named("supervisor").post(decisions, { kind: "approve", reason: "a new close" });
    expect(await rounds()).toEqual(["CA210218DE", "CA210218DE~2"]);
    const second = contentsOf(join(out, "CA210218DE~2"));
    // (10.30 - 0.30 - 0.20) / (10.30 - 0.30)
    expect(JSON.parse(second["final-notice.json"])).toMatchObject({
      version: 2,
      ratio: "0.98000000",
    });
    expect(second["final-notice.v1.json"]).toBe(first["final-notice.json"]);
    expect(JSON.parse(second["replaces.json"])).toMatchObject({
      replaces: "CA210218DE",
      changed: ["notice", "payments", "orders"],
    });

    await desk.named("day-desk").post(decisions, { kind: "withdraw", reason: "it is called off" });
    await desk.named("manager").post(decisions, { kind: "approve", reason: "so it is" });
    expect(await rounds()).toEqual(["CA210218DE", "CA210218DE~2", "CA210218DE~3"]);
    const third = contentsOf(join(out, "CA210218DE~3"));
    expect(third["final-notice.json"]).toBeUndefined();
    expect(amountsIn(third["reversals.csv"])).toEqual(
      amountsIn(second["payments.csv"]).map((amount) => 0 - amount),
    );
    expect(contentsOf(join(out, "CA210218DE"))).toEqual(first);
  });

  it.for(["before", "after"])(
    "hands a folder over once, if it dies %s its record",
    async (when) => {
      const desk = await openDesk();
      const { out } = await outboxOf(desk);
      await runOrange(desk);
      const dying = {
        ...desk.host,
        async transact(scope, work) {
          if (when === "after") await desk.host.transact(scope, work);
          // As for a dead process, nothing more is done.
          return new Promise(() => died.resolve());
        },
      };
      const died = { resolve: () => undefined };
      const death = new Promise((resolve) => Object.assign(died, { resolve }));
      void (await outboxOf(desk, out, dying)).rounds();
      await death;
      expect(visibleIn(out)).toEqual([]);

      expect(await (await outboxOf(desk, out)).rounds()).toEqual(["CA210218DE"]);
      expect(readdirSync(join(out, ".exdate/drafts"))).toEqual([]);
      rmSync(join(out, "CA210218DE"), { recursive: true });
      expect(await (await outboxOf(desk, out)).rounds()).toEqual([]);
    },
  );

  it("raises an alert rather than replace what is in its way, and closes it afterwards", async () => {
    const desk = await openDesk();
    const { out, rounds } = await outboxOf(desk);
    const decisions = `${await runOrange(desk)}/decisions`;
    await rounds();
    const taken = join(out, "CA210218DE~2");
    mkdirSync(join(taken, "theirs"), { recursive: true });
    await desk.named("day-desk").post(decisions, { kind: "withdraw", reason: "it is called off" });
    await desk.named("manager").post(decisions, { kind: "approve", reason: "so it is" });

    const open = () => openOutbox(desk.host, desk.bus, { out, quietMs: QUIET_MS });
    const tending = tendFolder(desk.host, { name: "outbox", folder: out, open });
    onTestFinished(tending.stop);
    const kinds = () =>
      expect.poll(
        async () => (await desk.api.get("/v1/alerts?open=true")).items.map(({ kind }) => kind),
        { timeout: 30_000 },
      );
    await kinds().toEqual(["folder-failing"]);
    expect(visibleIn(taken)).toEqual(["theirs"]);
    rmSync(taken, { recursive: true });
    await kinds().toEqual([]);
    expect(visibleIn(taken)).toContain("reversals.csv");
  });

  it("does not hand over what had taken effect before there was an outbox", async () => {
    const desk = await openDesk();
    await runOrange(desk);
    await desk.advanceTo("2021-06-16T09:00:00+02:00");
    expect(await (await outboxOf(desk)).rounds()).toEqual([]);
  });
});
