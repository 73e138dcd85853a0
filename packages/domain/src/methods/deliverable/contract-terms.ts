import type { Amount, ContractCode, Deliverable, Isin, Series } from "@exdate/schemas";
import { isAdjustedRoot } from "../../announcement/roots.ts";
import { CASH_PLACES, Exact, isZero, pad } from "../../basics/amount.ts";
import { Refusal } from "../../basics/refusal.ts";
import type { DeliveryRules } from "../../rulebooks/delivery-rules.ts";

/** What every series of one root has in common. Exercise costs the strike × `lotSize`. */
export interface ContractTerms {
  readonly lotSize: Amount;
  readonly deliverable: Deliverable;
  readonly cash: Amount;
  readonly cashInLieuOf: Deliverable;
}

/** A series that states no deliverable delivers its lot of the share. */
function termsOfSeries(series: Series, isin: Isin): ContractTerms {
  const { lotSize, deliverable, cash = "0", cashInLieuOf = [] } = series;
  return {
    lotSize,
    deliverable: deliverable ?? [{ isin, quantity: pad(lotSize, 0) }],
    cash: pad(cash, CASH_PLACES),
    cashInLieuOf,
  };
}

/** The terms of each root among `series`. */
export function termsByRoot(
  series: readonly Series[],
  isin: Isin,
  { standardLot }: DeliveryRules,
): Map<ContractCode, ContractTerms> {
  const first = new Map<ContractCode, { series: Series; text: string }>();
  for (const one of series) {
    const { contract, seriesId, lotSize, deliverable } = one;
    // Its root says that it is not standard, and a standard lot does not say how.
    if (deliverable === undefined && isAdjustedRoot(contract) && isLot(standardLot, lotSize)) {
      throw new Refusal(
        `series ${seriesId}: ${contract} is an adjusted root, so it may not deliver ` +
          `${standardLot} shares; say what it delivers in the series' column "deliverable", ` +
          "or give exdate adjust the earlier Final Notice with --after",
      );
    }
    const text = JSON.stringify(termsOfSeries(one, isin));
    const other = first.get(contract) ?? { series: one, text };
    if (other.text !== text) {
      throw new Refusal(
        `series ${seriesId} and ${other.series.seriesId} differ in their lot size or ` +
          `deliverable, but all series of ${contract} must agree; check their roots`,
      );
    }
    first.set(contract, other);
  }
  return new Map([...first].map(([root, one]) => [root, termsOfSeries(one.series, isin)]));
}

function isLot(quantity: Amount, lotSize: Amount): boolean {
  return new Exact(quantity).equals(lotSize);
}

/** One share, and nothing beside it. */
export function isOneShare({ deliverable, cash, cashInLieuOf }: ContractTerms): boolean {
  return deliverable.length === 1 && isZero(cash) && cashInLieuOf.length === 0;
}

/** As many of one share as its lot size says, and nothing beside them. */
export function deliversItsLot(terms: ContractTerms): boolean {
  return isOneShare(terms) && isLot(terms.deliverable[0]?.quantity ?? "0", terms.lotSize);
}

export function isAllCash({ deliverable, cashInLieuOf }: ContractTerms): boolean {
  return deliverable.length === 0 && cashInLieuOf.length === 0;
}
