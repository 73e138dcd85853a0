import { FinalNotice } from "@exdate/schemas";
import { readJsonFile } from "./json-file.ts";

/** About 400,000 series. */
const LIMIT_IN_MEGABYTES = 256;

export function readFinalNoticeFile(path: string): Promise<FinalNotice> {
  const what = "a Final Notice in format 1, as final-notice.json holds it";
  return readJsonFile(path, { schema: FinalNotice, what, limitInMegabytes: LIMIT_IN_MEGABYTES });
}
