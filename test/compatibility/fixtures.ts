import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect } from "vitest";
import { SHARES, secondHalf } from "../cluster/halves.ts";
import { RATIO } from "../cluster/market.ts";

// Each folder was written by the release that began its format, with `write.ts`, and is never
// edited.

export const HOME = import.meta.dirname;
export const FORMATS = readdirSync(HOME).filter((name) => name.startsWith("format-"));

export function fixture(format: string, name: string) {
  const bytes = readFileSync(join(HOME, format, name));
  return name.endsWith(".gz") ? gunzipSync(bytes) : bytes;
}

export function linesOf(format: string, name: string) {
  return fixture(format, name)
    .toString()
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** Takes a store on from the first half. Nothing that it had done may be done again. */
export async function expectToFinish(runtime, { hasEarlierEvents }) {
  const { states, events } = await secondHalf(runtime);
  expect(states).toEqual([...Array(5).fill("finalNoticePublished"), "withdrawn"]);
  const sent = (name) =>
    events.map((each) => JSON.parse(each)).filter(({ type }) => type === `exdate.${name}.v1`);

  const {
    announced,
    effectiveDatePending,
    orderCancellation,
    adjustmentComputed,
    finalNoticePublished,
  } = SHARES;
  const purgedNow = [announced, effectiveDatePending];
  const publishedNow = [...purgedNow, orderCancellation, adjustmentComputed];
  const all = [...publishedNow, finalNoticePublished];
  expect(
    sent("adjustment-published").map(({ data }) => `${data.isin} ${data.finalNotice.ratio}`),
  ).toEqual((hasEarlierEvents ? all : publishedNow).map((isin) => `${isin} ${RATIO}`));
  expect(
    sent("orders-cancelled").map(
      ({ data }) => `${data.isin} ${data.orders.map(({ orderId }) => orderId)}`,
    ),
  ).toEqual((hasEarlierEvents ? all : purgedNow).map((isin) => `${isin} a,b`));
  // 2.00 × 0.98029557, also for the orders that were cancelled before the store was put away.
  const prices = sent("reentries-priced").flatMap(({ data }) =>
    data.reentries.map(({ after }) => after.price),
  );
  expect(prices).toEqual(Array(2 * (hasEarlierEvents ? all : publishedNow).length).fill("1.9606"));
  expect(sent("dead-lettered")).toEqual([]);
}
