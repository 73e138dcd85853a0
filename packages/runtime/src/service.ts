import type { EventData, EventName, ExdateEvent } from "@exdate/schemas";
import type { Logger } from "pino";
import type { Clock } from "./clock.ts";
import type { KeyRange, Store } from "./ports.ts";

/**
 * A named set of rows of one type. The name is part of the stored format. A row may state its own
 * `format` as a number; one that is later than the store's is never given to a handler.
 */
export interface Table<Row> {
  readonly name: string;
  /** Never set: it carries the type. */
  readonly row?: Row;
}

export function table<Row>(name: string): Table<Row> {
  return { name };
}

/**
 * Keys come in the order of their UTF-8 bytes. `after` is exclusive, and follows the direction of
 * the scan.
 */
export interface Range {
  readonly prefix?: string;
  readonly after?: string | undefined;
  readonly limit?: number;
  readonly reverse?: boolean;
}

export interface Entry<Row> {
  readonly key: string;
  readonly value: Row;
}

/** One service's rows in one scope. Rows are shared, not copied: never change one in place. */
export interface Rows {
  get<Row>(table: Table<Row>, key: string): Promise<Row | undefined>;
  getMany<Row>(table: Table<Row>, keys: readonly string[]): Promise<(Row | undefined)[]>;
  scan<Row>(table: Table<Row>, range?: Range): Promise<Entry<Row>[]>;
}

/**
 * What one step reads and wants done. All of it is committed together, or none; a step may be run
 * again.
 */
export interface Transaction extends Rows {
  readonly scope: string;
  /** Milliseconds since 1970, by the runtime's clock. */
  readonly now: number;
  put<Row>(table: Table<Row>, key: string, row: Row): void;
  delete(table: Table<unknown>, key: string): void;
  /** Derive `id` from the action, revision and step, so that a repeat is recognised. */
  send<Name extends EventName>(
    name: Name,
    id: string,
    data: EventData<Name>,
    author?: string,
  ): void;
  /** A scope has one timer of each name; setting it again moves it. */
  setTimer(name: string, dueAt: number): void;
  clearTimer(name: string): void;
}

export interface FiredTimer {
  readonly name: string;
  readonly dueAt: number;
  /** Every message that was on the service's topics at this instant has been handled. */
  readonly caughtUpTo: number;
}

/**
 * An event as a handler gets it. Handlers switch on `name`, which is the same for every version of
 * the type. An event that came without a time has the time of its arrival.
 */
export type Received<Name extends EventName = EventName> = {
  [Each in Name]: ExdateEvent<Each> & { readonly name: Each; readonly time: string };
}[Name];

/**
 * A service knows nothing of the runtime under it. If a handler throws, its step is discarded and
 * the message goes to the dead-letter topic with the error's message.
 */
export interface Service<Name extends EventName = EventName> {
  readonly name: string;
  readonly reads: readonly Name[];
  /** Whose rows an event touches. By default its share's ISIN. */
  scopeOf?(event: Received<Name>): string;
  onEvent(event: Received<Name>, tx: Transaction): Promise<void>;
  onTimer?(timer: FiredTimer, tx: Transaction): Promise<void>;
}

/** A service's rows as the JSON that is stored, by whole key, to be parsed in another thread. */
export interface RowTexts {
  get(scope: string, keys: readonly string[]): ReturnType<Store["get"]>;
  scan(scope: string, range: KeyRange): ReturnType<Store["scan"]>;
}

/** For the parts of a service that face outwards, such as an HTTP server or a FIX session. */
export interface Host {
  readonly clock: Clock;
  readonly log: Logger;
  /** Resolves once the events are durable. */
  publish(events: readonly ExdateEvent[]): Promise<void>;
  rows(scope: string): Rows;
  readonly rowTexts: RowTexts;
  scopes(): Promise<string[]>;
  /**
   * A step that no message caused. `work` is run again if another copy changed the scope meanwhile.
   */
  transact<Result>(scope: string, work: (tx: Transaction) => Promise<Result>): Promise<Result>;
}
