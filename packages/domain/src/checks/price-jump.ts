import { Exact } from "../basics/amount.ts";
import { type Check, percentFrom } from "./check.ts";

/** The cum price against the share's previous close. */
export const priceJump: Check = {
  name: "price-jump",
  confirms: "The cum price is near the previous close",
  remedy: "Send the right close",
  threshold: { default: "25", unit: "percent" },

  closes({ close, previous }, limit) {
    const percent = percentFrom(new Exact(previous.close), close.close);
    if (percent.lessThanOrEqualTo(limit)) return [];
    const text =
      `the close of ${close.date}, ${close.close}, is ${percent.toFixed(1)}% from that of ` +
      `${previous.date}, ${previous.close}; the limit is ${limit}%`;
    return [{ text }];
  },
};
