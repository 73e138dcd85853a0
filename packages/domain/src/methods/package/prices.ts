import type { AdjustmentInputs, Amount, Isin, WorkingStep } from "@exdate/schemas";
import { subjectOf } from "../../announcement/terms.ts";
import { CASH_PLACES, type Exact, inFull } from "../../basics/amount.ts";
import { MissingInput } from "../../basics/refusal.ts";
import { priceOfBasket } from "./basket.ts";
import type { Holding } from "./rule.ts";

type Prices = Pick<AdjustmentInputs, "announcement" | "cumPrice" | "otherCloses">;

/** Any share's close on the last cum date, if the inputs have it. */
export function closeIn(inputs: Prices, isin: Isin): Amount | undefined {
  const own = isin === subjectOf(inputs.announcement) ? inputs.cumPrice : undefined;
  return own ?? inputs.otherCloses?.find((other) => other.isin === isin)?.close;
}

export function requiredClose(inputs: Prices, isin: Isin): Amount {
  const close = closeIn(inputs, isin);
  if (close !== undefined) return close;
  throw new MissingInput({
    check: "missing-close",
    reason: `the package's price needs the close of ${isin}, and there is none`,
    remedy: `Send the closes of all its components on ${inputs.announcement.lastCumDate}`,
  });
}

/** For one unit of the lot, at the closes of the last cum date. */
export function packagePrice(
  { basket, lotSize }: Holding,
  inputs: Prices,
): { readonly price: Exact; readonly step: WorkingStep } {
  const { price, numbers } = priceOfBasket(basket, lotSize, (isin) => requiredClose(inputs, isin));
  const formula = "sum of each component's shares × its close, + cash";
  const unrounded = inFull(price, CASH_PLACES);
  return { price, step: { name: "Package price", formula, numbers, unrounded } };
}
