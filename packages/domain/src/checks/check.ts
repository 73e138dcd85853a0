import type {
  Amount,
  CompleteAnnouncement,
  Dividend,
  FinalNotice,
  Isin,
  IsoDate,
  Month,
  Position,
  Series,
} from "@exdate/schemas";
import type { Exact } from "../basics/amount.ts";
import type { Markets } from "../rulebooks/markets.ts";

/** The close that is to be the cum price, and the one before it. */
export interface Closes {
  readonly close: { readonly date: IsoDate; readonly close: Amount };
  readonly previous: { readonly date: IsoDate; readonly close: Amount };
}

export interface RowCounts {
  readonly series: number;
  readonly positions: number;
  readonly dividends: number;
}

/** A Final Notice with the positions that it was computed for. */
export interface Adjusted {
  readonly notice: FinalNotice;
  /** Empty where none were given, so that nobody knows which series are held. */
  readonly positions: readonly Position[];
}

/** The last cum date: results that are not yet published, and the market data behind them. */
export interface LastCumDay extends Adjusted {
  /** As they were sent, before any placeholder was taken out. */
  readonly series: readonly Series[];
  readonly dividends: readonly Dividend[];
  readonly markets?: Markets;
  /** The share's, where it is known, even if the results do not rest on it. */
  readonly close?: Amount | undefined;
  /** The share's adjustments that had taken effect by that day, oldest first. */
  readonly earlier?: readonly Adjusted[];
  /** The most rows that an earlier snapshot of the same day had. */
  readonly replaced?: RowCounts;
}

/**
 * The effective date: a published notice, and the series whose prices give the variation margin.
 */
export interface EffectiveDay extends Adjusted {
  readonly series: readonly Series[];
  /** What earlier versions of the notice gave. The day may have been traded before a correction. */
  readonly formerLotSizes?: readonly Amount[];
}

/** What a dividend future's final settlement price is about to be computed from. */
export interface DividendPeriod {
  readonly isin: Isin;
  readonly maturity: Month;
  /** The period's first day, where the user gave it. */
  readonly from?: IsoDate;
  /** Those that go ex in the period. */
  readonly dividends: readonly Dividend[];
  readonly announcements: readonly CompleteAnnouncement[];
}

export type Calculated = Omit<LastCumDay, "series" | "dividends">;

/** The moments at which market data is checked, and what there is to look at. */
export interface Subjects {
  readonly closes: Closes;
  readonly lastCumDay: LastCumDay;
  readonly effectiveDay: EffectiveDay;
  readonly dividendPeriod: DividendPeriod;
}

/** One thing that does not add up. It gives both figures, and never an account or a position. */
export interface Finding {
  readonly text: string;
  /** The series on which nothing may be paid while the finding stands. */
  readonly seriesId?: string;
}

/** One question about an input. It looks at those of the subjects that it has a function for. */
export type Check = {
  readonly name: string;
  /** What is so if it passes, for an approver to read. */
  readonly confirms: string;
  /** False where there was nothing to compare, so that nobody is told that it passed. */
  appliesTo?(calculated: Calculated): boolean;
  /** How to put the input right. Releasing the check is always the other way on. */
  readonly remedy: string;
  readonly threshold?: { readonly default: Amount; readonly unit: string };
} & {
  readonly [Moment in keyof Subjects]?: (subject: Subjects[Moment], threshold: Exact) => Finding[];
};

/** That of a low exercise price option. It says nothing of the share's price. */
export const TOKEN_STRIKE = "0.01";

/** How far `value` is from `reference`, in percent of the latter. */
export function percentFrom(reference: Exact, value: Amount): Exact {
  return reference.minus(value).abs().times(100).dividedBy(reference);
}

/** Whether one of two prices is at least `factor` times the other. */
export function differByFactor(a: Exact, b: Exact, factor: Exact): boolean {
  return a.greaterThanOrEqualTo(b.times(factor)) || b.greaterThanOrEqualTo(a.times(factor));
}
