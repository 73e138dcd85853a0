import { setTimeout as sleep } from "node:timers/promises";
import { fingerprint } from "@exdate/domain";
import type { Host } from "@exdate/runtime";
import { type ChannelName, DeskAlert } from "@exdate/schemas/api";
import { keyOf } from "../keys.ts";
import { lastNumberIn } from "../projection/feed.ts";
import {
  ACTIONS,
  ALERTS,
  DELIVERY,
  type Delivery,
  ONLY,
  OPEN_ALERTS,
  OVERVIEW,
  WEBHOOK,
} from "../tables.ts";
import { type Channel, type Outgoing, SEND_TIMEOUT_MS } from "./channel.ts";

const POLL_MS = 250;
/**
 * While one copy sends, the others leave the alert alone. If it dies, they take over after this
 * long.
 */
const LEASE_MS = 3 * SEND_TIMEOUT_MS;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 60_000;
const ATTEMPTS_WHEN_REFUSED = 3;

interface Sending {
  readonly host: Host;
  readonly channel: Channel;
  /** Where people open the console. */
  readonly consoleUrl: string;
}

/**
 * Sends each alert at least once, in order. Where it has got to is in the store, and shared by
 * every copy. Each channel has its own place, so one that is down delays no other.
 */
export function startSending(sending: Sending): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const { signal } = stopping;
  const running = (async () => {
    while (!signal.aborted) {
      // The service's own loop reports a store that is down.
      const hasSent = await sendNext(sending, signal).catch(() => false);
      await sleep(hasSent ? 0 : POLL_MS, undefined, { signal }).catch(() => undefined);
    }
  })();
  return {
    async stop() {
      stopping.abort();
      await running;
    },
  };
}

/** How many alerts the channel has yet to take, and why the last attempt failed, if it did. */
export async function backlogOf(
  host: Host,
  name: ChannelName,
): Promise<{ count: number; failure?: string | undefined }> {
  const delivery = await host.rows(WEBHOOK).get(DELIVERY, rowOf(name));
  if (delivery === undefined) return { count: 0 };
  const last = await lastNumberIn(ALERTS, host.rows(OVERVIEW));
  return { count: last + 1 - delivery.alert, failure: delivery.failure };
}

/** The signed webhook was once the only channel, and keeps its row. */
function rowOf(name: ChannelName): string {
  return name === "webhook" ? ONLY : name;
}

async function sendNext(sending: Sending, signal: AbortSignal): Promise<boolean> {
  const { host, channel } = sending;
  const due =
    (await host.rows(WEBHOOK).get(DELIVERY, rowOf(channel.name))) ?? (await begin(sending));
  const overview = host.rows(OVERVIEW);
  if (due.notBefore > Date.now() || due.alert > (await lastNumberIn(ALERTS, overview)))
    return false;
  const next = { alert: due.alert + 1, attempts: 0, notBefore: 0 };
  const alert = await overview.get(ALERTS, keyOf(due.alert));
  // It was closed, and has been archived with its action.
  if (alert === undefined) return replace(sending, due, next);
  const outgoing = await outgoingOf(sending, alert);
  const attempts = due.attempts + 1;
  const leased = { ...due, attempts, notBefore: Date.now() + LEASE_MS };
  if (!(await replace(sending, due, leased))) return false;

  const failure = await channel.send(outgoing, signal);
  if (failure === undefined) return replace(sending, leased, next);

  const { blames, reason } = failure;
  const facts = { channel: channel.name, alertId: alert.alertId, attempts, reason };
  if (blames === "some-readers" || (blames === "message" && attempts >= ATTEMPTS_WHEN_REFUSED)) {
    host.log.error(facts, "an alert was refused, and will not be sent again");
    return replace(sending, leased, { ...next, failure: reason });
  }
  host.log.warn(facts, "an alert was not taken, and will be sent again");
  const notBefore = Date.now() + Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** due.attempts);
  await replace(sending, leased, { ...leased, notBefore, failure: reason });
  return false;
}

async function outgoingOf(
  { host, consoleUrl }: Sending,
  alert: NonNullable<typeof ALERTS.row>,
): Promise<Outgoing> {
  const { actionId, eventId, raisedAt } = alert;
  const page = actionId === undefined ? "alerts" : `actions/${encodeURIComponent(actionId)}`;
  return {
    id: `msg_${fingerprint([eventId, raisedAt]).slice(0, 32)}`,
    alert: DeskAlert.parse(alert),
    action: actionId ? (await host.rows(OVERVIEW).get(ACTIONS, actionId))?.status : undefined,
    link: `${consoleUrl}/#/${page}`,
    clock: host.clock.kind,
  };
}

/** A new channel starts at the oldest open alert, not at the beginning of history. */
async function begin(sending: Sending): Promise<Delivery> {
  const overview = sending.host.rows(OVERVIEW);
  const last = await lastNumberIn(ALERTS, overview);
  const [oldestOpen] = await overview.scan(OPEN_ALERTS, { limit: 1 });
  const first = {
    alert: Math.min(last + 1, Number(oldestOpen?.key ?? Infinity)),
    attempts: 0,
    notBefore: 0,
  };
  await replace(sending, undefined, first);
  return first;
}

/** False if another copy has moved on meanwhile. */
function replace(
  { host, channel }: Sending,
  expected: Delivery | undefined,
  next: Delivery,
): Promise<boolean> {
  return host.transact(WEBHOOK, async (tx) => {
    const known = await tx.get(DELIVERY, rowOf(channel.name));
    if (known?.alert !== expected?.alert || known?.attempts !== expected?.attempts) return false;
    tx.put(DELIVERY, rowOf(channel.name), next);
    return true;
  });
}
