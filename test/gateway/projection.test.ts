import { gateway } from "@exdate/gateway";
import { createEvent } from "@exdate/runtime";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { replayOf } from "../support/replay.ts";
import {
  EDF,
  example,
  formOf,
  ORANGE,
  ORANGE_CUT_OFF,
  ORANGE_MORNING,
  openDesk,
  orangeOrdersToCancel,
  rowsOf,
  runOrange,
  serverOf,
  tableOf,
} from "./desk.ts";

async function pagesOf(api, path: string) {
  const items = [];
  for (let cursor = ""; cursor !== undefined; ) {
    const page = await api.get(cursor ? `${path}&cursor=${cursor}` : path);
    items.push(...page.items);
    cursor = page.next;
  }
  return items;
}

describe("the projection", () => {
  it("comes out the same when events arrive twice and in any order", async () => {
    const desk = await openDesk();
    const action = await runOrange(desk);
    await desk.advanceTo("2021-06-14T19:00:00+02:00");
    await desk.api.post("/v1/market-data/closes", {
      isin: ORANGE,
      date: "2021-06-14",
      close: "10.30",
    });
    await desk.advanceTo("2021-06-14T19:05:00+02:00");
    await desk.named("night-desk").post(`${action}/decisions`, { kind: "approve", reason: "Seen" });
    await desk.api.post("/v1/orders", tableOf("orders", EDF));
    const { actionId: held } = await desk.api.post(
      "/v1/announcements",
      example("notices/edf-2017.txt"),
    );

    const ofAction = [
      "",
      "/preview",
      "/final-notice.json",
      "/cancelled-orders.csv",
      "/payments.csv",
    ].map((path) => action + path);
    const paths = [
      ...ofAction,
      `/v1/actions/${held}`,
      "/v1/actions",
      `/v1/shares/${ORANGE}/contracts/FT1/status`,
    ];
    async function viewOf(api) {
      const resting = await api.post("/v1/cancellations?dryRun=true", {
        isin: ORANGE,
        contracts: ["FT1"],
        reason: "x",
      });
      return [
        resting,
        { ...(await api.get("/v1/today")), lastEventId: 0 },
        ...(await Promise.all(paths.map(api.get))),
      ];
    }
    const expected = await viewOf(desk.api);
    const events = await desk.events(...gateway().reads.filter((name) => name !== "results-filed"));
    const twice = [...events, ...events];

    for (const order of [
      events.toReversed(),
      ...fc.sample(fc.shuffledSubarray(twice, { minLength: twice.length }), {
        seed: 5,
        numRuns: 2,
      }),
    ]) {
      const copy = await replayOf([gateway()], "2021-06-14T19:05:00+02:00");
      await copy.replay.publish(order);
      await copy.replay.settle();
      expect(await viewOf((await serverOf(copy)).api)).toEqual(expected);
    }
  });

  it("forgets departed orders and idempotency keys in time", async () => {
    const desk = await openDesk();
    await runOrange(desk);
    await desk.api.post("/v1/market-data/contracts", tableOf("contracts", ORANGE), {
      "idempotency-key": "k",
    });
    const count = async (scope: string, name: string) =>
      (await desk.host.rows(scope).scan({ name })).length;
    const counts = async () => [
      await count(ORANGE, "orders"),
      await count(ORANGE, "departed"),
      await count("requests", "remembered"),
    ];
    expect(await counts()).not.toContain(0);
    await desk.advanceTo("2021-07-16T00:00:00Z");
    expect(await counts()).toEqual([
      rowsOf("orders", ORANGE).length - orangeOrdersToCancel().length,
      0,
      0,
    ]);
  });
});

describe("the list of actions", () => {
  it("pages, filters and searches", async () => {
    const world = await replayOf([gateway()], ORANGE_MORNING);
    const all = Array.from({ length: 45 }, (_, index) => ({
      actionId: `a${String(index).padStart(2, "0")}`,
      isin: index % 2 ? EDF : ORANGE,
      notice: `N${index}`,
      company: index % 5 ? "Made Up" : "Société Fictive",
      market: index % 9 ? "XPAR" : "XAMS",
      effectiveDate: `2021-06-${10 + Math.floor(index / 3)}`,
      state: index % 4 ? "finalNoticePublished" : "withdrawn",
    }));
    const rest = { revision: 0, sources: [], holds: [], waitingFor: [], fingerprint: "f" };
    const changeOf = ({ isin, actionId, ...status }) => ({
      isin,
      actionId,
      sequence: 1,
      cause: "test",
      action: { isin, actionId, ...status, ...rest },
    });
    await world.replay.publish(
      all.map((status) =>
        createEvent("action-changed", changeOf(status), {
          id: status.actionId,
          source: "test",
          time: 0,
        }),
      ),
    );
    await world.replay.settle();
    const { api } = await serverOf(world);

    const filters = {
      "": () => true,
      "state=withdrawn": ({ state }) => state === "withdrawn",
      [`isin=${EDF}&state=finalNoticePublished&market=XAMS`]: ({ isin, market }) =>
        isin === EDF && market === "XAMS",
      "q=FICTIVE+societe": ({ company }) => company !== "Made Up",
      "from=2021-06-12&to=2021-06-14": ({ effectiveDate }) =>
        effectiveDate >= "2021-06-12" && effectiveDate <= "2021-06-14",
      "from=2021-06-23": ({ effectiveDate }) => effectiveDate >= "2021-06-23",
    };
    for (const [query, matches] of Object.entries(filters)) {
      const expected = all.filter(matches).map(({ actionId }) => actionId);
      const idsIn = async (order: string) =>
        (await pagesOf(api, `/v1/actions?${query}&limit=4&order=${order}`)).map(
          ({ actionId }) => actionId,
        );
      expect(await idsIn("earliest-first"), query).toEqual(expected);
      expect(await idsIn("latest-first"), query).toEqual(expected.toReversed());
    }
    expect((await api.call("GET", "/v1/actions?cursor=zzz")).status).toBe(400);
  });
});

describe("a long table", () => {
  it("gives each window of each filter, and loads only the pages that it needs", async () => {
    const desk = await openDesk();
    const strikes = Array.from({ length: 600 }, (_, index) => `${index + 3}.00`);
    const lines = ["FT1", "FT3"].flatMap((contract) =>
      ["call", "put"].flatMap((right) =>
        strikes.map((strike) => `${contract},2021-12-17,${right},${strike}`),
      ),
    );
    const series = [
      "contract,expiry,right,strike,lot_size,settlement_price",
      ...lines.map((line) => `${line},100,2.50`),
    ];
    const positions = [
      "account,contract,expiry,right,strike,quantity",
      ...lines.flatMap((line) => [`LONG,${line},3`, `SHORT,${line},-3`]),
    ];
    const action = `/v1/actions/${(await desk.api.post("/v1/announcements", example("notices/orange-2021.txt"))).actionId}`;
    await desk.api.post("/v1/market-data/closes", tableOf("prices", ORANGE));
    await desk.api.post(
      `/v1/market-data/snapshots?isin=${ORANGE}&date=2021-06-14`,
      formOf({ series: series.join("\n"), positions: positions.join("\n") }),
    );
    await desk.advanceTo(ORANGE_CUT_OFF);
    const whole = (await desk.sent("adjustment-published"))[0].finalNotice.series;

    const reads = vi.spyOn(desk.store, "get");
    expect(await desk.api.get(`${action}/series?offset=1990&limit=20`)).toMatchObject({
      total: 2400,
      items: whole.slice(1990, 2010),
    });
    const loaded = reads.mock.calls.flatMap(([, keys]) => keys);
    expect(loaded.filter((key) => key.startsWith("series-pages"))).toHaveLength(2);

    const puts = whole.filter(({ contract, right }) => contract === "FT3" && right === "put");
    expect(
      await desk.api.get(`${action}/series?contract=FT3&right=put&offset=100&limit=1000`),
    ).toMatchObject({
      total: 600,
      items: puts.slice(100),
    });
    expect(await desk.api.get(`${action}/series?offset=2400`)).toMatchObject({
      total: 2400,
      items: [],
    });
    // A call settled at 2.50 pays 0.02 a contract: 1,200 series of FT3, 3 contracts in each.
    const short = await desk.api.get(`${action}/payments?account=SHORT&contract=FT3&offset=1190`);
    expect([short.total, short.net, short.items.length]).toEqual([1200, "-72.00", 10]);
  });
});
