import type { Interest, Message } from "./ports.ts";

/**
 * In characters of JSON, apart from the latest message. Only a backlog or a very large notice
 * reaches it, or messages whose partitions another copy reads.
 */
const MOST_WAITING = 32_000_000;

/**
 * What this process has sent and its own subscribers have yet to get. A bus still stores and
 * delivers every message; with this, it can give the event that a service built, so that the next
 * service need not parse and check it.
 */
export interface HandOver<Key> {
  /** Returns the way to leave again. */
  join(subscriber: Interest): () => void;
  /** `key` is whatever the bus will know this very message by. */
  keep(key: Key, message: Message): void;
  /** Each subscriber that reads the message may take it once. */
  take(key: Key): Message | undefined;
  isEmpty(): boolean;
}

export function createHandOver<Key>(): HandOver<Key> {
  const subscribers = new Set<Interest>();
  /** The oldest first, each with the number of those who have yet to take it. */
  const waiting = new Map<Key, { readonly message: Message; readers: number }>();
  let size = 0;

  function drop(key: Key): void {
    size -= waiting.get(key)?.message.value.length ?? 0;
    waiting.delete(key);
  }

  return {
    join(subscriber) {
      subscribers.add(subscriber);
      return () => void subscribers.delete(subscriber);
    },
    keep(key, message) {
      const { topic, type = "", built, value } = message;
      if (built === undefined) return;
      let readers = 0;
      for (const { topics, skipTypes } of subscribers)
        if (topics.includes(topic) && !skipTypes.includes(type)) readers++;
      if (readers === 0) return;
      drop(key);
      for (const oldest of waiting.keys()) {
        if (size <= MOST_WAITING) break;
        drop(oldest);
      }
      waiting.set(key, { message, readers });
      size += value.length;
    },
    take(key) {
      const known = waiting.get(key);
      if (known !== undefined && --known.readers === 0) drop(key);
      return known?.message;
    },
    isEmpty: () => waiting.size === 0,
  };
}
