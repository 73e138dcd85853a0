import type { Markets } from "@exdate/domain";
import { draftDocument, readAll, readDocument } from "@exdate/formats/announcement";
import type { Draft, Reading } from "@exdate/schemas";
import { nameOfFile, readBytes } from "./file-bytes.ts";

/** Only bounds the reading. Each format has a lower limit of its own. */
const LIMIT_IN_MEGABYTES = 64;

/** A notice or message in any format that exdate reads. `-` is standard input. */
export async function readAnnouncementFile(
  path: string,
  options: { markets?: Markets } = {},
): Promise<Reading> {
  const bytes = await readBytes(path, LIMIT_IN_MEGABYTES);
  return readDocument(bytes, { file: nameOfFile(path), markets: options.markets });
}

/** What can be read of it, to be completed by hand. */
export async function draftOfFile(
  path: string,
  options: { markets?: Markets } = {},
): Promise<Draft> {
  const bytes = await readBytes(path, LIMIT_IN_MEGABYTES);
  return draftDocument(bytes, { file: nameOfFile(path), markets: options.markets });
}

/** The same for a file that may hold several ISO messages, with the bytes that were read. */
export async function readAllInFile(
  path: string,
  options: { markets?: Markets } = {},
): Promise<{ readings: Reading[]; bytes: Buffer }> {
  const bytes = await readBytes(path, LIMIT_IN_MEGABYTES);
  const readings = await readAll(bytes, { file: nameOfFile(path), markets: options.markets });
  return { readings, bytes };
}
