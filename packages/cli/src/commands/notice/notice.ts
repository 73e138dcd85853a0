import { Refusal } from "@exdate/domain";
import { type FirstNoticeFormat, firstNotice } from "@exdate/formats/first-notice";
import { readAnnouncementFile } from "../../inputs/announcement-file.ts";
import { nameOfFile } from "../../inputs/file-bytes.ts";
import { loadIssuer } from "../../inputs/issuer.ts";
import { loadMarkets } from "../../inputs/markets.ts";
import { whyNoTerms } from "../../inputs/readings.ts";
import type { MarketFlags } from "../../options/inputs.ts";
import type { IssuerFlags } from "../../options/issuer.ts";
import { printable, warn } from "../../terminal/output.ts";

export interface NoticeFlags extends MarketFlags, IssuerFlags {
  readonly format: FirstNoticeFormat;
}

export async function writeNotice(path: string, flags: NoticeFlags): Promise<void> {
  if (flags.format === "pdf" && process.stdout.isTTY)
    throw new Refusal("a PDF cannot be shown in a terminal; add > notice.pdf");
  const [markets, issuer] = await Promise.all([loadMarkets(flags), loadIssuer(flags)]);
  const file = nameOfFile(path);
  const reading = await readAnnouncementFile(path, { markets });
  if (reading.kind !== "announced") throw new Refusal({ file, message: whyNoTerms(reading) });
  for (const warning of reading.data.warnings ?? []) warn(warning);
  const notice = await firstNotice(reading.data, flags.format, { markets, issuer }).catch(
    (error) => {
      throw error instanceof Refusal ? error.inFile(file) : error;
    },
  );
  process.stdout.write(typeof notice === "string" ? printable(notice) : notice);
}
