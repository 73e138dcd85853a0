import type { Amount, FinalNotice } from "@exdate/schemas";
import { worthOf } from "../takeovers.ts";
import type { Evidence } from "./evidence.ts";

/** The past prices are rounded, so an implied volatility is a little off. */
const TOLERANCE = 0.001;

export function isValuedAt({ series, effectiveDate }: FinalNotice, offerPrice: Amount): boolean {
  return series.every(({ before, after, ...terms }) => {
    const worth = worthOf({ ...terms, ...before }, effectiveDate, offerPrice);
    return Math.abs(worth - +after.fairValue) < TOLERANCE;
  });
}

/** A takeover's holders get the textbook's values, less what margin has paid, and nothing else. */
export function* settledInCash({ topics }: Evidence): Iterable<string> {
  for (const { id, data } of topics.all("adjustment-published")) {
    const { finalNotice: notice, actionId } = data;
    const { terms } = notice.inputs.announcement;
    if (terms.type !== "cash-takeover") continue;
    if (!isValuedAt(notice, terms.offerPrice)) yield `${id} has other fair values`;
    const sets = topics
      .all("payments-computed")
      .map((each) => each.data)
      .filter(
        (set) => set.actionId === actionId && set.version === notice.version && !set.reversed,
      );
    if (sets.some(({ kind }) => kind !== "cash-settlement")) yield `${id} pays more than its cash`;
    const payments = sets.flatMap((set) => set.payments);
    // Released with no price, a future cannot be paid, and the payments must say so.
    const isUnpriced = notice.series.some(
      ({ kind, before }) => kind === "future" && !before.settlementPrice,
    );
    if (isUnpriced && !sets.some(({ warnings }) => warnings.join().includes("FUT-0")))
      yield `${id} leaves a future unpaid in silence`;
    if (payments.length !== (isUnpriced ? 2 : 4)) yield `${id} has ${payments.length} payments`;
    for (const { seriesId, quantity, amount } of payments) {
      const { before, after } = notice.series.find((one) => one.seriesId === seriesId);
      const due = (+after.fairValue - +(before.settlementPrice ?? 0)) * +after.lotSize * +quantity;
      if (Math.abs(due - +amount) > 1e-6) yield `${id} pays ${amount} on ${seriesId}, not ${due}`;
    }
  }
}
