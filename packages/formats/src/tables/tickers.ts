import type { Layout } from "./columns/layout.ts";
import { quote } from "./files/grid.ts";
import type { RowProblem } from "./rows/problems.ts";

/** From this rank on, as with "Symbol", the contracts' heading might as well mean the share. */
const DOUBTFUL_RANK = 2;

/**
 * For a file that has none of the contracts that `whose` has. Rows under a share's ticker, taken
 * for their contract, would be neither adjusted nor cancelled.
 */
export function doubtOfTickers({ fields, header }: Layout, whose: string): RowProblem[] {
  const { headings: [heading] = [], rank = 0 } = fields.get("contract") ?? {};
  if (!heading || rank < DOUBTFUL_RANK) return [];
  const message = `the column ${quote(heading.text)} holds none of the contracts of ${whose}`;
  return [{ line: header.row.line, message, questions: [{ heading }] }];
}
