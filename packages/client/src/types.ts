import type {
  CancellationRequest,
  EventData,
  EventName,
  ExdateEvent,
  PurgeConfirmed,
} from "@exdate/schemas";
import type * as v1 from "@exdate/schemas/version-1";
import type { ClientError } from "./client-error.ts";

export const INPUT_NAMES = [
  "announced",
  "advised",
  "withdrawn",
  "document-submitted",
  "close-reported",
  "snapshot-taken",
  "contracts-listed",
  "rates-reported",
  "history-reported",
  "orders-entered",
  "orders-closed",
] as const satisfies readonly EventName[];

/** The events that other systems send to exdate. */
type InputName = (typeof INPUT_NAMES)[number];

interface KafkaOptions {
  /** Each is host:port. */
  readonly brokers: readonly string[];
  /** By default `exdate.` */
  readonly prefix?: string;
  /** Certificates and key as PEM text. An empty object trusts the system's authorities. */
  readonly tls?: { readonly ca?: string; readonly cert?: string; readonly key?: string };
  readonly sasl?:
    | {
        readonly mechanism: "plain" | "scram-sha-256" | "scram-sha-512";
        readonly username: string;
        readonly password: string;
      }
    | {
        readonly mechanism: "oauthbearer";
        /** Called for every new connection, so it should keep a token while that is valid. */
        readonly token: () => string | Promise<string>;
        readonly extensions?: Readonly<Record<string, string>>;
      };
}

/** Kafka, or the `data` folder of an `exdate serve` on this machine. */
export type ClientOptions = (KafkaOptions | { readonly data: string }) & {
  /**
   * Names your system in its events. Ids need be unique only within one source. By default
   * `exdate/client`.
   */
  readonly source?: string;
};

export interface SubmitOptions {
  /** Give your own to make a retry a repeat, which has no effect. By default a new one. */
  readonly id?: string;
  /** RFC 3339. By default the engine's own time when the event reaches it. */
  readonly time?: string;
  /** The person behind the event, who then cannot approve it. */
  readonly author?: string;
}

export interface SubscribeOptions {
  /**
   * Subscribers of one group share the work and resume where it stopped. A new group starts at the
   * oldest event.
   */
  readonly group: string;
  /**
   * Hears of each failed handler, unreadable message, gap and revoked right. By default they become
   * warnings of the process.
   */
  readonly onError?: (error: ClientError) => void;
}

export interface Subscription {
  /** Lets the event in hand finish, so a handler must not await it. */
  stop(): Promise<void>;
}

/**
 * The same `requestId` again cancels nothing more, and gets the first answer. `closedFrom` is by
 * default now; a later one is waited for.
 */
export type Cancellation = Pick<
  CancellationRequest,
  "isin" | "contracts" | "market" | "reason" | "reopensAt"
> &
  Partial<Pick<CancellationRequest, "requestId" | "closedFrom">> & { by: string };

export interface Client {
  /**
   * Checks the data, sends it, in parts if it is large, and resolves to the event's id once it is
   * durable.
   */
  submit<Name extends InputName>(
    name: Name,
    data: EventData<Name>,
    options?: SubmitOptions,
  ): Promise<string>;
  /**
   * Hands over each event of that name whole and at least once; a repeat has the same `source` and
   * `id`. A handler that throws gets the same event again, and no later one meanwhile.
   */
  subscribe<Name extends EventName>(
    name: Name,
    options: SubscribeOptions & { readonly version: 2 },
    handler: (event: ExdateEvent<Name>) => void | Promise<void>,
  ): Promise<Subscription>;
  /**
   * The same for a handler that reads only version 1. A later event, such as the Final Notice of a
   * package, goes to `onError` and is passed over.
   */
  subscribe<Name extends EventName>(
    name: Name,
    options: SubscribeOptions & { readonly version?: 1 },
    handler: (event: v1.ExdateEvent<Name>) => void | Promise<void>,
  ): Promise<Subscription>;
  /**
   * Cancels the orders in some contracts, and waits for the confirmation, by default for 30
   * seconds.
   */
  cancel(
    cancellation: Cancellation,
    options?: { readonly timeoutMs?: number },
  ): Promise<PurgeConfirmed>;
  /** Stops the subscriptions too. */
  close(): Promise<void>;
}
