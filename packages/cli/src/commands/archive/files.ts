import { createHash } from "node:crypto";
import { createReadStream, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { createGunzip } from "node:zlib";
import { Refusal } from "@exdate/domain";
import { ActionStatus, Sha256 } from "@exdate/schemas";
import { z } from "zod";

// An archive is a folder for each action, and an index of them. `sha256sum -c SHA256SUMS` and
// `zcat` are enough to check and to read it, with no exdate at all.

export const ARCHIVE_FORMAT = 1;
export const INDEX_FILE = "index.jsonl";
export const SUMS_FILE = "SHA256SUMS";
export const HEAD_FILE = "action.json";
export const ROWS_FILE = "rows.jsonl.gz";
export const EVENTS_FILE = "events.jsonl.gz";

export const Head = z.object({
  format: z.literal(ARCHIVE_FORMAT, "is later than this exdate reads: upgrade it"),
  /** Ties the folder to the store that it came from. */
  archivalId: z.string(),
  action: ActionStatus,
});
export type Head = z.infer<typeof Head>;

/** `digest` is the SHA-256 of the folder's `SUMS_FILE`. */
const IndexLine = z.object({ actionId: z.string().regex(/^[\w-]+$/), digest: Sha256 });
export type IndexLine = z.infer<typeof IndexLine>;

export interface RowLine {
  readonly service: string;
  readonly scope: string;
  readonly table: string;
  readonly key: string;
  /** The store kept this row, or a part of it. */
  readonly stays?: true;
  readonly value: unknown;
}

export interface EventLine {
  readonly topic: string;
  readonly position: string;
  readonly event: unknown;
}

export async function digestOf(file: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(file)) hash.update(chunk);
  return hash.digest("hex");
}

/** Returns the folder's digest, or refuses it if any file is missing, changed or added. */
export async function verifyFolder(folder: string, expectedDigest?: string): Promise<string> {
  const refuse = (name: string, message: string): never => {
    throw new Refusal({ file: join(folder, name), message });
  };
  if (!existsSync(join(folder, SUMS_FILE))) refuse(SUMS_FILE, "is missing");
  const digest = await digestOf(join(folder, SUMS_FILE));
  if (digest !== (expectedDigest ?? digest)) refuse(SUMS_FILE, "has changed since it was written");

  const unlisted = new Set(readdirSync(folder).filter((name) => name !== SUMS_FILE));
  for (const line of readFileSync(join(folder, SUMS_FILE), "utf8").trimEnd().split("\n")) {
    const [sum, name = ""] = line.split("  ");
    if (!unlisted.delete(name)) refuse(name, "is missing");
    if ((await digestOf(join(folder, name))) !== sum)
      refuse(name, "has changed since it was written");
  }
  // A file browser leaves hidden files in any folder that it shows.
  for (const name of unlisted) if (!name.startsWith(".")) refuse(name, "was not archived");
  return digest;
}

export function readHead(folder: string): Head {
  const file = join(folder, HEAD_FILE);
  return parsed(Head, readFileSync(file, "utf8"), file);
}

/** Each action once. */
export function readIndex(archive: string): IndexLine[] {
  const file = join(archive, INDEX_FILE);
  if (!existsSync(file)) throw new Refusal(`${archive} is no archive: it has no ${INDEX_FILE}`);
  // What follows the last line end is a line that a crash cut short. It is written again.
  const lines = readFileSync(file, "utf8").split("\n").slice(0, -1);
  const entries = lines.map((line, index) => parsed(IndexLine, line, `${file} line ${index + 1}`));
  return [...new Map(entries.map((entry) => [entry.actionId, entry])).values()];
}

/** Only for a folder that has been verified. */
export async function* linesOf<Line extends RowLine | EventLine>(
  file: string,
): AsyncIterable<Line> {
  const input = createReadStream(file).pipe(createGunzip());
  for await (const line of createInterface({ input })) yield JSON.parse(line);
}

function parsed<Value>(schema: z.ZodType<Value>, text: string, file: string): Value {
  try {
    return schema.parse(JSON.parse(text));
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    const message = issue ? `${issue.path.join(".")} ${issue.message}` : "is not JSON";
    throw new Refusal({ file, message });
  }
}
