import { z } from "zod";
import { Ordinal } from "./primitives.ts";

/** Something that a reader could not settle, for a person to decide. */
export const DraftDoubt = z.object({
  /** Such as `isin` or `terms.special`. */
  field: z.string().optional(),
  message: z.string(),
  /** The source's own words. */
  sentence: z.string().optional(),
  /** Where they stand in the source. */
  line: Ordinal.optional(),
});
export type DraftDoubt = z.infer<typeof DraftDoubt>;

/**
 * An announcement as far as it could be read, with `null` for each field that is missing. It
 * becomes an announcement when no `null` is left and `doubts` is empty or deleted.
 */
export const Draft = z.looseObject({
  /** What a person must settle. */
  doubts: z.array(DraftDoubt),
  terms: z.record(z.string(), z.string().nullable()),
});
export type Draft = z.infer<typeof Draft>;
