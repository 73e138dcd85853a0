import { z } from "zod";
import {
  Amount,
  Arrival,
  AuditEntry,
  AuditKind,
  CheckMade,
  Count,
  Currency,
  Grounds,
  Identifier,
  Instant,
  Isin,
  IsoDate,
  MethodName,
  Ordinal,
  Payments,
  Sha256,
  SignedAmount,
} from "../index.ts";
import { ActionParams, ActionSummary } from "./actions.ts";
import { CursorQuery, cursorPage } from "./paging.ts";

/**
 * GET /v1/actions/{actionId}/sources/{notice}/document (staff): the bytes as they came, always as a
 * download. .../text gives a `DocumentText`. `notice` is a notice's number or a source's id.
 */
export const DocumentParams = ActionParams.extend({ notice: z.string().min(1).max(200) });
export const DocumentQuery = z.object({
  sha256: Sha256.optional().describe("Chooses one of several documents of that notice."),
});

/** GET /v1/documents/{sha256} (staff): any kept document, even one that led to no action. */
export const HashParams = z.object({ sha256: Sha256 });

export const DocumentOnFile = z.object({
  notice: Identifier,
  /** The source that came from it. A withdrawal has none. */
  sourceId: Identifier.optional(),
  name: Identifier.optional(),
  sha256: Sha256,
  size: Count,
  receivedAt: Instant,
  by: Identifier.optional(),
  /** Its sender typed the terms from it, or corrected what was read. */
  typed: z.literal(true).optional(),
});
export type DocumentOnFile = z.infer<typeof DocumentOnFile>;

export const CheckOutcome = CheckMade.omit({ releaseId: true }).extend({
  outcome: z.enum([...CheckMade.shape.outcome.options, "released"]),
  /** Absent where the server's settings release the check. */
  releasedBy: Identifier.optional(),
});
export type CheckOutcome = z.infer<typeof CheckOutcome>;

/** One kind of payment that approval would release. Its amounts replace those in `was`. */
export const PaymentsAtStake = z.object({
  kind: Payments.shape.kind,
  currency: Currency,
  /** The money that would move: to the accounts that gain by it, and from the others. */
  received: Amount,
  paid: Amount,
  warnings: z.array(z.string()),
  /** Each account's net, the largest change first. */
  accounts: z.array(
    z.object({
      account: Identifier,
      amount: SignedAmount,
      was: SignedAmount.optional(),
      change: SignedAmount.optional(),
    }),
  ),
});
export type PaymentsAtStake = z.infer<typeof PaymentsAtStake>;

/**
 * GET /v1/actions/{actionId}/evidence (staff): what an approver checks. The payments line by line
 * are at .../evidence/payments, which is asked as .../payments is.
 */
export const Evidence = z.object({
  /** That of the action as it is described here. */
  fingerprint: Identifier,
  /** The leading source's first. */
  documents: z.array(DocumentOnFile),
  /** The results that await approval or, if none do, the latest published. */
  results: Grounds.pick({ close: true, previousClose: true, snapshot: true })
    .extend({
      standing: z.enum(["unapproved", "published"]),
      version: Ordinal,
      method: MethodName.optional(),
      cumPrice: Amount.optional(),
      ratio: Amount.optional(),
      seriesCount: Count,
      /** Absent where the results were published with no approval. */
      checks: z.array(CheckOutcome).optional(),
    })
    .optional(),
  /** Empty where approval would move no money. Absent where that is not known. */
  payments: z.array(PaymentsAtStake).optional(),
});
export type Evidence = z.infer<typeof Evidence>;

export const MarketInput = Arrival.partial({ at: true }).extend({
  input: z.enum([
    ...(["previous-close", "close", "other-close", "series", "positions", "dividends"] as const),
    ...(["rates", "history", "settlement-prices"] as const),
  ]),
  /** For the close of another share. */
  isin: Isin.optional(),
  /** `not-due`: its day has not closed. `optional`: it has not come, and nothing waits for it. */
  state: z.enum(["arrived", "missing", "not-due", "optional"]),
  close: Amount.optional(),
  rows: Count.optional(),
});
export type MarketInput = z.infer<typeof MarketInput>;

/** GET /v1/market-data (staff): for each coming action, what has arrived and what is missing. */
export const MarketDataStatus = z.object({
  items: z.array(z.object({ action: ActionSummary, inputs: z.array(MarketInput) })),
});
export type MarketDataStatus = z.infer<typeof MarketDataStatus>;

const DayOrInstant = z.union([IsoDate, Instant], {
  error: 'must be a date, or a time with its zone, in which "+" is written %2B',
});

/**
 * GET /v1/audit (staff), the newest first, and /v1/audit.csv, whole and the oldest first. Strict,
 * because a misspelt filter must not pass for one that was applied.
 */
export const AuditFilter = z.strictObject({
  person: Identifier.optional().describe("A whole name. Case does not count."),
  isin: Isin.optional(),
  kind: AuditKind.optional(),
  from: DayOrInstant.optional().describe("Inclusive. A date is a day in UTC."),
  to: DayOrInstant.optional().describe("Inclusive."),
});
export type AuditFilter = z.infer<typeof AuditFilter>;
export const AuditQuery = AuditFilter.extend(CursorQuery.shape);
export type AuditQuery = z.infer<typeof AuditQuery>;
export const AuditPage = cursorPage(AuditEntry);
