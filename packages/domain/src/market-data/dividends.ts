import type {
  AdjustmentInputs,
  Amount,
  CompleteAnnouncement,
  Dividend,
  FinalNotice,
  IsoDate,
} from "@exdate/schemas";
import { exchangeRateOf, ordinaryDividendOf, subjectOf } from "../announcement/terms.ts";
import { CASH_PLACES, Exact, inFull, isZero, pad, sum } from "../basics/amount.ts";
import { compareAmounts, compareText } from "../basics/ordering.ts";
import { Refusal } from "../basics/refusal.ts";
import {
  currentMaturity,
  cycleOf,
  type DividendCycle,
  isWithin,
  periodOf,
} from "../calendar/dividend-periods.ts";

export function listsDividendFutures({
  contracts,
  dividendFutureMaturities,
}: CompleteAnnouncement): boolean {
  return Boolean(contracts["dividend-future"]?.length || dividendFutureMaturities?.length);
}

type Contracts = Pick<AdjustmentInputs, "announcement" | "policy" | "series" | "unpricedSeries">;

/**
 * The policy's cycle, or else those of the dividend futures' own expiries. Without either, it is
 * January's for a US share and December's for any other, as in Euronext's contract specifications.
 */
function cyclesOf({
  announcement,
  policy,
  series,
  unpricedSeries = [],
}: Contracts): DividendCycle[] {
  if (policy.dividendCycle !== undefined) return [policy.dividendCycle];
  const contracts = announcement.contracts["dividend-future"] ?? [];
  const cycles = [...series, ...unpricedSeries]
    .filter(({ contract }) => contracts.includes(contract))
    .map(({ expiry }) => cycleOf(expiry.slice(0, 7)));
  if (cycles.length > 0) return [...new Set(cycles)];
  return [announcement.isin.startsWith("US") ? "january" : "december"];
}

/**
 * Tells whether the ratio applies to a dividend: it has gone ex, and counts for a maturity that has
 * not expired. Where the notice names maturities, only those count.
 */
export function dividendTester(inputs: Contracts): (exDate: IsoDate) => boolean {
  const { effectiveDate, dividendFutureMaturities: named } = inputs.announcement;
  const maturities = named?.length
    ? named
    : cyclesOf(inputs).map((cycle) => currentMaturity(effectiveDate, cycle));
  const running = maturities.map(periodOf).filter((period) => isWithin(period, effectiveDate));
  return (exDate) => exDate <= effectiveDate && running.some((period) => isWithin(period, exDate));
}

/** A dividend × the ratio. It is not rounded: only the final settlement price is, once. */
export function adjustDividend(amount: Amount, ratio: Amount): Amount {
  return inFull(new Exact(amount).times(ratio), CASH_PLACES);
}

/**
 * In order of date. A row that is repeated is one dividend, and a dividend of zero is none. Equal
 * dividends of one day count apart if their references differ, and only they keep their references.
 */
export function canonicalDividends(dividends: readonly Dividend[]): Dividend[] {
  const equals = new Map<string, { exDate: IsoDate; amount: Amount; references: Set<string> }>();
  for (const { exDate, amount: stated, reference } of dividends) {
    const amount = pad(stated, CASH_PLACES);
    if (isZero(amount)) continue;
    const group = equals.get(`${exDate} ${amount}`) ?? {
      exDate,
      amount,
      references: new Set<string>(),
    };
    equals.set(`${exDate} ${amount}`, group);
    if (reference !== undefined) group.references.add(reference);
  }
  return [...equals.values()]
    .sort((a, b) => compareText(a.exDate, b.exDate) || compareAmounts(a.amount, b.amount))
    .flatMap(({ exDate, amount, references }): Dividend[] =>
      references.size < 2
        ? [{ exDate, amount }]
        : [...references].sort().map((reference) => ({ exDate, amount, reference })),
    );
}

/** Nothing is adjusted or finally settled on a forecast. Only a fair value rests on one. */
export function refuseForecasts(dividends: readonly Dividend[]): void {
  const forecast = dividends.find(({ forecast, amount }) => forecast && !isZero(amount));
  if (forecast === undefined) return;
  throw new Refusal(
    `the dividend of ${forecast.amount} on ${forecast.exDate} is marked as a forecast; ` +
      "give the dividend that was declared, or take the row out",
  );
}

/** The dividends of one day, each once. A row of zero stays, since it says that there is none. */
export function dividendsOn(date: IsoDate, dividends: readonly Dividend[]): Dividend[] {
  const rows = dividends.filter(({ exDate, forecast }) => exDate === date && !forecast);
  return rows.length < 2 || rows.every(({ amount }) => isZero(amount))
    ? rows
    : canonicalDividends(rows);
}

/** The dividends that an action adjusts, and those that its terms must agree with. */
export function dividendsThatMatter(inputs: Contracts, dividends: readonly Dividend[]): Dividend[] {
  const { announcement } = inputs;
  const { terms, effectiveDate } = announcement;
  // The dividends that are listed under a package's ISIN are not those of its other components.
  if (subjectOf(announcement) !== announcement.isin) return [];
  const isAdjusted = dividendTester(inputs);
  const counted = dividends.filter(
    ({ exDate }) =>
      (listsDividendFutures(announcement) && isAdjusted(exDate)) ||
      (terms.type === "special-dividend" && exDate === effectiveDate),
  );
  refuseForecasts(counted);
  return canonicalDividends(counted);
}

function totalOn(date: IsoDate, dividends: readonly Dividend[]): Exact {
  return sum(dividends.filter(({ exDate }) => exDate === date).map(({ amount }) => amount));
}

/**
 * `dividends` with the terms' own ordinary dividend counted once, whether or not they list it too.
 */
export function withOwnDividend(
  announcement: CompleteAnnouncement,
  dividends: readonly Dividend[],
): Dividend[] {
  const { terms, currency, effectiveDate } = announcement;
  const own = ordinaryDividendOf(terms, currency);
  const canonical = canonicalDividends(dividends);
  if (own === undefined) return canonical;

  const amount = inFull(own, CASH_PLACES);
  const listed = totalOn(effectiveDate, canonical);
  // A converted dividend has more decimals than market data carries, so it is compared at the
  // data's precision.
  const isConverted = !exchangeRateOf(terms, currency).equals(1);
  const comparable = isConverted
    ? own.toDecimalPlaces(Math.max(listed.decimalPlaces(), CASH_PLACES))
    : own;
  if (!listed.isZero() && !listed.equals(comparable)) {
    throw new Refusal(
      `the terms give an ordinary dividend of ${currency} ${amount} on ${effectiveDate}, but the market data gives ` +
        `${inFull(listed, CASH_PLACES)}; correct the one that is wrong (the data must list ordinary dividends only)`,
    );
  }
  const others = canonical.filter(({ exDate }) => exDate !== effectiveDate);
  return canonicalDividends([...others, { exDate: effectiveDate, amount }]);
}

/** The ordinary dividends that an action starts from. */
export function dividendsBefore({
  announcement,
  dividends,
  follows,
}: AdjustmentInputs): Dividend[] {
  // After an earlier action that day, the day's dividend arrives adjusted, and can no longer equal
  // the terms' figure.
  const isCarriedOver =
    follows !== undefined && !totalOn(announcement.effectiveDate, dividends).isZero();
  return isCarriedOver ? canonicalDividends(dividends) : withOwnDividend(announcement, dividends);
}

/** What a reader should know of a dividend that goes ex on the day of a special one. */
function sameDayNotes({ announcement, dividends, follows }: AdjustmentInputs): string[] {
  const { terms, currency, effectiveDate } = announcement;
  const listed = totalOn(effectiveDate, dividends);
  if (terms.type !== "special-dividend" || listed.isZero()) return [];
  const dividend = `an ordinary dividend of ${currency} ${inFull(listed, CASH_PLACES)} on ${effectiveDate}`;
  if (follows === undefined && terms.ordinary === undefined) {
    return [
      `The market data lists ${dividend}, which the terms do not mention. The ratio follows the terms.`,
    ];
  }
  if (follows !== undefined && terms.ordinary !== undefined && !isZero(terms.ordinary)) {
    return [
      `The results of ${follows} already hold ${dividend}. It is counted once, at that amount.`,
    ];
  }
  return [];
}

/** The ordinary dividends as dividend futures will count them. `inputs` must be canonical. */
export function adjustDividends(
  inputs: AdjustmentInputs,
  ratio: Amount,
): { dividends: FinalNotice["dividends"]; notes: string[] } {
  const { announcement } = inputs;
  const isAdjusted = dividendTester(inputs);
  const dividends = dividendsBefore(inputs)
    .filter(({ exDate }) => listsDividendFutures(announcement) && isAdjusted(exDate))
    .map(({ exDate, amount }) => ({
      exDate,
      before: amount,
      after: adjustDividend(amount, ratio),
    }));
  return { dividends, notes: sameDayNotes(inputs) };
}
