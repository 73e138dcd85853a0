import { ExtraHolidays } from "@exdate/schemas";
import { readJsonFile } from "./json-file.ts";

/** The days on which the user says a market is closed, besides those that its calendar gives. */
export async function loadHolidays(file?: string): Promise<ExtraHolidays> {
  if (file === undefined) return {};
  const what = 'a list of closures by market, such as {"XPAR": ["2027-05-04"]}';
  return readJsonFile(file, { schema: ExtraHolidays, what, limitInMegabytes: 1 });
}
