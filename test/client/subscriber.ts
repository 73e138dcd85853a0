import { createEvent, publish } from "@exdate/runtime";
import { expect, it, onTestFinished } from "vitest";
import { connect } from "../../packages/client/src/index.ts";
import { snapshot } from "../lifecycle/desk.ts";
import { ORANGE, until } from "./engine.ts";

const CLOSE = { isin: ORANGE, date: "2021-06-14", close: "10.45" };

function snapshotOf(count: number) {
  const terms = {
    contract: "FT6",
    expiry: "2030-12-20",
    lotSize: "100",
    settlementPrice: "10.1780",
  };
  return snapshot({
    series: Array.from({ length: count }, (_, n) => ({ seriesId: `é${n}`, ...terms })),
    positions: [],
  });
}

async function partsOf(data) {
  const messages = [];
  const recorder = { maxMessageBytes: 8000, send: async (sent) => void messages.push(...sent) };
  await publish(recorder, [
    createEvent("snapshot-taken", data, { id: "large", source: "test", time: 0 }),
  ]);
  return messages;
}

/**
 * What the client promises on either runtime. `open` gives a bus, and the options that connect to
 * it.
 */
export function subscriberContract(open) {
  async function setUp() {
    const { bus, options } = await open();
    const client = await connect(options);
    onTestFinished(() => client.close());
    const [events, errors] = [[], []];
    const subscribe = (name, handler = (event) => void events.push(event)) =>
      client.subscribe(
        name,
        { group: "workflow", onError: (error) => errors.push(error) },
        handler,
      );
    return { bus, client, events, errors, subscribe };
  }

  it("carries an event of 2 MB within the bus's limit, and hands it over whole", async () => {
    const { bus, client, events, subscribe } = await setUp();
    const data = snapshotOf(20_000);
    await client.submit("close-reported", CLOSE);
    const id = await client.submit("snapshot-taken", data);
    await subscribe("snapshot-taken");
    await until(() => expect(events).toHaveLength(1));

    expect([events[0].id, events[0].subject, events[0].time]).toEqual([id, ORANGE, undefined]);
    expect(JSON.stringify(events[0].data)).toBe(JSON.stringify(data));
    const sizes = [];
    for await (const { value } of bus.read(["market-data"])) sizes.push(Buffer.byteLength(value));
    expect(Math.max(...sizes)).toBeLessThanOrEqual(bus.maxMessageBytes);
  });

  it("hands an event of version 2 only to a subscriber that asks for it", async () => {
    const { client, events, errors, subscribe } = await setUp();
    const offer = { notice: "N1", isin: ORANGE, effectiveDate: "2030-06-17" };
    const terms = { type: "split", oldShares: "1", newShares: "2" };
    await client.submit(
      "announced",
      { ...offer, terms: { type: "cash-takeover", offerPrice: "12" } },
      { id: "new" },
    );
    await client.submit("announced", { ...offer, terms }, { id: "old" });
    const all = [];
    await subscribe("announced");
    await client.subscribe(
      "announced",
      { group: "all", version: 2 },
      ({ type }) => void all.push(type),
    );

    await until(() => expect([events.length, all.length]).toEqual([1, 2]));
    expect(all).toEqual(["exdate.announced.v2", "exdate.announced.v1"]);
    expect(events[0].id).toBe("old");
    expect(errors).toMatchObject([
      { code: "unreadable", message: expect.stringMatching(/^new is passed over.*version: 2/) },
    ]);
  });

  it("loses nothing when it is restarted in the middle of a set of parts", async () => {
    const { bus, events, errors, subscribe } = await setUp();
    const data = snapshotOf(100);
    const [first, second, ...rest] = await partsOf(data);
    // The report of the last message shows that the batch has been read.
    await bus.send([first, second, { ...first, value: "not JSON" }]);
    const before = await subscribe("snapshot-taken");
    await until(() => expect(errors).toHaveLength(1));
    await before.stop();

    await bus.send(rest);
    await subscribe("snapshot-taken");
    await until(() => expect(events.map((event) => event.data)).toEqual([data]));
    // Not reported again, so the offset had passed the first two parts.
    expect(errors.map(({ code }) => code)).toEqual(["unreadable"]);
  });

  it("keeps an event whose handler fails, across a restart, and holds back the next", async () => {
    const { client, events, errors, subscribe } = await setUp();
    for (const id of ["a", "b"]) await client.submit("close-reported", CLOSE, { id });
    const tried = [];
    const failing = await subscribe("close-reported", ({ id }) => {
      tried.push(id);
      throw new Error("the database is down");
    });
    await until(() => expect(tried.length).toBeGreaterThan(1));
    await failing.stop();
    expect(new Set(tried)).toEqual(new Set(["a"]));
    expect(errors[0]).toMatchObject({
      code: "handler-failed",
      cause: { message: "the database is down" },
    });

    await subscribe("close-reported");
    await until(() => expect(events.map(({ id }) => id)).toEqual(["a", "b"]));
  });

  it("reports a set that lacks a part, and goes on", async () => {
    const { bus, client, events, errors, subscribe } = await setUp();
    await bus.send((await partsOf(snapshotOf(100))).slice(1));
    await client.submit("snapshot-taken", snapshotOf(1), { id: "next" });
    await subscribe("snapshot-taken");
    await until(() => expect(events.map(({ id }) => id)).toEqual(["next"]));
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining("parts of large are not all there"),
    ]);
  });
}
