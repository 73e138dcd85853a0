import type { Message } from "../ports.ts";
import { holdsNul, type Sql } from "./sql.ts";

/** The outbox and the log share a message's text, so that it is written once. */
export interface StoredMessage extends Message {
  readonly bodyId: number;
}

/** Stores the text of those that are not stored yet. Call it inside a transaction. */
export function withBodies(
  sql: Sql,
  messages: readonly (Message | StoredMessage)[],
): StoredMessage[] {
  let last = sql.one<[number | null]>("SELECT max(id) FROM bodies")?.[0] ?? 0;
  const bodies: [number, Message["value"]][] = [];
  const stored = messages.map((message) => {
    if ("bodyId" in message) return message;
    const { value } = message;
    bodies.push([++last, holdsNul(value) ? Buffer.from(value) : value]);
    return { bodyId: last, ...message };
  });
  sql.insert("INSERT INTO bodies VALUES", bodies);
  return stored;
}
