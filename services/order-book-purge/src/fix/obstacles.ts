import { counted } from "@exdate/schemas/words";
import { type Purge, progressOf } from "./progress.ts";
import type { Doubts, Failure } from "./session/tables.ts";
import type { ContractProgress, LiveOrder } from "./tables.ts";

/** What is known of a purge besides its progress. */
export interface Evidence {
  readonly liveOrders: readonly LiveOrder[];
  readonly doubts: Doubts;
}

/** Why a contract is not known to be empty. Anyone may read its detail, so it names no order. */
export interface Obstacle extends Failure {
  readonly contract: string;
  /** Waiting will not remove it. */
  readonly isFinal: boolean;
}

/** A purge can be confirmed only when there are none. */
export function obstaclesOf(purge: Purge, { liveOrders, doubts }: Evidence): Obstacle[] {
  return [...new Set(purge.closure.request.contracts)].flatMap((contract) => {
    const live = liveOrders.filter(({ contracts }) => contracts.includes(contract));
    const obstacle = obstacleIn(progressOf(purge, contract), live, doubts);
    return obstacle === undefined ? [] : [{ ...obstacle, contract }];
  });
}

function obstacleIn(
  progress: ContractProgress,
  live: readonly LiveOrder[],
  doubts: Doubts,
): Omit<Obstacle, "contract"> | undefined {
  const latest = progress.asked.at(-1);
  const refused = live.find(({ isRefused }) => isRefused);
  if (refused !== undefined) return { ...stillLive(live.length, refused), isFinal: true };
  if (latest?.failure !== undefined) return { ...latest.failure, isFinal: true };
  if (latest?.answer === "rejected")
    return { cause: "rejected", detail: "the venue refused the mass cancel", isFinal: true };
  if (latest && doubts.latest && doubts.count > (latest.doubtsBefore ?? 0))
    return { ...doubts.latest, isFinal: true };

  if (live[0] !== undefined) return { ...stillLive(live.length, live[0]), isFinal: false };
  const excess = excessOf(progress);
  if (excess === undefined) return { cause: "silent", detail: "no report", isFinal: false };
  if (excess === 0) return undefined;
  const difference = `${Math.abs(excess)} ${excess < 0 ? "fewer" : "more"}`;
  const detail = `the venue reported ${difference} than the cancelled orders that it counted`;
  return { cause: "miscounted", detail, isFinal: false };
}

function stillLive(count: number, { codes }: LiveOrder): Failure {
  const orders = counted(count, "order is", "orders are");
  return { cause: "rejected", detail: `the venue says that ${orders} still live (${codes})` };
}

/**
 * How many more orders the venue has reported than it counted, over all attempts; negative for
 * fewer. Undefined until it has accepted the latest mass cancel.
 */
export function excessOf({
  asked,
  cancelled,
  strategies = 0,
}: ContractProgress): number | undefined {
  const latest = asked.at(-1);
  if (latest?.answer === undefined || latest.answer === "rejected") return undefined;
  if (latest.answer === "uncounted") return 0;

  const earlier = asked.slice(0, -1).map(({ answer }) => (answer === "rejected" ? 0 : answer));
  const counted = sum(earlier.filter((answer) => typeof answer === "number"));
  // An order that stayed live may have been counted once for each attempt that met it.
  const surelyCancelled = counted - sum(asked.map(({ liveBefore = 0 }) => liveBefore));
  // An earlier mass cancel that got no count may have cancelled any number.
  const isExact = earlier.every((answer) => typeof answer === "number");
  const least = latest.answer + Math.max(surelyCancelled, isExact ? 0 : latest.cancelledBefore);
  const most = isExact ? latest.answer + counted : Infinity;
  if (cancelled > most) return cancelled - most;
  return Math.min(0, cancelled + strategies - least);
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** One failure for the gravest kind of obstacle, with the contracts that have it. */
export function failureOf(obstacles: readonly Obstacle[], waitedMs: number): Failure | undefined {
  const gravest =
    obstacles.find(({ isFinal }) => isFinal) ??
    obstacles.find(({ cause }) => cause !== "miscounted") ??
    obstacles[0];
  if (gravest === undefined) return undefined;
  const { cause } = gravest;
  const contractsByDetail = new Map<string, string[]>();
  for (const { contract, detail } of obstacles.filter((each) => each.cause === cause))
    contractsByDetail.set(detail, [...(contractsByDetail.get(detail) ?? []), contract]);
  const sentences = [...contractsByDetail].map(([detail, contracts]) =>
    cause === "silent"
      ? `${detail} for ${contracts.join(", ")} within ${waitedMs / 1000} s`
      : `${contracts.join(", ")}: ${detail}`,
  );
  return { cause, detail: sentences.join("; ") };
}
