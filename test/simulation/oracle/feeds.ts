import type { FinalNotice } from "@exdate/schemas";
import { SILLY } from "../operators.ts";
import { openDayBefore } from "../paris.ts";
import { dayKey, eventOf, type MarketDay } from "../truth.ts";
import { carriedOut, type Evidence, timeOf } from "./evidence.ts";

function daysOf(
  { scenario }: Evidence,
  { isin, notice }: { isin: string; notice: string },
  date: string,
): MarketDay[] {
  return [isin, ...eventOf(scenario, notice).newIsins].flatMap(
    (share) => scenario.days.get(dayKey(share, date)) ?? [],
  );
}

/** An operator who releases a doubt has the last word. */
function isOverruled(evidence: Evidence, isin: string): boolean {
  return carriedOut(evidence).some(
    (each) => each.isin === isin && each.kind === "release" && each.reason === SILLY,
  );
}

/** No Final Notice and no payment rests on a wrong unit, a zero, a stale row or a repeat. */
export function* nothingIsPaidOnFaults(evidence: Evidence): Iterable<string> {
  const published = evidence.topics.all("adjustment-published");
  for (const { id, data } of published) {
    if (!isOverruled(evidence, data.isin))
      for (const fault of faultsIn(evidence, data.finalNotice)) yield `${id} rests on ${fault}`;
  }
  for (const { id, data } of evidence.topics.all("payments-computed")) {
    if (isOverruled(evidence, data.isin) || data.reversed) continue;
    const { finalNotice } = published.find(
      (each) =>
        each.data.actionId === data.actionId && each.data.finalNotice.version === data.version,
    ).data;
    if (data.payments.some(({ quantity }) => Math.abs(+quantity) !== 10))
      yield `${id} pays on repeated positions`;
    const paysNone = finalNotice.market === "XEUR" && finalNotice.effectiveDate < "2025-11-14";
    if (data.kind === "equalisation" && data.payments.length !== (paysNone ? 0 : 2))
      yield `${id} leaves a holder out`;
    if (data.kind !== "variation-margin" || data.payments.length === 0) continue;

    const { after } = finalNotice.series.find(({ contract }) => contract === "FUT");
    const price = +after.referencePrice + +data.payments[0].perContract / +after.lotSize;
    const used = daysOf(evidence, finalNotice, finalNotice.effectiveDate)
      .flatMap(({ snapshots }) => snapshots)
      .filter(({ data: { series } }) => Math.abs(+series.at(-1).settlementPrice - price) < 1e-6);
    // Margin reads only the future's row, and an earlier version's lot is no stale one.
    const isHarmless = ({ fault, data: { series } }): boolean =>
      fault === "old terms"
        ? hasPublishedLot(evidence, data.actionId, series.at(-1).lotSize)
        : !fault?.startsWith("a future");
    if (!used.some(isHarmless)) yield `${id} rests on ${used[0]?.fault ?? "no price of that day"}`;
  }
}

function hasPublishedLot({ topics }: Evidence, actionId: string, lotSize: string): boolean {
  return topics
    .all("adjustment-published")
    .some(
      ({ data }) =>
        data.actionId === actionId &&
        data.finalNotice.series.some(
          ({ kind, after }) => kind === "future" && +after.lotSize === +lotSize,
        ),
    );
}

function faultsIn(evidence: Evidence, notice: FinalNotice): string[] {
  if (notice.inputs.follows !== undefined) return [];
  const { closes, snapshots } = evidence.scenario.days.get(dayKey(notice.isin, notice.lastCumDate));
  const { settlementPrice = "0" } = notice.series.find(({ contract }) => contract === "FUT").before;
  const used = [
    closes.filter(({ data }) => +data.close === +notice.cumPrice),
    snapshots.filter(({ data }) => +data.series.at(-1).settlementPrice === +settlementPrice),
  ];
  // Two feeds that make the same slip vouch for each other.
  if (used[0][0]?.fault === "cents" && used[1][0]?.fault === "a future in cents") return [];
  // A missing option price is harmless where no equalisation rests on it, which the payments show.
  const isHarmless = (sent): boolean =>
    [undefined, "no option price"].includes(sent.fault) ||
    (sent.fault === "old terms" && isOvertaken(evidence, notice, sent.at));
  return used
    .filter((same) => same.length > 0 && !same.some(isHarmless))
    .map(([{ fault }]) => fault);
}

/** Whether a notice that had taken effect by `date` was issued or withdrawn after `since`. */
function hasNewsSince({ topics }: Evidence, isin: string, date: string, since: number): boolean {
  const issued = [
    ...topics.all("adjustment-computed").filter(({ data }) => data.approved),
    ...topics.all("adjustment-published"),
  ];
  return [...issued, ...topics.all("adjustment-withdrawn")].some(
    (news) =>
      news.data.isin === isin &&
      (news.data.finalNotice ?? news.data).effectiveDate <= date &&
      news.postedAt >= since,
  );
}

function isOvertaken(
  evidence: Evidence,
  { isin, lastCumDate }: FinalNotice,
  since: number,
): boolean {
  return hasNewsSince(evidence, isin, lastCumDate, since);
}

/**
 * A check on market data holds an action only if that day's data had a fault, or was sent before a
 * notice that it should show.
 */
export function* noNeedlessDoubt(evidence: Evidence): Iterable<string> {
  for (const line of evidence.topics.all("action-changed")) {
    const { action } = line.data;
    // A condition, and a history that is still on its way, are no doubts about that day's data.
    const doubts = action.holds.filter(
      ({ code, check }) =>
        code === "failed-checks" && check && !["conditional", "price-history"].includes(check),
    );
    if (doubts.length === 0 || carriedOut(evidence).some(({ kind }) => kind === "correct"))
      continue;
    const isOfMargin = action.phase.some((path) => path.endsWith("withheld"));
    const dates = [
      openDayBefore(action.effectiveDate),
      ...(isOfMargin ? [action.effectiveDate] : []),
    ];
    const hasCause = dates
      .flatMap((date) => daysOf(evidence, action, date))
      .some(({ date, closes, snapshots }) =>
        [...closes, ...snapshots].some(
          ({ at, fault }) =>
            at <= timeOf(line) && (fault || hasNewsSince(evidence, action.isin, date, at)),
        ),
      );
    // Two markets share one close, and on the day of an adjustment only one may have its new terms.
    const mayDiffer =
      evidence.scenario.namesMarket &&
      evidence.scenario.events.some(({ versions }) =>
        versions.some(({ effectiveDate }) => effectiveDate === dates[0]),
      );
    if (!hasCause && !mayDiffer) yield `${line.id}: ${doubts[0].reason}`;
  }
}
