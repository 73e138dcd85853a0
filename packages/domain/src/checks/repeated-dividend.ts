import type { CompleteAnnouncement, Dividend, IsoDate } from "@exdate/schemas";
import { ordinaryDividendOf } from "../announcement/terms.ts";
import { CASH_PLACES, Exact, inFull } from "../basics/amount.ts";
import { daysBetween } from "../calendar/dates.ts";
import { canonicalDividends } from "../market-data/dividends.ts";
import type { Check, Finding } from "./check.ts";

/** A feed that corrects a dividend's date or amount often keeps the old row as well. */
export const repeatedDividend: Check = {
  name: "repeated-dividend",
  confirms: "No dividend is given twice",
  appliesTo: ({ notice }) => notice.dividends.length > 0,
  remedy: "Take the wrong row out of the dividends, or give each real one its own id",
  threshold: { default: "10", unit: "days" },

  lastCumDay({ notice, dividends }, days) {
    const { announcement } = notice.inputs;
    const counted = new Set(notice.dividends.map(({ exDate }) => exDate));
    return repeatsAmong(dividends, [announcement], days, (exDate) => counted.has(exDate));
  },

  dividendPeriod: ({ dividends, announcements }, days) =>
    repeatsAmong(dividends, announcements, days, () => true),
};

function repeatsAmong(
  listed: readonly Dividend[],
  announcements: readonly CompleteAnnouncement[],
  days: Exact,
  counts: (exDate: IsoDate) => boolean,
): Finding[] {
  // An announcement's own ordinary dividend takes the place of the rows of its day.
  const own = announcements.flatMap(({ terms, currency, effectiveDate }) => {
    const amount = ordinaryDividendOf(terms, currency);
    return amount === undefined
      ? []
      : { exDate: effectiveDate, amount: inFull(amount, CASH_PLACES) };
  });
  const others = listed.filter(({ exDate }) => !own.some((each) => each.exDate === exDate));
  const dividends = canonicalDividends([...own, ...others]);
  const referenceOf = ({ exDate, amount, reference }: Dividend): string | undefined =>
    reference ??
    others.find((each) => each.exDate === exDate && new Exact(each.amount).equals(amount))
      ?.reference;

  const isForecast = ({ exDate, amount }: Dividend): boolean =>
    others.some(
      (each) => each.forecast && each.exDate === exDate && new Exact(each.amount).equals(amount),
    );

  return dividends.flatMap((first, index) =>
    dividends.slice(index + 1).flatMap((second) => {
      const apart = daysBetween(first.exDate, second.exDate);
      if (days.lessThan(apart) || !(counts(first.exDate) || counts(second.exDate))) return [];
      const [a, b] = [referenceOf(first), referenceOf(second)];
      const isSuspect =
        apart === 0 ? a === b : first.amount === second.amount || (a !== undefined && a === b);
      // A forecast is often left in the file once its dividend has been declared.
      if (!isSuspect && isForecast(first) === isForecast(second)) return [];
      const pair = `${first.amount} on ${first.exDate} and ${second.amount} on ${second.exDate}`;
      return { text: `the dividends of ${pair} may be one dividend, listed twice` };
    }),
  );
}
