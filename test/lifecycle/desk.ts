import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { listActions, workflow } from "@exdate/workflow";
import { expect, onTestFinished } from "vitest";
import { replayOf } from "../support/replay.ts";

export const ISIN = "FR0000133308";
export const LAST_CUM = "2021-06-14";
export const CUT_OFF = "2021-06-14T16:30:00.000Z";

/** Orange's special dividend of 2021, cut down to two contracts. */
export function notice(changes = {}) {
  return {
    notice: "N1",
    market: "XPAR",
    company: "Orange SA",
    isin: ISIN,
    currency: "EUR",
    effectiveDate: "2021-06-15",
    terms: { type: "special-dividend", ordinary: "0.30", special: "0.20" },
    contracts: { option: ["FT1"], future: ["FT6"] },
    ...changes,
  };
}

const CALL = {
  seriesId: "call",
  contract: "FT1",
  expiry: "2030-12-20",
  right: "call",
  strike: "10.00",
};
const FUTURE = { seriesId: "future", contract: "FT6", expiry: "2030-12-20" };

export function snapshot(changes = {}, futurePrice = "10.1780", lotSize = "100") {
  const lists = {
    series: [
      { ...CALL, lotSize, settlementPrice: "2.50" },
      { ...FUTURE, lotSize, settlementPrice: futurePrice },
    ],
    positions: ["call", "future"].flatMap((seriesId) => [
      { account: "long", seriesId, quantity: "10" },
      { account: "short", seriesId, quantity: "-10" },
    ]),
    dividends: [],
    ...changes,
  };
  const counts = {
    series: lists.series.length,
    positions: lists.positions.length,
    dividends: lists.dividends.length,
  };
  return { isin: ISIN, date: LAST_CUM, number: 1, counts, ...lists };
}

/** The three services on the real loop, with the verbs of an operations desk. */
export async function desk({ from = "2021-06-01T08:00:00Z", without = [], ...settings } = {}) {
  const services = [workflow(settings), orderBookPurge(), noticePublisher()].filter(
    ({ name }) => !without.includes(name),
  );
  const engine = await replayOf(services, from);
  onTestFinished(async () => expect(await engine.sent("dead-lettered")).toEqual([]));
  const actions = (isin = ISIN) => listActions(engine.replay.host("workflow"), isin);
  const action = async (number?: string) => {
    const all = (await actions()).filter(
      ({ sources }) => !number || sources.some((each) => each.notice === number),
    );
    expect(all).toHaveLength(1);
    return all[0];
  };
  const close = (price = "10.45", date = LAST_CUM, origin = {}) =>
    engine.send("close-reported", { isin: ISIN, date, close: price }, origin);

  return {
    ...engine,
    actions,
    action,
    close,
    holds: async (number?: string) => (await action(number)).holds.map(({ code }) => code),
    announce: (changes = {}, author?: string) =>
      engine.send("announced", notice(changes), { author }),
    withdraw: (number: string) => engine.send("withdrawn", { isin: ISIN, notice: number }),
    order: (orderId: string, enteredAt = new Date(engine.clock.now()).toISOString()) =>
      engine.send("orders-entered", {
        isin: ISIN,
        orders: [
          {
            ...CALL,
            orderId,
            member: "M",
            side: "buy",
            price: "2.00",
            quantity: "1",
            timeInForce: "GTC",
            enteredAt,
          },
        ],
      }),
    /** The evening of a last cum date: its close and series arrive, and the cut-off passes. */
    async evening(date = LAST_CUM, price = "10.45", lotSize = "100") {
      await engine.advanceTo(`${date}T15:45:00Z`);
      await close(price, date);
      const day = snapshot({ date }, undefined, lotSize);
      // After the first notice, the lot is 102 and the strike 9.80.
      if (lotSize === "102") day.series[0].strike = "9.80";
      await engine.send("snapshot-taken", day);
      await engine.advanceTo(`${date}T20:00:00Z`);
    },
    /** The refusal, if there is one. */
    async decide(kind: string, { on = undefined, ...fields } = {}) {
      const { actionId } = await action(on);
      await engine.send("decided", {
        isin: ISIN,
        actionId,
        kind,
        by: "night-desk",
        reason: "checked",
        ...fields,
      });
      return (await engine.sent("decision-answered")).at(-1).refusal;
    },
    published: async () =>
      (await engine.sent("adjustment-published")).map(({ finalNotice }) => finalNotice),
    cancelled: async () =>
      (await engine.sent("orders-cancelled")).flatMap(({ orders }) =>
        orders.map(({ orderId }) => orderId),
      ),
    alerts: async () => (await engine.sent("alert-raised")).map(({ kind }) => kind),
  };
}
