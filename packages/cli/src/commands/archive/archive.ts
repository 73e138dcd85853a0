import { resolve } from "node:path";
import { Refusal, utcDateOf } from "@exdate/domain";
import { claimedClock, type Store } from "@exdate/runtime";
import { IsoDate } from "@exdate/schemas";
import { counted } from "@exdate/schemas/words";
import { openRuntime } from "../../engine/open-runtime.ts";
import { flagValue } from "../../inputs/flag-values.ts";
import type { RuntimeFlags } from "../../options/runtime.ts";
import { complain, print, warn } from "../../terminal/output.ts";
import { type Choice, choices } from "./choose.ts";
import { openArchive } from "./drafts.ts";
import { type Engine, engineOn } from "./engine.ts";
import { move } from "./move.ts";

export interface ArchiveFlags extends RuntimeFlags {
  readonly before: string;
  readonly to: string;
  readonly dryRun?: boolean;
}

/** The topics are read once for this many. */
const ACTIONS_AT_A_TIME = 500;

export async function archive(flags: ArchiveFlags): Promise<void> {
  const before = flagValue("--before", flags.before, IsoDate);
  const runtime = await openRuntime(flags, { mustExist: true, readOnly: flags.dryRun });
  try {
    await refuseFuture(before, runtime.store);
    if (!flags.dryRun) openArchive(flags.to);
    const engine = engineOn(runtime);
    let count = 0;
    for await (const batch of batches(engine, before)) {
      const outcomes = flags.dryRun
        ? batch.map((action) => ({ action, obstacle: undefined }))
        : await move(engine, batch, resolve(flags.to));
      for (const { action, obstacle } of outcomes) {
        if (obstacle === undefined) print(`${action.date}  ${nameOf(action)}`);
        else complain(`${nameOf(action)} is not archived: ${obstacle}`);
      }
      count += outcomes.filter(({ obstacle }) => obstacle === undefined).length;
    }
    const actions = counted(count, "action");
    print(`${flags.dryRun ? "Would move" : "Moved"} ${actions} to ${flags.to}.`);
  } finally {
    await runtime.close();
  }
}

/** An action can still be corrected on its effective date. A replay has no today. */
async function refuseFuture(before: IsoDate, store: Store): Promise<void> {
  const clock = await claimedClock(store);
  const today = clock === "replay" ? before : utcDateOf(clock.now());
  if (before > today) throw new Refusal(`--before ${before} is later than today, ${today}`);
}

async function* batches(engine: Engine, before: IsoDate): AsyncIterable<Choice[]> {
  const batch: Choice[] = [];
  for await (const ofShare of choices(engine, before)) {
    for (const choice of ofShare) {
      if (choice.obstacle === undefined) batch.push(choice);
      else warn(`${nameOf(choice)} stays: ${choice.obstacle}`);
    }
    if (batch.length >= ACTIONS_AT_A_TIME) yield batch.splice(0);
  }
  if (batch.length > 0) yield batch;
}

function nameOf({ status }: Pick<Choice, "status">): string {
  return `${status.notice} (${status.actionId})`;
}
