import { Exact } from "@exdate/domain";
import { checkNoCash, signOfCash } from "../event/cash.ts";
import {
  describeMoney,
  describeRatio,
  given,
  isOneForOne,
  NoTerms,
  soleMoney,
  soleRatio,
  withRole,
} from "../event/figures.ts";
import type { Message, Ratio, Security } from "../event/message.ts";
import {
  anotherSecurity,
  checkAreTheShare,
  checkGivenUp,
  checkOneReceipt,
  holdingAfter,
  keptReceipts,
  type Proceeds,
  type Receipt,
  ratiosOf,
  receiptsOf,
} from "../event/proceeds.ts";
import { areSame, describeSecurity, kindOf } from "../event/securities.ts";
import type { FoundTerms } from "./found.ts";
import { cashBeside, hasDemergedValue, packageOf } from "./holdings.ts";
import { isUsShare } from "./us-shares.ts";

// Events that give holders securities, and ask no cash of them.

export interface Holding extends Ratio {
  readonly newIsin?: string;
}

/** The one security that every option gives, with all that is said of it. */
function soleReceipt(all: readonly Proceeds[], share: Security): Receipt[] {
  for (const proceeds of all) checkOneReceipt(proceeds, share);
  for (const proceeds of all) checkGivenUp(proceeds, share);
  const receipts = all.flatMap((proceeds) => keptReceipts(proceeds, share));
  const named = receipts.filter(({ security }) => security.isin !== undefined);
  const other = named.find(({ security }) => security.isin !== named[0]?.security.isin);
  if (named[0] === undefined || other === undefined) return receipts;
  const names = [named[0], other].map(({ security }) => describeSecurity(security, share));
  throw new NoTerms("other-method", `the options give different securities: ${names.join(" or ")}`);
}

function newIsinOf(receipts: readonly Receipt[], share: Security): { newIsin?: string } {
  const isin = receipts.find(({ security }) => security.isin !== undefined)?.security.isin;
  return isin === undefined || isin === share.isin ? {} : { newIsin: isin };
}

function checkAreShares(receipts: readonly Receipt[], share: Security): void {
  const stranger = receipts.find(({ security }) => kindOf(security, share) !== undefined);
  if (stranger) throw anotherSecurity(stranger.security, share);
}

/**
 * What becomes of a holding, if securities move at all. Shares that replace the old may bear a new
 * ISIN and a new name. Shares that are added to the old must be shown to be the same.
 */
export function holdingUnder(all: readonly Proceeds[], message: Message): Holding | undefined {
  const { underlying: share, event } = message;
  const receipts = soleReceipt(all, share);
  if (receipts.length === 0) return undefined;
  const isBonus = event === "BONU" || event === "DVSE";
  const isDebited = all.some(({ givenUp }) => givenUp.some((each) => areSame(each, share)));
  const isAdded = ratiosOf(receipts, "additional").length > 0 || isBonus;
  const areReplaced = isDebited || !isAdded;
  if (areReplaced && !isBonus) checkAreShares(receipts, share);
  else checkAreTheShare(receipts, message);

  const isinChange = areReplaced ? newIsinOf(receipts, share) : {};
  const what = isinChange.newIsin ? `shares of the new ISIN ${isinChange.newIsin}` : "new shares";
  return {
    ...given(holdingAfter(receipts), `the number of ${what} for those held`),
    ...isinChange,
  };
}

export function isinChangeAlone(newIsin: string): NoTerms {
  return new NoTerms(
    "other-method",
    `the share's ISIN changes to ${newIsin}, and its contracts must follow it; ` +
      "announce that with terms of the type isin-change",
  );
}

export function bonusIssue(all: readonly Proceeds[], message: Message): FoundTerms {
  const holding = holdingUnder(all, message);
  for (const flow of ["gross", "price"] as const) checkNoCash(flow, all, "bonus issue");
  const after = given(holding, "the number of new shares for those held");
  const { received, held, newIsin } = after;
  if (new Exact(received).lte(held))
    throw new NoTerms(
      "incomplete",
      `a bonus issue cannot leave a holder with ${describeRatio(after)}`,
    );
  // Only the terms of a split carry a new ISIN, and the ratio is the same.
  if (newIsin) return { terms: { type: "split", oldShares: held, newShares: received, newIsin } };
  const newShares = new Exact(received).minus(held).toFixed();
  return { terms: { type: "bonus-issue", newShares, heldShares: held } };
}

export function split(all: readonly Proceeds[], message: Message): FoundTerms {
  const after = given(holdingUnder(all, message), "the number of new shares for old");
  for (const flow of ["gross", "price"] as const) checkNoCash(flow, all, "split");
  const { received, held, ...isinChange } = after;
  if (isOneForOne(after) && after.newIsin)
    return { terms: { type: "isin-change", newIsin: after.newIsin } };
  if (new Exact(received).comparedTo(held) !== (message.event === "SPLF" ? 1 : -1)) {
    throw new NoTerms(
      "incomplete",
      `an event of type ${message.event} cannot leave a holder with ${describeRatio(after)}`,
    );
  }
  return { terms: { type: "split", oldShares: held, newShares: received, ...isinChange } };
}

export function merger(all: readonly Proceeds[], message: Message): FoundTerms {
  const { underlying: share } = message;
  const cash = all.map((proceeds) => signOfCash("gross", proceeds)).find(Boolean);
  const offersCash = ({ type, paysFractionsInCash }: Proceeds): boolean =>
    type === "CASH" || (type === "CASE" && !paysFractionsInCash);
  const hasCash = cash !== undefined || all.some(offersCash);
  if (hasCash && receiptsOf(all).length === 0) {
    throw new NoTerms(
      "other-method",
      `the offer is wholly in cash${cash ? ` (${cash})` : ""}, which calls for fair value`,
    );
  }
  const money = hasCash ? cashBeside(all, message) : undefined;
  checkNoCash("price", all, "exchange");
  const receipts = soleReceipt(all, share);
  checkAreShares(receipts, share);
  if (ratiosOf(receipts, "additional").length > 0)
    throw new NoTerms(
      "incomplete",
      "the bidder's shares are given as additional (ADEX) to those held",
    );
  const what = "the exchange ratio";
  const { received, held } = given(soleRatio(what, ratiosOf(receipts, "newForOld")), what);
  const isinChange = newIsinOf(receipts, share);
  const exchange = { offeredShares: received, heldShares: held, ...isinChange };
  if (money === undefined) return { terms: { type: "share-merger", ...exchange } };
  given(isinChange.newIsin, "the ISIN of the bidder's shares");
  return { terms: { type: "mixed-offer", ...exchange, cash: money.amount }, money };
}

export function demerger(all: readonly Proceeds[], message: Message): FoundTerms {
  // In the US the new shares are delivered, and a value is given only for tax.
  if (!hasDemergedValue(all) || isUsShare(message)) return packageOf(all, message);
  const { underlying: share } = message;
  const receipts = soleReceipt(all, share);
  checkAreShares(receipts, share);
  checkNoCash("price", all, "demerger");
  const what = "the number of shares distributed";
  const ratio = given(soleRatio(what, ratiosOf(receipts, "additional")), what);
  if (receipts.some(({ security }) => security.isin === share.isin))
    throw new NoTerms("incomplete", "the demerger names the share itself as the one distributed");
  const values = withRole(
    receipts.flatMap(({ figures }) => figures),
    "value",
  );
  const worth = "the distributed share's value";
  const value = given(
    soleMoney(
      worth,
      values.flatMap(({ money }) => money ?? []),
    ),
    worth,
  );
  const amount = new Exact(value.amount)
    .times(ratio.received)
    .div(ratio.held)
    .toDecimalPlaces(18)
    .toFixed();
  return {
    terms: { type: "demerger", demergedValue: amount },
    money: { ...value, amount },
    warning:
      `the demerged value is the sender's ${describeMoney(value)} a share, ` +
      `${describeRatio(ratio)}; the exchange may set another, or use a package`,
  };
}

/** A new name leaves the contracts alone. Any other change is for the exchange to judge. */
export function change(all: readonly Proceeds[], message: Message): FoundTerms {
  const { underlying: share, changes, narratives } = message;
  const receipts = receiptsOf(all);
  checkAreShares(receipts, share);
  checkNoCash("gross", all, "change");
  const after = holdingAfter(receipts);
  const mentioned = narratives.join(" ").match(/\b[A-Z]{2}[A-Z0-9]{9}\d\b/g) ?? [];
  const { newIsin = mentioned.find((isin) => isin !== share.isin) } = newIsinOf(receipts, share);
  if (after !== undefined && !isOneForOne(after)) {
    const isin = newIsin ? `, under the new ISIN ${newIsin}` : "";
    throw new NoTerms(
      "other-method",
      `the change leaves a holder with ${describeRatio(after)}${isin}`,
    );
  }
  // No term is taken from free text, so only a movement of one for one gives the new ISIN.
  const isMoved = newIsinOf(receipts, share).newIsin !== undefined;
  if (newIsin !== undefined && isMoved && after !== undefined) {
    soleReceipt(all, share);
    checkNoCash("price", all, "change");
    return { terms: { type: "isin-change", newIsin } };
  }
  if (newIsin !== undefined) throw isinChangeAlone(newIsin);
  if (changes.length > 0 && changes.every((code) => code === "NAME"))
    throw new NoTerms("no-adjustment", "only the company's name changes");
  throw new NoTerms(
    "other-method",
    "the share's terms change; the exchange decides how that is treated",
  );
}
