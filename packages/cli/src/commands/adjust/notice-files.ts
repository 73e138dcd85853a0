import { mkdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Markets, valueDateOf } from "@exdate/domain";
import {
  finalNoticeHtml,
  finalNoticeJson,
  finalNoticePdf,
  type Issuer,
  paymentsCsv,
  positionsCsv,
  seriesCsv,
} from "@exdate/formats/final-notice";
import type { AdjustedPosition, FinalNotice, Payments } from "@exdate/schemas";

/** What a Final Notice means for the accounts whose positions were given. */
export interface Accounts {
  readonly payments?: Payments;
  readonly positions?: readonly AdjustedPosition[];
}

/**
 * Returns the names written. The accounts' files are written even when empty, so that an earlier
 * calculation's are never left beside this one's figures; and no file is replaced until
 * all are whole.
 */
export async function writeNoticeFiles(
  folder: string,
  notice: FinalNotice,
  { payments, positions }: Accounts,
  { issuer, markets }: { readonly issuer?: Issuer; readonly markets: Markets },
): Promise<string[]> {
  const under = { notice: notice.notice, version: notice.version, isin: notice.isin };
  const valueDate = payments && valueDateOf(payments.kind, notice, { markets });
  const files = Object.entries({
    "final-notice.json": finalNoticeJson(notice),
    "final-notice.html": finalNoticeHtml(notice, { issuer }),
    "final-notice.pdf": await finalNoticePdf(notice, { issuer }),
    "series.csv": seriesCsv(notice),
    "payments.csv": paymentsCsv(payments ? [{ ...payments, ...under, valueDate }] : []),
    "new-positions.csv": positionsCsv({ ...under, positions: [...(positions ?? [])] }),
  });
  const partial = (name: string): string => join(folder, `.${name}.partial`);
  await mkdir(folder, { recursive: true });
  for (const [name, content] of files) await writeFile(partial(name), content);
  for (const [name] of files) await rename(partial(name), join(folder, name));
  return files.map(([name]) => name);
}
