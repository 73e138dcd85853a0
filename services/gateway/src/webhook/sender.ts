import { setTimeout as sleep } from "node:timers/promises";
import { fingerprint } from "@exdate/domain";
import type { Host } from "@exdate/runtime";
import { DeskAlert } from "@exdate/schemas/api";
import { keyOf } from "../keys.ts";
import { lastNumberIn } from "../projection/feed.ts";
import { ALERTS, DELIVERY, DESK, type Delivery, ONLY, OPEN_ALERTS, WEBHOOK } from "../tables.ts";
import { post, SEND_TIMEOUT_MS, type Webhook } from "./endpoint.ts";

const POLL_MS = 250;
/**
 * While one copy sends, the others leave the alert alone. If it dies, they take over after this
 * long.
 */
const LEASE_MS = 3 * SEND_TIMEOUT_MS;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 60_000;
/** These blame the message, not the endpoint, so the alerts behind it do not wait for ever. */
const MESSAGE_REFUSED = [400, 413, 422];
const ATTEMPTS_WHEN_REFUSED = 3;

/**
 * Sends each alert at least once, in order. Where it has got to is in the store, and shared by
 * every copy.
 */
export function startWebhook(host: Host, webhook: Webhook): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const { signal } = stopping;
  const sending = (async () => {
    while (!signal.aborted) {
      // The service's own loop reports a store that is down.
      const hasSent = await sendNext(host, webhook, signal).catch(() => false);
      await sleep(hasSent ? 0 : POLL_MS, undefined, { signal }).catch(() => undefined);
    }
  })();
  return {
    async stop() {
      stopping.abort();
      await sending;
    },
  };
}

/** How many alerts the webhook has yet to take; 0 if none was ever set. */
export async function webhookBacklog(host: Host): Promise<number> {
  const delivery = await host.rows(WEBHOOK).get(DELIVERY, ONLY);
  return delivery === undefined
    ? 0
    : (await lastNumberIn(ALERTS, host.rows(DESK))) + 1 - delivery.alert;
}

async function sendNext(host: Host, webhook: Webhook, signal: AbortSignal): Promise<boolean> {
  const due = (await host.rows(WEBHOOK).get(DELIVERY, ONLY)) ?? (await begin(host));
  const desk = host.rows(DESK);
  if (due.notBefore > Date.now() || due.alert > (await lastNumberIn(ALERTS, desk))) return false;
  const alert = await desk.get(ALERTS, keyOf(due.alert));
  // It was closed, and has been archived with its action.
  if (alert === undefined)
    return replace(host, due, { alert: due.alert + 1, attempts: 0, notBefore: 0 });
  const attempts = due.attempts + 1;
  const leased = { alert: due.alert, attempts, notBefore: Date.now() + LEASE_MS };
  if (!(await replace(host, due, leased))) return false;

  // A receiver must be able to tell a rehearsal from the real thing.
  const data = { ...DeskAlert.parse(alert), clock: host.clock.kind };
  const message = { type: `alert.${alert.kind}`, timestamp: alert.raisedAt, data };
  const id = `msg_${fingerprint([alert.eventId, alert.raisedAt]).slice(0, 32)}`;
  const answer = await post(webhook, id, JSON.stringify(message), signal).catch(reasonOf);
  const isTaken = typeof answer === "number" && answer >= 200 && answer < 300;
  const isGivenUp =
    typeof answer === "number" &&
    MESSAGE_REFUSED.includes(answer) &&
    attempts >= ATTEMPTS_WHEN_REFUSED;
  const facts = { alertId: alert.alertId, attempts, answer };
  if (isGivenUp)
    host.log.error(facts, "the webhook refuses an alert, which will not be sent again");
  else if (!isTaken)
    host.log.warn(facts, "the webhook did not take an alert, which will be sent again");

  const retry = {
    ...leased,
    notBefore: Date.now() + Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** due.attempts),
  };
  await replace(
    host,
    leased,
    isTaken || isGivenUp ? { alert: due.alert + 1, attempts: 0, notBefore: 0 } : retry,
  );
  return isTaken;
}

/** A new webhook starts at the oldest open alert, not at the beginning of history. */
async function begin(host: Host): Promise<Delivery> {
  const last = await lastNumberIn(ALERTS, host.rows(DESK));
  const [oldestOpen] = await host.rows(DESK).scan(OPEN_ALERTS, { limit: 1 });
  const first = {
    alert: Math.min(last + 1, Number(oldestOpen?.key ?? Infinity)),
    attempts: 0,
    notBefore: 0,
  };
  await replace(host, undefined, first);
  return first;
}

/** False if another copy has moved on meanwhile. */
function replace(host: Host, expected: Delivery | undefined, next: Delivery): Promise<boolean> {
  return host.transact(WEBHOOK, async (tx) => {
    const known = await tx.get(DELIVERY, ONLY);
    if (known?.alert !== expected?.alert || known?.attempts !== expected?.attempts) return false;
    tx.put(DELIVERY, ONLY, next);
    return true;
  });
}

function reasonOf(error: Error): string {
  return (error.cause as NodeJS.ErrnoException | undefined)?.code ?? error.name;
}
