import { isUtf8 } from "node:buffer";
import type { Stats } from "node:fs";
import { lstat, open, readdir } from "node:fs/promises";
import { sep } from "node:path";
import { type FileIdentity, openForWriting } from "./open-files.ts";

/** The inbox's own folders. Files in any other are taken too. */
export const FOLDERS = { waiting: "waiting", done: "done", refused: "refused" } as const;

/** What WinSCP, browsers and scripts call a file until they rename it. */
const UNFINISHED = /\.(filepart|part|partial|tmp|temp|crdownload|uploading|inprogress)$/i;
/** Hidden files, as rsync and editors write, and the lock beside an open workbook. */
const NOT_MEANT = /^(\.|~\$|(thumbs\.db|desktop\.ini|lost\+found)$)/i;
const ABANDONED_MS = 3_600_000;
/** How much longer a file must rest if it is empty, or is a table that stops within a line. */
const PATIENCE_IF_CUT_SHORT = 4;
const DEEPEST = 4;

export interface DroppedFile extends FileIdentity {
  /** As bytes, because a name from Windows need not be UTF-8. */
  readonly path: Buffer;
  readonly modifiedAt: number;
}

export function isUnfinished(name: string): boolean {
  return UNFINISHED.test(name);
}

/**
 * Returns what finds the files that nobody is writing any more, the oldest first. It goes by how
 * long it has itself seen a file unchanged, since SFTP may set a file's time to any value.
 */
export function watchFor(folder: string, settleMs: number): () => Promise<DroppedFile[]> {
  let seen = new Map<string, { state: string; since: number }>();

  return async () => {
    const now = performance.now();
    const present: typeof seen = new Map();
    const rested: DroppedFile[] = [];
    for await (const { name, path, stats } of filesIn(Buffer.from(folder), "")) {
      const { ino, dev, size, mtimeMs: modifiedAt, ctimeMs } = stats;
      const state = [ino, size, modifiedAt, ctimeMs].join();
      const known = seen.get(name);
      const since = known?.state === state ? known.since : now;
      present.set(name, { state, since });
      if (now - since < (isUnfinished(name) ? ABANDONED_MS : settleMs)) continue;
      const isSure = now - since >= settleMs * PATIENCE_IF_CUT_SHORT;
      if (isSure || !(await looksCutShort(name, path, stats)))
        rested.push({ name, path, ino, dev, modifiedAt });
    }
    seen = present;
    if (rested.length === 0) return [];
    const busy = await openForWriting(rested);
    for (const { name } of busy) seen.delete(name);
    return rested.filter((file) => !busy.has(file)).sort((a, b) => a.modifiedAt - b.modifiedAt);
  };
}

async function* filesIn(
  folder: Buffer,
  prefix: string,
): AsyncIterable<{ name: string; path: Buffer; stats: Stats }> {
  for (const entry of await readdir(folder, { encoding: "buffer" })) {
    const base = entry.toString(isUtf8(entry) ? "utf8" : "latin1");
    const name = prefix + base;
    if (NOT_MEANT.test(base) || Object.hasOwn(FOLDERS, name)) continue;
    const path = Buffer.concat([folder, Buffer.from(sep), entry]);
    // Its sender may have renamed it just now.
    const stats = await lstat(path).catch(() => undefined);
    if (stats === undefined) continue;
    const mayEnter = stats.isDirectory() && name.split("/").length <= DEEPEST;
    if (mayEnter) yield* filesIn(path, `${name}/`);
    else yield { name, path, stats };
  }
}

async function looksCutShort(name: string, path: Buffer, stats: Stats): Promise<boolean> {
  if (!stats.isFile()) return false;
  if (stats.size === 0) return true;
  if (!/\.(csv|tsv)$/i.test(name)) return false;
  const file = await open(path).catch(() => undefined);
  if (file === undefined) return false;
  try {
    // Two bytes, for UTF-16.
    const { buffer } = await file.read(Buffer.alloc(2), 0, 2, Math.max(0, stats.size - 2));
    return !/[\r\n]/.test(buffer.toString("latin1"));
  } finally {
    await file.close();
  }
}
