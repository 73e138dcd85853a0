import type { WorkflowSettings } from "@exdate/domain/lifecycle";
import type { Close, EventData, EventName, Order, Snapshot, Terms } from "@exdate/schemas";

// What really happens in a simulated year. The engine sees only the messages; the operators and the
// oracle see this.

/** One statement of an event's terms by the exchange. */
export interface Version {
  readonly notice: string;
  readonly issuedAt: number;
  readonly effectiveDate: string;
  readonly terms: Terms;
  /** Whether it lists the second option, OP2. */
  readonly hasSecondOption: boolean;
  /** It does not name the notice that it replaces, which therefore still stands. */
  readonly isUnlinked?: boolean;
}

export interface TrueEvent {
  /** Every notice number and ISO event id of this event starts with it, and a full stop. */
  readonly name: string;
  readonly isin: string;
  /** Every ISIN that any of its notices gives the share. */
  readonly newIsins: readonly string[];
  readonly versions: readonly Version[];
  readonly withdrawnAt?: number;
  /** For a takeover whose volatilities are implied: the day of its first, conditional notice. */
  readonly offerDate?: string;
}

export const CLOSE_FAULTS = ["a slipped digit", "cents"] as const;
export const SNAPSHOT_FAULTS = [
  "a future in cents",
  "a future at zero",
  "no option price",
  "old terms",
  "repeated positions",
] as const;
export type Fault = (typeof CLOSE_FAULTS | typeof SNAPSHOT_FAULTS)[number];

/** One message of a feed, and what is wrong with it. */
export interface Sent<Data> {
  readonly data: Data;
  readonly at: number;
  readonly fault?: Fault;
}

/** What the feeds have said of one share and day, corrections last. It grows as the year runs. */
export interface MarketDay {
  readonly isin: string;
  readonly date: string;
  readonly closes: Sent<Close>[];
  readonly snapshots: Sent<Snapshot>[];
  /** `on-request` data is sent only when an operator asks for it. */
  readonly feed: "prompt" | "on-request" | "lost";
}

export interface TrueOrder {
  readonly isin: string;
  readonly order: Order;
  readonly isClosed: boolean;
}

/** A message from outside, with the time at which it reaches its topic. */
export type Input = {
  [Name in EventName]: { at: number; name: Name; data: EventData<Name>; author?: string };
}[EventName];

/** One market's year. Two markets have the same events and closes, and their own series and orders. */
export interface Scenario {
  readonly market: "XPAR" | "XEUR";
  /** Where the shares are on two markets, each feed names its own. */
  readonly namesMarket: boolean;
  readonly settings: Pick<
    WorkflowSettings,
    "approveAnnouncements" | "approvePublication" | "approveDecisions"
  >;
  /** In a clean year, no feed sends anything wrong. */
  readonly isClean: boolean;
  readonly desk: "sensible" | "silly" | "absent";
  /** Long chains of series, on a bus that must cut them into parts. */
  readonly forcesParts: boolean;
  readonly events: readonly TrueEvent[];
  /** By `dayKey`. */
  readonly days: ReadonlyMap<string, MarketDay>;
  readonly orders: readonly TrueOrder[];
  readonly inputs: readonly Input[];
}

export const PEOPLE = ["day-desk", "night-desk", "supervisor"];
/** Feeds send most messages; people send the rest. */
export const AUTHORS = [undefined, undefined, "day-desk", "night-desk"];

export function dayKey(isin: string, date: string): string {
  return `${isin} ${date}`;
}

export function eventOf({ events }: Scenario, notice: string): TrueEvent {
  const event = events.find(({ name }) => notice.startsWith(`${name}.`));
  if (event === undefined) throw new Error(`no event has the notice ${notice}`);
  return event;
}
