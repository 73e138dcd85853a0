import type { AdjustmentInputs, CompleteAnnouncement, Right, Series, Terms } from "@exdate/schemas";
import { adjust, POLICIES, seriesIdOf } from "../src/index.ts";

/**
 * Orange's terms and dates are from Euronext notice CA210218DE. Series and prices in these tests
 * are made up.
 */
export const ORANGE: CompleteAnnouncement = {
  notice: "CA210218DE",
  market: "XPAR",
  company: "Orange SA",
  isin: "FR0000133308",
  currency: "EUR",
  lastCumDate: "2021-06-14",
  effectiveDate: "2021-06-15",
  terms: { type: "special-dividend", ordinary: "0.30", special: "0.20" },
  contracts: { option: ["FT1"], future: ["FT6"], "dividend-future": ["FT8"] },
  cancelOrdersIn: ["FT1", "FT6", "FT8"],
};

export function split(oldShares: string, newShares: string): Terms {
  return { type: "split", oldShares, newShares };
}

export function option(strike: string, changes: Partial<Series> = {}): Series {
  const terms = {
    contract: "FT1",
    expiry: "2021-12-17",
    right: "call" as Right,
    strike,
    ...changes,
  };
  return { seriesId: seriesIdOf(terms), lotSize: "100", settlementPrice: "2.50", ...terms };
}

export function future(settlementPrice: string, changes: Partial<Series> = {}): Series {
  const terms = { contract: "FT6", expiry: "2021-12-17", ...changes };
  return { seriesId: seriesIdOf(terms), lotSize: "100", settlementPrice, ...terms };
}

export function dividendFuture(settlementPrice: string, changes: Partial<Series> = {}): Series {
  return future(settlementPrice, { contract: "FT8", lotSize: "10000", ...changes });
}

export const CHAIN = [
  dividendFuture("0.7"),
  future("10.178"),
  option("10", { settlementPrice: "2.5" }),
];

type Changes = Partial<Omit<AdjustmentInputs, "announcement">> & Partial<CompleteAnnouncement>;

/** Orange's inputs, with any field of the inputs or of the announcement changed. */
export function inputsWith(changes: Changes = {}): AdjustmentInputs {
  const defaults = { policy: POLICIES.euronext, cumPrice: "10.45", series: [], dividends: [] };
  const { policy, cumPrice, series, dividends, follows, ...announcement } = {
    ...defaults,
    ...changes,
  };
  return {
    announcement: { ...ORANGE, ...announcement },
    policy,
    cumPrice,
    series,
    dividends,
    follows,
  };
}

export function noticeWith(changes: Changes = {}) {
  return adjust(inputsWith(changes));
}
