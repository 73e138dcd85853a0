import { fingerprint } from "@exdate/domain";
import type { Received, Transaction } from "@exdate/runtime";
import { counted } from "@exdate/schemas/words";
import { ONLY, type OrderFlow, UNNOTED_ORDERS } from "../tables.ts";
import { noteInAudit } from "./note.ts";

// A venue may send an event for every order. So a sender's first event has its line at once, and
// those that follow within five minutes share one.

const GATHER_MS = 300_000;
export const ORDERS_TIMER = "note-orders";

export async function noteOrders(
  { name, data, source, author: by, time: at }: Received<"orders-entered" | "orders-closed">,
  tx: Transaction,
): Promise<void> {
  const flows = await tx.get(UNNOTED_ORDERS, ONLY);
  if (flows === undefined) tx.setTimer(ORDERS_TIMER, tx.now + GATHER_MS);
  const known = flows?.find((flow) => flow.source === source && flow.by === by);
  const count = name === "orders-entered" ? "entered" : "closed";
  const before = known ?? { source, by, at, entered: 0, closed: 0 };
  const after = { ...before, at, [count]: before[count] + data.orders.length };
  if (known === undefined) noteFlow(after, "first", tx);
  const others = (flows ?? []).filter((flow) => flow !== known);
  tx.put(UNNOTED_ORDERS, ONLY, [...others, known ? after : before]);
}

export async function noteGatheredOrders(tx: Transaction): Promise<void> {
  for (const flow of (await tx.get(UNNOTED_ORDERS, ONLY)) ?? []) noteFlow(flow, "gathered", tx);
  tx.delete(UNNOTED_ORDERS, ONLY);
}

function noteFlow(
  { entered, closed, ...origin }: OrderFlow,
  line: "first" | "gathered",
  tx: Transaction,
): void {
  const parts = [
    entered > 0 && `${counted(entered, "order")} entered`,
    closed > 0 && `${counted(closed, "order")} filled, pulled or expired`,
  ].filter(Boolean);
  if (parts.length === 0) return;
  // A sender has one line of each kind in five minutes, so the time tells them apart.
  const id = fingerprint([tx.scope, origin.source, origin.by ?? "", line, tx.now]).slice(0, 32);
  noteInAudit({ ...origin, kind: "orders", isin: tx.scope, what: parts.join("; ") }, tx, id);
}
