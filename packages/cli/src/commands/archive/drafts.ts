import {
  appendFileSync,
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import {
  digestOf,
  EVENTS_FILE,
  INDEX_FILE,
  type IndexLine,
  ROWS_FILE,
  SUMS_FILE,
} from "./files.ts";

const BUFFERED_BYTES = 8_000_000;

/** Actions' folders while they are being written, out of sight. */
export interface Drafts {
  write(actionId: string, name: string, value: unknown): void;
  append(actionId: string, name: typeof ROWS_FILE | typeof EVENTS_FILE, line: unknown): void;
  /** Makes one whole and durable under its own name, unless that is taken. */
  finish(actionId: string): Promise<void>;
  discard(): void;
}

/** The archive holds positions and orders, so a folder that we make is for its owner alone. */
export function openArchive(archive: string): void {
  mkdirSync(archive, { recursive: true, mode: 0o700 });
  const index = join(archive, INDEX_FILE);
  appendFileSync(index, "");
  const bytes = readFileSync(index);
  const whole = bytes.lastIndexOf("\n") + 1;
  if (whole < bytes.length) truncateSync(index, whole);
  // A command that is still writing one of these fails, and can be run again.
  for (const name of readdirSync(archive))
    if (name.startsWith(".draft-")) rmSync(join(archive, name), { recursive: true, force: true });
}

export function addToIndex(archive: string, line: IndexLine): void {
  const index = join(archive, INDEX_FILE);
  appendFileSync(index, `${JSON.stringify(line)}\n`);
  flush(index);
}

export function openDrafts(archive: string, actionIds: readonly string[]): Drafts {
  const home = mkdtempSync(join(archive, ".draft-"));
  for (const actionId of actionIds) {
    mkdirSync(join(home, actionId));
    for (const name of [ROWS_FILE, EVENTS_FILE])
      writeFileSync(join(home, actionId, name), gzipSync(""));
  }
  const buffers = new Map<string, string[]>();
  let bytes = 0;

  /** Gzip files may be joined end to end, so no file has to stay open. */
  function empty(): void {
    for (const [file, lines] of buffers) appendFileSync(file, gzipSync(lines.join("")));
    buffers.clear();
    bytes = 0;
  }

  return {
    write: (actionId, name, value) =>
      writeFileSync(join(home, actionId, name), `${JSON.stringify(value, null, 2)}\n`),
    append(actionId, name, line) {
      const [file, text] = [join(home, actionId, name), `${JSON.stringify(line)}\n`];
      if (buffers.get(file)?.push(text) === undefined) buffers.set(file, [text]);
      bytes += text.length;
      if (bytes >= BUFFERED_BYTES) empty();
    },
    async finish(actionId) {
      empty();
      const [draft, folder] = [join(home, actionId), join(archive, actionId)];
      const names = readdirSync(draft).sort();
      const sums = names.map(async (name) => `${await digestOf(join(draft, name))}  ${name}\n`);
      writeFileSync(join(draft, SUMS_FILE), (await Promise.all(sums)).join(""));
      for (const name of [...names, SUMS_FILE, "."]) flush(join(draft, name));
      if (!existsSync(folder)) renameSync(draft, folder);
      flush(archive);
    },
    discard: () => rmSync(home, { recursive: true, force: true }),
  };
}

function flush(path: string): void {
  // Windows cannot flush a folder, nor a file that was opened only for reading.
  const isWindows = process.platform === "win32";
  if (isWindows && statSync(path).isDirectory()) return;
  const descriptor = openSync(path, isWindows ? "r+" : "r");
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
