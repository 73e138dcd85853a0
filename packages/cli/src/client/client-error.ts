/**
 * `invalid`: nothing was sent. `unconfirmed`: a cancellation was sent, and no answer came in time. `purge-failed`: the
 * venue did not confirm it. `unreadable`: a subscription passed over a message. `handler-failed`: see `cause`.
 */
export type ClientErrorCode = "invalid" | "unconfirmed" | "purge-failed" | "unreadable" | "handler-failed";

export class ClientError extends Error {
  override readonly name = "ClientError";
  readonly code: ClientErrorCode;

  constructor(code: ClientErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
