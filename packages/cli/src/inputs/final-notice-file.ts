import { FinalNotice } from "@exdate/schemas";
import { readJsonFile } from "./json-file.ts";

/** About 400,000 series. */
const LIMIT_IN_MEGABYTES = 256;

const WholeNotice = FinalNotice.refine(({ format, ratio }) => format > 1 || ratio !== undefined, {
  path: ["ratio"],
  error: "is missing",
});

export function readFinalNoticeFile(path: string): Promise<FinalNotice> {
  const what = "a Final Notice in format 1 or 2, as final-notice.json holds it";
  return readJsonFile(path, { schema: WholeNotice, what, limitInMegabytes: LIMIT_IN_MEGABYTES });
}
