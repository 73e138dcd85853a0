import type { Entry, FiredTimer, Transaction } from "@exdate/runtime";
import type { Order } from "@exdate/schemas";
import { confirmPurge, recordCancelled } from "../cancellations.ts";
import { closuresOf, covers, saveClosure } from "../closures.ts";
import { keyOf, partsOf, prefixOf } from "../keys.ts";
import { BOOK, type ClosureRow, LINKED_CONTRACTS, type Sweep, UNDECIDED } from "../tables.ts";
import { VENUE_TIMER, type Venue } from "../venue.ts";

const ORDERS_A_STEP = 5000;

/** Cancels in the book that `orders-entered` and `orders-closed` keep. */
export const builtInBook: Venue = {
  async cancel(closure, tx) {
    const contracts = [...new Set(closure.request.contracts)].sort();
    wakeSweep({ ...closure, sweep: closure.sweep ?? { contracts, started: false } }, tx);
  },

  /**
   * The oldest closure goes first, so that an order that two of them cover always falls to the same
   * one.
   */
  async step({ caughtUpTo }: FiredTimer, _subject, tx) {
    const closures = await closuresOf(tx);
    const index = closures.findIndex(({ sweep }) => (sweep?.dueAt ?? Infinity) <= caughtUpTo);
    const closure = closures[index];
    if (closure?.sweep !== undefined) {
      closures[index] = saveClosure(await advance(closure, closure.sweep, caughtUpTo, tx), tx);
    }
    const next = Math.min(...closures.map(({ sweep }) => sweep?.dueAt ?? Infinity));
    if (next < Infinity) tx.setTimer(VENUE_TIMER, next);
  },
};

/**
 * Asks for a step. One that is due already is left alone: a timer that kept moving would never
 * fire.
 */
export function wakeSweep(closure: ClosureRow, tx: Transaction): void {
  const { sweep } = closure;
  if (sweep === undefined || (sweep.dueAt ?? Infinity) <= tx.now) return;
  saveClosure({ ...closure, sweep: { ...sweep, dueAt: tx.now } }, tx);
  tx.setTimer(VENUE_TIMER, tx.now);
}

export function leaveUndecided(
  { request }: ClosureRow,
  { key, value: order }: Entry<Order>,
  tx: Transaction,
): void {
  const enteredAt = Date.parse(order.enteredAt);
  tx.put(UNDECIDED, keyOf(request.requestId, Math.max(0, enteredAt), key), { key, enteredAt });
}

/**
 * One bounded step: through the contracts first, then through the orders that were left undecided.
 */
async function advance(
  before: ClosureRow,
  sweep: Sweep,
  caughtUpTo: number,
  tx: Transaction,
): Promise<ClosureRow> {
  const { entries, rest } = await nextInBook(
    sweep.started ? sweep : await withLinkedContracts(sweep, tx),
    tx,
  );
  const affected = entries.filter(({ value }) => covers(before.request, value));
  let closure = decide(before, affected, caughtUpTo, tx);
  if (rest.contracts.length > 0) return { ...closure, sweep: rest };

  const undecided = await nextUndecided(closure, caughtUpTo, tx);
  closure = decide(closure, undecided.entries, caughtUpTo, tx);
  if (undecided.more) return { ...closure, sweep: rest };
  return confirmPurge({ ...closure, sweep: { ...rest, dueAt: undecided.nextEntryAt } }, tx);
}

/** A strategy with a leg in one of the sweep's contracts may be kept under another contract. */
async function withLinkedContracts(sweep: Sweep, tx: Transaction): Promise<Sweep> {
  const linked = (await tx.scan(LINKED_CONTRACTS)).flatMap(({ key }) => {
    const [ofLeg = "", ofOrder = ""] = partsOf(key);
    return sweep.contracts.includes(ofLeg) ? ofOrder : [];
  });
  return { ...sweep, contracts: [...new Set([...sweep.contracts, ...linked])].sort() };
}

async function nextInBook(
  sweep: Sweep,
  tx: Transaction,
): Promise<{ entries: Entry<Order>[]; rest: Sweep }> {
  const { dueAt } = sweep;
  let entries: Entry<Order>[] = [];
  for (const [index, contract] of sweep.contracts.entries()) {
    const after = index === 0 ? sweep.after : undefined;
    const limit = ORDERS_A_STEP - entries.length;
    entries = entries.concat(await tx.scan(BOOK, { prefix: prefixOf(contract), after, limit }));
    if (entries.length < ORDERS_A_STEP) continue;
    const contracts = sweep.contracts.slice(index);
    return { entries, rest: { contracts, after: entries.at(-1)?.key, started: true, dueAt } };
  }
  return { entries, rest: { contracts: [], started: true, dueAt } };
}

/**
 * Takes those that can be decided now, in the order of their entry, as far as they are still in the
 * book.
 */
async function nextUndecided(
  { request, reopenedAt }: ClosureRow,
  caughtUpTo: number,
  tx: Transaction,
): Promise<{ entries: Entry<Order>[]; more: boolean; nextEntryAt: number | undefined }> {
  const rows = await tx.scan(UNDECIDED, {
    prefix: prefixOf(request.requestId),
    limit: ORDERS_A_STEP,
  });
  const ripe = rows.filter(
    ({ value }) => reopenedAt !== undefined || value.enteredAt <= caughtUpTo,
  );
  for (const { key } of ripe) tx.delete(UNDECIDED, key);
  const keys = [...new Set(ripe.map(({ value }) => value.key))];
  const orders = await tx.getMany(BOOK, keys);
  const entries = keys.flatMap((key, index) =>
    orders[index] === undefined ? [] : { key, value: orders[index] },
  );
  return {
    entries,
    more: ripe.length === ORDERS_A_STEP,
    nextEntryAt: rows[ripe.length]?.value.enteredAt,
  };
}

/**
 * While no reopening is known, the contracts were closed up to `caughtUpTo`. Of later instants
 * nothing is known.
 */
function decide(
  closure: ClosureRow,
  entries: readonly Entry<Order>[],
  caughtUpTo: number,
  tx: Transaction,
): ClosureRow {
  const dueBefore = closure.reopenedAt ?? caughtUpTo + 1;
  const due: Order[] = [];
  let { closedUntil } = closure;
  for (const entry of entries) {
    const enteredAt = Date.parse(entry.value.enteredAt);
    if (enteredAt < dueBefore) {
      tx.delete(BOOK, entry.key);
      due.push(entry.value);
      closedUntil = Math.max(enteredAt + 1, closedUntil ?? -Infinity);
    } else if (closure.reopenedAt === undefined) leaveUndecided(closure, entry, tx);
  }
  return recordCancelled({ ...closure, closedUntil }, due, tx);
}
