import { createEvent, publish, searchFromEnd } from "@exdate/runtime";
import { describe, expect, it } from "vitest";
import { BY, command, dataFolder, fileOf, ORANGE, startEngine, until } from "./engine.ts";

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

const OVERDUE = expect.objectContaining({
  message: expect.stringContaining("deadline has passed"),
});

/** An action that is announced after its cut-off, and then gets a decision that does not apply. */
async function lateAction() {
  const { data, runtime, bus } = dataFolder();
  const engine = await startEngine(runtime, "2021-06-14T20:00:00Z");
  await command("submit", fileOf("n1.json", NOTICE), "--data", data);
  await engine.settle();
  for (const kind of ["reject", "release", "reject"]) {
    await command("decide", "N1", kind, ...BY, "--data", data);
    await engine.settle();
  }
  await until(async () => expect(await engine.sent("alert-raised")).toContainEqual(OVERDUE));
  await engine.stop();
  const [{ actionId }] = await engine.actions();
  const history = async () =>
    JSON.parse((await command("status", actionId, "--json", "--data", data)).stdout).history;
  return { runtime, bus, history };
}

describe("exdate status ACTION", () => {
  it("shows the same history from the share's rows as from the topic", async () => {
    const { runtime, history } = await lateAction();
    const fromRows = await history();
    const causes = fromRows.map(({ cause }) => cause).join("\n");
    expect(causes).toMatch(/reject is refused.*released.*reject is refused/s);
    expect(causes).toContain("alert: the deadline has passed");

    // Release 0.1.0 kept no such rows.
    const place = { service: "workflow", scope: ORANGE };
    const range = { above: "steps:", below: "steps;", limit: undefined, reverse: false };
    const rows = (await runtime.store.scan(place, range)).map(([key]) => [key, null] as const);
    const { version } = await runtime.store.open(place, []);
    const change = { scope: ORANGE, version, rows, inbox: [], timers: [], messages: [] };
    await runtime.store.commit("workflow", [change]);
    expect(rows).toHaveLength(fromRows.length);
    expect(await history()).toEqual(fromRows);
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
  ["the last message", "4999", 64],
  ["the first", "0", 2 * 5000],
  ["none", undefined, 2 * 5000],
])("a search from a topic's end finds %s in a bounded read", async (_what, id, mostRead) => {
  const { bus } = dataFolder();
  const close = { isin: ORANGE, date: "2021-06-14", close: "10.45" };
  const origins = Array.from({ length: 5000 }, (_, at) => ({ id: `${at}`, source: "t", time: 0 }));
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
