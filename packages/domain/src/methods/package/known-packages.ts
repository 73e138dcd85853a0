import type {
  AdjustedSeries,
  CompleteAnnouncement,
  ContractBasket,
  ContractCode,
  FinalNotice,
  Isin,
  IsoDate,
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
  const codes = [...baskets.values()].map(({ contract }) => contract);
  const ended = notice.series
    .filter(({ before, contract }) => before.deliverable && !codes.includes(contract))
    .map(({ contract }) => contract);
  return {
    ...names,
    effectiveDate,
    lastExpiry,
    baskets: [...baskets.values()],
    ...(ended.length > 0 && { ended: [...new Set(ended)] }),
  };
}

/**
 * The packages that stand at the close of a day, each with the contracts for which it is the latest
 * word. `packages` are in the order in which they became known.
 */
export function packagesOn(date: IsoDate, packages: readonly Package[] = []): Package[] {
  const formed = packages
    .filter(({ effectiveDate }) => effectiveDate <= date)
    .sort((a, b) => compareText(a.effectiveDate, b.effectiveDate));
  const speaksOf = ({ baskets, ended = [] }: Package, contract: ContractCode): boolean =>
    ended.includes(contract) || baskets.some((basket) => basket.contract === contract);
  const standing = new Map<string, Package>();
  for (const one of formed.filter(({ lastExpiry }) => lastExpiry > date)) {
    const baskets = one.baskets.filter(
      ({ contract }) =>
        formed.findLast((each) => each.market === one.market && speaksOf(each, contract)) === one,
    );
    const key = `${one.packageIsin} ${one.market}`;
    const earlier = standing.get(key)?.baskets ?? [];
    if (baskets.length > 0) standing.set(key, { ...one, baskets: [...earlier, ...baskets] });
  }
  return [...standing.values()];
}

/** What each of the contracts under an announcement's ISIN delivers on its last cum date. */
export function basketsOn(
  { isin, market, lastCumDate }: Pick<CompleteAnnouncement, "isin" | "market" | "lastCumDate">,
  packages: readonly Package[] | undefined,
): ContractBasket[] {
  return packagesOn(lastCumDate, packages)
    .filter((one) => one.packageIsin === isin && one.market === market)
    .flatMap(({ baskets }) => baskets);
}

/**
 * Gives each series what its contract delivers, unless the series says so itself. One that was
 * listed later, with another lot, delivers the same for each unit of its lot.
 */
export function withBaskets(
  series: readonly Series[],
  baskets: readonly ContractBasket[] = [],
): Series[] {
  if (baskets.length === 0) return [...series];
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
