import { SetupError } from "../../setup-error.ts";
import type { KafkaSettings } from "../settings.ts";
import { Unavailable } from "../unavailable.ts";

interface LibraryError extends Error {
  /** The protocol's name for the error. */
  readonly type?: string;
  readonly code?: unknown;
  /** Where one request was refused for several reasons. */
  readonly errors?: readonly unknown[];
}

/** kafkajs wraps an error once for each layer that it passes. */
export function rootOf(error: unknown): LibraryError {
  if (!(error instanceof Error)) return new Error(String(error));
  const inner = error.cause ?? (error as LibraryError).errors?.[0];
  return inner instanceof Error ? rootOf(inner) : error;
}

/**
 * The failure in a user's words. The library's error is left behind, so that no credential can
 * travel in it.
 */
export function explain(error: unknown, { brokers, sasl, prefix }: KafkaSettings): SetupError {
  if (error instanceof SetupError) return error;
  const { name, type = "", code, message } = rootOf(error);
  const kafka = `Kafka at ${brokers.join(",")}`;

  if (name === "KafkaJSSASLAuthenticationError" || type.includes("SASL")) {
    const login = `the SASL login of ${JSON.stringify(sasl?.username)} by ${sasl?.mechanism}`;
    return new SetupError(
      `${kafka} refused ${login}: check the mechanism, the user name and the password`,
    );
  }
  if (typeof code === "string" && /CERT|SSL|TLS|SIGNATURE/.test(code)) {
    return new SetupError(
      `${kafka} failed the TLS handshake (${code}): check the certificates and their authority`,
    );
  }
  if (type === "UNKNOWN_TOPIC_OR_PARTITION") {
    return new SetupError(
      `${kafka} lacks topics under the prefix "${prefix}": run \`exdate topics create\``,
    );
  }
  if (/AUTHORIZATION|INVALID|POLICY|TOO_LARGE|INCONSISTENT/.test(type)) {
    return new SetupError(
      `${kafka} refused a request under the prefix "${prefix}": ${message} (${type})`,
    );
  }
  const hungUp = name === "KafkaJSConnectionClosedError" || code === "ECONNRESET";
  const hint = hungUp ? "; if it is up, check whether that port wants TLS or a SASL login" : "";
  return new Unavailable(`${kafka} is not available: ${message}${hint}`);
}
