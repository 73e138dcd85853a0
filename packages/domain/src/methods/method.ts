import type { AdjustmentInputs, FinalNotice } from "@exdate/schemas";

/** The part of a Final Notice that depends on the method. */
export type MethodResults = Pick<
  FinalNotice,
  "ratio" | "working" | "notes" | "series" | "dividends"
>;

/** One way to adjust contracts: terms and market data in, results out. */
export interface Method {
  readonly name: string;
  /** `inputs` are canonical. Throws a `Refusal` where they allow no sound result. */
  adjust(inputs: AdjustmentInputs): MethodResults;
}
