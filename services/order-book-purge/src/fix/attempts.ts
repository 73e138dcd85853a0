import type { Transaction } from "@exdate/runtime";
import { confirmPurge } from "../cancellations.ts";
import { type Obstacle, obstaclesOf } from "./obstacles.ts";
import { fail, isUnderWay, loadPurge, type Purge, savePurge, withContract } from "./progress.ts";
import type { Attempt, Doubts, Failure } from "./session/tables.ts";
import type { FixSettings } from "./settings.ts";
import { recordStrategies } from "./strategies.ts";
import { LIVE_ORDERS, type LiveOrder } from "./tables.ts";

/** Returns the contracts that are not known to be empty, and notes that they are asked for. */
export async function beginAttempt(
  { requestId, attempt }: Attempt,
  doubts: Doubts,
  tx: Transaction,
): Promise<{ purge: Purge; contracts: string[] }> {
  let purge = await loadPurge(requestId, tx);
  if (!isUnderWay(purge, attempt)) return { purge, contracts: [] };
  const live = await liveOrdersOf(purge, tx);
  const obstacles = obstaclesOf(purge, { liveOrders: [...live.values()], doubts });
  const contracts = obstacles.map(({ contract }) => contract);
  for (const contract of contracts) {
    // Another copy may have begun this attempt already.
    if (purge.progress.contracts[contract]?.asked.at(-1)?.attempt === attempt) continue;
    const inContract = [...live].filter(([, order]) => order.contracts.includes(contract));
    const before = { liveBefore: inContract.length, doubtsBefore: doubts.count };
    purge = withContract(purge, contract, ({ asked, cancelled }) => ({
      asked: [...asked, { attempt, cancelledBefore: cancelled, ...before }],
    }));
    // The orders stay live until the venue says otherwise, but it gets a new chance to cancel them.
    for (const [id, order] of inContract) tx.put(LIVE_ORDERS, id, { ...order, isRefused: false });
  }
  savePurge(purge, tx);
  return { purge, contracts };
}

/** How an attempt ends, given its obstacles. Undefined leaves it under way. */
export type Verdict = (obstacles: readonly Obstacle[]) => Failure | "confirmed" | undefined;

/** The one place where an attempt ends. Also returns what is wrong with any strategy's reports. */
export async function judgeAttempt(
  { requestId, attempt }: Attempt,
  { verdict, doubts, settings }: { verdict: Verdict; doubts: Doubts; settings: FixSettings },
  tx: Transaction,
): Promise<{ isOver: boolean; problems: string[] }> {
  const before = await loadPurge(requestId, tx);
  let { purge, problems } = await recordStrategies(before, settings, tx);
  if (isUnderWay(purge, attempt)) {
    const liveOrders = [...(await liveOrdersOf(purge, tx)).values()];
    const outcome = verdict(obstaclesOf(purge, { liveOrders, doubts }));
    if (outcome === "confirmed") {
      const progress = { ...purge.progress, endedAt: Date.now() };
      purge = { closure: confirmPurge(purge.closure, tx), progress };
    } else if (outcome !== undefined) {
      purge = fail(purge, outcome, tx);
    }
  }
  if (purge !== before) savePurge(purge, tx);
  return { isOver: !isUnderWay(purge, attempt), problems };
}

/** By id, the share's orders that the venue has called live since the purge was requested. */
async function liveOrdersOf({ closure }: Purge, tx: Transaction): Promise<Map<string, LiveOrder>> {
  const rows = await tx.scan(LIVE_ORDERS);
  const recent = rows.filter(({ value }) => value.heardAt >= closure.requestedAt);
  return new Map(recent.map(({ key, value }) => [key, value]));
}
