import { Exact, usualCurrencyOf } from "@exdate/domain";
import type { Component } from "@exdate/schemas";
import { checkNet, checkNoCash, type PerShare, perShare, signOfCash } from "../event/cash.ts";
import { describeRatio, given, NoTerms, soleRatio, withRole } from "../event/figures.ts";
import type { Message, Security } from "../event/message.ts";
import {
  anotherSecurity,
  checkGivenUp,
  checkOneReceipt,
  keptReceipts,
  type Proceeds,
  type Receipt,
  ratiosOf,
} from "../event/proceeds.ts";
import { areSame, describeSecurity, kindOf } from "../event/securities.ts";
import { OFFER_EVENTS } from "./cash-offer.ts";
import type { FoundTerms } from "./found.ts";

// Events after which a holder has several things for each share: the shares of several companies,
// or shares and cash.

/** As Eurex rounds a basket's weights. */
const RECURRING_PLACES = 6;

/** Where holders choose, nobody knows what a contract stands for until the exchange says. */
function soleOption(all: readonly Proceeds[], what: string): Proceeds {
  const [only, other] = all;
  if (only !== undefined && other === undefined) return only;
  throw new NoTerms(
    "other-method",
    `${what}, and has several options; the exchange decides which of them the contracts follow`,
  );
}

/** A tender or a merger in which each holder who takes part gets both shares and cash. */
export function isMixedOffer(all: readonly Proceeds[], { event }: Message): boolean {
  return (
    OFFER_EVENTS.includes(event) &&
    all.every((option) => option.receipts.length > 0 && signOfCash("gross", option))
  );
}

/** The cash that comes with the shares, for each share held. */
export function cashBeside(all: readonly Proceeds[], message: Message): PerShare {
  const option = soleOption(all, "the event is partly in cash");
  const cash = perShare("gross", [option], message);
  checkNet(cash, all);
  return given(cash && new Exact(cash.amount).isZero() ? undefined : cash, "the cash per share");
}

interface Part {
  readonly component: Component;
  readonly replaces: boolean;
  readonly warning?: string;
}

function partOf(receipt: Receipt, share: Security): Part {
  const { security } = receipt;
  const named = describeSecurity(security, share);
  if (kindOf(security, share) !== undefined) throw anotherSecurity(security, share);
  const isin = given(security.isin, `the ISIN of the ${named}`);
  const currency = usualCurrencyOf(isin);
  if (currency !== usualCurrencyOf(share.isin ?? "")) {
    throw new NoTerms(
      "other-method",
      `the ${named} may be quoted in ${currency ?? "another currency"}, so a package may not ` +
        "deliver them, and without their value there is no ratio",
    );
  }
  const what = `the number of ${named}`;
  const [added, exchanged] = (["additional", "newForOld"] as const).map((role) =>
    soleRatio(what, ratiosOf([receipt], role)),
  );
  if (added && (exchanged || isin === share.isin))
    throw new NoTerms("incomplete", `it is not clear how many ${named} a holder has afterwards`);
  const ratio = given(added ?? exchanged, what);
  const weight = new Exact(ratio.received).dividedBy(ratio.held);
  const isExact = weight.decimalPlaces() <= 18;
  const shares = isExact ? weight.toFixed() : weight.toFixed(RECURRING_PLACES);
  const name = security.name?.replace(/\s+/g, " ").slice(0, 200);
  return {
    component: { isin, shares, ...(name && { name }) },
    replaces: exchanged !== undefined,
    ...(!isExact && { warning: `${describeRatio(ratio)} is taken as ${shares} for each share` }),
  };
}

/** A demerger whose new shares the contracts deliver, beside the old or in their place. */
export function packageOf(all: readonly Proceeds[], message: Message): FoundTerms {
  const { underlying: share } = message;
  const option = soleOption(all, "the demerger calls for a package");
  checkGivenUp(option, share);
  checkNoCash("price", all, "demerger");
  const kept = keptReceipts(option, share);
  for (const { security } of kept) {
    const receipts = kept.filter((each) => areSame(each.security, security));
    checkOneReceipt({ ...option, receipts }, share);
  }
  const parts = kept.map((receipt) => partOf(receipt, share));
  given(parts[0], "the number of shares distributed");

  const isDebited = option.givenUp.some((each) => areSame(each, share));
  const isReplaced = parts.some(({ replaces }) => replaces);
  // Some senders write NEWO for shares that are added, so only a debit shows that the old ones go.
  if (isReplaced && !isDebited && !parts.some(({ component }) => component.isin === share.isin)) {
    throw new NoTerms(
      "incomplete",
      "the new shares are given in place of the old (NEWO), but the old ones are not debited",
    );
  }
  const own = isReplaced ? [] : [{ isin: given(share.isin, "the share's ISIN"), shares: "1" }];
  const money = signOfCash("gross", option) ? cashBeside(all, message) : undefined;
  const warnings = [
    "the contracts are taken to deliver the new shares as a package; the exchange may use a ratio",
    ...parts.flatMap(({ warning }) => warning ?? []),
  ];
  const components = [...own, ...parts.map(({ component }) => component)];
  return {
    terms: { type: "package", components, ...(money && { cash: money.amount }) },
    money,
    warning: warnings.join("; "),
  };
}

/** Whether a demerger is plain, and gives the value that its ratio needs. */
export function hasDemergedValue(all: readonly Proceeds[]): boolean {
  const isPlain = (option: Proceeds): boolean =>
    option.receipts.length <= 1 &&
    ratiosOf(option.receipts, "newForOld").length === 0 &&
    signOfCash("gross", option) === undefined;
  const figures = all.flatMap(({ receipts }) => receipts.flatMap((each) => each.figures));
  const isValued = withRole(figures, "value").some(
    ({ money }) => money && !new Exact(money.amount).isZero(),
  );
  return isValued && all.every(isPlain);
}
