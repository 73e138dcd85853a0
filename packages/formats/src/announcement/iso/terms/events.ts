import { signOfCash } from "../event/cash.ts";
import { NoTerms } from "../event/figures.ts";
import type { Message } from "../event/message.ts";
import { checkRatesKnown, type Proceeds, receiptsOf } from "../event/proceeds.ts";
import { describeSecurity } from "../event/securities.ts";
import { cashTakeover, checkIsForAll, isCashOffer } from "./cash-offer.ts";
import type { FoundTerms } from "./found.ts";
import { isMixedOffer } from "./holdings.ts";
import { capitalReturn, SPECIAL_TYPES, specialDividend } from "./payouts.ts";
import {
  bonusThroughRights,
  exerciseOfRights,
  isOnTheRight,
  rightsDistribution,
  rightsIssue,
} from "./rights.ts";
import { bonusIssue, change, demerger, merger, split } from "./shares.ts";
import { isUsShare } from "./us-shares.ts";

/** It uses each movement and rate of the options, or throws `NoTerms` and names what is left. */
type Reader = (all: readonly Proceeds[], message: Message) => FoundTerms;

const READERS = new Map<string, Reader>([
  ["RHTS", rightsIssue],
  ["RHDI", rightsDistribution],
  ["EXRI", rightsIssue],
  ["DVCA", specialDividend],
  ["DVOP", specialDividend],
  ["BONU", bonusIssue],
  ["SPLF", split],
  ["SPLR", split],
  ["CAPD", capitalReturn],
  ["DECR", capitalReturn],
  ["SHPR", capitalReturn],
  ["MRGR", merger],
  ["EXOF", merger],
  ["SOFF", demerger],
  ["CHAN", change],
]);

/** Holders choose whether to take part in these, yet the share goes ex for all of them. */
const MAY_BE_VOLUNTARY = ["RHTS", "RHDI", "EXRI", "DVOP"];

/** Events of bonds, warrants, funds and interim shares, class actions, and reinvestment. */
const ON_OTHER_SECURITIES = new Set(
  `ACCU BMET BPUT CAPI CLSA COOP CREV DETI DFLT DRAW DRIP EXTM EXWA INTR MCAL PARI PCAL PDEF PINK
   PRED REDM REMK TNDP TREC WTRC`.split(/\s+/),
);

/**
 * Meetings, information and buy-backs. They leave the share alone while no holder must take part.
 */
const LEAVE_THE_SHARE_ALONE = new Set(
  "ACTV BIDS CERT CMET CONS DSCL DTCH INCR INFO MEET ODLT OMET XMET".split(" "),
);

function readerOf(all: readonly Proceeds[], message: Message): Reader | undefined {
  if (isOnTheRight(all, message)) return exerciseOfRights;
  if (message.event === "BONU" && message.rights?.perShare) return bonusThroughRights;
  const isSpecial = SPECIAL_TYPES.includes(message.dividendType ?? "");
  // In the US a bonus issue is called a stock dividend. A regular one is left to an operator.
  if (message.event === "DVSE" && isUsShare(message) && (isSpecial || !message.dividendType))
    return bonusIssue;
  return message.event === "DRIP" && isSpecial ? specialDividend : READERS.get(message.event);
}

/**
 * Throws `NoTerms`. An event that we do not know goes to an operator: it is never taken to be
 * harmless.
 */
export function termsOf(all: readonly Proceeds[], message: Message): FoundTerms {
  // A voluntary offer has terms all the same. It is conditional until it has succeeded.
  if (isCashOffer(all, message)) {
    checkRatesKnown(all);
    return cashTakeover(all, message);
  }
  if (isMixedOffer(all, message)) {
    checkRatesKnown(all);
    checkIsForAll(message);
    return merger(all, message);
  }
  const read = readerOf(all, message);
  if (read === undefined) throw whyNoTerms(all, message);
  if (message.participation === "VOLU" && !MAY_BE_VOLUNTARY.includes(message.event)) {
    throw new NoTerms(
      "other-method",
      "the offer is voluntary; whether contracts are adjusted depends on its outcome",
    );
  }
  checkRatesKnown(all);
  return read(all, message);
}

function whyNoTerms(
  all: readonly Proceeds[],
  { event, participation, underlying }: Message,
): NoTerms {
  const received = new Set([
    ...receiptsOf(all).map(({ security }) => describeSecurity(security, underlying)),
    ...all.flatMap((proceeds) => signOfCash("gross", proceeds) ?? []),
  ]);
  const movesValue = participation === "MAND" && received.size > 0;
  if (ON_OTHER_SECURITIES.has(event) || (LEAVE_THE_SHARE_ALONE.has(event) && !movesValue))
    return new NoTerms("no-adjustment", `contracts are not adjusted for an event of type ${event}`);
  const proceeds =
    received.size > 0
      ? `, in which holders receive ${[...received].slice(0, 5).join(" and ")},`
      : "";
  return new NoTerms(
    "other-method",
    `an event of type ${event}${proceeds} has no ratio of its own; ` +
      "the exchange decides how it is treated",
  );
}
