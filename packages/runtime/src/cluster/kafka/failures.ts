import { SetupError } from "../../setup-error.ts";
import type { KafkaSettings } from "../settings.ts";
import { Unavailable } from "../unavailable.ts";
import { objectionsBehind } from "./library.ts";

const TOPIC_AUTHORIZATION_FAILED = 29;
const UNKNOWN_TOPIC = 3;
const TOPICS_NAMED = 3;

/** What a connection is used for, since Kafka does not say which right it found missing. */
export interface Purpose {
  readonly right: "Read" | "Write" | "Create";
  readonly groupId?: string;
}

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
export function explain(error: unknown, settings: KafkaSettings, purpose: Purpose): SetupError {
  if (error instanceof SetupError) return error;
  const root = rootOf(error);
  if (root instanceof SetupError) return root;
  const { brokers, sasl, prefix } = settings;
  const { name, type = "", code, message } = root;
  const kafka = `Kafka at ${brokers.join(",")}`;

  const grant = missingGrant(root, purpose);
  if (grant !== undefined) {
    const login = sasl && "username" in sasl ? JSON.stringify(sasl.username) : "this login";
    return new SetupError(
      `${kafka} does not grant ${login} ${grant}: \`exdate topics grants\` lists what each role needs`,
    );
  }
  if (name === "KafkaJSSASLAuthenticationError" || type.includes("SASL")) {
    if (sasl?.mechanism === "oauthbearer")
      return new SetupError(`${kafka} refused the OAuth login: ${message}`);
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
    const topics = topicsRefused(root, UNKNOWN_TOPIC) || `topics under the prefix "${prefix}"`;
    return new SetupError(`${kafka} lacks ${topics}: run \`exdate topics create\``);
  }
  if (/AUTHORIZATION|INVALID|POLICY|TOO_LARGE|INCONSISTENT/.test(type)) {
    const [objection] = objectionsBehind(root);
    const subject = objection ? `for ${objection.topic}` : `under the prefix "${prefix}"`;
    return new SetupError(
      `${kafka} refused a request ${subject}: ${objection?.message ?? message} (${type})`,
    );
  }
  const hungUp = name === "KafkaJSConnectionClosedError" || code === "ECONNRESET";
  const hint = hungUp ? "; if it is up, check whether that port wants TLS or a SASL login" : "";
  return new Unavailable(`${kafka} is not available: ${message}${hint}`);
}

function missingGrant(error: LibraryError, { right, groupId }: Purpose): string | undefined {
  if (error.type === "GROUP_AUTHORIZATION_FAILED") return `Read on the group ${groupId}`;
  const topics = topicsRefused(error, TOPIC_AUTHORIZATION_FAILED);
  return topics === "" ? undefined : `${right} on ${topics}`;
}

/** As in "the topic exdate.orders". Empty if the broker gave no topic this code. */
function topicsRefused(error: Error, code: number): string {
  const names = objectionsBehind(error).flatMap((each) => (each.code === code ? each.topic : []));
  if (names.length === 0) return "";
  const more = names.length > TOPICS_NAMED ? ` and ${names.length - TOPICS_NAMED} more` : "";
  const noun = names.length === 1 ? "topic" : "topics";
  return `the ${noun} ${names.sort().slice(0, TOPICS_NAMED).join(", ")}${more}`;
}
