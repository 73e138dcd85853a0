import { type Markets, Refusal, type SoleAnnouncement, soleAnnouncement } from "@exdate/domain";
import type { Currency } from "@exdate/schemas";
import { readAllInFile } from "../../inputs/announcement-file.ts";
import { filesIn } from "../../inputs/documents.ts";
import { nameOfFile } from "../../inputs/file-bytes.ts";
import { placedIn } from "../../inputs/placed-in.ts";
import { whyNoTerms } from "../../inputs/readings.ts";
import { quotedIn } from "../../inputs/share-currency.ts";
import { warn } from "../../terminal/output.ts";

/** The one event that a file, or a folder of messages, announces. */
export async function statedEventIn(
  path: string,
  { markets, currency }: { markets: Markets; currency?: Currency | undefined },
): Promise<SoleAnnouncement> {
  const readings = [];
  for (const file of await filesIn(path))
    readings.push(...(await readAllInFile(file, { markets })).readings);
  const [only, another] = readings;
  if (only !== undefined && only.kind !== "announced" && another === undefined)
    throw new Refusal({ file: nameOfFile(path), message: whyNoTerms(only) });

  const all = quotedIn(currency, readings);
  const event = placedIn(path, () => soleAnnouncement(all));
  const messages = [event.announcement, ...event.ordinaryDividends];
  for (const warning of messages.flatMap(({ warnings = [] }) => warnings)) warn(warning);
  return event;
}
