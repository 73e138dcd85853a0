import type {
  Amount,
  Dividend,
  FinalNotice,
  Isin,
  IsoDate,
  Month,
  Policy,
  WorkingStep,
} from "@exdate/schemas";
import { subjectOf } from "../announcement/terms.ts";
import { CASH_PLACES, Exact, pad, round, sum } from "../basics/amount.ts";
import { Refusal } from "../basics/refusal.ts";
import { addDays } from "../calendar/dates.ts";
import { isWithin, type Period, periodOf } from "../calendar/dividend-periods.ts";
import {
  canonicalDividends,
  listsDividendFutures,
  refuseForecasts,
  withOwnDividend,
} from "../market-data/dividends.ts";
import { DEFAULT_POLICY } from "../rulebooks/policies.ts";
import { noticesInForce } from "./notices-in-force.ts";
import { dividendRatioOf, weightsOn } from "./package-shares.ts";

export interface FinalSettlementInputs {
  readonly maturity: Month;
  /** The share's ordinary dividends as they were declared, never adjusted ones. */
  readonly dividends: readonly Dividend[];
  /** For contracts on a package: each component's, of which the share may be one. */
  readonly components?: readonly { readonly isin: Isin; readonly dividends: readonly Dividend[] }[];
  /** The share's Final Notices, in any order. Of several versions of one, the highest counts. */
  readonly notices: readonly FinalNotice[];
  /** Defaults to that of the last action in the period, else to `euronext`. */
  readonly policy?: Policy;
  /** The period's first day, for a maturity whose cycle exdate does not know. */
  readonly from?: IsoDate;
}

export interface FinalSettlement {
  readonly maturity: Month;
  readonly period: Period;
  readonly policy: string;
  readonly price: Amount;
  /** One step for each dividend, then their sum. */
  readonly working: WorkingStep[];
  readonly notes: string[];
}

export function settlementPeriodOf({
  maturity,
  from,
}: Pick<FinalSettlementInputs, "maturity" | "from">): Period {
  const period = periodOf(maturity);
  if (from !== undefined && from > period.to) {
    throw new Refusal(
      `the period cannot start on ${from}, since the maturity expires on ${period.to}`,
    );
  }
  return { from: from ?? period.from, to: period.to };
}

/** Why an action leaves a maturity alone, if it does. */
function reasonNotApplied(
  { effectiveDate, inputs }: FinalNotice,
  maturity: Month,
  period: Period,
): string | undefined {
  if (!isWithin(period, effectiveDate))
    return `its effective date, ${effectiveDate}, is outside the period`;
  const named = inputs.announcement.dividendFutureMaturities ?? [];
  return named.length === 0 || named.includes(maturity)
    ? undefined
    : `it adjusts only ${named.join(", ")}`;
}

function notesOn(notice: FinalNotice, maturity: Month, period: Period): string[] {
  if (dividendRatioOf(notice) === undefined) return [];
  const reason = reasonNotApplied(notice, maturity, period);
  if (reason !== undefined) return [`The ratio of ${notice.notice} is not applied: ${reason}.`];
  if (listsDividendFutures(notice.inputs.announcement)) return [];
  return [`The ratio of ${notice.notice} is applied, though that notice lists no dividend future.`];
}

/**
 * A notice knows of dividends too. One that the list lacks would lower the price without a word.
 */
function missingDividendNotes(
  notices: readonly FinalNotice[],
  counted: readonly Dividend[],
  period: Period,
): string[] {
  const dates = new Set(counted.map(({ exDate }) => exDate));
  return notices.flatMap(({ notice, dividends }) =>
    dividends
      .filter(({ exDate }) => isWithin(period, exDate) && !dates.has(exDate))
      .map(
        ({ exDate }) =>
          `${notice} shows a dividend of ${exDate} that is not among those given. It is not counted.`,
      ),
  );
}

interface Counted extends Dividend {
  /** Given for the dividend of a package's component. */
  readonly part?: { readonly isin: Isin; readonly shares: Amount };
}

function dividendStep(
  { exDate, amount, part }: Counted,
  actions: readonly FinalNotice[],
): WorkingStep {
  const factors = [
    ...(part ? [{ name: "its shares in the package", value: part.shares }] : []),
    ...actions.flatMap((action) => {
      const value = exDate <= action.effectiveDate ? dividendRatioOf(action) : undefined;
      return value === undefined ? [] : { name: `ratio of ${action.notice}`, value };
    }),
  ];
  const product = factors.reduce((left, { value }) => left.times(value), new Exact(amount));
  return {
    name: `Dividend of ${exDate}${part ? `, ${part.isin}` : ""}`,
    formula: ["dividend", ...factors.map(({ name }) => name)].join(" × "),
    numbers: [amount, ...factors.map(({ value }) => value)].join(" × "),
    unrounded: pad(product.toFixed(), CASH_PLACES),
  };
}

/** The dividends that go ex in the period while the contracts are on a package. */
function componentDividends(
  { components }: FinalSettlementInputs,
  notices: readonly FinalNotice[],
  period: Period,
): { counted: Counted[]; notes: string[] } {
  const days = [period.from, ...notices.map(({ effectiveDate }) => addDays(effectiveDate, 1))];
  const isins = days
    .filter((day) => isWithin(period, day))
    .flatMap((day) => [...(weightsOn(day, notices)?.keys() ?? [])]);
  if (isins.length > 0 && components === undefined)
    throw new Refusal("the contracts are on a package: give the dividends of its components");
  const ofEach = [...new Set(isins)].map((isin) => {
    const listed = components?.find((component) => component.isin === isin)?.dividends ?? [];
    const inPeriod = listed.filter(({ exDate }) => isWithin(period, exDate));
    refuseForecasts(inPeriod);
    const all = notices
      .map(({ inputs }) => inputs.announcement)
      .filter((event) => subjectOf(event) === isin && isWithin(period, event.effectiveDate))
      .reduce((known, event) => withOwnDividend(event, known), canonicalDividends(inPeriod));
    const counted = all.flatMap((dividend) => {
      const shares = weightsOn(dividend.exDate, notices)?.get(isin);
      return shares === undefined ? [] : { ...dividend, part: { isin, shares } };
    });
    return { isin, counted };
  });
  return {
    counted: ofEach.flatMap(({ counted }) => counted),
    notes: ofEach
      .filter(({ counted }) => counted.length === 0)
      .map(({ isin }) => `No dividend of ${isin} is given for its time in the package.`),
  };
}

/**
 * A dividend future's final settlement price (EDSP): the period's ordinary dividends, each
 * multiplied by the ratio of every action that took effect on or after its ex-date. Only the sum is
 * rounded.
 */
export function finalSettlementPrice(inputs: FinalSettlementInputs): FinalSettlement {
  const { maturity } = inputs;
  const period = settlementPeriodOf(inputs);
  const notices = noticesInForce(inputs.notices);
  const inPeriod = notices.filter(({ effectiveDate }) => isWithin(period, effectiveDate));
  const applied = notices.filter(
    (notice) => reasonNotApplied(notice, maturity, period) === undefined,
  );
  const policy = inputs.policy ?? inPeriod.at(-1)?.inputs.policy ?? DEFAULT_POLICY;

  const listed = inputs.dividends.filter(({ exDate }) => isWithin(period, exDate));
  refuseForecasts(listed);
  const ofShare = inPeriod
    .map((notice) => notice.inputs.announcement)
    .filter(({ component }) => component === undefined)
    .reduce((known, event) => withOwnDividend(event, known), canonicalDividends(listed))
    .filter(({ exDate }) => weightsOn(exDate, notices) === undefined);
  const ofPackage = componentDividends(inputs, notices, period);
  const dividends = [...ofShare, ...ofPackage.counted];
  const steps = dividends.map((dividend) => dividendStep(dividend, applied));
  const amounts = steps.map(({ unrounded }) => unrounded);
  const price = round(sum(amounts), policy.dividendFuturePrice);
  const total = {
    name: "Final settlement price",
    formula: `sum of the dividends that go ex from ${period.from} to ${period.to}`,
    numbers: amounts.join(" + ") || "0",
    unrounded: sum(amounts).toFixed(),
    rounded: price,
  };
  const notes = [
    ...notices.flatMap((notice) => notesOn(notice, maturity, period)),
    ...ofPackage.notes,
    ...missingDividendNotes(inPeriod, dividends, period),
  ];
  return { maturity, period, policy: policy.name, price, working: [...steps, total], notes };
}
