import { createReadStream } from "node:fs";
import { Refusal } from "@exdate/domain";

const MEGABYTE = 1024 * 1024;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission to read it is denied",
};

/** What messages call a path that the user gave. */
export function nameOfFile(path: string): string {
  return path === "-" ? "standard input" : path;
}

/**
 * A whole file, or standard input for `-`. Reading stops at the limit, so an endless stream is
 * refused too.
 */
export async function readBytes(path: string, limitInMegabytes: number): Promise<Buffer> {
  const file = nameOfFile(path);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > limitInMegabytes * MEGABYTE) {
        throw new Refusal({
          file,
          message: `the file is larger than the limit of ${limitInMegabytes} MB`,
        });
      }
      chunks.push(chunk);
    }
  } catch (error) {
    const cause =
      error instanceof Error && "code" in error ? CAUSES[String(error.code)] : undefined;
    throw cause === undefined ? error : new Refusal({ file, message: cause });
  }
  return Buffer.concat(chunks);
}
