import { setTimeout as sleep } from "node:timers/promises";
import {
  createLoop,
  type Replay,
  type ReplayClock,
  type Service,
  type Surroundings,
  startReplay,
} from "@exdate/runtime";
import type { ActionStatus, Isin, OrdersEntered } from "@exdate/schemas";
import { listActions } from "@exdate/workflow";
import type { PurgeComponent } from "../../engine/purge.ts";
import type { Progress } from "../../terminal/progress.ts";
import { type Fresh, type Journal, openJournal } from "./journal.ts";
import type { Input } from "./timeline.ts";

const VENUE_POLL_MS = 50;
const INPUTS_A_SEND = 500;

export interface Script {
  readonly workflow: Service;
  readonly publisher: Service;
  readonly purge: PurgeComponent;
  readonly shares: readonly Isin[];
  readonly timeline: readonly Input[];
  readonly orders: AsyncIterable<readonly OrdersEntered[]>;
}

/**
 * Feeds the services each input at its time, and runs the clock on to the last effective date's
 * open.
 */
export async function play(
  script: Script,
  surroundings: Surroundings & { clock: ReplayClock },
  progress: Progress,
): Promise<ActionStatus[]> {
  const { clock } = surroundings;
  const journal = openJournal(surroundings);
  const fresh = await journal.fresh(script.timeline);
  const interruptedAt = await journal.interruptedAt();
  const workflow = createLoop(script.workflow, surroundings);
  const actions = async (): Promise<ActionStatus[]> =>
    (await Promise.all(script.shares.map((isin) => listActions(workflow, isin)))).flat();
  clock.set(interruptedAt ?? startOf(fresh, await actions()) ?? script.timeline.at(-1)?.at ?? 0);
  await journal.noteClock(clock.now());

  const replay: Replay = await startReplay(
    [script.workflow, script.purge.service, script.publisher],
    surroundings,
    {
      beforeMove: journal.noteClock,
      whenSettled: script.purge.attach && (() => awaitVenue(replay, actions)),
    },
  );
  try {
    const session = await script.purge.attach?.(replay.host(script.purge.service.name));
    try {
      await sendOrders(script.orders, journal, replay, clock, progress);
      await sendInputs(fresh, journal, replay, progress);
      await replay.settle();
      const opens = (await actions()).map(
        ({ schedule }) => Date.parse(schedule?.tradingOpensAt ?? "") || 0,
      );
      await replay.advanceTo(opens.reduce((latest, at) => Math.max(latest, at), clock.now()));
    } finally {
      await session?.stop();
    }
    await journal.noteClock(undefined);
    return await actions();
  } finally {
    await replay.stop();
  }
}

/**
 * The first new input or, if earlier, the cut-off of an action that an earlier run left unfinished:
 * a decision made since then counts as made in time.
 */
function startOf(fresh: readonly Fresh[], stored: readonly ActionStatus[]): number | undefined {
  const cutOffs = stored.flatMap(({ state, schedule, requestId, publishedVersion }) => {
    if (schedule === undefined || state === "withdrawn" || publishedVersion !== undefined)
      return [];
    return Date.parse(schedule.cutOffAt) - (requestId === undefined ? 60_000 : 0);
  });
  return [...cutOffs, ...fresh.slice(0, 1).map(({ input }) => input.at)].sort((a, b) => a - b)[0];
}

/** All go in first, whatever their times: the purge decides each order by when it was entered. */
async function sendOrders(
  orders: Script["orders"],
  journal: Journal,
  replay: Replay,
  clock: ReplayClock,
  progress: Progress,
): Promise<void> {
  let count = 0;
  for await (const batches of orders) {
    const inputs = batches.map((data): Input => {
      const subject = `${data.isin}/${data.orders[0]?.orderId}`;
      return { name: "orders-entered", data, subject, at: clock.now() };
    });
    await journal.send(await journal.fresh(inputs));
    await replay.settle();
    count += batches.reduce((sum, batch) => sum + batch.orders.length, 0);
    progress.show("orders read", count);
  }
}

async function sendInputs(
  fresh: readonly Fresh[],
  journal: Journal,
  replay: Replay,
  progress: Progress,
): Promise<void> {
  let group: Fresh[] = [];
  for (const [index, each] of fresh.entries()) {
    group.push(each);
    if (fresh[index + 1]?.input.at === each.input.at && group.length < INPUTS_A_SEND) continue;
    await replay.advanceTo(each.input.at);
    await journal.send(group);
    group = [];
    progress.show("announcements and market data", index + 1, fresh.length);
  }
}

/** A venue answers in real time. It ends every wait itself, with a confirmation or a failure. */
async function awaitVenue(replay: Replay, actions: () => Promise<ActionStatus[]>): Promise<void> {
  const awaitsVenue = ({ waitingFor, holds }: ActionStatus): boolean =>
    waitingFor.includes("purge") && !holds.some(({ code }) => code === "purge-failed");
  while ((await actions()).some(awaitsVenue)) {
    await sleep(VENUE_POLL_MS);
    await replay.settle();
  }
}
