import { mkdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { AdjustedPosition } from "@exdate/domain";
import {
  finalNoticeHtml,
  finalNoticeJson,
  finalNoticePdf,
  paymentsCsv,
  positionsCsv,
  seriesCsv,
} from "@exdate/formats/final-notice";
import type { FinalNotice, Payments } from "@exdate/schemas";

/** What a Final Notice means for the accounts whose positions were given. */
export interface Accounts {
  readonly payments?: Payments;
  readonly positions?: readonly AdjustedPosition[];
}

/**
 * Returns the names written. payments.csv is written even when empty, so that an earlier
 * calculation's payments are never left beside this one's figures; and no file is replaced until
 * all are whole.
 */
export async function writeNoticeFiles(
  folder: string,
  notice: FinalNotice,
  { payments, positions }: Accounts,
): Promise<string[]> {
  const files = Object.entries({
    "final-notice.json": finalNoticeJson(notice),
    "final-notice.html": finalNoticeHtml(notice),
    "final-notice.pdf": await finalNoticePdf(notice),
    "series.csv": seriesCsv(notice),
    "payments.csv": paymentsCsv(payments ? [payments] : []),
    ...(positions && { "new-positions.csv": positionsCsv(notice, positions) }),
  });
  const partial = (name: string): string => join(folder, `.${name}.partial`);
  await mkdir(folder, { recursive: true });
  for (const [name, content] of files) await writeFile(partial(name), content);
  for (const [name] of files) await rename(partial(name), join(folder, name));
  return files.map(([name]) => name);
}
