import { adjust, completeAnnouncement, POLICIES } from "@exdate/domain";
import type { AdjustmentInputs, Announcement, Series } from "@exdate/schemas";

/**
 * Orange's special dividend of June 2021. Its terms and its close of 10.45 are real; all other
 * prices are made up.
 */
export const ORANGE: Announcement = {
  notice: "CA210218DE",
  market: "XPAR",
  company: "Orange SA",
  isin: "FR0000133308",
  currency: "EUR",
  issueDate: "2021-02-18",
  effectiveDate: "2021-06-15",
  terms: { type: "special-dividend", ordinary: "0.30", special: "0.20" },
  contracts: { option: ["FT1"], future: ["FT6"], "dividend-future": ["FT8"] },
};

export function call(strike: string, changes: Partial<Series> = {}): Series {
  const series = {
    contract: "FT1",
    expiry: "2021-12-17",
    right: "call",
    strike,
    ...changes,
  } as const;
  return {
    seriesId: Object.values(series).join("-"),
    lotSize: "100",
    settlementPrice: "2.50",
    ...series,
  };
}

export const FUTURE: Series = {
  seriesId: "FT6-2021-12-17",
  contract: "FT6",
  expiry: "2021-12-17",
  lotSize: "100",
  settlementPrice: "10.1780",
};

export function orangeNotice(
  changes: Partial<Announcement> = {},
  inputs: Partial<AdjustmentInputs> = {},
  version = 1,
) {
  const announcement = completeAnnouncement({ ...ORANGE, ...changes });
  const market = { cumPrice: "10.45", series: [call("10.00"), FUTURE], dividends: [] };
  return adjust({ announcement, policy: POLICIES.euronext, ...market, ...inputs }, version);
}
