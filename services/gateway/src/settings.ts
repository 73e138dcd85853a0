import { BUILT_IN_MARKETS, DEFAULT_MODEL, type RuleSettings } from "@exdate/domain";
import type { Issuer } from "@exdate/formats/final-notice";
import type { Host, RunningService } from "@exdate/runtime";
import type { FairValueModel } from "@exdate/schemas";
import type { SignOnSettings } from "./access/provider.ts";
import type { Channel } from "./channels/channel.ts";

/** Its rules should be the workflow's. It uses them for dry runs and indicative results alone. */
export interface GatewaySettings extends RuleSettings {
  readonly model: FairValueModel;
  /** For each token or, without one, each address. Every copy counts for itself. */
  readonly requestsPerMinute: number;
  /** For a table file or a list of records. */
  readonly maxUploadBytes: number;
  /** How long a write waits for the workflow's answer before it says that it is only durable. */
  readonly answerWaitMs: number;
  /** Where alerts go. */
  readonly channels: readonly Channel[];
  /** Those that are set, for the console to show. */
  readonly folders: readonly ("inbox" | "outbox")[];
  /** Whether the purge's FIX session has ever had an answer. */
  hasVenueAnswered?(): Promise<boolean>;
  /** What the workflow wants a second person for, so that a dry run can say so. */
  readonly fourEyes?: { readonly publication: boolean; readonly decisions: boolean };
  /** Whose name, contact and logo the notices carry. */
  readonly issuer?: Issuer | undefined;
  readonly signOn?: SignOnSettings | undefined;
  /** Shown on every screen of the console. */
  readonly banner?: string | undefined;
}

export const DEFAULT_SETTINGS: GatewaySettings = {
  markets: BUILT_IN_MARKETS,
  model: DEFAULT_MODEL,
  requestsPerMinute: 6000,
  maxUploadBytes: 64 * 1024 * 1024,
  answerWaitMs: 5000,
  channels: [],
  folders: [],
};

/** What the API needs of the running service. A replay has no lag to tell. */
export type GatewayHost = Host &
  Partial<Pick<RunningService, "caughtUp" | "lag" | "isReady" | "isFull">>;

/** All that a view needs where it may be run in another thread. */
export type Reader = Pick<Host, "rows">;

/** What every route works with. */
export interface Context {
  readonly host: GatewayHost;
  readonly settings: GatewaySettings;
}

/** For the routes that must know where the server is. */
export interface ServerContext extends Context {
  /** Where people open the console. It ends in a slash. */
  home(): URL;
}
