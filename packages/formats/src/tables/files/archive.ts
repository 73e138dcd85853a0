import { crc32 } from "node:zlib";
import { Refusal } from "@exdate/domain";
import { type Entry, fromBufferPromise } from "yauzl";
import { LIMITS, mebibytes } from "./limits.ts";

export function damaged(cause: string): Refusal {
  return new Refusal(`the workbook is damaged (${cause.slice(0, 100)}); save it again`);
}

/**
 * The workbook library checks neither sizes nor checksums, so each part is inflated here first.
 * Returns the size of them all.
 */
export async function checkArchive(bytes: Buffer): Promise<number> {
  try {
    const zip = await fromBufferPromise(bytes);
    if (zip.entryCount > LIMITS.workbookParts)
      throw new Refusal(`the workbook has more than ${LIMITS.workbookParts} parts`);
    let size = 0;
    for await (const entry of zip.eachEntry()) {
      size += entry.uncompressedSize;
      checkSize(entry, size);
      let checksum = 0;
      for await (const chunk of await zip.openReadStreamPromise(entry))
        checksum = crc32(chunk, checksum);
      if (checksum !== entry.crc32)
        throw damaged(`${JSON.stringify(entry.fileName)} fails its checksum`);
    }
    return size;
  } catch (error) {
    throw error instanceof Error && !(error instanceof Refusal) ? damaged(error.message) : error;
  }
}

/** The declared size can be trusted, because yauzl stops a part that outgrows it. */
function checkSize({ fileName, compressedSize, uncompressedSize }: Entry, sizeSoFar: number): void {
  if (sizeSoFar > LIMITS.inflatedBytes) {
    const limit = mebibytes(LIMITS.inflatedBytes);
    throw new Refusal(`the workbook inflates to more than the limit of ${limit}; save it as CSV`);
  }
  if (uncompressedSize > Math.max(LIMITS.smallPartBytes, compressedSize * LIMITS.inflation)) {
    const part = JSON.stringify(fileName);
    throw new Refusal(
      `the workbook's ${part} inflates to more than ${LIMITS.inflation} times its size`,
    );
  }
}
