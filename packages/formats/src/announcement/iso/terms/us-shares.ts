import { newIsinOf } from "@exdate/domain";
import type { Announcement, Terms } from "@exdate/schemas";
import { homeCurrencyOf } from "../event/cash.ts";
import type { Message } from "../event/message.ts";
import { type Proceeds, receiptsOf } from "../event/proceeds.ts";

// US options deliver what a share becomes, under a root that follows its ticker. So a message about
// a US share has more to say to them than a ratio needs.

export function isUsShare(message: Message): boolean {
  return message.underlying.isin?.startsWith("US") === true || homeCurrencyOf(message) === "USD";
}

/** A vendor's ticker may carry a market, as in "ABC.N", so only plain letters count. */
function plain(ticker: string | undefined): string | undefined {
  return /^[A-Z]{1,5}$/.test(ticker?.trim() ?? "") ? ticker?.trim() : undefined;
}

/** The terms, with the symbols and the treatment of fractions as far as the message gives them. */
export function withUsDetails(
  terms: Terms,
  all: readonly Proceeds[],
  message: Message,
): Pick<Announcement, "terms" | "symbol" | "newSymbol" | "fractions"> {
  if (!isUsShare(message)) return { terms };
  const received = receiptsOf(all).map(({ security }) => security);
  const symbolOf = (isin: string | undefined): string | undefined =>
    plain(received.find((security) => security.isin === isin && security.ticker)?.ticker);
  const options = message.options.filter(({ isCancelled }) => !isCancelled);
  const details = {
    symbol: plain(message.underlying.ticker),
    fractions: options.some((each) => each.roundsFractionsUp) ? ("rounded-up" as const) : undefined,
  };
  if (terms.type !== "package") {
    const newIsin = newIsinOf(terms);
    return { terms, ...details, newSymbol: newIsin && symbolOf(newIsin) };
  }
  const components = terms.components.map((each) => ({ ...each, symbol: symbolOf(each.isin) }));
  return { terms: { ...terms, components }, ...details };
}
