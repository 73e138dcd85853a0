import { createHmac } from "node:crypto";
import { SetupError } from "@exdate/runtime";

// The secret, the headers and the signature follow Standard Webhooks 1.0, so that its libraries can
// verify a message.

const SECRET = /^whsec_([A-Za-z0-9+/]+={0,2})$/;
const MIN_KEY_BYTES = 24;
export const SEND_TIMEOUT_MS = 10_000;

export interface Webhook {
  readonly url: URL;
  readonly key: Buffer;
}

/** No message repeats the address, since it may hold a secret of its own. */
export function webhookOf(address: string, secret: string | undefined): Webhook {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (
    url === undefined ||
    !["http:", "https:"].includes(url.protocol) ||
    url.username ||
    url.password
  ) {
    throw new SetupError(
      "the webhook must be an http or https URL, with no user or password in it",
    );
  }
  const key = Buffer.from(SECRET.exec(secret ?? "")?.[1] ?? "", "base64");
  if (key.length >= MIN_KEY_BYTES) return { url, key };
  throw new SetupError(
    `a webhook is signed, so it needs a secret of ${MIN_KEY_BYTES} bytes or more: ` +
      "set EXDATE_WEBHOOK_SECRET=whsec_$(openssl rand -base64 32)",
  );
}

export function signatureOf(key: Buffer, id: string, timestamp: number, body: string): string {
  return `v1,${createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64")}`;
}

/**
 * Resolves to the HTTP status. A redirect is not followed: the message goes where the operator
 * said, or nowhere.
 */
export async function post(
  { url, key }: Webhook,
  id: string,
  body: string,
  stopping: AbortSignal,
): Promise<number> {
  const timestamp = Math.floor(Date.now() / 1000);
  const sending = new AbortController();
  const abort = (): void => sending.abort();
  const timeout = setTimeout(abort, SEND_TIMEOUT_MS);
  stopping.addEventListener("abort", abort);
  try {
    const response = await fetch(url, {
      method: "POST",
      redirect: "manual",
      signal: sending.signal,
      headers: {
        "content-type": "application/json",
        "webhook-id": id,
        "webhook-timestamp": String(timestamp),
        "webhook-signature": signatureOf(key, id, timestamp, body),
      },
      body,
    });
    await response.body?.cancel();
    return response.status;
  } finally {
    clearTimeout(timeout);
    stopping.removeEventListener("abort", abort);
  }
}
