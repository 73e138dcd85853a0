import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { type Markets, needsPerson, Refusal } from "@exdate/domain";
import type { Reading } from "@exdate/schemas";
import { complain, print, warn } from "../terminal/output.ts";
import { readAllInFile } from "./announcement-file.ts";
import { whyNoTerms } from "./readings.ts";

export interface Document {
  readonly file: string;
  /** The whole file, which its readings share. */
  readonly bytes: Buffer;
  readonly reading: Reading;
}

/**
 * Reads every file that can be read. One that is refused is reported, and does not stop the others.
 */
export async function readDocuments(
  paths: readonly string[],
  markets: Markets,
): Promise<Document[]> {
  const documents: Document[] = [];
  for (const file of (await Promise.all(paths.map(filesIn))).flat()) {
    try {
      const { readings, bytes } = await readAllInFile(file, { markets });
      for (const reading of readings) {
        if (reading.kind !== "withdrawn")
          for (const warning of reading.data.warnings ?? []) warn(`${file}: ${warning}`);
        if (reading.kind === "advised" && !needsPerson(reading))
          print(`${file}: ${whyNoTerms(reading)}`);
        documents.push({ file, bytes, reading });
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      complain(error.message);
    }
  }
  return documents;
}

/** A folder's files, or the path itself: what is wrong with it is for its reader to say. */
export async function filesIn(path: string): Promise<string[]> {
  const entries = await readdir(path, { withFileTypes: true }).catch(() => undefined);
  if (entries === undefined) return [path];
  const names = entries
    .filter((entry) => !entry.isDirectory() && !entry.name.startsWith("."))
    .map(({ name }) => name);
  if (names.length === 0) complain(`${path}: the folder holds no files`);
  return names.sort().map((name) => join(path, name));
}
