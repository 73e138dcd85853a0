import { createHmac } from "node:crypto";
import { SetupError } from "@exdate/runtime";
import type { Channel } from "./channel.ts";
import { httpUrlOf, postJson } from "./http.ts";

// The secret, the headers and the signature follow Standard Webhooks 1.0, so that its libraries can
// verify a message.

const SECRET = /^whsec_([A-Za-z0-9+/]+={0,2})$/;
const MIN_KEY_BYTES = 24;

export function webhookOf(address: string, secret: string | undefined): Channel {
  const url = httpUrlOf(address, "the webhook");
  const key = Buffer.from(SECRET.exec(secret ?? "")?.[1] ?? "", "base64");
  if (key.length < MIN_KEY_BYTES) {
    throw new SetupError(
      `a webhook is signed, so it needs a secret of ${MIN_KEY_BYTES} bytes or more: ` +
        "set EXDATE_WEBHOOK_SECRET=whsec_$(openssl rand -base64 32)",
    );
  }
  return {
    name: "webhook",
    send({ id, alert, clock, link }, stopping) {
      // A receiver must be able to tell a rehearsal from the real thing.
      const data = { ...alert, clock, link };
      const body = JSON.stringify({ type: `alert.${alert.kind}`, timestamp: alert.raisedAt, data });
      const timestamp = Math.floor(Date.now() / 1000);
      const headers = {
        "webhook-id": id,
        "webhook-timestamp": String(timestamp),
        "webhook-signature": signatureOf(key, id, timestamp, body),
      };
      return postJson(url, { body, headers }, stopping);
    },
  };
}

export function signatureOf(key: Buffer, id: string, timestamp: number, body: string): string {
  return `v1,${createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64")}`;
}
