import { basename } from "node:path";
import { Refusal } from "@exdate/domain";
import { DOCUMENT_LIMITS, keptDocument } from "@exdate/formats/announcement";
import type { KeptDocument, Reading } from "@exdate/schemas";
import type { Document } from "../../inputs/documents.ts";
import { readBytes } from "../../inputs/file-bytes.ts";

const LIMIT_IN_MEGABYTES = DOCUMENT_LIMITS.fileBytes / 1024 ** 2;

/**
 * The files for the gateway to keep. `readings` are those of the documents, in the same order, as
 * they will be sent. `typedFrom` is the path of what a person made the one file from.
 */
export async function originalsOf(
  documents: readonly Document[],
  readings: readonly Reading[],
  typedFrom: string | undefined,
): Promise<KeptDocument[]> {
  const nameOf = (path: string): string | undefined => (path === "-" ? undefined : basename(path));
  const files = new Map(documents.map(({ bytes, file }) => [bytes, file]));
  const kept = Array.from(files, ([bytes, file]) =>
    keptDocument(
      { name: nameOf(file), bytes },
      readings.filter((_, index) => documents[index]?.bytes === bytes),
    ),
  );
  if (typedFrom === undefined) return kept;
  if (kept.length !== 1)
    throw new Refusal("--original goes with one announcement: the one that was typed from it");
  const bytes = await readBytes(typedFrom, LIMIT_IN_MEGABYTES);
  return [keptDocument({ name: nameOf(typedFrom), bytes, typed: true }, readings), ...kept];
}
