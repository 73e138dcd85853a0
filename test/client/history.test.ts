import { createEvent, publish, searchFromEnd } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { workflow } from "@exdate/workflow";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../support/exdate.ts";
import { replayOf } from "../support/replay.ts";
import { command, dataFolder, ORANGE } from "./engine.ts";

const NOTICE = {
  notice: "N1",
  market: "XPAR",
  company: "Orange",
  isin: ORANGE,
  currency: "EUR",
  effectiveDate: "2021-06-15",
  terms: { type: "special-dividend", ordinary: "0.30", special: "0.20" },
  contracts: { option: ["FT1"] },
};

/** An action that gets decisions that do not apply, at one instant, and then misses its deadline. */
async function lateAction() {
  const data = scratchFolder();
  const world = await replayOf([workflow()], "2021-06-14T08:00:00Z", openEmbedded(data));
  await world.send("announced", NOTICE);
  const [{ actionId }] = await world.sent("action-changed");
  for (const by of ["first", "second", "third"])
    await world.send("decided", { isin: ORANGE, actionId, kind: "reject", by, reason: "a slip" });
  await world.advanceTo("2021-06-15T08:00:00Z");
  const history = async () =>
    JSON.parse((await command("status", actionId, "--json", "--data", data)).stdout).history;
  return { ...world, history, data };
}

/** Leaves the share as release 0.1.0 would have, which had no such table. Counts its rows. */
async function dropTable(store, table: string) {
  const place = { service: "workflow", scope: ORANGE };
  const range = { above: `${table}:`, below: `${table};`, limit: undefined, reverse: false };
  const rows = (await store.scan(place, range)).map(([key]) => [key, null]);
  const { version } = await store.open(place, []);
  const change = { scope: ORANGE, version, rows, inbox: [], timers: [], messages: [] };
  await store.commit("workflow", [change]);
  return rows.length;
}

describe("exdate status ACTION", () => {
  it("shows the same history from the share's rows as from the topic", async () => {
    const { store, history } = await lateAction();
    const fromRows = await history();
    const refused = fromRows.filter(({ cause }) => cause.startsWith("reject is refused"));
    expect(refused.map(({ by }) => by)).toEqual(["first", "second", "third"]);
    expect(fromRows.at(-1).cause).toMatch(/^alert: /);

    expect(await dropTable(store, "steps")).toBe(fromRows.length);
    expect(await history()).toEqual(fromRows);
  });

  it("finds a notice that two shares have, before and after the older one is indexed", async () => {
    const { store, send, data } = await lateAction();
    expect(await dropTable(store, "notice-numbers")).toBe(1);
    const later = { ...NOTICE, effectiveDate: "2021-09-15" };
    await send("announced", { ...later, isin: "FR0000125486" });
    const status = (name: string) => command("status", name, "--data", data);
    expect((await status("N1")).stderr).toContain("N1 fits several actions");

    await send("announced", { ...later, notice: "N2" });
    expect((await status("N1")).stderr).toContain("N1 fits several actions");
    expect((await status("N2")).stdout).toContain(ORANGE);
    expect(await store.scopesToSearch("workflow", "notice-numbers", "N2")).toEqual([ORANGE]);
  });

  it("needs no message of the topic", async () => {
    const { bus, history } = await lateAction();
    const before = await history();
    const positions = [];
    for await (const { position } of bus.read(["lifecycle"])) positions.push(position);
    await bus.erase(positions, []);
    expect(before.length).toBeGreaterThan(3);
    expect(await history()).toEqual(before);
  });
});

it.each([
  ["the last message", "999", 64],
  ["the first", "0", 2 * 1000],
  ["none", undefined, 2 * 1000],
])("a search from a topic's end finds %s in a bounded read", async (_what, id, mostRead) => {
  const { bus } = dataFolder();
  const close = { isin: ORANGE, date: "2021-06-14", close: "10.45" };
  const origins = Array.from({ length: 1000 }, (_, at) => ({ id: `${at}`, source: "t", time: 0 }));
  await publish(
    bus,
    origins.map((origin) => createEvent("close-reported", close, origin)),
  );
  let read = 0;
  const found = await searchFromEnd(bus, ["market-data"], async (options) => {
    for await (const { value } of bus.read(["market-data"], options)) {
      read++;
      if (value.includes(`"id":"${id}"`)) return id;
    }
  });
  expect(found).toBe(id);
  expect(read).toBeLessThanOrEqual(mostRead);
});
