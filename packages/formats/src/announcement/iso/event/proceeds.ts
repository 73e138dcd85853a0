import { addDays, Exact } from "@exdate/domain";
import { describeFigure, NoTerms, soleRatio, withRole } from "./figures.ts";
import type {
  CashMovement,
  Figure,
  Message,
  Option,
  Ratio,
  Security,
  SecurityMovement,
} from "./message.ts";
import { areSame, describeSecurity, isTheShare, kindOf } from "./securities.ts";

/** Options by which a holder declines, sells, votes or asks for more than is due. */
const SIDE_OPTIONS = "LAPS NOAC SLLE BUYA OVER ABST CONN CONY NOQU QINV".split(" ");
const RATIOS = ["additional", "newForOld", "attached"] as const;
/** New shares under a temporary ISIN join the old within weeks, unless they miss a dividend. */
const ASSIMILATED_WITHIN_DAYS = 90;

/** One security that a holder receives, with the figures that speak of it. */
export type Receipt = Omit<SecurityMovement, "isCredit">;

/** All that a holder gets and gives under one option. */
export interface Proceeds
  extends Pick<Option, "line" | "type" | "isDefault" | "paysFractionsInCash"> {
  readonly receipts: readonly Receipt[];
  readonly givenUp: readonly Security[];
  readonly cash: readonly CashMovement[];
  /** The figures outside the cash movements, by the place that states them. */
  readonly stated: readonly (readonly Figure[])[];
}

/** The proceeds of each option that states the event's terms. There is always one. */
export function proceedsOf(message: Message): Proceeds[] {
  const main = message.options.filter(
    ({ type, isCancelled }) => !isCancelled && !SIDE_OPTIONS.includes(type),
  );
  const bare = { type: "", isDefault: true, isCancelled: false, paysFractionsInCash: false };
  const { line } = message.underlying;
  const options =
    main.length > 0 ? main : [{ ...bare, line, figures: [], securities: [], cash: [] }];
  // A ratio or price for the whole event is not about an option that offers cash in place of
  // shares.
  const offersShares = options.some(({ type }) => type !== "CASH");
  const apartFromShares = message.figures.filter(
    ({ role }) => ![...RATIOS, "price"].includes(role),
  );
  return options.map((option) =>
    proceedsUnder(
      option,
      offersShares && option.type === "CASH" ? apartFromShares : message.figures,
    ),
  );
}

function proceedsUnder(option: Option, common: readonly Figure[]): Proceeds {
  const debits = option.securities.filter(({ isCredit }) => !isCredit);
  const credits = option.securities.filter(({ isCredit }) => isCredit);
  // Older messages state a ratio for the event, for the option, or beside what is given up.
  const elsewhere = [common, option.figures, ...debits.map(({ figures }) => figures)].flat();
  const loose = [
    ...withRole([...elsewhere, ...option.cash.flatMap(({ figures }) => figures)], ...RATIOS),
    ...withRole([...common, ...option.figures], "value"),
  ];
  const implied = { line: option.line, security: option.security ?? {}, figures: [] };
  const isImplied =
    withRole(loose, ...RATIOS).length > 0 || (option.security && option.type === "SECU");
  const [first = isImplied ? implied : undefined, ...others] = credits;
  return {
    ...option,
    receipts: first ? [{ ...first, figures: [...first.figures, ...loose] }, ...others] : [],
    givenUp: debits.map(({ security }) => security),
    stated: [common, option.figures, ...option.securities.map(({ figures }) => figures)],
  };
}

export function figuresOf({ stated, cash }: Proceeds): Figure[] {
  return [...stated.flat(), ...cash.flatMap(({ figures }) => figures)];
}

export function receiptsOf(all: readonly Proceeds[]): Receipt[] {
  return all.flatMap(({ receipts }) => receipts);
}

export function ratiosOf(receipts: readonly Receipt[], role: "additional" | "newForOld"): Ratio[] {
  return receipts.flatMap(({ figures }) =>
    withRole(figures, role).flatMap(({ ratio }) => ratio ?? []),
  );
}

/** Shares held afterwards for those held before. ADEX 1/1 and NEWO 2/1 say the same. */
export function holdingAfter(receipts: readonly Receipt[]): Ratio | undefined {
  const inAll = ratiosOf(receipts, "additional").map(({ received, held }) => ({
    received: new Exact(received).plus(held).toFixed(),
    held,
  }));
  return soleRatio("the holding after the event", [...ratiosOf(receipts, "newForOld"), ...inAll]);
}

export function checkRatesKnown(all: readonly Proceeds[]): void {
  const [unknown] = withRole(all.flatMap(figuresOf), "unknown");
  if (unknown === undefined) return;
  throw new NoTerms(
    "incomplete",
    `the rate ${describeFigure(unknown)} is not understood, and may change the terms`,
  );
}

export function anotherSecurity(
  security: Security,
  share: Security,
  how = "holders receive",
): NoTerms {
  const doubt =
    kindOf(security, share) === undefined
      ? "which the message does not show to be the same share"
      : "which is another security than the share";
  return new NoTerms("other-method", `${how} ${describeSecurity(security, share)}, ${doubt}`);
}

/** Stops unless each of these receipts is of the share itself, with the rights of the old ones. */
export function checkAreTheShare(receipts: readonly Receipt[], message: Message): void {
  const stranger = receipts.find(({ security }) => !isTheShare(security, message.underlying));
  if (stranger) throw anotherSecurity(stranger.security, message.underlying);
  checkRankWithTheOld(receipts, message);
}

export function checkRankWithTheOld(receipts: readonly Receipt[], { exDates }: Message): void {
  for (const { paidOn, ranksFrom, assimilatedOn } of receipts) {
    const issued = paidOn ?? exDates[0];
    if (issued === undefined) continue;
    const soon = addDays(issued, ASSIMILATED_WITHIN_DAYS);
    const late =
      (ranksFrom !== undefined && ranksFrom > (paidOn ?? soon) && ranksFrom) ||
      (assimilatedOn !== undefined && assimilatedOn > soon && assimilatedOn);
    if (!late) continue;
    throw new NoTerms(
      "incomplete",
      `the new shares rank with the old only from ${late}, ` +
        "and the dividend that they miss is not given",
    );
  }
}

/**
 * A security that is credited and debited again, such as a right or an interim share, only passes
 * through the account.
 */
export function keptReceipts({ receipts, givenUp }: Proceeds, share: Security): Receipt[] {
  return receipts.filter(
    ({ security }) => areSame(security, share) || !givenUp.some((each) => areSame(each, security)),
  );
}

/** Stops unless an option gives one security, once. */
export function checkOneReceipt(proceeds: Proceeds, share: Security): void {
  const [attached] = withRole(
    proceeds.receipts.flatMap(({ figures }) => figures),
    "attached",
  );
  const kept = keptReceipts(proceeds, share);
  const [first, second] = kept;
  if (first && second && areSame(first.security, second.security)) {
    throw new NoTerms(
      "incomplete",
      `two movements, on lines ${first.line} and ${second.line}, credit the same security; ` +
        "they may add up, or one may repeat the other",
    );
  }
  if (second !== undefined) {
    const names = kept.map(({ security }) => describeSecurity(security, share));
    throw new NoTerms(
      "other-method",
      `holders receive several securities, which calls for a package: ${names.join(" and ")}`,
    );
  }
  if (attached === undefined) return;
  throw new NoTerms(
    "other-method",
    `other securities, such as warrants, come with the new shares (${describeFigure(attached)})`,
  );
}

/** Stops at a debit of anything but the share, and at one of the share that nothing replaces. */
export function checkGivenUp({ givenUp, receipts }: Proceeds, share: Security): void {
  const isReceived = (security: Security): boolean =>
    receipts.some((receipt) => areSame(receipt.security, security));
  const stranger = givenUp.find((each) => !isTheShare(each, share) && !isReceived(each));
  if (stranger) throw anotherSecurity(stranger, share, "holders give up");
  const isReplaced = receipts.some(({ figures }) => withRole(figures, "newForOld").length > 0);
  const isExchanged = givenUp.some((each) => isTheShare(each, share));
  if (isExchanged && receipts.length === 0)
    throw new NoTerms("other-method", "holders give up shares, and receive none in their place");
  if (isExchanged && !isReplaced && ratiosOf(receipts, "additional").length > 0) {
    throw new NoTerms(
      "incomplete",
      "the shares are debited, but the new ones are given as additional (ADEX) to those held",
    );
  }
}
