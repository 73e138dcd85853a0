import { createHash, randomUUID } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import { mkdir, open, readdir, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fingerprint } from "@exdate/domain";
import { outboxRecord as record } from "@exdate/gateway";
import type { Bus, RunningService } from "@exdate/runtime";
import type { FolderOptions } from "../action-folders/folders.ts";
import type { WrittenFolder } from "./folder-job.ts";
import { writeWithoutBlocking } from "./folder-writer.ts";
import { OWN_FOLDER } from "./tend-folder.ts";

/** Results come as several events, and should make one folder. */
const QUIET_MS = 1000;
/** Re-entry prices that do not come must not keep the payments back. They follow in a next folder. */
const LONGEST_WAIT_MS = 60_000;

type Host = Parameters<typeof record.newsOf>[0] & Partial<Pick<RunningService, "caughtUp">>;

interface Outbox {
  readonly host: Host;
  readonly bus: Bus;
  readonly options: FolderOptions;
  /** Folders are written here, on the same disk, and then moved out in one step. */
  readonly drafts: string;
}

/** Returns one round of the outbox's work. A folder that has appeared is never touched again. */
export async function openOutbox(
  host: Host,
  bus: Bus,
  { quietMs = QUIET_MS, ...options }: FolderOptions & { readonly quietMs?: number },
): Promise<() => Promise<void>> {
  const outbox = { host, bus, options, drafts: join(options.out, OWN_FOLDER, "drafts") };
  await mkdir(outbox.drafts, { recursive: true });
  await record.passOverHistory(host);
  const changedActions = record.followActions(host);
  const watched = new Map<string, { state?: string; since: number }>();

  return async () => {
    for (const actionId of await changedActions())
      if (!watched.has(actionId)) watched.set(actionId, { since: 0 });
    const due: record.News[] = [];
    for (const [actionId, seen] of watched) {
      const news = await record.newsOf(host, actionId);
      const [now, state] = [performance.now(), news && fingerprint(news.state)];
      if (news === undefined) watched.delete(actionId);
      else if (state !== seen.state) watched.set(actionId, { state, since: now });
      else if (now - seen.since >= (news.isWhole ? quietMs : LONGEST_WAIT_MS)) due.push(news);
    }
    try {
      if (due.length > 0) await writeDrafts(outbox, due);
    } finally {
      await finishDrafts(outbox);
    }
  };
}

/**
 * Writes the folders out of sight, and records each in the store before it is moved into place. So
 * after a crash a draft is either recorded, and is moved, or is not, and is written anew.
 */
async function writeDrafts(outbox: Outbox, due: readonly record.News[]): Promise<void> {
  const { host, bus, options, drafts } = outbox;
  const scratch = join(drafts, "scratch");
  await rm(scratch, { recursive: true, force: true });
  const actions = due.map(({ status }) => status);
  const folders = await writeWithoutBlocking(actions, bus, { ...options, out: scratch });
  await host.caughtUp?.();
  const failures: unknown[] = [];
  for (const news of due) {
    const written = folders.find(({ actionId }) => actionId === news.status.actionId);
    if (written) await recordDraft(outbox, news, written).catch((error) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}

async function recordDraft(
  outbox: Outbox,
  news: record.News,
  written: WrittenFolder,
): Promise<void> {
  const { host, options, drafts } = outbox;
  const { status, state, last } = news;
  // The topics may have moved on while they were read. The next round then writes it again.
  const latest = await record.newsOf(host, status.actionId);
  if (fingerprint(latest?.state ?? null) !== fingerprint(state)) return;
  const paid = state.payments === "" ? 0 : state.payments.split(",").length;
  if (written.paymentSets < paid) {
    throw new Error(
      `the topics no longer hold all payments of ${status.notice}; download them from the console`,
    );
  }

  // A file that is sent again makes the same payments again, which are no news.
  const figures = await figuresIn(written.folder);
  if (last?.figures === figures)
    return void (await record.recordHandOver(host, news, { ...last, state }));

  const name = await record.nameFor(host, news, (each) => !existsSync(join(options.out, each)));
  const replaces = last && record.folderOf(last);
  if (last !== undefined) {
    const changed = (["notice", "payments", "orders"] as const).filter(
      (part) => state[part] !== last.state[part],
    );
    const { actionId, publishedVersion, withdrawnVersion } = status;
    const note = { actionId, replaces, changed, publishedVersion, withdrawnVersion };
    await writeFile(join(written.folder, "replaces.json"), `${JSON.stringify(note, null, 2)}\n`);
  }
  for (const file of await readdir(written.folder)) await flush(join(written.folder, file));
  const draft = `${status.actionId}@${randomUUID()}`;
  await rename(written.folder, join(drafts, draft));
  await record.recordHandOver(host, news, {
    name,
    count: (last?.count ?? 0) + 1,
    state,
    figures,
    draft,
  });
}

/** A hash of what a downstream system acts on. */
async function figuresIn(folder: string): Promise<string> {
  const hash = createHash("sha256");
  for (const name of (await readdir(folder)).filter((each) => /\.(csv|json)$/.test(each)).sort()) {
    hash.update(`\n${name}\n`);
    for await (const chunk of createReadStream(join(folder, name))) hash.update(chunk);
  }
  return hash.digest("hex");
}

async function finishDrafts({ host, options, drafts }: Outbox): Promise<void> {
  const failures: unknown[] = [];
  for (const draft of await readdir(drafts)) {
    const last = await record.lastHandOver(host, draft.split("@")[0] ?? "");
    const folder = last?.draft === draft ? record.folderOf(last) : undefined;
    const path = join(drafts, draft);
    if (folder === undefined) await rm(path, { recursive: true, force: true });
    // This fails, and raises an alert, rather than replace a folder that holds anything.
    else await rename(path, join(options.out, folder)).catch((error) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}

async function flush(path: string): Promise<void> {
  const file = await open(path, "r+");
  await file.sync().finally(() => file.close());
}
