import { createParser, type EventSourceMessage } from "eventsource-parser";
import { address, request } from "./client.ts";
import type { StreamEvent } from "./contract.ts";

/**
 * The server sends a comment every few seconds, so a longer silence is a connection that died
 * unseen.
 */
const SILENCE_MS = 45_000;
const RETRY_MS = { first: 500, longest: 5000 };

export type Connection = "connecting" | "live" | "lost";

/**
 * `connected` follows any gap in the stream, after which whatever is on the screen may be out of
 * date.
 */
export type Change = StreamEvent | { readonly type: "connected" };

const listeners = new Set<(change: Change) => void>();
let lastEventId: string | undefined;

export function onChange(listener: (change: Change) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function announce(change: Change): void {
  for (const listener of listeners) listener(change);
}

function takeEvent({ id, data }: EventSourceMessage): void {
  lastEventId = id ?? lastEventId;
  announce(JSON.parse(data));
}

/** EventSource cannot send a token, so the stream is read through fetch. */
async function readUntilLost(stop: AbortSignal, opened: () => void): Promise<void> {
  const silence = new AbortController();
  let watchdog = setTimeout(() => silence.abort(), SILENCE_MS);
  try {
    const headers: Record<string, string> = lastEventId ? { "last-event-id": lastEventId } : {};
    const { body } = await request(address("events"), {
      headers,
      signal: AbortSignal.any([stop, silence.signal]),
    });
    if (!body) return;
    opened();
    const reader = body.pipeThrough(new TextDecoderStream()).getReader();
    const parser = createParser({ onEvent: takeEvent });
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => silence.abort(), SILENCE_MS);
      parser.feed(read.value);
    }
  } finally {
    clearTimeout(watchdog);
    silence.abort();
  }
}

/**
 * Follows the server's events until stopped, and resumes after the last one seen whenever the
 * stream is lost.
 */
export async function followEvents(
  stop: AbortSignal,
  report: (connection: Connection) => void,
): Promise<void> {
  let wait = RETRY_MS.first;
  function opened(): void {
    wait = RETRY_MS.first;
    report("live");
    announce({ type: "connected" });
  }
  report("connecting");
  while (!stop.aborted) {
    // Whatever ended the stream, the remedy is the same: say so, and connect again.
    await readUntilLost(stop, opened).catch(() => undefined);
    if (stop.aborted) return;
    report("lost");
    await new Promise((resolve) => setTimeout(resolve, wait));
    wait = Math.min(wait * 2, RETRY_MS.longest);
  }
}
