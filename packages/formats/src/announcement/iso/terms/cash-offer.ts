import { Exact } from "@exdate/domain";
import { checkNet, checkNoCash, perShare, signOfCash } from "../event/cash.ts";
import { given, NoTerms } from "../event/figures.ts";
import type { Message } from "../event/message.ts";
import { anotherSecurity, type Proceeds, receiptsOf } from "../event/proceeds.ts";
import { isTheShare } from "../event/securities.ts";
import type { FoundTerms } from "./found.ts";

/** A tender, a merger and an exchange offer. */
export const OFFER_EVENTS = ["TEND", "MRGR", "EXOF"];

/** Partial and mini tenders, first come first served, and the buying out of dissenters. */
const FOR_SOME_SHARES = ["PART", "MINI", "FCFS", "DISS"];

/** A tender or a merger in which holders get cash, and nothing else. */
export function isCashOffer(all: readonly Proceeds[], { event }: Message): boolean {
  return (
    OFFER_EVENTS.includes(event) &&
    receiptsOf(all).length === 0 &&
    all.every(({ type }) => type !== "SECU" && type !== "CASE") &&
    all.some((proceeds) => signOfCash("gross", proceeds))
  );
}

export function checkIsForAll({ offerTypes }: Message): void {
  const partial = offerTypes.find((type) => FOR_SOME_SHARES.includes(type));
  if (partial !== undefined)
    throw new NoTerms("other-method", `an offer of type ${partial} is not for all of the shares`);
}

export function cashTakeover(all: readonly Proceeds[], message: Message): FoundTerms {
  const { underlying: share } = message;
  checkIsForAll(message);
  const stranger = all.flatMap(({ givenUp }) => givenUp).find((each) => !isTheShare(each, share));
  if (stranger) throw anotherSecurity(stranger, share, "holders give up");
  checkNoCash("price", all, "offer");

  const stated = perShare("gross", all, message);
  const isFirm = stated && !stated.isIndicative && !new Exact(stated.amount).isZero();
  checkNet(isFirm ? stated : undefined, all);
  const money = given(isFirm ? stated : undefined, "a firm offer price");
  return { terms: { type: "cash-takeover", offerPrice: money.amount }, money };
}
