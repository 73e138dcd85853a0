import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { Refusal } from "@exdate/domain";
import type { Archival } from "@exdate/domain/lifecycle";
import { type Candidate, recordArchival } from "@exdate/workflow";
import { clearEvents, clearRows } from "./clear-out.ts";
import { copyOut } from "./copy-out.ts";
import { addToIndex, openDrafts } from "./drafts.ts";
import type { Engine } from "./engine.ts";
import { ARCHIVE_FORMAT, HEAD_FILE, type Head, readHead, verifyFolder } from "./files.ts";

// An action is sealed, so that nothing changes it; filed, once its folder is whole and on disk; and
// moved, once its rows are gone. Each stage is recorded with the action, and each step can be done
// again, so a command that was killed is finished by the next.

export interface Outcome {
  readonly action: Candidate;
  /** Why it was not moved, if it was not. */
  readonly obstacle?: string | undefined;
}

type Begun = Candidate & { readonly archival: Archival };

const OVERTAKEN = "it changed while it was being archived: run the command again";

export async function move(
  engine: Engine,
  actions: readonly Candidate[],
  archive: string,
): Promise<Outcome[]> {
  const obstacles = new Map<string, string>();

  /** Takes each action one stage on. One that cannot go on does not hold up the others. */
  async function advance<From extends Candidate>(
    from: readonly From[],
    step: (action: From) => Promise<Archival>,
  ): Promise<Begun[]> {
    const advanced: Begun[] = [];
    for (const action of from) {
      try {
        const archival = await step(action);
        const isNew = archival !== action.archival;
        if (isNew && !(await recordArchival(engine.workflow, action, archival)))
          throw new Refusal(OVERTAKEN);
        advanced.push({ ...action, archival });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        obstacles.set(action.status.actionId, error.message);
      }
    }
    return advanced;
  }

  const sealed = await advance(actions, async (action) => sealFor(action, archive));
  await writeFolders(engine, sealed, archive);
  const filed = await advance(sealed, filing);
  for (const action of filed) await clearRows(engine, action, action.archival.folder);
  await clearEvents(
    engine,
    filed.map(({ archival }) => archival.folder),
  );
  await advance(filed, async ({ archival }) => ({ ...archival, stage: "moved" }));
  return actions.map((action) => ({ action, obstacle: obstacles.get(action.status.actionId) }));
}

/** Until an action is filed, it may still be sent to another archive. */
function sealFor({ status, archival }: Candidate, archive: string): Archival {
  const folder = join(archive, status.actionId);
  if (archival?.stage === "filed" || archival?.folder === folder) return archival;
  if (existsSync(folder)) throw new Refusal(`${folder} exists already: give another --to`);
  return { stage: "sealed", id: randomUUID(), folder };
}

async function writeFolders(engine: Engine, all: readonly Begun[], archive: string): Promise<void> {
  const actions = all.filter(
    ({ archival }) => archival.stage === "sealed" && !existsSync(archival.folder),
  );
  if (actions.length === 0) return;
  const actionIds = actions.map(({ status }) => status.actionId);
  const drafts = openDrafts(archive, actionIds);
  try {
    for (const { status, archival } of actions) {
      const head: Head = { format: ARCHIVE_FORMAT, archivalId: archival.id, action: status };
      drafts.write(status.actionId, HEAD_FILE, head);
    }
    await copyOut(engine, actions, drafts);
    for (const actionId of actionIds) await drafts.finish(actionId);
  } finally {
    drafts.discard();
  }
}

/** The folder is read back from the disk before anything is deleted, each time. */
async function filing({ status: { actionId }, archival }: Begun): Promise<Archival> {
  const { folder } = archival;
  const digest = await verifyFolder(folder, archival.digest);
  if (archival.stage === "filed") return archival;
  if (readHead(folder).archivalId !== archival.id)
    throw new Refusal(`${folder} is from another store: give another --to`);
  addToIndex(dirname(folder), { actionId, digest });
  return { ...archival, stage: "filed", digest };
}
