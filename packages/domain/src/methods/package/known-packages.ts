import type {
  AdjustedSeries,
  ContractBasket,
  ContractCode,
  FinalNotice,
  Isin,
  IsoDate,
  Market,
  Package,
  Series,
} from "@exdate/schemas";
import { isAdjustedRoot } from "../../announcement/roots.ts";
import { Exact, isZero } from "../../basics/amount.ts";
import { compareText } from "../../basics/ordering.ts";
import { forLot } from "./basket.ts";

// A feed gives a series' lot and strike, but seldom what it delivers. So that is remembered from
// the Final Notice that made the package.

/** It delivers something other than its lot of the share that it is on. */
function isOnBasket({ after }: AdjustedSeries, underlying: Isin): boolean {
  const { deliverable, cash = "0", cashInLieuOf = [], lotSize } = after;
  if (deliverable === undefined) return false;
  // Nothing can be taken for granted of an adjusted root, not even that it delivers its lot.
  if (after.contract !== undefined && isAdjustedRoot(after.contract)) return true;
  const [first, second] = deliverable;
  const isItsLot = first?.isin === underlying && new Exact(first.quantity).equals(lotSize);
  return !isItsLot || second !== undefined || !isZero(cash) || cashInLieuOf.length > 0;
}

/** The packages that a notice's contracts deliver from its effective date. */
export function packageOf(notice: FinalNotice, formedBy = notice.notice): Package {
  const { market, currency, effectiveDate, newIsin, isin } = notice;
  const baskets = new Map<string, ContractBasket>();
  let lastExpiry = effectiveDate;
  for (const series of notice.series.filter((one) => isOnBasket(one, newIsin ?? isin))) {
    const { contract = series.contract, expiry = series.expiry, lotSize } = series.after;
    const { deliverable = [], cash = "0", cashInLieuOf } = series.after;
    const basket = { contract, kind: series.kind, lotSize, deliverable, cash, cashInLieuOf };
    baskets.set(`${contract} ${lotSize}`, basket);
    if (expiry > lastExpiry) lastExpiry = expiry;
  }
  const names = { packageIsin: newIsin ?? isin, formedBy, market, currency };
  return { ...names, effectiveDate, lastExpiry, baskets: [...baskets.values()] };
}

/**
 * What each contract of a market delivers on a last cum date: as the latest notice before then left
 * it. `packages` are in the order in which they became known.
 */
export function basketsOn(
  { market, lastCumDate }: { readonly market: Market; readonly lastCumDate: IsoDate },
  packages: readonly Package[],
): ContractBasket[] {
  const byContract = new Map<ContractCode, ContractBasket[]>();
  const formed = packages
    .filter((one) => one.market === market && one.effectiveDate <= lastCumDate)
    .sort((a, b) => compareText(a.effectiveDate, b.effectiveDate));
  for (const { baskets, lastExpiry } of formed) {
    for (const { contract } of baskets) {
      const own = baskets.filter((basket) => basket.contract === contract);
      byContract.set(contract, lastExpiry > lastCumDate ? own : []);
    }
  }
  return [...byContract.values()].flat();
}

/**
 * Gives each series what its contract delivers, unless the series says so itself. One that was
 * listed later, with another lot, delivers the same for each unit of its lot.
 */
export function withBaskets(
  series: readonly Series[],
  baskets: readonly ContractBasket[] = [],
): Series[] {
  return series.map((one) => {
    const ofContract = baskets.filter(({ contract }) => contract === one.contract);
    const known =
      ofContract.find(({ lotSize }) => new Exact(lotSize).equals(one.lotSize)) ?? ofContract[0];
    if (known === undefined || one.deliverable !== undefined) return one;
    const { cashInLieuOf } = known;
    const basket = forLot(known, known.lotSize, one.lotSize);
    return { ...one, ...basket, ...(cashInLieuOf && { cashInLieuOf }) };
  });
}
