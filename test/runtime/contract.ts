import {
  createEvent,
  createLoop,
  liveClock,
  publish,
  readEvents,
  rehearsalClock,
  replayClock,
  startService,
  table,
} from "@exdate/runtime";
import { pino } from "pino";
import { expect, it, onTestFinished, vi } from "vitest";
import { replayOf, silent } from "../support/replay.ts";

const ISIN = "FR0000133308";
const START = "2021-06-14T08:00:00Z";
const PATIENCE = { timeout: 30_000, interval: 25 };
const totals = table("total");

/**
 * Counts closes. A close of 13 makes it fail halfway, and a close's date sets a timer that raises
 * an alert.
 */
const counter = {
  name: "counter",
  reads: ["close-reported", "contracts-listed"],
  async onEvent({ id, data }, tx) {
    const total = ((await tx.get(totals, "all")) ?? 0) + (data.listings?.length ?? 1);
    tx.put(totals, "all", total);
    tx.send("closure-lifted", `counted/${id}`, {
      isin: data.isin,
      actionId: "a",
      requestId: `${total}`,
    });
    if (data.close === "13") throw new Error("unlucky");
    if (data.date) tx.setTimer("ring", Date.parse(data.date));
  },
  async onTimer({ dueAt }, tx) {
    const message = `${await tx.get(totals, "all")} at ${new Date(tx.now).toISOString()}`;
    tx.send("alert-raised", `ring/${dueAt}`, {
      isin: tx.scope,
      actionId: "a",
      kind: "held",
      message,
    });
  },
};

const close = (price = "10", date = "2030-01-01") => ({ isin: ISIN, date, close: price });
const closeEvent = (id, ...rest) =>
  createEvent("close-reported", close(...rest), { id, source: "test", time: 0 });
const delivery = (id) => ({
  topic: "market-data",
  position: id,
  value: JSON.stringify(closeEvent(id)),
});

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** What every runtime must do. `open` gives a new, empty one. */
export function runtimeContract(open) {
  async function bare() {
    const runtime = await open();
    onTestFinished(() => runtime.close());
    return { ...runtime, clock: await liveClock(runtime.store), log: silent };
  }
  async function running(surroundings) {
    const service = await startService(counter, surroundings);
    onTestFinished(() => service.stop());
    return service;
  }

  it("handles a repeated event once", async () => {
    const engine = await replayOf([counter], START, await open());
    for (const id of ["1", "2", "1"]) await engine.send("close-reported", close(), { id });
    expect((await engine.sent("closure-lifted")).map(({ requestId }) => requestId)).toEqual([
      "1",
      "2",
    ]);
  });

  it("builds on another copy's commit, not on the rows that it remembers", async () => {
    const surroundings = await bare();
    const [one, other] = [createLoop(counter, surroundings), createLoop(counter, surroundings)];
    for (const [id, copy] of [one, one, other, one, other, other].entries())
      await copy.handle([delivery(`${id}`)]);
    expect(await one.rows(ISIN).get(totals, "all")).toBe(6);
  });

  it("forgets the rows of a commit that failed", async () => {
    const surroundings = await bare();
    const commit = vi.fn(surroundings.store.commit);
    const loop = createLoop(counter, { ...surroundings, store: { ...surroundings.store, commit } });
    await loop.handle([delivery("1")]);
    commit.mockRejectedValueOnce(new Error("down"));
    await expect(loop.handle([delivery("2")])).rejects.toThrow("down");
    await loop.handle([delivery("2")]);
    expect(await loop.rows(ISIN).get(totals, "all")).toBe(2);
  });

  it("checks an event that a service of the same process did not build", async () => {
    const engine = await replayOf([counter], START, await open());
    await engine.send("close-reported", close("1e3"));
    const [letter] = await engine.sent("dead-lettered");
    expect(letter.reason).toMatch(/"1e3" is not a decimal number/);
  });

  it("discards a failed step whole, dead-letters it, and goes on", async () => {
    const engine = await replayOf([counter], START, await open());
    await engine.replay.publish([closeEvent("1"), closeEvent("2", "13"), closeEvent("3")]);
    await engine.replay.settle();
    expect(await engine.replay.host("counter").rows(ISIN).get(totals, "all")).toBe(2);
    const [letter, ...others] = await engine.sent("dead-lettered");
    expect(others).toEqual([]);
    expect(letter).toMatchObject({ service: "counter", topic: "market-data", reason: "unlucky" });
    expect(JSON.parse(Buffer.from(letter.value, "base64").toString()).id).toBe("2");
  });

  it("dead-letters what it cannot read, with the reason", async () => {
    const engine = await replayOf([counter], START, await open());
    const misplaced = createEvent(
      "withdrawn",
      { isin: ISIN, notice: "N" },
      { id: "w", source: "test", time: 0 },
    );
    const values = [
      Buffer.from([0xff, 0]),
      "{",
      "{}",
      JSON.stringify(misplaced),
      JSON.stringify(closeEvent("1", 10)),
    ];
    await engine.bus.send(values.map((value) => ({ topic: "market-data", key: ISIN, value })));
    await engine.replay.settle();
    const reasons = (await engine.sent("dead-lettered")).map(({ reason }) => reason);
    const expected = [
      /not UTF-8/,
      /not JSON/,
      /not a CloudEvent/,
      /belongs on announcements/,
      /close: must be text/,
    ];
    for (const pattern of expected) expect(reasons).toContainEqual(expect.stringMatching(pattern));
    expect(reasons).toHaveLength(expected.length);
  });

  it("reads on from a mark, in every partition", async () => {
    const runtime = await open();
    onTestFinished(() => runtime.close());
    const { bus } = runtime;
    const send = (when) =>
      bus.send([..."abcdef"].map((key) => ({ topic: "orders", key, value: `${when} ${key}` })));
    await send("before");
    const after = await bus.mark(["orders"]);
    expect(await all(bus.read(["orders"], { after }))).toEqual([]);
    await send("after");
    const read = (await all(bus.read(["orders"], { after }))).map(({ value }) => `${value}`);
    expect(read.sort()).toEqual([..."abcdef"].map((key) => `after ${key}`));
  });

  it("reads a binary CloudEvent with no key and with unknown fields", async () => {
    const engine = await replayOf([counter], START, await open());
    const headers = {
      ce_specversion: "1.0",
      ce_id: "1",
      ce_source: "x",
      ce_type: "exdate.close-reported.v1",
      ce_x: "y",
    };
    await engine.bus.send([
      { topic: "market-data", headers, value: JSON.stringify({ ...close(), extra: 1 }) },
    ]);
    await engine.replay.settle();
    expect(await engine.sent("closure-lifted")).toHaveLength(1);
  });

  it("fires a moved timer once, at its last time, even years ahead", async () => {
    const engine = await replayOf([counter], START, await open());
    for (const date of ["2021-07-01", "2025-01-01", "2024-01-01"])
      await engine.send("close-reported", close("10", date));
    await engine.advanceTo("2029-01-01T00:00:00Z");
    expect((await engine.sent("alert-raised")).map(({ message }) => message)).toEqual([
      "3 at 2024-01-01T00:00:00.000Z",
    ]);
  });

  it("acts on an event in parts only when it is whole, in whatever order they come", async () => {
    const engine = await replayOf([counter], START, await open());
    const listings = Array.from({ length: 900 }, (_, n) => ({
      market: "XPAR",
      contract: `C${n}`,
      kind: "option",
    }));
    const event = createEvent(
      "contracts-listed",
      { isin: ISIN, listings },
      { id: "big", source: "test", time: 0 },
    );
    const parts = [];
    await publish({ maxMessageBytes: 20_000, send: async (messages) => parts.push(...messages) }, [
      event,
    ]);
    expect(parts.length).toBeGreaterThan(2);
    await engine.bus.send([...parts.slice(1).reverse(), parts[1]]);
    await engine.replay.settle();
    expect(await engine.sent("closure-lifted")).toEqual([]);
    await engine.bus.send([parts[0], ...parts]);
    await engine.replay.settle();
    expect(await engine.sent("closure-lifted")).toMatchObject([{ requestId: "900" }]);
  });

  it("scans in key order, through its own uncommitted writes", async () => {
    const loop = createLoop(counter, await bare());
    const keys = async (rows, range) => (await rows.scan(totals, range)).map(({ key }) => key);
    await loop.transact(ISIN, async (tx) => {
      for (const key of ["a", "b", "b/1", "b/2", "b/é", "c"]) tx.put(totals, key, 0);
      tx.put(table("totals"), "b/9", 0);
    });
    await loop.transact(ISIN, async (tx) => {
      tx.delete(totals, "b/1");
      tx.put(totals, "b/3", 3);
      expect(await keys(tx, { prefix: "b", limit: 3 })).toEqual(["b", "b/2", "b/3"]);
      expect(await tx.getMany(totals, ["b/1", "a", "b/3", "z"])).toEqual([
        undefined,
        0,
        3,
        undefined,
      ]);
    });
    expect(await keys(loop.rows(ISIN), { prefix: "b/", after: "b/2" })).toEqual(["b/3", "b/é"]);
    expect(await keys(loop.rows(ISIN), { reverse: true, after: "b/3", limit: 2 })).toEqual([
      "b/2",
      "b",
    ]);
    expect(await keys(loop.rows("another"))).toEqual([]);
    expect(await loop.scopes()).toEqual([ISIN]);
  });

  it("names the scopes that have a row, or no row of its table", async () => {
    const { store } = await bare();
    const keys = {
      has: ["n:A", "n:B"],
      lacks: ["n:", "n:A", "n:BB"],
      "has others": ["m:B", "nn:B"],
      "has none": [],
    };
    const change = { version: 0, inbox: ["id"], timers: [], messages: [] };
    const changes = Object.entries(keys).map(([scope, its]) => ({
      ...change,
      scope,
      rows: its.map((key) => [key, "true"]),
    }));
    await store.commit("s", changes);
    expect(await store.scopesToSearch("s", "n", "B")).toEqual(["has", "has none", "has others"]);
    expect(await store.scopesToSearch("another", "n", "B")).toEqual([]);
  });

  it("loses no update when two copies race on one share", async () => {
    const surroundings = await bare();
    const copies = [createLoop(counter, surroundings), createLoop(counter, surroundings)];
    const ids = Array.from({ length: 10 }, (_, n) => `${n}`);
    await Promise.all(
      copies.flatMap((copy, c) =>
        ids.map((id) => copy.handle([delivery(id), delivery(`${c}-${id}`)])),
      ),
    );
    expect(await copies[0].rows(ISIN).get(totals, "all")).toBe(30);
  });

  it("sends, after a restart, what was committed but not sent", async () => {
    const surroundings = await bare();
    const cutOff = { ...surroundings.bus, send: () => Promise.reject(new Error("no bus")) };
    await expect(
      createLoop(counter, { ...surroundings, bus: cutOff }).handle([delivery("1")]),
    ).rejects.toThrow("no bus");
    await running(surroundings);
    await vi.waitFor(
      async () =>
        expect(await all(readEvents(surroundings.bus, ["closure-lifted"]))).toHaveLength(1),
      PATIENCE,
    );
  });

  it("catches up with its inputs before it fires an overdue timer", async () => {
    const surroundings = await bare();
    await createLoop(counter, surroundings).transact(ISIN, async (tx) => tx.setTimer("ring", 1));
    const listings = [{ market: "XPAR", contract: "A", kind: "option" }];
    const backlog = Array.from({ length: 2500 }, (_, n) =>
      createEvent(
        "contracts-listed",
        { isin: ISIN, listings },
        { id: `${n}`, source: "test", time: 0 },
      ),
    );
    await publish(surroundings.bus, backlog);
    await running(surroundings);
    await vi.waitFor(async () => {
      const alerts = await all(readEvents(surroundings.bus, ["alert-raised"]));
      expect(alerts.map(({ data }) => data.message.split(" ")[0])).toEqual(["2500"]);
    }, PATIENCE);
  });

  it("waits for a store that is down, and dead-letters nothing", async () => {
    const surroundings = await bare();
    let isDown = true;
    const get = (...args) =>
      isDown ? Promise.reject(new Error("down")) : surroundings.store.get(...args);
    const service = await running({ ...surroundings, store: { ...surroundings.store, get } });
    // A scope that was never written is not read, and nor is one that this copy wrote last.
    await createLoop(counter, surroundings).transact(ISIN, async (tx) =>
      tx.put(totals, "other", 0),
    );
    await service.publish([closeEvent("1")]);
    await vi.waitFor(() => expect(service.isReady()).toBe(false), PATIENCE);
    isDown = false;
    await service.caughtUp();
    expect(await service.rows(ISIN).get(totals, "all")).toBe(1);
    expect(await all(readEvents(surroundings.bus, ["dead-lettered"]))).toEqual([]);
  });

  it.each([
    ["whole", 1_000_000],
    ["in parts", 20_000],
  ])("waits at a later version that comes %s, until told not to", async (_how, maxMessageBytes) => {
    const surroundings = await bare();
    const { bus } = surroundings;
    const lines = [];
    const log = pino({}, { write: (line) => lines.push(line) });
    const reasons = async () =>
      (await all(readEvents(bus, ["dead-lettered"]))).map(({ data }) => data.reason);
    const data = { ...close(), newField: "x".repeat(50_000) };
    await bus.send([{ topic: "market-data", key: ISIN, value: "{" }]);
    await publish({ ...bus, maxMessageBytes }, [
      closeEvent("1"),
      { ...closeEvent("2"), type: "exdate.close-reported.v2", data },
      closeEvent("3"),
    ]);

    const waiting = await running({ ...surroundings, log });
    await vi.waitFor(() => expect(waiting.isReady()).toBe(false), PATIENCE);
    expect(lines.join()).toMatch(/close-reported.v2 is a later version.*--later-versions/);
    expect(await waiting.rows(ISIN).get(totals, "all")).toBe(1);
    expect(await reasons()).toEqual([expect.stringMatching(/not JSON/)]);
    await waiting.stop();

    const told = await running({ ...surroundings, laterVersions: "dead-letter" });
    await told.caughtUp();
    expect(await told.rows(ISIN).get(totals, "all")).toBe(2);
    expect((await reasons()).filter((reason) => /a later version/.test(reason))).toHaveLength(1);
  });

  it("does not wait at a later version that it would not read, or on the wrong topic", async () => {
    const engine = await replayOf([counter], START, await open());
    const types = ["exdate.snapshot-taken.v9", "exdate.announced.v9", "exdate.closed.v9"];
    const values = types.map((type) => JSON.stringify({ ...closeEvent("1"), type }));
    await engine.bus.send(values.map((value) => ({ topic: "market-data", key: ISIN, value })));
    await engine.replay.settle();
    expect((await engine.sent("dead-lettered")).map(({ reason }) => reason).sort()).toEqual([
      'the event type "exdate.announced.v9" is not known',
      'the event type "exdate.closed.v9" is not known',
    ]);
  });

  it("waits at a row of a later format, and leaves it whole", async () => {
    const surroundings = await bare();
    const loop = createLoop(counter, surroundings);
    const later = createLoop(counter, surroundings);
    await later.transact(ISIN, async (tx) => tx.put(totals, "all", { format: 99, newField: 1 }));
    await expect(loop.handle([delivery("1")])).rejects.toThrow(/total:all .* has format 99/);
    expect(
      await surroundings.store.get({ service: "counter", scope: ISIN }, ["total:all"]),
    ).toEqual(['{"format":99,"newField":1}']);
    expect(await all(readEvents(surroundings.bus, ["dead-lettered"]))).toEqual([]);
  });

  it("keeps keys apart that differ only after a NUL", async () => {
    const surroundings = await bare();
    const loop = createLoop(counter, surroundings);
    const keys = ["a\0b", "a\0c"];
    await loop.transact(ISIN, async (tx) => {
      for (const [index, key] of keys.entries()) tx.put(totals, key, index);
      tx.setTimer(keys[0], 5);
    });
    expect(await loop.rows(ISIN).get(totals, keys[0])).toBe(0);
    expect(await loop.rows(ISIN).getMany(totals, keys)).toEqual([0, 1]);
    expect((await loop.rows(ISIN).scan(totals)).map(({ key }) => key)).toEqual(keys);
    expect(await surroundings.store.nextTimers("counter", 1)).toMatchObject([{ name: keys[0] }]);
  });

  it("keeps rehearsals and replays off a store that has run live", async () => {
    const { store } = await bare();
    await expect(rehearsalClock(store, 0, 60)).rejects.toThrow(/has run live/);
    await expect(replayClock(store)).rejects.toThrow(/has run live/);
  });
}
