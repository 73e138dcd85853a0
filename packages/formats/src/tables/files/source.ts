import { createReadStream, type Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { Refusal } from "@exdate/domain";
import { LIMITS, mebibytes } from "./limits.ts";

/** A table's bytes, which may be read more than once. `file` names it in messages. */
export interface TableSource {
  readonly file: string;
  open(): AsyncIterable<Uint8Array>;
}

const CHUNK_BYTES = 64 * 1024;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "it is not a folder",
  EACCES: "there is no permission to read it",
};

export function unreadable(file: string, error: unknown): unknown {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) return error;
  return new Refusal({
    file,
    message: CAUSES[String(error.code)] ?? `it cannot be read (${error.code})`,
  });
}

export function tableFile(path: string): TableSource {
  let piped: TableSource | undefined;
  let first: Stats | undefined;
  async function* open(): AsyncIterable<Uint8Array> {
    try {
      const stats = piped ? undefined : await stat(path);
      first ??= stats;
      if (stats?.isDirectory())
        throw new Refusal({ file: path, message: "it is a folder, not a file" });
      // A pipe gives its bytes only once.
      if (stats?.isFIFO() || stats?.isSocket()) {
        const pipe = { file: path, open: () => createReadStream(path) };
        const chunks: Uint8Array[] = [];
        for await (const chunk of chunksOf(pipe, LIMITS.textBytes)) chunks.push(chunk);
        piped = tableBytes(path, Buffer.concat(chunks));
      }
      if (piped) return yield* piped.open();
      if (stats?.size !== first?.size || stats?.mtimeMs !== first?.mtimeMs) {
        throw new Refusal({
          file: path,
          message: "the file changed while it was being read; try again",
        });
      }
      if (stats && stats.size > LIMITS.textBytes) throw tooLarge(path, LIMITS.textBytes);
      yield* createReadStream(path, { highWaterMark: CHUNK_BYTES });
    } catch (error) {
      throw unreadable(path, error);
    }
  }
  return { file: path, open };
}

export function tableBytes(name: string, bytes: Uint8Array): TableSource {
  async function* open(): AsyncIterable<Uint8Array> {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
      yield bytes.subarray(at, at + CHUNK_BYTES);
  }
  return { file: name, open };
}

/** The source's chunks, up to `limit` bytes in all. */
export async function* chunksOf(source: TableSource, limit: number): AsyncIterable<Uint8Array> {
  let size = 0;
  for await (const chunk of source.open()) {
    size += chunk.length;
    if (size > limit) throw tooLarge(source.file, limit);
    yield chunk;
  }
}

/** The source's first `wanted` bytes or more, or all of a shorter one. */
export async function headOf(source: TableSource, wanted = CHUNK_BYTES): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.open()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= wanted) break;
  }
  return Buffer.concat(chunks);
}

function tooLarge(file: string, limit: number): Refusal {
  return new Refusal({ file, message: `the file is larger than the limit of ${mebibytes(limit)}` });
}
