import { usualCurrencyOf } from "../announcement/currency.ts";
import { subjectOf } from "../announcement/terms.ts";
import type { Check } from "./check.ts";

/** A close carries no currency, and a foreign bidder's or component's may be in its own. */
export const closeCurrency: Check = {
  name: "close-currency",
  confirms: "Other shares' closes are in the contracts' currency",
  appliesTo: ({ notice: { inputs } }) =>
    inputs.otherCloses !== undefined || inputs.announcement.component !== undefined,
  remedy: "Give a bidder's price as terms.bidderPrice, or a close in the contracts' currency",

  lastCumDay({ notice: { inputs, currency, cumPrice, isin: own } }) {
    const subject = subjectOf(inputs.announcement);
    const ofComponent = cumPrice && subject !== own ? [{ isin: subject, close: cumPrice }] : [];
    return [...ofComponent, ...(inputs.otherCloses ?? [])].flatMap(({ isin, close }) => {
      const country = isin.slice(0, 2);
      const usual = usualCurrencyOf(isin) ?? currency;
      if (usual === currency || own.startsWith(country)) return [];
      const text =
        `the close of ${isin}, ${close}, is taken to be in ${currency}, ` +
        `but such a share is mostly quoted in ${usual}`;
      return { text };
    });
  },
};
