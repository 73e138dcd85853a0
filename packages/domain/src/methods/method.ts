import type {
  AdjustedSeries,
  AdjustmentInputs,
  FinalNotice,
  Isin,
  MethodName,
  Payments,
  Position,
  Series,
  WorkingStep,
} from "@exdate/schemas";
import type { Steps } from "../basics/steps.ts";
import type { ReentryTerms } from "../settlement/reentry.ts";

/** What is known of an action before its market data is complete. */
export type Outlook = Pick<AdjustmentInputs, "announcement" | "policy" | "otherCloses"> & {
  /** It is enough to give one series for each package that a contract delivers. */
  readonly series?: readonly Pick<Series, "contract" | "deliverable">[];
};

/** The market data of the last cum date that a method needs, besides the series. */
export interface Needs {
  /**
   * `compared`: no result rests on it, but the checks compare other prices with it. So the workflow
   * waits for it, while `exdate adjust` does without.
   */
  readonly cumPrice: "required" | "compared" | "unused";
  /** The other shares whose closes it needs. They come as `otherCloses`. */
  readonly closesOf: readonly Isin[];
}

/** The part of a Final Notice that depends on the method. */
export type MethodResults = Pick<
  FinalNotice,
  "ratio" | "working" | "notes" | "series" | "dividends"
>;

/**
 * One way to adjust contracts. A new method is a folder beside this file, a line in
 * calculation/methods.ts, and its sections in the formats' final-notice/methods/.
 */
export interface Method {
  readonly name: MethodName;
  needs(outlook: Outlook): Needs;
  /** Adds to the canonical inputs those of `stated` that only this method uses. */
  withOwnInputs?(common: AdjustmentInputs, stated: AdjustmentInputs): AdjustmentInputs;
  /** `inputs` are canonical. Throws a `Refusal` where they allow no sound result. */
  adjust(inputs: AdjustmentInputs): MethodResults;
  /** The same with pauses, where it may take seconds. */
  adjustInSteps?(inputs: AdjustmentInputs): Steps<MethodResults>;
  /** What is paid when the notice is published, on the positions of the last cum date. */
  payments(notice: FinalNotice, positions: readonly Position[]): Payments;
  /** On what terms a cancelled order can be entered again. */
  reentryTerms(notice: FinalNotice): ReentryTerms;
  /** Gives the working of any one of the notice's series. */
  explainer(notice: FinalNotice): (series: AdjustedSeries) => WorkingStep[];
}
