import { Exact } from "@exdate/domain";
import type { Isin, TermsOf } from "@exdate/schemas";
import { lineAt, type Passage, quote, refuse, sentences } from "../text/passage.ts";
import { checkFiguresAmong } from "./figures.ts";
import { hasCashBeside, proceedsIn } from "./proceeds.ts";
import { foreignCurrencyOf, type Source } from "./source.ts";

const OFFER = /\b(?:offer|bid|take-? ?over|merger|acquisition|scheme of arrangement)\b/i;
const NOT_AN_OFFER = /\b(?:rights?|open offer|dividend|capital|de-?merger|spin)/i;
/** exdate weighs an offer at the bidder's close, so any other price must be given in the terms. */
const OTHER_PRICE = /\b(?:opening|average|VWAP|weighted|fixing)\b/i;

export function isMixedOffer({ title, details }: Pick<Source, "title" | "details">): boolean {
  return OFFER.test(title) && !NOT_AN_OFFER.test(title) && hasCashBeside(details);
}

/** An offer of the bidder's shares and of cash, both for every holder. */
export function mixedOfferIn(source: Source, newIsin: Isin | undefined): TermsOf<"mixed-offer"> {
  const { details, body, spelling } = source;
  const { held, shares, cash } = proceedsIn(details, { ...source, kind: { type: "share-merger" } });
  const [offered, other] = shares;
  if (!offered || !cash || other) refuse("holders get the shares of several companies");
  if (newIsin === undefined) refuse("it does not give the ISIN of the bidder's shares");
  const priced = sentences(body.adjustments).find(({ text }) => OTHER_PRICE.test(text));
  if (priced) refuse(`${quote(priced)} does not take the bidder's close`, lineAt(priced));
  const formula = sentences(body.adjustments).find(({ text }) => /\bratio ?=/i.test(text));
  const hasCash = ({ text }: Passage): boolean =>
    /[+]|\b(?:cash|plus|theoretical)\b/i.test(text.slice(text.indexOf("=")));
  if (formula && !hasCash(formula))
    refuse(`${quote(formula)} leaves the cash out`, lineAt(formula));

  const count = new Exact(offered.count);
  const amount = new Exact(cash.amount);
  const known = [count, count.div(held), new Exact(held), amount, amount.times(held)];
  checkFiguresAmong(known, body.adjustments, spelling.mark);
  return {
    type: "mixed-offer",
    offeredShares: offered.count,
    heldShares: held,
    cash: cash.amount,
    newIsin,
    ...foreignCurrencyOf(cash.currency, source),
  };
}
