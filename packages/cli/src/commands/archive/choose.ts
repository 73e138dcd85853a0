import type { IsoDate } from "@exdate/schemas";
import { type Candidate, candidatesOf } from "@exdate/workflow";
import type { Engine } from "./engine.ts";

export interface Choice extends Candidate {
  /** Why it must stay, if it must. */
  readonly obstacle: string | undefined;
}

/** Share by share, the actions that are old enough to archive, and those left half archived. */
export async function* choices(engine: Engine, before: IsoDate): AsyncIterable<Choice[]> {
  for (const isin of await engine.workflow.scopes()) {
    const each: Choice[] = [];
    for (const candidate of await candidatesOf(engine.workflow, isin, before))
      each.push({ ...candidate, obstacle: await obstacleTo(candidate, engine) });
    yield each.map((choice) => ({
      ...choice,
      obstacle: choice.obstacle ?? heldBack(choice, each),
    }));
  }
}

async function obstacleTo(candidate: Candidate, { services }: Engine): Promise<string | undefined> {
  if (candidate.archival !== undefined) return undefined;
  let obstacle = candidate.unfinished;
  for (const { archivist, host } of services)
    obstacle ??= await archivist.obstacleTo?.(candidate, host);
  return obstacle;
}

/** Actions of one day start from each other's results, so they leave together. */
function heldBack({ date, archival, status }: Choice, all: readonly Choice[]): string | undefined {
  if (archival !== undefined || status.state === "withdrawn") return undefined;
  const other = all.find((each) => each.date === date && each.obstacle !== undefined);
  return other && `${other.status.notice}, of the same day, has to stay`;
}
