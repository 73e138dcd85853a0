import { mkdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import {
  finalNoticeHtml,
  finalNoticeJson,
  finalNoticePdf,
  paymentsCsv,
  seriesCsv,
} from "@exdate/formats/final-notice";
import type { FinalNotice, Payments } from "@exdate/schemas";

/**
 * Returns the names written. payments.csv is written even when empty, so that an earlier
 * calculation's payments are never left beside this one's figures; and no file is replaced until
 * all are whole.
 */
export async function writeNoticeFiles(
  folder: string,
  notice: FinalNotice,
  payments?: Payments,
): Promise<string[]> {
  const files = Object.entries({
    "final-notice.json": finalNoticeJson(notice),
    "final-notice.html": finalNoticeHtml(notice),
    "final-notice.pdf": await finalNoticePdf(notice),
    "series.csv": seriesCsv(notice),
    "payments.csv": paymentsCsv(payments ? [payments] : []),
  });
  const partial = (name: string): string => join(folder, `.${name}.partial`);
  await mkdir(folder, { recursive: true });
  for (const [name, content] of files) await writeFile(partial(name), content);
  for (const [name] of files) await rename(partial(name), join(folder, name));
  return files.map(([name]) => name);
}
