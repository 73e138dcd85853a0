import { SetupError } from "@exdate/runtime";

/**
 * `invalid`: nothing was sent. `unconfirmed`: a cancellation was sent, and no answer came in time.
 * `purge-failed`: the venue did not confirm it. `unreadable`: a subscription passed over a message.
 * `gap`: Kafka deleted events before they were read.
 * `handler-failed`: see `cause`. `unavailable`: Kafka or the folder cannot be used; what was being
 * sent may be sent again under the same id.
 */
export type ClientErrorCode =
  | "invalid"
  | "unavailable"
  | "unconfirmed"
  | "purge-failed"
  | "unreadable"
  | "gap"
  | "handler-failed";

export class ClientError extends Error {
  override readonly name = "ClientError";
  readonly code: ClientErrorCode;

  constructor(code: ClientErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function asClientError(error: unknown): never {
  throw error instanceof SetupError
    ? new ClientError("unavailable", error.message, { cause: error })
    : error;
}
