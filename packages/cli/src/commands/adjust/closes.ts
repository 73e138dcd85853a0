import { cumPriceDateOf, needsOf, Refusal, subjectOf } from "@exdate/domain";
import type { AdjustmentInputs, Isin } from "@exdate/schemas";
import type { Share } from "./share-tables.ts";

type Closes = Pick<AdjustmentInputs, "cumPrice" | "otherCloses">;

/**
 * The closes that the method needs, from a table of prices: the share's own unless `--cum-price`
 * gave it, and those of a bidder or of a package's other components.
 */
export async function closesFor(
  inputs: AdjustmentInputs,
  { market, options }: Share,
  file: string | undefined,
): Promise<Closes> {
  const { announcement, cumPrice } = inputs;
  const needs = needsOf(inputs);
  const subject = subjectOf(announcement);
  const wantsOwn = cumPrice === undefined && needs.cumPrice !== "unused";
  if (file === undefined || !(wantsOwn || needs.closesOf.length > 0)) return { cumPrice };

  const { readPrices, tableFile } = await import("@exdate/formats/tables");
  const { lastCumDate, currency } = announcement;
  const shares = new Set([subject, ...needs.closesOf]);
  const rows = await readPrices(tableFile(file), {
    ...options,
    shares,
    marketOf: () => market,
    currencyOf: (isin) => (shares.has(isin) ? currency : undefined),
    defaults: { isin: subject, date: lastCumDate },
  });
  const closeOf = (isin: Isin, date: string): string | undefined =>
    rows.find((row) => row.isin === isin && row.date === date)?.close;
  const required = (isin: Isin, date = lastCumDate): string => {
    const close = closeOf(isin, date);
    if (close !== undefined) return close;
    throw new Refusal({ file, message: `there is no close of ${isin} on ${date}` });
  };
  const ownDate = cumPriceDateOf(announcement);
  const own = needs.cumPrice === "required" ? required : closeOf;
  return {
    cumPrice: wantsOwn ? own(subject, ownDate) : cumPrice,
    otherCloses: needs.closesOf.map((isin) => ({ isin, close: required(isin) })),
  };
}
