import type { CompleteAnnouncement, Dividend } from "@exdate/schemas";
import { exchangeRateOf, ordinaryDividendOf } from "../announcement/terms.ts";
import { CASH_PLACES, type Exact, inFull } from "../basics/amount.ts";
import { daysBetween } from "../calendar/dates.ts";
import { type Check, type Finding, percentFrom } from "./check.ts";

/**
 * Dividend futures count ordinary dividends only, but many feeds list an action's own cash among
 * them.
 */
export const specialAsOrdinary: Check = {
  name: "special-as-ordinary",
  confirms: "The event's own cash is not listed as an ordinary dividend",
  appliesTo: ({ notice }) => notice.dividends.length > 0,
  remedy: "List ordinary dividends only, or mark this one as special",
  threshold: { default: "5", unit: "days" },

  lastCumDay({ notice }, days) {
    const counted = notice.dividends.map(({ exDate, before }) => ({ exDate, amount: before }));
    return notice.inputs.follows === undefined
      ? ownCashAmong(counted, notice.inputs.announcement, days)
      : [];
  },

  dividendPeriod: ({ dividends, announcements }, days) =>
    announcements.flatMap((announcement) => ownCashAmong(dividends, announcement, days)),
};

function ownCashAmong(
  dividends: readonly Dividend[],
  announcement: CompleteAnnouncement,
  days: Exact,
): Finding[] {
  const { notice, terms, currency, effectiveDate } = announcement;
  if (terms.type !== "special-dividend" && terms.type !== "capital-return") return [];
  const [name, stated] =
    terms.type === "special-dividend"
      ? ["special dividend", terms.special]
      : ["capital return", terms.cash];
  const cash = exchangeRateOf(terms, currency).times(stated);
  const ordinary = ordinaryDividendOf(terms, currency);

  return dividends.flatMap(({ exDate, amount }) => {
    if (days.lessThan(Math.abs(daysBetween(exDate, effectiveDate)))) return [];
    // A converted amount has more decimals than a feed carries, and a feed may use another day's
    // rate.
    const tolerance = exchangeRateOf(terms, currency).equals(1) ? 0 : 2;
    const matches = (figure: Exact): boolean =>
      figure.greaterThan(0) && percentFrom(figure, amount).lessThanOrEqualTo(tolerance);
    if (ordinary !== undefined && exDate === effectiveDate && matches(ordinary)) return [];
    if (!matches(cash) && !matches(cash.plus(ordinary ?? 0))) return [];
    const text =
      `the dividend of ${amount} on ${exDate} is listed as ordinary, but it looks like the ${name} ` +
      `of ${inFull(cash, CASH_PLACES)} that ${notice} adjusts for`;
    return { text };
  });
}
