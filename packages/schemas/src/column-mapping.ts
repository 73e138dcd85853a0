import { z } from "zod";
import { PositiveAmount } from "./primitives.ts";

const Text = z.string().max(300);

const HeadingRule = z.strictObject({
  /** The name of one of the table's columns, or `ignore`. */
  is: Text,
  /** What to read in place of each of the system's own codes. */
  codes: z.record(Text, Text).optional(),
  /** What each number is multiplied by, such as 0.01 for cents. */
  times: PositiveAmount.optional(),
});
export type HeadingRule = z.infer<typeof HeadingRule>;

export const TableMapping = z.strictObject({
  /** By heading, or by `#3` for the third column. A text alone is a rule's `is`. */
  columns: z.record(Text, z.union([Text, HeadingRule])).optional(),
  /** The value of a column that the file lacks. */
  everyRow: z.record(Text, Text).optional(),
  /** The sheet to read, in a workbook that has several. */
  sheet: Text.optional(),
  /** `ignore` where a day or a unit that is named above the header is not that of the rows. */
  title: Text.optional(),
  /** `add` where an account's position in one series is spread over several rows. */
  repeatedPositions: Text.optional(),
});
export type TableMapping = z.infer<typeof TableMapping>;

/** One system's headings and codes, by table. What it leaves out is read as usual. */
export const ColumnMapping = z.strictObject({
  /** For tables of closes. */
  prices: TableMapping.optional(),
  /** For tables of series. */
  series: TableMapping.optional(),
  /** For tables of orders. */
  orders: TableMapping.optional(),
  /** For tables of positions. */
  positions: TableMapping.optional(),
  /** For tables of dividends. */
  dividends: TableMapping.optional(),
  /** For tables of listed contracts. */
  contracts: TableMapping.optional(),
  /** For tables of interest rates. */
  rates: TableMapping.optional(),
  /** For tables of past settlement prices. */
  history: TableMapping.optional(),
});
export type ColumnMapping = z.infer<typeof ColumnMapping>;
export type TableName = keyof ColumnMapping;
