import type { Rows, Transaction } from "@exdate/runtime";
import type { PurgeFailed } from "@exdate/schemas";
import { confirmPurge } from "../cancellations.ts";
import { attemptOf, referenceOf, saveClosure } from "../closures.ts";
import { CLOSURES, type ClosureRow } from "../tables.ts";
import { type Attempt, type ContractProgress, PROGRESS, type Progress } from "./tables.ts";

/**
 * An operator's cancellation with no closure behind it is meant for now, not for whenever the line
 * is back.
 */
const OPERATOR_GRACE_MS = 60_000;
const DETAIL_LENGTH = 2000;

export const NOT_ASKED: ContractProgress = { asked: [], cancelled: 0 };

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

/**
 * An attempt ends when it is confirmed, fails or is retried, or when a publication shows it
 * confirmed by hand.
 */
export function isUnderWay({ closure, progress }: Purge, attempt: number): boolean {
  if (closure.confirmed || closure.ending.publishedAt !== undefined) return false;
  return attempt === attemptOf(closure.request) && attempt !== progress.failedAttempt;
}

/** From this instant of the service's clock, a mass cancel could hit valid orders. */
export function tooLateFrom({
  request,
  requestedAt,
  reopenedAt = Infinity,
  ending,
}: ClosureRow): number {
  if (ending.liftedAt !== undefined) return -Infinity;
  if (request.evenAfterOpen) return Infinity;
  const isMomentary = request.actionId === undefined && request.reopensAt === undefined;
  const opensAt =
    request.tradingOpensAt === undefined ? Infinity : Date.parse(request.tradingOpensAt);
  return Math.min(opensAt, isMomentary ? requestedAt + OPERATOR_GRACE_MS : reopenedAt);
}

/** What stands between a contract and its confirmation. */
function shortfallOf({
  asked,
  cancelled,
}: ContractProgress): "report" | { expected: number } | undefined {
  const latest = asked.at(-1);
  if (latest?.answer === undefined || latest.answer === "rejected") return "report";
  if (latest.answer === "uncounted") return undefined;
  const earlier = asked.slice(0, -1).map(({ answer }) => (answer === "rejected" ? 0 : answer));
  const counted = earlier.reduce(
    (sum: number, answer) => sum + (typeof answer === "number" ? answer : 0),
    0,
  );
  // An earlier request that got no count may have cancelled any number.
  const isExact = earlier.every((answer) => typeof answer === "number");
  const expected = (isExact ? counted : Math.max(counted, latest.cancelledBefore)) + latest.answer;
  return cancelled === expected || (cancelled > expected && !isExact) ? undefined : { expected };
}

function openContracts({ closure, progress }: Purge): string[] {
  const contracts = [...new Set(closure.request.contracts)];
  return contracts.filter(
    (contract) => shortfallOf(progress.contracts[contract] ?? NOT_ASKED) !== undefined,
  );
}

export function confirmIfComplete(purge: Purge, tx: Transaction): Purge {
  if (!isUnderWay(purge, attemptOf(purge.closure.request)) || openContracts(purge).length > 0)
    return purge;
  return {
    closure: confirmPurge(purge.closure, tx),
    progress: { ...purge.progress, endedAt: Date.now() },
  };
}

export function fail(
  purge: Purge,
  failure: Pick<PurgeFailed, "attempt" | "cause" | "detail">,
  tx: Transaction,
): Purge {
  const { attempt, cause, detail } = failure;
  if (!isUnderWay(purge, attempt)) return purge;
  const data = {
    ...referenceOf(purge.closure),
    attempt,
    cause,
    detail: detail.slice(0, DETAIL_LENGTH),
  };
  tx.send("purge-failed", `${tx.scope}/${data.requestId}/failed/${attempt}`, data);
  return { ...purge, progress: { ...purge.progress, failedAttempt: attempt, endedAt: Date.now() } };
}

/** Notes that the attempt asks for each contract that is not done, and returns those. */
export async function beginAttempt(
  { requestId, attempt }: Attempt,
  tx: Transaction,
): Promise<{ purge: Purge; contracts: string[] }> {
  const before = await loadPurge(requestId, tx);
  if (!isUnderWay(before, attempt)) return { purge: before, contracts: [] };
  const open = openContracts(before);
  const contracts = { ...before.progress.contracts };
  for (const contract of open) {
    const { asked, cancelled } = contracts[contract] ?? NOT_ASKED;
    if (asked.at(-1)?.attempt === attempt) continue;
    contracts[contract] = { cancelled, asked: [...asked, { attempt, cancelledBefore: cancelled }] };
  }
  const purge = confirmIfComplete({ ...before, progress: { ...before.progress, contracts } }, tx);
  savePurge(purge, tx);
  return { purge, contracts: open };
}

function describeMiscount(excess: number): string {
  return `the venue reported ${Math.abs(excess)} ${excess < 0 ? "fewer" : "more"} than the cancelled orders that it counted`;
}

/**
 * Why an attempt that was sent has come to nothing. The detail reaches a public topic, so it names
 * no order.
 */
export function diagnose(purge: Purge, waitedMs: number): Pick<PurgeFailed, "cause" | "detail"> {
  const unreported: string[] = [];
  const miscounts: string[] = [];
  for (const contract of openContracts(purge)) {
    const progress = purge.progress.contracts[contract] ?? NOT_ASKED;
    const shortfall = shortfallOf(progress);
    if (typeof shortfall !== "object") unreported.push(contract);
    else
      miscounts.push(`${contract}: ${describeMiscount(progress.cancelled - shortfall.expected)}`);
  }
  if (unreported.length === 0) return { cause: "miscounted", detail: miscounts.join("; ") };
  return {
    cause: "silent",
    detail: `no report for ${unreported.join(", ")} within ${waitedMs / 1000} s`,
  };
}
