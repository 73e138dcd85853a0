import type { Clock } from "@exdate/runtime";
import type { ActionStatus } from "@exdate/schemas";
import type { ChannelName, DeskAlert } from "@exdate/schemas/api";

export const SEND_TIMEOUT_MS = 10_000;

/** An alert on its way out, with what a reader needs to place it. */
export interface Outgoing {
  /** The same at each attempt. */
  readonly id: string;
  readonly alert: DeskAlert;
  readonly action: ActionStatus | undefined;
  /** The console's page of the action or, where there is none, of the alerts. */
  readonly link: string;
  readonly clock: Clock["kind"];
}

export interface Failure {
  /** It never holds an address or a password. */
  readonly reason: string;
  /**
   * A receiver is waited for. A message that it refuses is given up after a few attempts, so that
   * the alerts behind it go. One that reached all but some of its readers is not sent again.
   */
  readonly blames: "receiver" | "message" | "some-readers";
}

/** One way for alerts to reach people or programs. */
export interface Channel {
  readonly name: ChannelName;
  /** Resolves to nothing once the receiver has taken the alert. */
  send(outgoing: Outgoing, stopping: AbortSignal): Promise<Failure | undefined>;
}
