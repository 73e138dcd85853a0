import { z } from "zod";
import {
  ActionState,
  Advice,
  Alert,
  Count,
  Identifier,
  Instant,
  Isin,
  Market,
  MethodName,
  Ordinal,
  RulebookInWords,
} from "../index.ts";
import { ActionSummary } from "./actions.ts";
import { CursorQuery, cursorPage } from "./paging.ts";

export const Role = z.enum(["viewer", "operator", "approver", "member"]);
export type Role = z.infer<typeof Role>;

/** GET /v1/session (all). A 401 means that a token is needed. */
export const Session = z.object({
  /**
   * False: the server has no tokens, everyone may do everything, and `Exdate-User` names the
   * person.
   */
  tokensRequired: z.boolean(),
  name: Identifier.optional(),
  role: Role,
  member: Identifier.optional(),
  /** When a session from sign-on ends, by the real clock. */
  endsAt: Instant.optional(),
  /** `speed` is how many of its seconds pass in a real one. */
  clock: z.object({
    now: Instant,
    kind: z.enum(["live", "rehearsal", "replay"]),
    speed: z.number(),
  }),
  /** To be shown on every screen, such as the demo's word on its dates and prices. */
  banner: z.string().optional(),
  /** Every market that the engine knows. Where `hasRulebook` is false, only shares are traded. */
  markets: z
    .array(
      z.object({
        mic: Market,
        name: Identifier,
        timeZone: Identifier,
        hasRulebook: z.boolean(),
        /** Given where its rulebook has one method for every event. */
        method: MethodName.optional(),
      }),
    )
    .optional(),
});
export type Session = z.infer<typeof Session>;

/** POST and DELETE /v1/session (all): a sign-in with a token, for the audit trail, and a sign-out. */
export const Acknowledged = z.object({});

/** GET /auth/methods (no token). `signOn` is where a browser goes to sign in, if it can. */
export const SignInMethods = z.object({ signOn: z.string().optional() });
export type SignInMethods = z.infer<typeof SignInMethods>;

/** GET /auth/sign-in (no token). The provider sends the browser back to /auth/callback. */
export const SignInQuery = z.object({
  page: z.string().max(1000).default("").describe("The console's page to go back to: its #."),
  afresh: z.stringbool().default(false).describe("The provider must ask who is there."),
});

/** Why a browser came back from sign-on with no session. */
export type SignOnFault = "unreachable" | "stale" | "failed" | "no-role";

/** GET /v1/rulebooks (all): each rule of each rulebook, with how well it is sourced. */
export const Rulebooks = z.object({
  items: z.array(RulebookInWords.extend({ markets: z.array(Market) })),
});
export type Rulebooks = z.infer<typeof Rulebooks>;

export const ChannelName = z.enum(["mail", "slack", "teams", "webhook"]);
export type ChannelName = z.infer<typeof ChannelName>;

/** One way in or out. `missing` has never been heard from, or is not set. */
export const Connection = z.object({
  name: z.enum([
    "orders",
    "closes",
    "series",
    "positions",
    "inbox",
    "outbox",
    "alerts",
    ...ChannelName.options,
  ]),
  state: z.enum(["connected", "missing", "failing"]),
  /** What follows from it, and what to do. */
  detail: z.string().optional(),
});
export type Connection = z.infer<typeof Connection>;

/** GET /v1/today (all). */
export const Today = z.object({
  now: Instant,
  /**
   * The actions that need a person, the most urgent first. Each has its `attention`. Empty for a
   * member.
   */
  attention: z.array(ActionSummary),
  /**
   * The other actions that are under way or whose effective date has not passed, by effective date.
   */
  upcoming: z.array(ActionSummary),
  counts: z.record(ActionState, Count),
  openAlerts: Count,
  /** False until a venue or an order feed is heard from. Until then no order is really cancelled. */
  hearsOfOrders: z.boolean(),
  /** Empty for a member. */
  connections: z.array(Connection),
  /** The stream's position at this answer, to be given as `Last-Event-ID`. */
  lastEventId: Count,
});
export type Today = z.infer<typeof Today>;

export const DeskAlert = z.object({
  alertId: z.string(),
  kind: z.enum([
    ...Alert.shape.kind.options,
    ...(["dead-letter", "approval-awaited", "file-refused", "positions-missing"] as const),
    "folder-failing",
  ]),
  message: z.string(),
  raisedAt: Instant,
  isin: Isin.optional(),
  actionId: Identifier.optional(),
  /** Its cause is still there, and nobody has acknowledged it. */
  open: z.boolean(),
  acknowledgedBy: Identifier.optional(),
});
export type DeskAlert = z.infer<typeof DeskAlert>;

/**
 * GET /v1/alerts (staff), the newest first. POST /v1/alerts/{alertId}/acknowledgement (desk) gives
 * a `DeskAlert`.
 */
export const AlertsQuery = CursorQuery.extend({ open: z.stringbool().optional() });
export const AlertsPage = cursorPage(DeskAlert);
export const AlertParams = z.object({ alertId: Identifier });

/**
 * GET /v1/advices (all): events that were only recorded, as they need no adjustment. The newest
 * first.
 */
export const RecordedAdvice = z.object({ receivedAt: Instant, advice: Advice });
export type RecordedAdvice = z.infer<typeof RecordedAdvice>;
export const AdvicesQuery = CursorQuery.extend({ isin: Isin.optional() });
export const AdvicesPage = cursorPage(RecordedAdvice);

const about = { at: Instant, isin: Isin, actionId: Identifier };

/**
 * GET /v1/events (all): server-sent events, each with an `id`, its `type` as the event's name, and
 * this as its data. Resumes after `Last-Event-ID` or `?after=`; without either it starts from now.
 * `reset` says that events were missed, so read the state afresh. A member gets no alerts, nothing
 * unapproved, and word of its own orders and payments only.
 */
export const StreamEvent = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("action-changed"),
    ...about,
    sequence: Ordinal,
    state: ActionState,
    cause: z.string(),
  }),
  z.object({ type: z.literal("results-computed"), ...about }),
  z.object({ type: z.literal("notice-published"), ...about, version: Ordinal }),
  z.object({
    type: z.literal("orders-cancelled"),
    ...about,
    actionId: Identifier.optional(),
    count: Count,
  }),
  z.object({ type: z.literal("reentries-priced"), ...about }),
  z.object({ type: z.literal("payments-computed"), ...about }),
  z.object({ type: z.literal("advice-recorded"), at: Instant, isin: Isin }),
  z.object({ type: z.literal("alert-changed"), at: Instant, alert: DeskAlert }),
  z.object({ type: z.literal("reset"), at: Instant }),
]);
export type StreamEvent = z.infer<typeof StreamEvent>;
export const StreamQuery = z.object({ after: z.coerce.number().int().min(0).optional() });

/** GET /healthz (no token). */
export const Health = z.object({ status: z.enum(["ok", "unavailable"]) });

// GET /v1/calendar.ics (all): the coming actions. It also takes a viewer's or a member's token as
// `?token=`. GET /metrics (staff) and GET /openapi.json (no token).
