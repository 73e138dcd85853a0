import type { ExdateEvent, Topic } from "@exdate/schemas";

export interface Message {
  readonly topic: Topic;
  readonly key?: string;
  /**
   * The event's type, so that a bus can pass over what a subscriber does not read without opening
   * it.
   */
  readonly type?: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly value: string | Buffer;
  /** The event that `value` holds, if a service of this process built it. It is never stored. */
  readonly built?: ExdateEvent | undefined;
}

export interface Delivery extends Message {
  /** Unique within the topic. */
  readonly position: string;
}

export interface Interest {
  /** Subscribers of one group share the work, and a new group starts at the oldest message. */
  readonly group: string;
  readonly topics: readonly Topic[];
  readonly skipTypes: readonly string[];
  /** For a reader with an inbox: pass over messages so old that it may have forgotten their ids. */
  readonly hasInbox?: boolean;
  /** Hears of messages that were deleted before the group read them. */
  onGap?(description: string): void;
  /** Hears why reading has stopped, when it takes a person to mend it, as with a revoked right. */
  onRefusal?(reason: string): void;
}

export interface Subscription {
  /** Resolves once the whole group has handled every message that was on its topics at the call. */
  caughtUp(): Promise<void>;
  /** How many messages the group has yet to handle. */
  lag(): Promise<number>;
  /** Lets the batch in hand finish. Those who wait in `caughtUp` get an error. */
  stop(): Promise<void>;
}

/** Where some topics ended at one moment. Meaningful to their bus alone. */
export type Mark = ReadonlyMap<string, number>;

export interface ReadOptions {
  /** Start here, instead of at the oldest message. */
  readonly after?: Mark;
  /** Go on past the present end, until this signal. */
  readonly followUntil?: AbortSignal;
  /** Hears of messages that were deleted before they could be read. */
  onGap?(description: string): void;
}

/** Delivers at least once. */
export interface Bus {
  /** Larger events travel in parts. */
  readonly maxMessageBytes: number;
  /** Resolves once the messages are durable. */
  send(messages: readonly Message[]): Promise<void>;
  /**
   * A batch's offset is committed only after `handle` resolves; if it rejects, the batch comes
   * again.
   */
  subscribe(
    interest: Interest,
    handle: (batch: readonly Delivery[]) => Promise<void>,
  ): Promise<Subscription>;
  mark(topics: readonly Topic[]): Promise<Mark>;
  /** From the oldest message to the present end. Commits no offset. */
  read(topics: readonly Topic[], options?: ReadOptions): AsyncIterable<Delivery>;
  /**
   * Deletes the messages at these positions, except those that one of the readers has yet to handle.
   * Only a bus that expires nothing by itself has it.
   */
  erase?(positions: readonly string[], readers: readonly Interest[]): Promise<void>;
}

/** One service's state for one share. It is the unit of atomic commits and of the version check. */
export interface Place {
  readonly service: string;
  readonly scope: string;
}

export interface ScopeState {
  /** 0 for a scope that was never written. */
  readonly version: number;
  /** Those of the asked message ids that are in the inbox. */
  readonly seen: ReadonlySet<string>;
}

/** Whole keys, table name included. Both bounds are exclusive. */
export interface KeyRange {
  readonly above: string;
  readonly below: string;
  readonly limit: number | undefined;
  readonly reverse: boolean;
}

export interface ScopeChange {
  readonly scope: string;
  /** The version that was read. The change applies only if it still holds, and raises it. */
  readonly version: number;
  readonly inbox: readonly string[];
  /** Key and JSON, on one line, as each message's value is too. Null deletes. */
  readonly rows: readonly (readonly [string, string | null])[];
  /** Name and due time; null clears. */
  readonly timers: readonly (readonly [string, number | null])[];
  readonly messages: readonly Message[];
}

export interface OutboxEntry {
  /** Meaningful to the store alone. */
  readonly id: string;
  readonly message: Message;
}

export interface Committed {
  /** The new version of each scope that was written. A scope never has the same one twice. */
  readonly versions: ReadonlyMap<string, number>;
  /** Scopes that had moved on. Nothing of their change was applied. */
  readonly conflicts: readonly string[];
  readonly outbox: readonly OutboxEntry[];
}

export interface StoredTimer {
  readonly scope: string;
  readonly name: string;
  readonly dueAt: number;
}

/** Any method may reject while the store is down; the loop waits and tries again. */
export interface Store {
  open(place: Place, messageIds: readonly string[]): Promise<ScopeState>;
  get(place: Place, keys: readonly string[]): Promise<(string | undefined)[]>;
  scan(place: Place, range: KeyRange): Promise<(readonly [string, string])[]>;
  timer(place: Place, name: string): Promise<number | undefined>;
  /**
   * Each scope's inbox, rows, timers and outbox are written together and durably, or not at all.
   */
  commit(service: string, changes: readonly ScopeChange[]): Promise<Committed>;
  /**
   * Every scope that the service has written, sorted. For metrics and commands, not for handlers.
   */
  scopes(service: string): Promise<string[]>;
  /**
   * Those of them that have this row, or no row of its table at all: where a search that the table
   * indexes must look. It goes through the keys alone, and loads no row.
   */
  scopesToSearch(service: string, table: string, key: string): Promise<string[]>;
  /** The earliest timers, due or not. */
  nextTimers(service: string, limit: number): Promise<StoredTimer[]>;
  /** Committed messages that were never acknowledged, as after a crash. */
  unsent(service: string, limit: number): Promise<OutboxEntry[]>;
  acknowledge(service: string, entries: readonly OutboxEntry[]): Promise<void>;
  /** Sets a value for the whole store unless it has one, and returns the one that it then has. */
  claim(name: string, value: string): Promise<string>;
  claimed(name: string): Promise<string | undefined>;
  /** Whether writes are refused for want of disk or memory. False for a store that is down. */
  isFull(): Promise<boolean>;
}

/** The two ports of one deployment. */
export interface Runtime {
  readonly store: Store;
  readonly bus: Bus;
  close(): Promise<void>;
}
