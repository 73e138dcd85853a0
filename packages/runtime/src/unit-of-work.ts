import type { ExdateEvent } from "@exdate/schemas";
import { createEvent } from "./cloud-events.ts";
import { jsonWriter } from "./json-writer.ts";
import type { KnownRows } from "./known-rows.ts";
import { toMessages } from "./parts.ts";
import type { Message, Place, ScopeChange, ScopeState, Store } from "./ports.ts";
import { keyOf, typedRows, withWrites } from "./rows.ts";
import type { Transaction } from "./service.ts";

/** The steps that one commit holds for one scope. Each sees what those before it wrote. */
export interface UnitOfWork {
  hasSeen(messageId: string): boolean;
  /** When the timer is due, as the steps so far have left it. */
  timer(name: string): Promise<number | undefined>;
  /** Keeps what `work` did, and the message's id, only if it resolves. */
  step<Result>(
    now: number,
    work: (tx: Transaction) => Promise<Result>,
    messageId?: string,
  ): Promise<Result>;
  /** Undefined if there is nothing to commit. It ends the unit, and brings `known` up to date. */
  change(maxMessageBytes: number): ScopeChange | undefined;
}

interface Effects {
  readonly writes: Map<string, unknown>;
  readonly timers: Map<string, number | null>;
  readonly events: ExdateEvent[];
}

export function unitOfWork(
  store: Store,
  place: Place,
  state: ScopeState,
  known: KnownRows,
): UnitOfWork {
  const kept: Effects = { writes: new Map(), timers: new Map(), events: [] };
  const inbox = new Set<string>();
  const rows = withWrites(known, kept.writes);

  function transaction(now: number, { writes, timers, events }: Effects): Transaction {
    const source = `exdate/${place.service}`;
    return {
      ...typedRows(withWrites(rows, writes)),
      scope: place.scope,
      now,
      put: (table, key, row) => void writes.set(keyOf(table, key), row),
      delete: (table, key) => void writes.set(keyOf(table, key), undefined),
      send: (name, id, data, author) =>
        void events.push(createEvent(name, data, { id, source, time: now, author })),
      setTimer(name, dueAt) {
        // A store would fail halfway through the commit; here, only the step does.
        if (!Number.isFinite(dueAt)) throw new Error(`the timer ${name} has no valid time`);
        timers.set(name, dueAt);
      },
      clearTimer: (name) => void timers.set(name, null),
    };
  }

  return {
    hasSeen: (messageId) => state.seen.has(messageId) || inbox.has(messageId),
    timer: async (name) =>
      kept.timers.has(name) ? (kept.timers.get(name) ?? undefined) : store.timer(place, name),
    async step(now, work, messageId) {
      const effects: Effects = { writes: new Map(), timers: new Map(), events: [] };
      const result = await work(transaction(now, effects));
      for (const [key, row] of effects.writes) kept.writes.set(key, row);
      for (const [name, dueAt] of effects.timers) kept.timers.set(name, dueAt);
      for (const event of effects.events) kept.events.push(event);
      if (messageId !== undefined) inbox.add(messageId);
      return result;
    },
    change(maxMessageBytes) {
      if (inbox.size + kept.writes.size + kept.timers.size + kept.events.length === 0)
        return undefined;
      const write = jsonWriter();
      return {
        scope: place.scope,
        version: state.version,
        inbox: [...inbox],
        rows: Array.from(kept.writes, ([key, row]) => {
          const json = row === undefined ? null : write(row);
          known.learn(key, row, json);
          return [key, json];
        }),
        timers: [...kept.timers],
        messages: kept.events.flatMap((event) => messagesOf(event, maxMessageBytes, write(event))),
      };
    },
  };
}

function messagesOf(event: ExdateEvent, maxMessageBytes: number, json: string): Message[] {
  const messages = toMessages(event, maxMessageBytes, json);
  const [whole] = messages;
  return whole !== undefined && messages.length === 1 ? [{ built: event, ...whole }] : messages;
}
