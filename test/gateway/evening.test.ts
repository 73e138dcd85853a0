import { verifyFinalNotice } from "@exdate/domain";
import { finalNoticeJson } from "@exdate/formats/final-notice";
import { describe, expect, it } from "vitest";
import {
  EDF,
  example,
  feed,
  ORANGE,
  ORANGE_CUT_OFF,
  openDesk,
  rowsOf,
  runOrange,
  tableOf,
} from "./desk.ts";

const orange = example("notices/orange-2021.txt");

describe("an evening at the desk", () => {
  it("reads a notice in a dry run, and keeps nothing", async () => {
    const { api, sent } = await openDesk();
    const receipt = await api.post("/v1/announcements?dryRun=true", orange);
    expect(receipt).toMatchObject({
      reading: {
        kind: "announced",
        data: { notice: "CA210218DE", terms: { special: "0.20", ordinary: "0.30" } },
      },
      schedule: { cutOffAt: "2021-06-14T16:30:00.000Z" },
      concerns: [],
    });
    expect(receipt.sourceText).toContain("CA210218DE");
    expect(
      (await api.post("/v1/announcements?dryRun=true", example("notices/edf-2017.txt"))).concerns,
    ).toEqual(["its cut-off, on 2017-03-07, has passed"]);
    expect(await sent("announced")).toEqual([]);
  });

  it("says what is missing, then that it is late, and closes the alert once it comes", async () => {
    const { api, advanceTo } = await openDesk();
    await api.post("/v1/announcements", orange);
    await api.post("/v1/market-data/snapshots", tableOf("series", ORANGE));
    expect(await api.get("/v1/today")).toMatchObject({
      attention: [],
      upcoming: [{ company: "Orange SA" }],
    });

    await advanceTo(ORANGE_CUT_OFF);
    const nextStep = "Send the close of 2021-06-14.";
    expect((await api.get("/v1/today")).attention).toMatchObject([
      { attention: { kind: "waiting", nextStep } },
    ]);
    await advanceTo("2021-06-14T19:30:00+02:00");
    expect(await api.get("/v1/today")).toMatchObject({
      attention: [{ attention: { kind: "late", nextStep } }],
      openAlerts: 1,
    });
    expect(await api.get("/metrics")).toContain('exdate_open_alerts{kind="input-missing"} 1');

    await api.post("/v1/market-data/closes", { isin: ORANGE, date: "2021-06-14", close: "10.45" });
    expect(await api.get("/v1/today")).toMatchObject({
      attention: [],
      openAlerts: 0,
      counts: { finalNoticePublished: 1, orderCancellation: 0 },
      upcoming: [{ ratio: { value: "0.98029557", indicative: false } }],
    });
    expect((await api.get("/v1/alerts?open=false")).items).toMatchObject([
      { kind: "input-missing" },
    ]);
  });

  it("previews the ratio and the series, marked as indicative", async () => {
    const { api } = await openDesk();
    const action = `/v1/actions/${(await api.post("/v1/announcements", orange)).actionId}`;
    expect(await api.get(`${action}/preview`)).toEqual({
      indicative: true,
      policy: "euronext",
      dependsOnCumPrice: true,
      points: [],
    });
    await feed(api, ORANGE);
    const { at, points } = await api.get(`${action}/preview?cumPrice=10.30`);
    // (10.30 - 0.30 - 0.20) / (10.30 - 0.30)
    expect(at.ratio).toBe("0.98000000");
    expect([points[0].cumPrice, points[25], points.at(-1).cumPrice]).toEqual([
      "7.73",
      { cumPrice: "10.30", ratio: "0.98000000" },
      "12.88",
    ]);
    expect(await api.get(`${action}/results?version=indicative`)).toMatchObject({
      standing: "indicative",
      ratio: "0.98029557",
    });
    await api.post("/v1/market-data/closes", { isin: ORANGE, date: "2021-06-14", close: "10.30" });
    expect((await api.get(`${action}/results?version=indicative`)).ratio).toBe("0.98000000");
  });

  it("gives the Final Notice as it was published, and a correction beside it", async () => {
    const desk = await openDesk();
    const action = await runOrange(desk);
    await desk
      .named("day-desk")
      .post(`${action}/decisions`, { kind: "correct", cumPrice: "10.30", reason: "Wrong close" });
    const beforeCorrection = (await desk.api.call("GET", `${action}/final-notice.json`)).text;
    const approval = { kind: "approve", reason: "Seen" };
    expect(
      (await desk.named("night-desk").post(`${action}/decisions?dryRun=true`, approval))
        .consequence,
    ).toMatchObject({
      effects: [
        expect.stringContaining("Publishes version 2 of the Final Notice: ratio 0.98000000"),
        "Changes the cum price from 10.45 to 10.30.",
        "Changes the ratio from 0.98029557 to 0.98000000.",
        expect.stringMatching(/^Changes the dividends from \d+ to \d+, with \d+ changed/),
        expect.stringMatching(/^Changes the payments from \d+ to \d+, with \d+ changed/),
        expect.stringMatching(/^Changes the equalisation from EUR [\d.]+ received/),
      ],
      irreversible: true,
    });
    await desk.named("night-desk").post(`${action}/decisions`, approval);

    const [first, second] = (await desk.sent("adjustment-published")).map(
      ({ finalNotice }) => finalNotice,
    );
    expect((await desk.api.call("GET", `${action}/final-notice.json?version=1`)).text).toBe(
      finalNoticeJson(first),
    );
    expect(beforeCorrection).toBe(finalNoticeJson(first));
    expect((await desk.api.call("GET", `${action}/final-notice.json`)).text).toBe(
      finalNoticeJson(second),
    );
    expect(verifyFinalNotice(await desk.api.get(`${action}/final-notice.json`))).toEqual([]);
    expect((await desk.api.call("GET", `${action}/final-notice.pdf?version=3`)).status).toBe(404);
    expect((await desk.api.get(action)).versions[1].differences).toContainEqual({
      field: "ratio",
      was: "0.98029557",
      now: "0.98000000",
    });
    expect(await desk.api.get(`${action}/payments`)).toMatchObject({ version: 2, net: "0.00" });
    const { items } = await desk.api.get(`${action}/cancelled-orders?contract=FT1&limit=1000`);
    expect(items.find(({ order }) => order.strike === "12.00").after).toMatchObject({
      strike: "11.76",
      lotSize: "102",
    });
  });

  it("names the orders that a release would cancel, and cancels just those", async () => {
    const { api, replay } = await openDesk();
    await api.post("/v1/orders", tableOf("orders", EDF));
    const action = `/v1/actions/${(await api.post("/v1/announcements", example("notices/edf-2017.txt"))).actionId}`;
    const atStake = rowsOf("orders", EDF).filter(({ contract }) =>
      ["DF1", "DF3", "DF6", "DF8"].includes(contract),
    );
    const { order_id: orderId, contract } = atStake[0];
    await api.post("/v1/orders/closed", {
      isin: EDF,
      orders: [{ orderId, contract, closedAt: "2021-06-14T06:00:00Z" }],
    });

    const release = { kind: "release", reason: "A test" };
    const { consequence, fingerprint } = await api.post(`${action}/decisions?dryRun=true`, release);
    expect(consequence.effects[0]).toBe(
      `Cancels ${atStake.length - 1} orders in DF1, DF3, DF6, DF8 at once.`,
    );
    expect((await api.get(action)).cancelledOrders).toBe(0);
    await api.post(`${action}/decisions`, { ...release, fingerprint });
    await replay.settle();
    expect((await api.get(action)).cancelledOrders).toBe(atStake.length - 1);
  });

  it("shows how a replacement differs from the notice before it", async () => {
    const { api } = await openDesk();
    const { actionId, reading } = await api.post("/v1/announcements", orange);
    const terms = { ...reading.data.terms, special: "0.25" };
    await api.post("/v1/announcements", {
      ...reading.data,
      notice: "CA210301DE",
      replaces: "CA210218DE",
      terms,
    });
    const { revisions, sourceDifferences } = await api.get(`/v1/actions/${actionId}`);
    expect(revisions[1]).toMatchObject({
      notice: "CA210301DE",
      differences: [{ field: "terms.special", was: "0.20", now: "0.25" }],
    });
    expect(sourceDifferences).toMatchObject([{ differences: [{ was: "0.25", now: "0.20" }] }]);
  });

  it("raises a dead letter as an alert, which a person closes", async () => {
    const { api, named, bus, replay } = await openDesk();
    await bus.send([{ topic: "announcements", value: "not an event" }]);
    await replay.settle();
    const { items } = await api.get("/v1/alerts?open=true");
    expect(items).toContainEqual(
      expect.objectContaining({
        kind: "dead-letter",
        message: expect.stringMatching(/^workflow .* not JSON/),
      }),
    );
    for (const { alertId } of items)
      await named("night-desk").post(`/v1/alerts/${alertId}/acknowledgement`, undefined);
    expect((await api.get("/v1/alerts")).items[0]).toMatchObject({
      open: false,
      acknowledgedBy: "night-desk",
    });
    expect((await api.get("/v1/today")).openAlerts).toBe(0);
  });
});

describe("whether a contract is open", () => {
  const TF1 = "FR0000054900";
  const gatesOf = (api) => async (contract: string, at: string) => {
    const { orders, blockTrades } = await api.get(
      `/v1/shares/${TF1}/contracts/${contract}/status?at=${encodeURIComponent(`2016-04-${at}:00+02:00`)}`,
    );
    return [orders.open, blockTrades.open];
  };

  it("is the same as a forecast and as history", async () => {
    const { api, advanceTo } = await openDesk({ at: "2016-04-21T09:00:00+02:00" });
    const gates = gatesOf(api);
    await api.post("/v1/announcements", example("notices/tf1-2016.txt"));
    await feed(api, TF1);
    for (const now of [
      "2016-04-21T09:00:00+02:00",
      "2016-04-21T19:00:00+02:00",
      "2016-04-25T09:00:00+02:00",
    ]) {
      await advanceTo(now);
      expect(await gates("TF1", "21T17:29")).toEqual([true, true]);
      expect(await gates("TF1", "21T17:30")).toEqual([true, false]);
      expect(await gates("TF1", "21T18:30")).toEqual([false, false]);
      expect(await gates("TF1", "21T23:59")).toEqual([false, false]);
      expect(await gates("TF1", "22T00:00")).toEqual([true, true]);
      expect(await gates("YTF", "21T19:00")).toEqual([true, true]);
    }
  });

  it("stays closed past the effective date while nothing is published", async () => {
    const { api, advanceTo } = await openDesk({ at: "2016-04-21T09:00:00+02:00" });
    await api.post("/v1/announcements", example("notices/tf1-2016.txt"));
    await advanceTo("2016-04-22T09:00:00+02:00");
    for (const at of ["22T09:00", "29T09:00"])
      expect(await gatesOf(api)("TF1", at)).toEqual([false, false]);
  });
});

describe("a share's adjustments", () => {
  it("multiply between two dates, and follow a new ISIN", async () => {
    const { api, advanceTo } = await openDesk();
    const split = async (
      isin: string,
      notice: string,
      lastCumDate: string,
      effectiveDate: string,
      terms,
    ) => {
      const announcement = {
        notice,
        isin,
        market: "XPAR",
        company: "Made Up",
        currency: "EUR",
        effectiveDate,
        contracts: { future: ["MU6"] },
      };
      await api.post("/v1/announcements", { ...announcement, terms: { type: "split", ...terms } });
      await api.post(
        `/v1/market-data/snapshots?isin=${isin}&date=${lastCumDate}`,
        "contract,expiry,lot_size,settlement_price\nMU6,2021-12,100,10",
      );
      await advanceTo(`${lastCumDate}T16:00:00Z`);
      await api.post("/v1/market-data/closes", { isin, date: lastCumDate, close: "10" });
      await advanceTo(`${effectiveDate}T08:00:00Z`);
    };
    await split(ORANGE, "S1", "2021-06-14", "2021-06-15", {
      oldShares: "1",
      newShares: "2",
      newIsin: EDF,
    });
    await split(EDF, "S2", "2021-09-14", "2021-09-15", { oldShares: "1", newShares: "4" });
    const ratio = async (query: string) =>
      Number((await api.get(`/v1/shares/${ORANGE}/adjustments?${query}`)).cumulativeRatio);
    expect(await ratio("")).toBe(0.125);
    expect(await ratio("from=2021-06-14&to=2021-06-15")).toBe(0.5);
    expect(await ratio("from=2021-06-15")).toBe(0.25);
    expect(await ratio("from=2021-06-15&to=2021-09-14")).toBe(1);
  });
});
