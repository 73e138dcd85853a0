import { adjust, completeAnnouncement, POLICIES } from "@exdate/domain";
import { Announcement, FinalNotice, Isin } from "@exdate/schemas";

/** A made-up ISIN for a symbol. */
export function isinFor(symbol: string): string {
  const body = `US${symbol.padEnd(9, "0")}`;
  return [..."0123456789"].map((digit) => body + digit).find((it) => Isin.safeParse(it).success);
}

export const [ABC, XYZ] = ["ABC", "XYZ"].map(isinFor);

export const split = (newShares: number, oldShares: number) => ({
  type: "split",
  newShares: `${newShares}`,
  oldShares: `${oldShares}`,
});
export const dividend = (special: string) => ({ type: "special-dividend", special });
export const shares = (quantity: string, isin = ABC) => ({ isin, quantity });

export function memo(terms: object, changes = {}) {
  return {
    notice: "M1",
    market: "XCBO",
    company: "ABC Corp",
    isin: ABC,
    effectiveDate: "2027-03-10",
    terms,
    contracts: { option: ["ABC"] },
    ...changes,
  };
}

export function call(strike: string, changes = {}) {
  const terms = { contract: "ABC", expiry: "2030-01-18", right: "call", strike, ...changes };
  return { seriesId: `${terms.contract} ${terms.expiry} ${strike}`, lotSize: "100", ...terms };
}

export function noticeOf(announcement: object, series = [call("50")], policy = POLICIES.occ) {
  const complete = completeAnnouncement(Announcement.parse(announcement));
  return FinalNotice.parse(adjust({ announcement: complete, policy, series, dividends: [] }));
}
