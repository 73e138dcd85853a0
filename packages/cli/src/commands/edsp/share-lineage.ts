import type { FinalNotice, Isin, IsoDate } from "@exdate/schemas";

/** Whether what happens to an ISIN on a day happens to the share behind a contract. */
export type IsOfShare = (isin: Isin, date: IsoDate) => boolean;

/**
 * Follows a share through its changes of ISIN. After a split or a consolidation it is the same
 * company under either; after a merger it is the acquirer, whose earlier dividends and actions are
 * none of its business.
 */
export function lineageOf(isin: Isin, notices: readonly FinalNotice[]): IsOfShare {
  const countsAfter = new Map<Isin, IsoDate>([[isin, ""]]);
  const mergedOn = new Map<Isin, IsoDate>();
  // Iterating a Map also visits the entries that are added on the way.
  for (const [known, since] of countsAfter) {
    for (const { isin: oldIsin, newIsin, effectiveDate, inputs } of notices) {
      if (newIsin === undefined || effectiveDate <= since) continue;
      const isMerger = ["share-merger", "mixed-offer"].includes(inputs.announcement.terms.type);
      if (oldIsin === known && isMerger && newIsin !== oldIsin)
        mergedOn.set(oldIsin, effectiveDate);
      if (oldIsin === known && !countsAfter.has(newIsin))
        countsAfter.set(newIsin, isMerger ? effectiveDate : since);
      if (newIsin === known && !countsAfter.has(oldIsin) && !isMerger)
        countsAfter.set(oldIsin, since);
    }
  }
  return (other, date) =>
    date > (countsAfter.get(other) ?? date) && date <= (mergedOn.get(other) ?? date);
}
