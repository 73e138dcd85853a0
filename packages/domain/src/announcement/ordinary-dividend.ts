import type { Advice, Amount, Announcement, Currency, Dividend, Terms } from "@exdate/schemas";
import { Exact, sum } from "../basics/amount.ts";

// An ordinary dividend that goes ex with a special one enters the ratio. An exchange's notice
// states it. A custodian sends it as a message of its own, so there silence does not mean none.

/** A special dividend, once the share's currency is settled. */
export interface SpecialDividend
  extends Pick<Announcement, "notice" | "replaces" | "source" | "effectiveDate"> {
  readonly currency?: Currency | undefined;
  readonly terms: Extract<Terms, { type: "special-dividend" }>;
}

/** The ordinary dividend of that day in the terms' currency, or why a person must give it. */
export type OrdinaryDividend =
  | { readonly amount: Amount }
  | { readonly doubt: string; readonly inTerms?: Amount; readonly reported?: Amount };

type Report = NonNullable<Advice["dividend"]> & { readonly notice: string };

/** `sameDay` are the ordinary dividends of the effective date, and `listed` the market data's. */
export function ordinaryDividendBeside(
  special: SpecialDividend,
  sameDay: readonly Advice[],
  listed: readonly Dividend[],
): OrdinaryDividend {
  const { terms, source, effectiveDate } = special;
  // A dividend that was first called ordinary may be replaced by this special one.
  const advices = sameDay.filter(({ notice }) => notice !== special.replaces);
  const currency = terms.currency ?? special.currency;
  const reports = advices.flatMap(({ notice, dividend, source: format }) =>
    dividend ? [{ notice, sender: format, ...dividend }] : [],
  );
  if (reports.some((report) => report.currency !== currency))
    return { doubt: `${described(reports)}, and the terms are in ${currency}` };
  if (source === undefined || terms.ordinary !== undefined)
    return confirmed(terms.ordinary ?? "0", reports);

  // Market data is in the share's currency, so it says nothing of terms that are in another.
  const amounts = currency === special.currency ? listed.map(({ amount }) => amount) : [];
  const unstated = advices.find(({ dividend }) => dividend === undefined);
  if (unstated && (reports.length > 0 || sum(amounts).isZero())) {
    const doubt =
      `${unstated.notice} has an ordinary dividend go ` +
      `ex on ${effectiveDate}, but gives no firm amount`;
    return { doubt };
  }
  return reports.length > 0 ? fromReports(special, reports, amounts) : fromList(special, amounts);
}

function confirmed(amount: Amount, reports: readonly Report[]): OrdinaryDividend {
  if (reports.length === 0 || addUpTo(reports, amount)) return { amount };
  const doubt = `${described(reports)}, and the terms would take ${reports[0]?.currency} ${amount}`;
  return { doubt, inTerms: amount, reported: totalOf(reports) };
}

function fromList(special: SpecialDividend, amounts: readonly Amount[]): OrdinaryDividend {
  const { notice, effectiveDate, terms } = special;
  if (amounts.length === 0) {
    const doubt = `${notice} does not say whether an ordinary dividend also goes ex on ${effectiveDate}`;
    return { doubt };
  }
  const total = totalOf(amounts.map((amount) => ({ amount })));
  if (![...amounts, total].some((amount) => new Exact(amount).equals(terms.special)))
    return { amount: total };
  const doubt =
    `the market data lists a dividend of ${terms.special} on ${effectiveDate}, which equals the ` +
    `special dividend of ${notice} and may be the special one itself`;
  return { doubt };
}

function fromReports(
  { notice, terms }: SpecialDividend,
  reports: readonly Report[],
  listed: readonly Amount[],
): OrdinaryDividend {
  const twin = reports.find(({ type, amount }) => !type && new Exact(amount).equals(terms.special));
  if (twin) {
    const doubt =
      `${twin.notice} gives a dividend of no stated type that equals the special dividend of ` +
      `${notice}, ${terms.special}, and may be the special one itself`;
    return { doubt };
  }
  // One sender gives each event its own id. Two senders' ids say nothing of each other.
  const [first = [], ...others] = bySender(reports);
  const officialIds = (own: readonly Report[]): string =>
    `${own.map(({ officialId, notice: id }) => officialId ?? id).sort()}`;
  const areOne = others.every((own) => officialIds(own) === officialIds(first));
  if (areOne && addUpTo(reports, totalOf(first))) return { amount: totalOf(first) };
  const total = totalOf(listed.map((amount) => ({ amount })));
  if (addUpTo(reports, total)) return { amount: total };
  return {
    doubt: `${described(reports)}; their senders differ, so they may be one dividend or several`,
  };
}

/** Whether they come to `amount`, as separate dividends or as each sender's word on the same. */
function addUpTo(reports: readonly Report[], amount: Amount): boolean {
  const isIt = (some: readonly Report[]): boolean => new Exact(amount).equals(totalOf(some));
  return isIt(reports) || bySender(reports).every(isIt);
}

function bySender(reports: readonly Report[]): Report[][] {
  const senders = new Set(reports.map(({ sender }) => sender));
  return [...senders].map((sender) => reports.filter((report) => report.sender === sender));
}

/** A single amount keeps its spelling. */
function totalOf(parts: readonly { readonly amount: Amount }[]): Amount {
  const amounts = parts.map(({ amount }) => amount);
  return amounts.length === 1 ? (amounts[0] ?? "0") : sum(amounts).toFixed();
}

function described(reports: readonly Report[]): string {
  const [only, another] = reports;
  if (another === undefined)
    return `${only?.notice} gives the ordinary dividend as ${only?.currency} ${only?.amount}`;
  const each = reports.map(({ notice, currency, amount }) => `${notice} (${currency} ${amount})`);
  return `several ordinary dividends go ex that day, ${each.join(" and ")}`;
}
