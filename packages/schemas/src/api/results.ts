import { z } from "zod";
import {
  AdjustedPosition,
  AdjustedSeries,
  ContractCode,
  ContractKind,
  Count,
  Currency,
  FinalNotice,
  Identifier,
  Instant,
  IsoDate,
  Ordinal,
  Payment,
  Payments,
  Reentry,
  Right,
  SignedAmount,
} from "../index.ts";
import { ActionParams } from "./actions.ts";
import { OffsetQuery, offsetPage } from "./paging.ts";

const Version = z.coerce.number().int().min(1);

/**
 * A published version, by default the latest. Staff may also ask for `unapproved` (computed,
 * awaiting approval) and `indicative` (from the latest close and series known, before the cut-off).
 * 404 where there are none such.
 */
export const ResultsQuery = z.object({
  version: z.union([z.enum(["unapproved", "indicative"]), Version]).optional(),
  /** If there are no such results, answers 204 and not 404, which a browser logs as an error. */
  ifAny: z.stringbool().optional(),
});
export type ResultsQuery = z.infer<typeof ResultsQuery>;

const Standing = z.enum(["published", "unapproved", "indicative"]);

/** GET /v1/actions/{actionId}/results (all): a Final Notice without its long lists. */
export const Results = FinalNotice.omit({ series: true, inputs: true }).extend({
  standing: Standing,
  seriesCount: Count,
  /** What the series can be filtered by. */
  contracts: z.array(
    z.object({
      contract: ContractCode,
      kind: ContractKind,
      seriesCount: Count,
      expiries: z.array(IsoDate),
      /** What all of its series become, under the deliverable method. */
      after: AdjustedSeries.shape.after.omit({ strike: true, expiry: true }).optional(),
    }),
  ),
});
export type Results = z.infer<typeof Results>;

/** GET /v1/actions/{actionId}/series (all). */
export const SeriesQuery = ResultsQuery.extend({
  ...OffsetQuery.shape,
  contract: ContractCode.optional(),
  expiry: IsoDate.optional(),
  right: Right.optional(),
});
export type SeriesQuery = z.infer<typeof SeriesQuery>;
export const SeriesPage = offsetPage(AdjustedSeries).extend({ standing: Standing });
export type SeriesPage = z.infer<typeof SeriesPage>;

/**
 * GET /v1/actions/{actionId}/final-notice.{format} (all): published versions only; `csv` is the
 * series.
 */
export const FinalNoticeParams = ActionParams.extend({
  format: z.enum(["json", "html", "pdf", "csv"]),
});
export const FirstNoticeParams = ActionParams.extend({ format: z.enum(["txt", "html", "pdf"]) });
export const FinalNoticeQuery = z.object({ version: Version.optional() });

/**
 * GET /v1/actions/{actionId}/cancelled-orders (all; a member gets its own), and whole as
 * cancelled-orders.csv.
 */
export const CancelledOrdersQuery = OffsetQuery.extend({
  contract: ContractCode.optional(),
  member: Identifier.optional(),
});
export type CancelledOrdersQuery = z.infer<typeof CancelledOrdersQuery>;
export const CancelledOrdersFilter = CancelledOrdersQuery.pick({ contract: true, member: true });
export type CancelledOrdersFilter = z.infer<typeof CancelledOrdersFilter>;

/** `after`, the terms on which to enter the order again, comes with publication. */
export const CancelledOrder = Reentry.extend({ cancelledAt: Instant });
export type CancelledOrder = z.infer<typeof CancelledOrder>;
export const CancelledOrdersPage = offsetPage(CancelledOrder).extend({
  /** Before the filters. */
  byContract: z.array(z.object({ contract: ContractCode, count: Count })),
});
export type CancelledOrdersPage = z.infer<typeof CancelledOrdersPage>;

/**
 * GET /v1/actions/{actionId}/payments (all; a member gets its own), and both kinds whole as
 * payments.csv.
 */
export const PaymentsQuery = OffsetQuery.extend({
  kind: Payments.shape.kind.default("equalisation"),
  account: Identifier.optional(),
  contract: ContractCode.optional(),
});
export type PaymentsQuery = z.infer<typeof PaymentsQuery>;
/** The CSV takes the same filters. Without a `kind` it holds every kind. */
export const PaymentsFilter = PaymentsQuery.pick({ account: true, contract: true }).extend({
  kind: Payments.shape.kind.optional(),
});
export type PaymentsFilter = z.infer<typeof PaymentsFilter>;
export const PaymentsPage = offsetPage(Payment).extend({
  kind: Payments.shape.kind,
  /** Absent until payments of this kind are computed. */
  currency: Currency.optional(),
  version: Ordinal.optional(),
  /** The sum of all the rows that `total` counts. Positive is received. */
  net: SignedAmount,
  warnings: z.array(z.string()),
});
export type PaymentsPage = z.infer<typeof PaymentsPage>;

/** Whose positions are wanted. A member's accounts are those that its tokens name. */
export const HolderFilter = z.object({
  account: Identifier.optional(),
  member: Identifier.optional(),
});
export type HolderFilter = z.infer<typeof HolderFilter>;

/**
 * GET /v1/actions/{actionId}/positions (all; a member gets its own), and whole as positions.csv.
 */
export const PositionsQuery = OffsetQuery.extend(HolderFilter.shape);
export type PositionsQuery = z.infer<typeof PositionsQuery>;
export const PositionsPage = offsetPage(AdjustedPosition).extend({
  version: Ordinal,
  /** For staff: the members that a statement can be made for. */
  members: z.array(Identifier),
});
export type PositionsPage = z.infer<typeof PositionsPage>;

export const StatementParams = ActionParams.extend({ format: z.enum(["csv", "pdf"]) });
