import { Exact } from "@exdate/domain";
import { Isin, type RightsHalf } from "@exdate/schemas";
import { checkNoCash, type PerShare, perShare } from "../event/cash.ts";
import {
  describeMoney,
  describeRatio,
  given,
  isOneForOne,
  NoTerms,
  soleRatio,
} from "../event/figures.ts";
import type { Message, Ratio, Security } from "../event/message.ts";
import {
  anotherSecurity,
  checkAreTheShare,
  checkOneReceipt,
  checkRankWithTheOld,
  type Proceeds,
  type Receipt,
  ratiosOf,
  receiptsOf,
} from "../event/proceeds.ts";
import { areSame, isTheShare, kindOf, RIGHTS } from "../event/securities.ts";
import type { FoundTerms } from "./found.ts";

// A rights issue comes whole (RHTS), or as a distribution of rights (RHDI) and their exercise
// (EXRI). A message that has only one half says what it knows, and the workflow joins the two.

/** The message has all of its own half, and lacks only the other. */
export class OnlyHalf extends NoTerms {
  readonly figures: Pick<RightsHalf, "ratio" | "price">;
  constructor(detail: string, ratio: Ratio, price: PerShare | undefined) {
    super("incomplete", detail);
    this.figures = {
      ratio,
      ...(price && { price: { amount: price.amount, currency: price.currency } }),
    };
  }
}

/** Whether the message's underlying is the right, on which no contract is listed. */
export function isOnTheRight(all: readonly Proceeds[], message: Message): boolean {
  const { event, underlying, rights, exDates } = message;
  if (event !== "EXRI" && event !== "BONU") return false;
  const bought = receiptsOf(all).flatMap(({ security }) => security.isin ?? []);
  if (bought.includes(underlying.isin ?? "")) return false;
  if (kindOf(underlying) === RIGHTS) return true;
  if (event === "BONU" || (rights !== undefined && !areSame(rights, underlying))) return false;
  return bought.length > 0 || exDates.length === 0;
}

export function isRight(security: Security, { event, underlying, rights }: Message): boolean {
  if (security.isin !== undefined && security.isin === underlying.isin) return false;
  const kind = kindOf(security, underlying);
  if (kind !== undefined) return kind === RIGHTS;
  const isNamed = rights?.isin !== undefined || rights?.name !== undefined;
  if (rights !== undefined && isNamed && areSame(security, rights)) return true;
  if (security.cfi?.startsWith("E")) return false;
  return event === "RHDI" && (rights?.isin === undefined || security.isin === undefined);
}

/** Which half of a rights issue a message is, and by what the other half can be found. */
export function halfOf(all: readonly Proceeds[], message: Message): RightsHalf | undefined {
  const { event, underlying, rights, options, followingEvent = "EXRI" } = message;
  const isinOf = (securities: readonly (Security | undefined)[]): Isin | undefined =>
    securities.flatMap((each) => Isin.safeParse(each?.isin?.slice(0, 40)).data ?? [])[0];
  const moved = [
    ...receiptsOf(all).map(({ security }) => security),
    ...all.flatMap(({ givenUp }) => givenUp),
  ];
  const ownRights = [rights, ...moved.filter((security) => isRight(security, message))];
  if (event === "RHDI" && ["EXRI", "UKWN", "BONU"].includes(followingEvent))
    return {
      half: "distribution",
      isin: isinOf(ownRights),
      isFree: followingEvent === "BONU" || undefined,
    };

  const onTheRight = isOnTheRight(all, message);
  if (event !== "EXRI" && !onTheRight) return undefined;
  const paidOn = receiptsOf(all).map((receipt) => receipt.paidOn);
  return {
    half: "exercise",
    isin: isinOf(onTheRight ? [underlying] : ownRights),
    isFree: event === "BONU" || undefined,
    buys: onTheRight ? isinOf([boughtIn(all)]) : undefined,
    exerciseDate: [...options.map(({ deadline }) => deadline), ...paidOn].find(Boolean),
  };
}

/** The share that an exercise buys, or failing that whatever else it does. */
export function boughtIn(all: readonly Proceeds[]): Security | undefined {
  const bought = all.flatMap(({ receipts, givenUp }) =>
    receipts
      .map(({ security }) => security)
      .filter((each) => !givenUp.some((given) => areSame(given, each))),
  );
  return bought.find((security) => kindOf(security) === undefined) ?? bought[0];
}

/** The options that buy shares. One that only pays cash is a sale of the rights. */
function subscriptions(all: readonly Proceeds[]): Proceeds[] {
  return all.filter(({ type, receipts }) => type !== "CASH" || receipts.length > 0);
}

function priceOf(all: readonly Proceeds[], message: Message): PerShare | undefined {
  checkNoCash("gross", subscriptions(all), "new shares");
  const price = perShare("price", subscriptions(all), message);
  // Some senders write zero for a price that is not known yet.
  return price && new Exact(price.amount).isZero() ? undefined : price;
}

/** The exercise of rights, told from the side of the right. */
export function exerciseOfRights(all: readonly Proceeds[], message: Message): never {
  const receipts = receiptsOf(all);
  // The right's name holds the company's, so words such as "Bond" in that are discounted.
  const issuer = { name: message.underlying.name };
  const stranger = receipts.find(({ security }) => kindOf(security, issuer) !== undefined);
  if (stranger) throw anotherSecurity(stranger.security, issuer, "the rights buy");
  for (const proceeds of all) checkOneReceipt(proceeds, message.underlying);
  const bought = boughtIn(all) ?? {};
  const other = receipts.find(({ security }) => all.length > 1 && !areSame(security, bought));
  if (other) throw anotherSecurity(other.security, issuer, "under another option the rights buy");
  checkRankWithTheOld(receipts, message);
  const what = "the number of new shares for rights";
  const ratios = [...ratiosOf(receipts, "newForOld"), ...ratiosOf(receipts, "additional")];
  throw exerciseAlone(given(soleRatio(what, ratios), what), priceOf(all, message));
}

function exerciseAlone(perRight: Ratio, price: PerShare | undefined): OnlyHalf {
  const offer =
    describeRatio(perRight) +
    (price ? `, at ${describeMoney(price)}` : ", with no subscription price");
  const detail =
    `this is the exercise of rights (${offer}); the ex-date and the ` +
    "number of rights for each share come with their distribution (RHDI)";
  return new OnlyHalf(detail, perRight, price);
}

interface Offer {
  readonly perShare: Ratio | undefined;
  readonly perRight: Ratio | undefined;
  /** New shares for those held: stated outright, or as the product of the two above. */
  readonly offered: Ratio | undefined;
}

/** What is received besides the rights, once it is shown to be the share. */
function newSharesIn(all: readonly Proceeds[], message: Message): Receipt[] {
  const { underlying: share, rights } = message;
  if (rights && ![undefined, RIGHTS].includes(kindOf(rights, share)))
    throw anotherSecurity(rights, share);
  const withoutRights = all.map((proceeds) => ({
    ...proceeds,
    receipts: proceeds.receipts.filter(({ security }) => !isRight(security, message)),
  }));
  checkAreTheShare(receiptsOf(withoutRights), message);
  for (const proceeds of withoutRights) checkOneReceipt(proceeds, share);
  for (const proceeds of all)
    checkOneReceipt(
      {
        ...proceeds,
        receipts: proceeds.receipts.filter(({ security }) => isRight(security, message)),
      },
      share,
    );
  const surrendered = all
    .flatMap(({ givenUp }) => givenUp)
    .find(
      (security) =>
        security.isin === share.isin || ![undefined, RIGHTS].includes(kindOf(security, share)),
    );
  if (surrendered === undefined) return receiptsOf(withoutRights);
  if (!isTheShare(surrendered, share)) throw anotherSecurity(surrendered, share, "holders give up");
  throw new NoTerms(
    "incomplete",
    "the shares themselves are debited, where a rights issue debits the rights",
  );
}

function offerOf(all: readonly Proceeds[], message: Message): Offer {
  const shares = newSharesIn(all, message);
  const rights = receiptsOf(all).filter((receipt) => !shares.includes(receipt));
  const stated = message.rights?.perShare;
  // A distribution that has no exercise in it may give the rights for shares as NEWO.
  const isBare =
    message.event === "RHDI" &&
    shares.length === 0 &&
    ratiosOf(rights, "additional").length === 0 &&
    !stated;
  const perShare = soleRatio("the number of rights", [
    ...(stated ? [stated] : []),
    ...ratiosOf(rights, isBare ? "newForOld" : "additional"),
  ]);
  const perRight = soleRatio(
    "the number of new shares for rights",
    isBare ? [] : ratiosOf([...shares, ...rights], "newForOld"),
  );
  const outright = ratiosOf(shares, "additional");
  if (
    outright[0] &&
    perShare &&
    !perRight &&
    !isOneForOne(perShare) &&
    all.some(({ givenUp }) => givenUp.length > 0)
  ) {
    throw new NoTerms(
      "incomplete",
      `new shares are ${describeRatio(outright[0])} (ADEX), ` +
        `which may be for shares or for rights, and rights are ${describeRatio(perShare)}`,
    );
  }
  const throughRights = perShare &&
    perRight && {
      received: new Exact(perShare.received).times(perRight.received).toFixed(),
      held: new Exact(perShare.held).times(perRight.held).toFixed(),
    };
  const offered = soleRatio("the number of new shares", [
    ...outright,
    ...(throughRights ? [throughRights] : []),
  ]);
  return { perShare, perRight, offered };
}

function offeredIn(
  { perShare, perRight, offered }: Offer,
  price: PerShare | undefined,
  { event }: Message,
): Ratio {
  if (offered) return offered;
  if (perShare) {
    const detail =
      `rights are distributed ${describeRatio(perShare)}, ` +
      "but the number of new shares that they buy is not given";
    if (event !== "RHDI") throw new NoTerms("incomplete", detail);
    throw new OnlyHalf(`${detail}; it comes with their exercise (EXRI)`, perShare, price);
  }
  if (perRight && event === "EXRI") throw exerciseAlone(perRight, price);
  const missing = perRight
    ? `new shares are ${describeRatio(perRight)} rights, but the number of rights for each share`
    : "the number of new shares for those held";
  throw new NoTerms("incomplete", `${missing} is not given`);
}

export function rightsIssue(all: readonly Proceeds[], message: Message): FoundTerms {
  const offer = offerOf(all, message);
  const price = priceOf(all, message);
  const { received, held } = offeredIn(offer, price, message);
  if (price === undefined && offer.perShare && message.event === "RHDI")
    throw new OnlyHalf("the subscription price is not given", offer.perShare, undefined);
  const money = given(price, "the subscription price");
  return {
    terms: {
      type: "rights-issue",
      newShares: received,
      heldShares: held,
      subscriptionPrice: money.amount,
    },
    money,
  };
}

/** Free shares for rights, as in a French or Spanish bonus issue. */
export function bonusThroughRights(all: readonly Proceeds[], message: Message): FoundTerms {
  const offer = offerOf(all, message);
  if (offer.perShare ?? offer.offered)
    for (const flow of ["gross", "price"] as const) checkNoCash(flow, all, "bonus issue");
  const { received, held } = offeredIn(offer, undefined, message);
  return { terms: { type: "bonus-issue", newShares: received, heldShares: held } };
}

export function rightsDistribution(all: readonly Proceeds[], message: Message): FoundTerms {
  const { followingEvent = "EXRI" } = message;
  if (followingEvent === "EXRI" || followingEvent === "UKWN") return rightsIssue(all, message);
  if (followingEvent === "BONU") return bonusThroughRights(all, message);
  if (["DVOP", "DVCA", "DRIP"].includes(followingEvent))
    throw new NoTerms(
      "no-adjustment",
      "the rights only carry a dividend, which has a message of its own",
    );
  throw new NoTerms(
    "other-method",
    `the rights are for an event of type ${followingEvent}; the exchange decides how it is treated`,
  );
}
