import { EventEmitter, once } from "node:events";
import { setImmediate as yieldToEvents } from "node:timers/promises";
import type { Topic } from "@exdate/schemas";
import { createHandOver, type HandOver } from "../hand-over.ts";
import type { Bus, Delivery, Interest, Message, Subscription } from "../ports.ts";
import { withBodies } from "./bodies.ts";
import type { Sql } from "./sql.ts";

/**
 * How soon a message from another process on the same file is noticed. This process's own wake
 * readers at once.
 */
const POLL_MS = 250;
const BATCH_MESSAGES = 100;
const PASSED_OVER = 1000;
const BATCH_BYTES = 4_000_000;

type Filter = Pick<Interest, "topics" | "skipTypes">;
const MATCHES = `topic IN (SELECT value FROM json_each(?))
                 AND (type IS NULL OR type NOT IN (SELECT value FROM json_each(?)))`;

interface Page {
  readonly batch: Delivery[];
  /** The last position that was looked at, matching or not. */
  readonly through: number;
}

/** All topics as one append-only table, which is also the store's audit trail. */
export function sqliteBus(sql: Sql, maxMessageBytes: number): Bus {
  const signals = new EventEmitter().setMaxListeners(0);
  const handOver = createHandOver<number>();
  const end = (): number => sql.one<[number | null]>("SELECT max(position) FROM log")?.[0] ?? 0;

  function nextSend(): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(poll);
        signals.off("wake", wake);
        resolve();
      };
      const poll = setTimeout(wake, POLL_MS);
      signals.on("wake", wake);
    });
  }

  async function subscribe(
    interest: Interest,
    handle: Parameters<Bus["subscribe"]>[1],
  ): Promise<Subscription> {
    const stopping = new AbortController();
    const progress = new EventEmitter().setMaxListeners(0);
    let saved =
      sql.one<[number]>(
        "SELECT position FROM positions WHERE subscriber = ?",
        interest.group,
      )?.[0] ?? 0;
    let position = saved;
    const leave = handOver.join(interest);

    async function step(): Promise<void> {
      const last = end();
      if (last <= position) return nextSend();
      const { batch, through } = page(sql, interest, [position, last], handOver);
      if (batch.length > 0) await handle(batch);
      // Passing over a few messages again after a restart is cheaper than a write each time.
      if (batch.length > 0 || through - saved > PASSED_OVER) {
        const save = "INSERT OR REPLACE INTO positions VALUES (?, ?)";
        sql.transaction(() => sql.run(save, interest.group, through));
        saved = through;
      }
      position = through;
      progress.emit("moved");
      await yieldToEvents();
    }

    const pumping = (async () => {
      await yieldToEvents();
      // The handler reports its own failures; the bus only owes it the batch again.
      while (!stopping.signal.aborted)
        await step().catch(() => (stopping.signal.aborted ? undefined : nextSend()));
    })();

    return {
      async caughtUp() {
        const target = end();
        if (position < target) signals.emit("wake");
        while (position < target) await once(progress, "moved", { signal: stopping.signal });
      },
      async lag() {
        const query = `SELECT count(*) FROM log WHERE position > ? AND ${MATCHES}`;
        return sql.one<[number]>(query, position, ...parametersOf(interest))?.[0] ?? 0;
      },
      async stop() {
        stopping.abort();
        signals.emit("wake");
        await pumping;
        leave();
      },
    };
  }

  return {
    maxMessageBytes,
    subscribe,
    async send(messages) {
      const last = sql.transaction(() => {
        const rows = withBodies(sql, messages).map(
          ({ topic, type = null, key = null, headers, value, bodyId }) => {
            return [
              topic,
              type,
              value.length,
              key,
              headers === undefined ? null : JSON.stringify(headers),
              bodyId,
            ];
          },
        );
        sql.insert("INSERT INTO log (topic, type, size, key, headers, body_id) VALUES", rows);
        return end();
      });
      for (const [index, message] of messages.entries())
        handOver.keep(last - messages.length + index + 1, message);
      signals.emit("wake");
    },
    erase: async (positions, readers) => sql.transaction(() => erase(sql, positions, readers)),
    mark: async () => new Map([["log", end()]]),
    async *read(topics, { after, followUntil } = {}) {
      let position = after?.get("log") ?? 0;
      for (let last = end(); !followUntil?.aborted; ) {
        while (position < last && !followUntil?.aborted) {
          const { batch, through } = page(sql, { topics, skipTypes: [] }, [position, last]);
          yield* batch;
          position = through;
          await yieldToEvents();
        }
        if (followUntil === undefined) return;
        if (!followUntil.aborted && end() === last) await nextSend();
        if (!followUntil.aborted) last = end();
      }
    },
  };
}

function erase(sql: Sql, positions: readonly string[], readers: readonly Interest[]): void {
  const listed = "position IN (SELECT value FROM json_each(?))";
  const doomed = new Set(positions.map(Number));
  for (const reader of readers) {
    // A reader that has never run has no position, and so holds nothing back.
    const unread = sql.all<[number]>(
      `SELECT position FROM log WHERE ${listed} AND ${MATCHES}
       AND position > (SELECT position FROM positions WHERE subscriber = ?)`,
      JSON.stringify([...doomed]),
      ...parametersOf(reader),
      reader.group,
    );
    for (const [position] of unread) doomed.delete(position);
  }
  const deletion = `DELETE FROM log WHERE ${listed} RETURNING body_id`;
  const bodyIds = sql.all<[number]>(deletion, JSON.stringify([...doomed])).flat();
  // A message that was sent twice, or is about to be, shares its body.
  sql.run(
    `DELETE FROM bodies WHERE id IN (
       SELECT value FROM json_each(?)
       EXCEPT SELECT body_id FROM log EXCEPT SELECT body_id FROM unsent)`,
    JSON.stringify(bodyIds),
  );
}

function parametersOf({ topics, skipTypes }: Filter): [string, string] {
  return [JSON.stringify(topics), JSON.stringify(skipTypes)];
}

/**
 * The matching messages after `position`, as many as fit a batch. Sizes come first, so that memory
 * stays bounded.
 */
function page(
  sql: Sql,
  filter: Filter,
  [position, last]: readonly [number, number],
  handOver?: HandOver<number>,
): Page {
  const [list = "[]"] =
    sql.one<[string]>(
      `SELECT json_group_array(json_array(position, size)) FROM (
         SELECT position, size FROM log WHERE position > ? AND position <= ? AND ${MATCHES}
         ORDER BY position LIMIT ${BATCH_MESSAGES})`,
      position,
      last,
      ...parametersOf(filter),
    ) ?? [];
  const sizes: [number, number][] = JSON.parse(list);

  let bytes = 0;
  const full = sizes.find(([, size], index) => {
    bytes += size;
    return bytes >= BATCH_BYTES || index + 1 === BATCH_MESSAGES;
  });
  const through = full?.[0] ?? last;
  const positions = sizes.map(([at]) => at).filter((at) => at <= through);
  const atHand = positions.map((at) => handOver?.take(at));
  const stored = storedAt(
    sql,
    positions.filter((_, index) => atHand[index] === undefined),
  );
  // One that has been archived meanwhile is in neither.
  const batch = positions.flatMap((at, index) => {
    const message = atHand[index] ?? stored.get(at);
    if (message === undefined) return [];
    const { topic, key, headers, value, built } = message;
    return { position: String(at), topic, key, headers, value, built };
  });
  return { batch, through };
}

function storedAt(sql: Sql, positions: readonly number[]): Map<number, Message> {
  if (positions.length === 0) return new Map();
  const rows = sql.all<[number, Topic, string | null, string | null, string | Uint8Array]>(
    `SELECT position, topic, key, headers, (SELECT value FROM bodies WHERE id = body_id) FROM log
     WHERE position IN (SELECT value FROM json_each(?))`,
    JSON.stringify(positions),
  );
  return new Map(
    rows.map(([at, topic, key, headers, value]) => [
      at,
      {
        topic,
        key: key ?? undefined,
        headers: headers === null ? undefined : JSON.parse(headers),
        value: typeof value === "string" ? value : Buffer.from(value),
      },
    ]),
  );
}
