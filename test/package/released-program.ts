// A program as it was written against release 0.1.0. It must go on compiling, unchanged, and giving
// the same answers. .ci/package runs it on the installed package.
import assert from "node:assert/strict";
import type { Client, SubscribeOptions } from "exdate/client";
import {
  adjust,
  completeAnnouncement,
  equalisationPayments,
  followOnInputs,
  POLICIES,
  verifyFinalNotice,
} from "exdate/domain";
import {
  type ActionStatus,
  type AdjustmentInputs,
  Announcement,
  EVENTS,
  type EventData,
  type ExdateEvent,
  FinalNotice,
  Order,
  type Payments,
  Series,
  type Snapshot,
  type Terms,
} from "exdate/schemas";

const NAMES: Record<Terms["type"], string> = {
  "rights-issue": "rights",
  "special-dividend": "dividend",
  "bonus-issue": "bonus",
  split: "split",
  "capital-return": "return",
  "share-merger": "merger",
  demerger: "demerger",
};
const LEDGERS: Record<Payments["kind"], string> = { equalisation: "EQ", "variation-margin": "VM" };

const announcement = Announcement.parse({
  notice: "CA210218DE",
  market: "XPAR",
  isin: "FR0000133308",
  effectiveDate: "2021-06-15",
  terms: { type: "special-dividend", ordinary: "0.30", special: "0.20" },
  contracts: { future: ["FT6"] },
});
const future = {
  seriesId: "FT6-2021-12-17",
  contract: "FT6",
  expiry: "2021-12-17",
  lotSize: "100",
};
const series = Series.parse({ ...future, settlementPrice: "10.1780" });
const inputs: AdjustmentInputs = {
  announcement: completeAnnouncement(announcement),
  policy: POLICIES.euronext,
  cumPrice: "10.45",
  series: [series],
  dividends: [],
};
const notice: FinalNotice = adjust(inputs);
const stored = FinalNotice.parse(JSON.parse(JSON.stringify(notice)));
const next = followOnInputs(stored, inputs);

const read: string[] = [
  announcement.effectiveDate,
  series.settlementPrice,
  adjust(inputs).ratio,
  stored.ratio,
  ...next.series.map((each) => each.settlementPrice),
  NAMES[notice.inputs.announcement.terms.type],
  LEDGERS[equalisationPayments(notice, []).kind],
];
const expected = ["2021-06-15", "10.1780", "0.98029557", "0.98029557", "9.9774", "dividend", "EQ"];
assert.deepEqual(read, expected);
assert.deepEqual(verifyFinalNotice(stored), []);
assert.equal(adjust({ ...inputs, ...next, follows: stored.notice }).format satisfies 1, 1);

// What the program could not handle is still refused, so no type above is ever untrue.
assert.equal(Series.safeParse(future).success, false);
assert.equal(FinalNotice.safeParse({ ...stored, ratio: undefined }).success, false);
assert.equal(FinalNotice.safeParse({ ...stored, format: 2 }).success, false);

export const priceOf = (text: string): string => Order.parse(JSON.parse(text)).price;
export const pricesIn = ({ series }: Snapshot): string[] =>
  series.map((one) => one.settlementPrice);
export const ratioIn = (data: unknown): string =>
  EVENTS["adjustment-published"].data.parse(data).finalNotice.ratio;
export const newPricesIn = ({ reentries }: EventData<"reentries-priced">): string[] =>
  reentries.flatMap(({ order, after }) => (after ? [order.price, after.price] : []));
export const datesIn = ({ sources }: ActionStatus): string[] =>
  sources.flatMap((source) => (source.announcement ? [source.announcement.effectiveDate] : []));

export function describe(event: ExdateEvent): string {
  return event.type === "exdate.adjustment-published.v1" ? event.data.finalNotice.ratio : event.id;
}

export async function follow(client: Client, options: SubscribeOptions, log: string[]) {
  await client.submit("announced", announcement);
  await client.subscribe("adjustment-published", options, ({ data }) => {
    log.push(data.finalNotice.ratio);
  });
  await client.subscribe("orders-cancelled", { group: "books" }, ({ data }) => {
    log.push(...data.orders.map((order) => order.price));
  });
}
