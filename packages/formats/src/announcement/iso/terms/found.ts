import type { Terms } from "@exdate/schemas";
import type { PerShare } from "../event/cash.ts";

export interface FoundTerms {
  readonly terms: Terms;
  /** The terms' amount of money, if they have one. */
  readonly money?: PerShare;
  readonly warning?: string | undefined;
}
