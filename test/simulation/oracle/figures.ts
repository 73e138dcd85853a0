import type { EventData, FinalNotice, Terms } from "@exdate/schemas";
import { openDayBefore } from "../paris.ts";
import { dayKey, eventOf } from "../truth.ts";
import {
  carriedOut,
  type Evidence,
  isFirstOfItsDay,
  meddlingIn,
  noticesInForce,
  releaseOf,
  timeOf,
} from "./evidence.ts";
import { isValuedAt } from "./fair-values.ts";

// Floating point is enough here: the question is which inputs were used. The last digit has its own
// tests.

function isNear(a: number | string, b: number | string, tolerance = 2e-8): boolean {
  return Math.abs(Number(a) - Number(b)) <= tolerance;
}

function ratioOf(terms: Terms, price: number): number {
  switch (terms.type) {
    case "rights-issue":
      return (
        1 -
        Math.max(0, price - +terms.subscriptionPrice) /
          (+terms.heldShares / +terms.newShares + 1) /
          price
      );
    case "special-dividend":
      return 1 - +terms.special / (price - +(terms.ordinary ?? 0));
    case "bonus-issue":
      return +terms.heldShares / (+terms.heldShares + +terms.newShares);
    case "split":
      return +terms.oldShares / +terms.newShares;
    case "capital-return":
      return 1 - +terms.cash / price;
    case "share-merger":
      return +terms.heldShares / +terms.offeredShares;
    case "demerger":
      return 1 - +terms.demergedValue / price;
  }
}

function futureOf(notice: FinalNotice): FinalNotice["series"][number] {
  return notice.series.find(({ contract }) => contract === "FUT");
}

function startsFrom(notice: FinalNotice, earlier: FinalNotice): boolean {
  const [{ before }, { after }] = [futureOf(notice), futureOf(earlier)];
  return (
    isNear(before.settlementPrice ?? 0, after.referencePrice ?? 0) &&
    isNear(before.lotSize, after.lotSize)
  );
}

export function* restsOnTheRightDay(evidence: Evidence): Iterable<string> {
  const { scenario, topics } = evidence;
  const published = topics.all("adjustment-published");
  for (const { id, data } of published) {
    const { finalNotice: notice, actionId, isin } = data;
    const { effectiveDate, cumPrice, inputs } = notice;
    const day = scenario.days.get(dayKey(isin, openDayBefore(effectiveDate)));
    if (
      !eventOf(scenario, notice.notice).versions.some(
        (version) => version.effectiveDate === effectiveDate,
      )
    ) {
      yield `${id} is effective on ${effectiveDate}, which nobody announced`;
      continue;
    }
    const { before, after } = futureOf(notice);
    const earlier = published
      .map((each) => each.data.finalNotice)
      .filter((each) => each.notice === inputs.follows && startsFrom(notice, each));
    const prices = inputs.follows
      ? earlier.map(
          (each) =>
            (+each.cumPrice - +(each.inputs.announcement.terms.ordinary ?? 0)) * +each.ratio,
        )
      : day.closes.map(({ data }) => data.close);
    const corrected = carriedOut(evidence, actionId).map((decision) => decision.cumPrice);
    const isValued = notice.method === "fair-value";
    if (!isValued && ![...prices, ...corrected].some((price) => isNear(price, cumPrice)))
      yield `${id} has the price ${cumPrice}`;

    const isDays = day.snapshots.some(
      ({ data: { series } }) =>
        isNear(series.at(-1).settlementPrice, before.settlementPrice ?? 0) &&
        isNear(series.at(-1).lotSize, before.lotSize),
    );
    if (inputs.follows ? earlier.length === 0 : !isDays) yield `${id} has other series`;
    if (isValued) continue;
    const ratio = ratioOf(inputs.announcement.terms, +cumPrice);
    // A lot of under half a share is settled in cash, so its future has no reference price.
    const isGone = +before.lotSize / ratio < 0.5 && +after.lotSize === 0;
    const referencePrice = isGone ? 0 : +(before.settlementPrice ?? 0) * +notice.ratio;
    if (!isNear(notice.ratio, ratio) || !isNear(after.referencePrice ?? 0, referencePrice, 6e-5)) {
      yield `${id} has the ratio ${notice.ratio}, not ${ratio}`;
    }
    if (isFirstOfItsDay(evidence, data)) yield* supersededClose(evidence, data, id);
  }
}

function* supersededClose(
  evidence: Evidence,
  published: EventData<"adjustment-published">,
  id: string,
) {
  const { isin, lastCumDate, cumPrice } = published.finalNotice;
  const closes = evidence.topics
    .all("close-reported")
    .filter(({ data }) => data.isin === isin && data.date === lastCumDate);
  const used = closes.findLast(({ data }) => isNear(data.close, cumPrice))?.data.number;
  const release = releaseOf(evidence, published);
  for (const close of closes) {
    const wasKnown = release && evidence.deployment.closesHandledAt.get(close.id) < timeOf(release);
    if (wasKnown && close.data.number > used)
      yield `${id} rests on a close that was known to be corrected`;
  }
}

/**
 * Of the notices of one share and day, one starts from the market's data, and each other from a
 * different one.
 */
export function* sameDayActionsChain(evidence: Evidence): Iterable<string> {
  const starts = noticesInForce(evidence).map(
    ({ finalNotice: { isin, effectiveDate, inputs } }) =>
      `${isin} ${effectiveDate} ${inputs.follows ?? "the market"}`,
  );
  for (const [index, start] of starts.entries())
    if (starts.indexOf(start) < index) yield `two start from ${start}`;
}

/**
 * With a sensible desk, every correction gets through: the last version has the last word of every
 * feed.
 */
export function* endsOnTheTruth(evidence: Evidence): Iterable<string> {
  const { scenario } = evidence;
  if (scenario.desk === "absent") return;
  const inForce = noticesInForce(evidence);
  for (const { actionId, isin, finalNotice: notice } of inForce) {
    const event = eventOf(scenario, notice.notice);
    const last = event.versions.at(-1);
    // A proposal that is rejected may take a correction with it.
    const hasRejections = carriedOut(evidence, actionId).some(({ kind }) => kind === "reject");
    if (meddlingIn(evidence, event).length > 0 || hasRejections) continue;
    if (event.withdrawnAt !== undefined) yield `${actionId} stands, though its event was withdrawn`;
    if (last.effectiveDate !== notice.effectiveDate)
      yield `${actionId} lacks the date of ${last.notice}`;
    // Silence on a new ISIN does not take back one that a standing notice gives.
    const standing = event.versions.filter((_, index, all) => all[index + 1]?.isUnlinked);
    const isins = [last, ...(last.terms.newIsin ? [] : standing)].map(({ terms }) => terms.newIsin);
    if (!isins.includes(notice.newIsin)) yield `${actionId} lacks the ISIN of ${last.notice}`;
    if (last.hasSecondOption !== notice.series.some(({ contract }) => contract === "OP2"))
      yield `${actionId} lacks the contracts of ${last.notice}`;

    const isValued = last.terms.type === "cash-takeover";
    const hasLastTerms = isValued
      ? isValuedAt(notice, last.terms.offerPrice)
      : isNear(notice.ratio, ratioOf(last.terms, +notice.cumPrice));
    if (!hasLastTerms) yield `${actionId} lacks the terms of ${last.notice}`;
    const day = scenario.days.get(dayKey(isin, notice.lastCumDate));
    if (notice.inputs.follows !== undefined) {
      const isFollowed = inForce.some(({ finalNotice }) => startsFrom(notice, finalNotice));
      if (!isFollowed)
        yield `${actionId} does not follow the last version of ${notice.inputs.follows}`;
      continue;
    }
    if (!isValued && !isNear(notice.cumPrice, day.closes.at(-1).data.close))
      yield `${actionId} lacks the last close`;
    const { settlementPrice } = day.snapshots.at(-1).data.series.at(-1);
    if (!isNear(futureOf(notice).before.settlementPrice, settlementPrice))
      yield `${actionId} lacks the last snapshot`;
  }
}

export function* paymentsBalance({ topics }: Evidence): Iterable<string> {
  const payments = topics.all("payments-computed");
  for (const { id, data } of payments) if (+data.total !== 0) yield `${id} sums to ${data.total}`;
  for (const { id, data } of topics.all("adjustment-published")) {
    const own = payments.filter(
      ({ data: { actionId, kind, version, reversed } }) =>
        !reversed &&
        actionId === data.actionId &&
        kind !== "variation-margin" &&
        version === data.finalNotice.version,
    );
    if (own.length !== 1) yield `${id} has ${own.length} sets of payments`;
  }
}

export function* withdrawalsAreReversed({ topics }: Evidence): Iterable<string> {
  for (const { id, data } of topics.all("adjustment-withdrawn")) {
    const paid = topics
      .all("payments-computed")
      .map((each) => each.data)
      .filter(({ actionId, version }) => actionId === data.actionId && version <= data.version);
    const last = new Map(
      paid.sort((a, b) => a.sequence - b.sequence).map((each) => [each.kind, each]),
    );
    for (const { kind, payments } of last.values())
      if (payments.length > 0) yield `${id} leaves its ${kind} paid`;
    const isLifted = (requestId: string): boolean =>
      topics.all("closure-lifted").some((each) => each.data.requestId === requestId);
    if (!data.requestIds.every(isLifted)) yield `${id} leaves contracts closed`;
  }
}
