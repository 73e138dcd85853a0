import { z } from "zod";
import { ColumnMapping } from "../column-mapping.ts";
import { Draft } from "../draft.ts";

/** RFC 9457, sent as application/problem+json. `detail` is written for a person. */
export const ProblemDocument = z.object({
  /** `urn:exdate:problem:` and a code, such as `urn:exdate:problem:decision-refused`. */
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  /**
   * Each fault of a refused input, with its place: a line of a file, or a field such as
   * `terms.special`.
   */
  errors: z
    .array(
      z.object({
        message: z.string(),
        file: z.string().optional(),
        line: z.int().optional(),
        field: z.string().optional(),
      }),
    )
    .optional(),
  /**
   * For a table that a mapping would explain: that mapping, with "?" where a person must decide.
   */
  columns: ColumnMapping.optional(),
  /** For a refused notice or message: what could be read of it, to complete and post as JSON. */
  draft: Draft.optional(),
});
export type ProblemDocument = z.infer<typeof ProblemDocument>;
