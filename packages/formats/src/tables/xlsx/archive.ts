import { crc32 } from "node:zlib";
import { Refusal } from "@exdate/domain";
import { type Entry, fromBufferPromise } from "yauzl";
import { LIMITS, mebibytes } from "../limits.ts";

/** The parts of a workbook, by their names in lower case. */
export interface Archive {
  has(part: string): boolean;
  /** Inflates a part bit by bit, and checks its checksum at the end. */
  read(part: string, limit: number): AsyncIterable<Uint8Array>;
}

export function damaged(cause: string): Refusal {
  return new Refusal(`the workbook is damaged (${cause}); save it again`);
}

export async function openArchive(bytes: Buffer): Promise<Archive> {
  const zip = await fromBufferPromise(bytes).catch((error: unknown) =>
    Promise.reject(explained(error)),
  );
  if (zip.entryCount > LIMITS.workbookParts)
    throw new Refusal(`the workbook has more than ${LIMITS.workbookParts} parts`);
  const entries = new Map<string, Entry>();
  try {
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
  } catch (error) {
    throw explained(error);
  }

  async function* read(part: string, limit: number): AsyncIterable<Uint8Array> {
    const entry = entries.get(part);
    if (!entry) throw damaged(`it has no ${JSON.stringify(part)}`);
    checkSize(entry, limit);
    let checksum = 0;
    try {
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch (error) {
      throw explained(error);
    }
    if (checksum !== entry.crc32) throw damaged(`${JSON.stringify(part)} fails its checksum`);
  }
  return { has: (part) => entries.has(part), read };
}

/** The declared size can be trusted, because yauzl stops a part that outgrows it. */
function checkSize({ fileName, compressedSize, uncompressedSize }: Entry, limit: number): void {
  const part = `the workbook's ${JSON.stringify(fileName)}`;
  if (uncompressedSize > limit)
    throw new Refusal(`${part} inflates to more than the limit of ${mebibytes(limit)}`);
  if (
    uncompressedSize > LIMITS.otherPartBytes &&
    uncompressedSize > compressedSize * LIMITS.inflation
  ) {
    throw new Refusal(`${part} inflates to more than ${LIMITS.inflation} times its size`);
  }
}

function explained(error: unknown): Refusal {
  return damaged(error instanceof Error ? error.message.slice(0, 100) : "it is not a zip archive");
}
