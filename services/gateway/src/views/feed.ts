import { setTimeout as sleep } from "node:timers/promises";
import type { Host } from "@exdate/runtime";
import type { StreamEvent } from "@exdate/schemas/api";
import type { Caller } from "../access/callers.ts";
import { keyOf } from "../keys.ts";
import { lastNumberIn } from "../projection/feed.ts";
import { FEED, OVERVIEW } from "../tables.ts";
import { streamEventFor } from "./members.ts";

const POLL_MS = 200;
/** Often enough that no proxy takes a quiet stream for a dead one. */
const HEARTBEAT_MS = 15_000;
const RECONNECT_MS = 2000;
const ENTRIES_AT_A_TIME = 200;

export interface Follower {
  readonly caller: Caller;
  /** The number of the last event that it has. */
  readonly after: number;
  /** Asked before anything is sent, so that a revoked token ends its stream. */
  mayGoOn(): Promise<boolean>;
  readonly signal: AbortSignal;
}

/**
 * The feed as server-sent events. It is read only as fast as the follower takes it, so a slow one
 * costs no memory.
 */
export async function* followFeed(
  host: Host,
  { caller, after, mayGoOn, signal }: Follower,
): AsyncIterable<string> {
  const overview = host.rows(OVERVIEW);
  let position = after;
  let quietSince = performance.now();
  const reset = async (): Promise<string> => {
    position = await lastNumberIn(FEED, overview);
    return frame(position, { type: "reset", at: new Date(host.clock.now()).toISOString() });
  };

  // A position that this feed never gave is from another store, or from before a rebuild.
  const isKnown =
    Number.isInteger(position) && position >= 0 && position <= (await lastNumberIn(FEED, overview));
  yield `retry: ${RECONNECT_MS}\n${isKnown ? `id: ${position}\n\n` : await reset()}`;
  while (!signal.aborted) {
    const entries = await overview.scan(FEED, { after: keyOf(position), limit: ENTRIES_AT_A_TIME });
    if (entries.length === 0 && performance.now() - quietSince < HEARTBEAT_MS) {
      await sleep(POLL_MS, undefined, { signal }).catch(() => undefined);
      continue;
    }
    if (!(await mayGoOn())) return;
    quietSince = performance.now();
    if (entries[0] !== undefined && Number(entries[0].key) !== position + 1) {
      yield await reset();
      continue;
    }
    position += entries.length;
    const frames = entries.flatMap(({ key, value }) => {
      const event = streamEventFor(caller, value);
      return event === undefined ? [] : frame(Number(key), event);
    });
    yield frames.join("") || ":\n\n";
  }
}

function frame(id: number, event: StreamEvent): string {
  return `id: ${id}\nevent: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`;
}
