import { z } from "zod";
import {
  CompleteAnnouncement,
  Count,
  Draft,
  Identifier,
  Isin,
  IsoDate,
  Market,
  Reading,
  Schedule,
} from "../index.ts";
import { DryRunQuery } from "./paging.ts";

/**
 * POST /v1/announcements (desk): the raw bytes of any format that exdate reads, under any content
 * type. To correct a field, post the reading's `data` as JSON, or a form with that as
 * `announcement` and the document as `original`. 200: a dry run. 202: durable. 422:
 * unreadable, with the cause, the line and a draft.
 */
export const AnnouncementQuery = DryRunQuery.extend({ file: Identifier.optional() });

export const AnnouncementReceipt = z.object({
  dryRun: z.boolean(),
  reading: Reading,
  /** Every message of a file that holds several. `reading` is then the first that has terms. */
  readings: z.array(Reading).optional(),
  warnings: z.array(z.string()),
  termsInWords: z.string().optional(),
  /** The announcement with what the calendar and reference data add, if it passes its checks. */
  complete: CompleteAnnouncement.optional(),
  schedule: Schedule.optional(),
  /** Given where it starts an action on each of several markets. Those two are of the first. */
  markets: z.array(Market).optional(),
  /**
   * Why it would be held, as far as can be told before the evening: failed checks, a condition, a
   * notice that it mentions, or a cut-off that has passed.
   */
  concerns: z.array(z.string()),
  /** In a dry run, what could be read of a document that is incomplete or would be held. */
  draft: Draft.optional(),
  /** A dry run's source as plain text. */
  sourceText: z.string().optional(),
  eventId: z.string().optional(),
  /** The action that it made or joined, if the workflow answered within a moment. */
  actionId: Identifier.optional(),
});
export type AnnouncementReceipt = z.infer<typeof AnnouncementReceipt>;

/**
 * POST /v1/documents/text (desk): any document as plain text, even one whose terms cannot be read.
 */
export const DocumentText = z.object({ text: z.string() });

/**
 * Market data and orders (desk). Each takes JSON (one record, or a list) or a table file (CSV, TSV
 * or xlsx) as the raw body, and answers 202, or 200 to a dry run.
 *
 * - POST /v1/market-data/closes: `Close`, or prices.csv
 * - POST /v1/market-data/snapshots: `Snapshot`, series.csv, or a form of series, positions and
 *   dividends
 * - POST /v1/market-data/contracts: `Listings`, or contracts.csv
 * - POST /v1/market-data/rates and /history: `Rates` and `HistoryDay`, or their tables
 * - POST /v1/orders: `OrdersEntered`, or orders.csv
 * - POST /v1/orders/closed: `OrdersClosed`, as JSON only
 */
export const TableQuery = DryRunQuery.extend({
  file: Identifier.optional(),
  decimal: z.enum(["point", "comma"]).optional(),
  dateOrder: z.enum(["dmy", "mdy"]).optional(),
  /** For a table that has no such column. */
  isin: Isin.optional(),
  date: IsoDate.optional(),
  market: Market.optional(),
  /** Takes this share's records, and leaves out all others. */
  only: Isin.optional(),
});
export type TableQuery = z.infer<typeof TableQuery>;

export const InputReceipt = z.object({
  dryRun: z.boolean(),
  /** Closes, series, contracts or orders. */
  records: Count,
  shares: Count,
  warnings: z.array(z.string()),
});
export type InputReceipt = z.infer<typeof InputReceipt>;
