import { z } from "zod";
import { Payments } from "./member-results.ts";
import { Amount, Identifier, Instant, Isin, IsoDate, Sha256 } from "./primitives.ts";

/** A notice or message as it came, with what was read from it. */
export const KeptDocument = z.object({
  /** The file's name. */
  name: Identifier.optional(),
  /** The file's bytes, in base64. */
  content: z.base64(),
  /** A person typed the messages from it, or corrected what was read. */
  typed: z.literal(true).optional(),
  /** The announcements, advices and withdrawals that came from it. */
  messages: z.array(
    z.object({
      isin: Isin,
      /** The message's notice number or event id. */
      notice: Identifier,
      /** Stands for what the message says. A withdrawal has none. */
      fingerprint: Sha256.optional(),
    }),
  ),
});
export type KeptDocument = z.infer<typeof KeptDocument>;

/** What one check made of the inputs of a calculation. */
export const CheckMade = z.object({
  /** Its name, as `--release` and `--threshold` give it. */
  check: Identifier,
  /** What is so if it passes. */
  confirms: z.string(),
  /** The threshold in force, with its unit. */
  limit: z.string().optional(),
  /** `not-made`: the inputs gave it nothing to compare. */
  outcome: z.enum(["passed", "failed", "not-made"]),
  /** What it found, if it failed. */
  finding: z.string().optional(),
  /** The id under which an operator's release of it is recorded. */
  releaseId: z.string().optional(),
});
export type CheckMade = z.infer<typeof CheckMade>;

/** When a day's market data came, and from whom. */
export const Arrival = z.object({
  /** The trading day that it is of. */
  date: IsoDate,
  /** When it was sent. */
  at: Instant,
  /** Its author. */
  by: Identifier.optional(),
});
export type Arrival = z.infer<typeof Arrival>;

/** What an approver needs besides the results. */
export const Grounds = z.object({
  /** The feed's close, where it is the cum price. */
  close: Arrival.optional(),
  /** The close before it, which it was compared with. */
  previousClose: z
    .object({
      /** Its trading day. */
      date: IsoDate,
      /** Its price. */
      close: Amount,
    })
    .optional(),
  /** The series and positions. */
  snapshot: Arrival.optional(),
  /** Every check on the last cum date's market data. */
  checks: z.array(CheckMade),
  /** What publication would pay. */
  payments: Payments,
});
export type Grounds = z.infer<typeof Grounds>;

export const AuditKind = z.enum([
  "notice",
  "market-data",
  "orders",
  "decision",
  "sign-in",
  "token",
]);
export type AuditKind = z.infer<typeof AuditKind>;

/** One line of the audit trail. */
export const AuditEntry = z.object({
  /** When it happened. */
  at: Instant,
  /** What sort of thing happened. */
  kind: AuditKind,
  /** The person or program behind it. Absent where an event named no author. */
  by: Identifier.optional(),
  /** What happened, in words. */
  what: z.string(),
  isin: Isin.optional(),
  actionId: Identifier.optional(),
  /** The hash of the document that it tells of, by which that can be fetched. */
  document: Sha256.optional(),
  /** The `source` of the event that it tells of, such as `exdate/gateway`. */
  source: z.string().optional(),
  /** That event's `id`. */
  eventId: z.string().optional(),
});
export type AuditEntry = z.infer<typeof AuditEntry>;
