import { Amount, MemoDetails } from "@exdate/schemas";
import { amountFlag } from "./flag-values.ts";
import { readJsonFile } from "./json-file.ts";

export interface DetailFlags {
  readonly cashInLieuPrice?: string;
  readonly details?: string;
}

export async function detailsOf(flags: DetailFlags): Promise<MemoDetails | undefined> {
  const expected = { schema: MemoDetails.strict(), what: "a memo's details", limitInMegabytes: 1 };
  const inFile =
    flags.details === undefined ? undefined : await readJsonFile(flags.details, expected);
  const cashInLieuPrice = amountFlag("--cash-in-lieu-price", flags.cashInLieuPrice, Amount);
  return cashInLieuPrice === undefined ? inFile : { ...inFile, cashInLieuPrice };
}
