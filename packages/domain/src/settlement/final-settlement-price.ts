import type {
  Amount,
  Dividend,
  FinalNotice,
  IsoDate,
  Month,
  Policy,
  WorkingStep,
} from "@exdate/schemas";
import { CASH_PLACES, Exact, pad, round, sum } from "../basics/amount.ts";
import { Refusal } from "../basics/refusal.ts";
import { isWithin, type Period, periodOf } from "../calendar/dividend-periods.ts";
import {
  canonicalDividends,
  listsDividendFutures,
  refuseForecasts,
  withOwnDividend,
} from "../market-data/dividends.ts";
import { DEFAULT_POLICY } from "../rulebooks/policies.ts";
import { noticesInForce } from "./notices-in-force.ts";

export interface FinalSettlementInputs {
  readonly maturity: Month;
  /** The share's ordinary dividends as they were declared, never adjusted ones. */
  readonly dividends: readonly Dividend[];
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

function dividendStep({ exDate, amount }: Dividend, actions: readonly FinalNotice[]): WorkingStep {
  const later = actions.flatMap(({ notice, effectiveDate, ratio }) =>
    exDate <= effectiveDate && ratio !== undefined ? { notice, ratio } : [],
  );
  return {
    name: `Dividend of ${exDate}`,
    formula: ["dividend", ...later.map(({ notice }) => `ratio of ${notice}`)].join(" × "),
    numbers: [amount, ...later.map(({ ratio }) => ratio)].join(" × "),
    unrounded: pad(
      later.reduce((value, { ratio }) => value.times(ratio), new Exact(amount)).toFixed(),
      CASH_PLACES,
    ),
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
  const dividends = inPeriod.reduce(
    (known, notice) => withOwnDividend(notice.inputs.announcement, known),
    canonicalDividends(listed),
  );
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
    ...missingDividendNotes(inPeriod, dividends, period),
  ];
  return { maturity, period, policy: policy.name, price, working: [...steps, total], notes };
}
