import { Exact, isZero } from "../basics/amount.ts";
import { isWithin, periodOf } from "../calendar/dividend-periods.ts";
import { ratioOfSeries } from "../settlement/series-ratio.ts";
import type { Check } from "./check.ts";

/**
 * Every lot is adjusted, but only the dividends of the maturities that a notice names. Another
 * maturity that has counted a dividend would count it in full on its new lot: twice, after a 2 for 1
 * split. A maturity whose period has not begun has counted none, so it is right as it is.
 */
export const unnamedMaturity: Check = {
  name: "unnamed-maturity",
  confirms: "The notice names every dividend future that it affects",
  appliesTo: ({ notice }) => notice.series.some(({ kind }) => kind === "dividend-future"),
  remedy: "Add that maturity to the announcement's dividendFutureMaturities",

  lastCumDay({ notice, dividends }) {
    const { effectiveDate, inputs } = notice;
    const named = inputs.announcement.dividendFutureMaturities ?? [];
    if (named.length === 0) return [];
    const known = [
      ...dividends,
      ...notice.dividends.map((one) => ({ ...one, amount: one.before })),
    ];
    return notice.series.flatMap((series) => {
      const { kind, contract, expiry, before, after } = series;
      const maturity = expiry.slice(0, 7);
      if (kind !== "dividend-future" || named.includes(maturity)) return [];
      const period = periodOf(maturity);
      const isChanged = !new Exact(ratioOfSeries(series, notice) ?? 1).equals(1);
      if (!isChanged || !isWithin(period, effectiveDate)) return [];
      const counted = known.find(
        ({ exDate, amount }) =>
          isWithin(period, exDate) && exDate <= effectiveDate && !isZero(amount),
      );
      // Where no dividends are given at all, nobody knows that none has gone ex.
      if (counted === undefined && dividends.length > 0) return [];
      const what = counted ? `its dividend of ${counted.exDate}` : "any dividend it has counted";
      const text =
        `the lot of ${contract} ${maturity} would go from ${before.lotSize} to ${after.lotSize}, ` +
        `but ${what} would not be adjusted, since the notice names only ${named.join(", ")}`;
      return { text };
    });
  },
};
