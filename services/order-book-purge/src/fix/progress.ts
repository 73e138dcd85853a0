import type { Rows, Transaction } from "@exdate/runtime";
import type { Order } from "@exdate/schemas";
import { announce } from "../answers.ts";
import { bookKeys } from "../book/book-keys.ts";
import { recordCancelled } from "../cancellations.ts";
import { attemptOf, referenceOf, saveClosure } from "../closures.ts";
import { BOOK, CLOSURES, type ClosureRow } from "../tables.ts";
import type { Failure } from "./session/tables.ts";
import { type Asked, type ContractProgress, PROGRESS, type Progress } from "./tables.ts";

/** An operator's cancellation with no end is meant for now, not for whenever the line is back. */
const OPERATOR_GRACE_MS = 60_000;
const DETAIL_LENGTH = 2000;

/** One request at the venue, as its share's rows have it. */
export interface Purge {
  readonly closure: ClosureRow;
  readonly progress: Progress;
}

export async function loadPurge(requestId: string, rows: Rows): Promise<Purge> {
  const closure = await rows.get(CLOSURES, requestId);
  if (closure === undefined) throw new Error(`the request ${requestId} is not in the store`);
  return { closure, progress: (await rows.get(PROGRESS, requestId)) ?? { contracts: {} } };
}

export function savePurge({ closure, progress }: Purge, tx: Transaction): void {
  saveClosure(closure, tx);
  tx.put(PROGRESS, closure.request.requestId, progress);
}

/** A publication without our confirmation shows that an operator confirmed the purge by hand. */
export function isConfirmed({ closure }: Purge): boolean {
  return closure.confirmed || closure.ending.publishedAt !== undefined;
}

/** An attempt ends when the purge is confirmed, or when the attempt fails or is retried. */
export function isUnderWay(purge: Purge, attempt = attemptOf(purge.closure.request)): boolean {
  const isLatest = attempt === attemptOf(purge.closure.request);
  return !isConfirmed(purge) && isLatest && attempt !== purge.progress.failedAttempt;
}

/** From this instant of the service's clock, members may enter valid orders again. */
export function tradingResumesAt({ request, reopenedAt = Infinity }: ClosureRow): number {
  const { tradingOpensAt } = request;
  return Math.min(reopenedAt, tradingOpensAt === undefined ? Infinity : Date.parse(tradingOpensAt));
}

/** From this instant of the service's clock, no mass cancel may be sent. */
export function tooLateFrom(closure: ClosureRow): number {
  const { request, requestedAt, ending } = closure;
  if (ending.liftedAt !== undefined) return -Infinity;
  if (request.evenAfterOpen) return Infinity;
  const hasNoEnd = request.actionId === undefined && request.reopensAt === undefined;
  const reopenedAt = hasNoEnd ? requestedAt + OPERATOR_GRACE_MS : closure.reopenedAt;
  return tradingResumesAt({ ...closure, reopenedAt });
}

export function progressOf({ progress }: Purge, contract: string): ContractProgress {
  return progress.contracts[contract] ?? { asked: [], cancelled: 0 };
}

export function withContract(
  purge: Purge,
  contract: string,
  change: (progress: ContractProgress) => Partial<ContractProgress>,
): Purge {
  const before = progressOf(purge, contract);
  const contracts = { ...purge.progress.contracts, [contract]: { ...before, ...change(before) } };
  return { ...purge, progress: { ...purge.progress, contracts } };
}

/** Changes what is known of one mass cancel, by default the contract's latest. */
export function withAsked(
  purge: Purge,
  { contract, attempt }: { contract: string; attempt?: number },
  change: (asked: Asked) => Asked,
): Purge {
  return withContract(purge, contract, ({ asked }) => ({
    asked: asked.map((each) =>
      each.attempt === (attempt ?? asked.at(-1)?.attempt) ? change(each) : each,
    ),
  }));
}

export function withUnreadableOrder(purge: Purge, contract: string): Purge {
  const detail = "a cancelled order's report cannot be read; the purge's log says which and why";
  const failure: Failure = { cause: "miscounted", detail };
  return withAsked(purge, { contract }, (asked) => ({ failure, ...asked }));
}

export async function withCancelled(
  purge: Purge,
  orders: readonly Order[],
  tx: Transaction,
): Promise<Purge> {
  const { market } = purge.closure.request;
  const bookKeyOf = await bookKeys(tx);
  for (const order of orders) tx.delete(BOOK, bookKeyOf({ ...order, market }));
  return { ...purge, closure: recordCancelled(purge.closure, orders, tx) };
}

/** Announces that the latest attempt has failed, unless that has been said. */
export function fail(purge: Purge, { cause, detail }: Failure, tx: Transaction): Purge {
  const attempt = attemptOf(purge.closure.request);
  if (purge.progress.failedAttempt === attempt) return purge;
  const reference = referenceOf(purge.closure);
  const data = { ...reference, attempt, cause, detail: detail.slice(0, DETAIL_LENGTH) };
  tx.send("purge-failed", `${tx.scope}/${data.requestId}/failed/${attempt}`, data);
  // The detail may name a member's order.
  announce(purge.closure.request, { outcome: "failed", cause }, tx);
  return { ...purge, progress: { ...purge.progress, failedAttempt: attempt, endedAt: Date.now() } };
}
