import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { type Markets, Refusal, valueDateOf } from "@exdate/domain";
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
import { outputFiles } from "../../action-folders/output-files.ts";

/** What a Final Notice means for the accounts whose positions were given. */
export interface Accounts {
  readonly payments?: Payments;
  readonly positions?: readonly AdjustedPosition[];
}

interface Setting {
  readonly issuer?: Issuer;
  readonly markets: Markets;
  /** The paths of the files that the notice was computed from. */
  readonly inputs: readonly (string | undefined)[];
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
  { issuer, markets, inputs }: Setting,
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
  refuseToOverwrite(
    inputs,
    files.map(([name]) => join(folder, name)),
  );
  const output = outputFiles();
  for (const [name, content] of files) output.append(join(folder, name), content);
  output.finish();
  return files.map(([name]) => name);
}

/** The adjusted series are written as series.csv, which is also the usual name of the input. */
function refuseToOverwrite(inputs: Setting["inputs"], outputs: readonly string[]): void {
  const replaced = outputs
    .filter((path) => existsSync(path))
    .map((path) => realpathSync.native(path));
  const file = inputs.find(
    (path) => path && existsSync(path) && replaced.includes(realpathSync.native(path)),
  );
  if (file !== undefined)
    throw new Refusal({
      file,
      message: "the results would replace this input; give another --out",
    });
}
