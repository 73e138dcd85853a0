import { Exact } from "@exdate/domain";
import type { Currency, Terms } from "@exdate/schemas";
import {
  allProceeds,
  cashPerShare,
  describeMoney,
  describeRatio,
  given,
  holdingAfter,
  mainOptions,
  NoTerms,
  soleMoney,
  soleRatio,
} from "./figures.ts";
import type { Message, Ratio } from "./message.ts";

export interface FoundTerms {
  readonly terms: Terms;
  readonly currency?: Currency;
  readonly warning?: string | undefined;
}

const READERS = new Map<string, (message: Message) => FoundTerms>([
  ["RHTS", rightsIssue],
  ["RHDI", rightsDistribution],
  ["EXRI", rightsExercise],
  ["DVCA", specialDividend],
  ["DVOP", specialDividend],
  ["BONU", (message) => bonusIssue(message, bonusShares(message))],
  ["SPLF", split],
  ["SPLR", split],
  ["CAPD", capitalReturn],
  ["DECR", capitalReturn],
  ["SHPR", capitalReturn],
  ["MRGR", merger],
  ["EXOF", merger],
  ["SOFF", demerger],
]);

/**
 * Meetings, information, voluntary buy-backs and reinvestment, and events of bonds, warrants and
 * funds.
 */
const LEAVES_THE_SHARE_ALONE = new Set(
  `ACCU ACTV BIDS BMET BPUT CAPI CERT CLSA CMET CONS COOP CREV DETI DFLT DRAW DRIP DSCL DTCH EXTM EXWA INCR INFO INTR MCAL
   MEET ODLT OMET PARI PCAL PDEF PINK PRED REDM REMK TNDP TREC WTRC XMET`.split(/\s+/),
);
const DIVIDEND_EVENTS = ["DVCA", "DVOP"];
const ORDINARY_TYPES = ["REGR", "FINL", "INTE", "REIN"];
const SPECIAL_TYPES = ["SPEC", "SPRE"];

/** Also one paid out of share premium or capital, if the message calls it a regular dividend. */
export function isOrdinaryDividend({ event, dividendType }: Message): boolean {
  if (dividendType === undefined) return DIVIDEND_EVENTS.includes(event);
  return (
    ORDINARY_TYPES.includes(dividendType) && [...DIVIDEND_EVENTS, "SHPR", "CAPD"].includes(event)
  );
}

/**
 * Throws `NoTerms`. An event that we do not know goes to an operator: it is never taken to be
 * harmless.
 */
export function termsOf(message: Message): FoundTerms {
  const { event } = message;
  const read = READERS.get(event);
  if (read) return read(message);
  if (LEAVES_THE_SHARE_ALONE.has(event))
    throw new NoTerms("no-adjustment", `contracts are not adjusted for an event of type ${event}`);
  throw new NoTerms(
    "other-method",
    `an event of type ${event} has no ratio of its own; the exchange decides how it is treated`,
  );
}

function rightsIssue(message: Message): FoundTerms {
  const { received, held } = sharesOffered(message);
  const price = given(
    soleMoney("the subscription price", allProceeds(message).pricesPaid),
    "the subscription price",
  );
  const terms: Terms = {
    type: "rights-issue",
    newShares: received,
    heldShares: held,
    subscriptionPrice: price.amount,
  };
  return { terms, currency: price.currency };
}

/**
 * New shares for those held: stated outright, or as rights for shares times new shares for rights.
 */
function sharesOffered(message: Message): Ratio {
  const { event, share, rights } = message;
  const { additional, newForOld } = allProceeds(message);
  const areRights = ({ isin }: { isin?: string | undefined }): boolean =>
    isin !== share.isin && (event === "RHDI" || (isin !== undefined && isin === rights?.isin));
  const perShare = soleRatio("the number of rights", [
    ...(rights?.perShare ? [rights.perShare] : []),
    ...additional.filter(areRights),
  ]);
  const perRight = soleRatio("the number of new shares for rights", newForOld);
  const throughRights = perShare &&
    perRight && {
      received: new Exact(perShare.received).times(perRight.received).toFixed(),
      held: new Exact(perShare.held).times(perRight.held).toFixed(),
    };
  const outright = additional.filter((ratio) => !areRights(ratio));
  const offered = soleRatio("the number of new shares", [
    ...outright,
    ...(throughRights ? [throughRights] : []),
  ]);
  if (perShare)
    return given(
      offered,
      `rights are distributed ${describeRatio(perShare)}, but the number of new shares that they buy`,
    );
  if (perRight)
    return given(
      offered,
      `new shares are ${describeRatio(perRight)} rights, but the number of rights for each share`,
    );
  return given(offered, "the number of new shares for those held");
}

function rightsDistribution(message: Message): FoundTerms {
  const { followingEvent = "EXRI" } = message;
  if (followingEvent === "EXRI" || followingEvent === "UKWN") return rightsIssue(message);
  if (followingEvent === "BONU") return bonusIssue(message, sharesOffered(message));
  if (["DVOP", "DVCA", "DRIP"].includes(followingEvent)) {
    throw new NoTerms(
      "no-adjustment",
      "the rights only carry a dividend, which has a message of its own",
    );
  }
  throw new NoTerms(
    "other-method",
    `the rights are for an event of type ${followingEvent}; the exchange decides how it is treated`,
  );
}

/** The underlying of an exercise is normally the right, on which no contract is listed. */
function rightsExercise(message: Message): FoundTerms {
  const { additional, newForOld, pricesPaid } = allProceeds(message);
  const isOnTheShare = [...additional, ...newForOld].some(
    ({ isin }) => isin === message.share.isin,
  );
  if (isOnTheShare || message.exDates.length > 0) return rightsIssue(message);
  const offer =
    newForOld[0] && pricesPaid[0]
      ? ` (${describeRatio(newForOld[0])}, at ${describeMoney(pricesPaid[0])})`
      : "";
  throw new NoTerms(
    "no-adjustment",
    `this is the exercise of rights${offer}; contracts are adjusted when the rights are distributed`,
  );
}

function specialDividend(message: Message): FoundTerms {
  if (!SPECIAL_TYPES.includes(message.dividendType ?? "")) {
    throw new NoTerms(
      "other-method",
      `the dividend's type, ${message.dividendType}, is neither an ordinary nor a special one`,
    );
  }
  const { amount, currency } = given(paid(message), "the gross amount per share");
  // Under DVOP the shares are an alternative to the cash, not a consolidation.
  const shares = message.event === "DVCA" ? consolidation(message) : {};
  return { terms: { type: "special-dividend", special: amount, ...shares }, currency };
}

function capitalReturn(message: Message): FoundTerms {
  const cash = paid(message);
  if (cash)
    return {
      terms: { type: "capital-return", cash: cash.amount, ...consolidation(message) },
      currency: cash.currency,
    };
  const promisesCash =
    message.event !== "DECR" || mainOptions(message).some(({ type }) => type !== "SECU");
  if (promisesCash || !message.isComplete)
    throw new NoTerms("incomplete", "the amount per share is not given");
  if (consolidation(message).oldShares) return split(message);
  throw new NoTerms(
    "no-adjustment",
    "the nominal value falls, but nothing is paid and the number of shares stays",
  );
}

/** Some senders write zero for an amount that is not known yet. */
function paid(message: Message): ReturnType<typeof cashPerShare> {
  const cash = cashPerShare(message);
  return cash && new Exact(cash.amount).isZero() ? undefined : cash;
}

function consolidation(message: Message): {
  oldShares?: string;
  newShares?: string;
  newIsin?: string;
} {
  const after = holdingAfter(allProceeds(message));
  if (!after) return {};
  const shares =
    after.received === after.held ? {} : { oldShares: after.held, newShares: after.received };
  return { ...shares, ...isinChange(message, after.isin) };
}

function isinChange({ share }: Message, isin: string | undefined): { newIsin?: string } {
  return isin === undefined || isin === share.isin ? {} : { newIsin: isin };
}

function bonusShares(message: Message): Ratio {
  const after = given(
    holdingAfter(allProceeds(message)),
    "the number of new shares for those held",
  );
  const received = new Exact(after.received).minus(after.held);
  if (received.gt(0)) return { received: received.toFixed(), held: after.held };
  throw new NoTerms(
    "incomplete",
    `a bonus issue cannot leave a holder with ${describeRatio(after)}`,
  );
}

function bonusIssue(message: Message, { received, held }: Ratio): FoundTerms {
  const other = allProceeds(message).additional.find(
    ({ isin }) => isinChange(message, isin).newIsin,
  )?.isin;
  const warning =
    other && message.event === "BONU"
      ? `the new shares have the ISIN ${other}, and are taken to be worth as much as the old`
      : undefined;
  return { terms: { type: "bonus-issue", newShares: received, heldShares: held }, warning };
}

function split(message: Message): FoundTerms {
  const after = given(holdingAfter(allProceeds(message)), "the number of new shares for old");
  if (new Exact(after.received).comparedTo(after.held) !== (message.event === "SPLF" ? 1 : -1)) {
    throw new NoTerms(
      "incomplete",
      `an event of type ${message.event} cannot leave a holder with ${describeRatio(after)}`,
    );
  }
  if (paid(message)) throw new NoTerms("other-method", "cash is paid together with the split");
  return {
    terms: {
      type: "split",
      oldShares: after.held,
      newShares: after.received,
      ...isinChange(message, after.isin),
    },
  };
}

function merger(message: Message): FoundTerms {
  const { newForOld, cash } = allProceeds(message);
  if (message.isVoluntary)
    throw new NoTerms(
      "other-method",
      "the offer is voluntary; whether contracts are adjusted depends on its outcome",
    );
  if (
    cash.length > 0 ||
    mainOptions(message).some(({ type }) => type === "CASH" || type === "CASE")
  ) {
    throw new NoTerms(
      "other-method",
      "the offer is wholly or partly in cash, which calls for fair value or a package",
    );
  }
  checkOneSecurity(newForOld);
  const { received, held, isin } = given(
    soleRatio("the exchange ratio", newForOld),
    "the exchange ratio",
  );
  return {
    terms: {
      type: "share-merger",
      offeredShares: received,
      heldShares: held,
      ...isinChange(message, isin),
    },
  };
}

function demerger(message: Message): FoundTerms {
  const { additional, newForOld, values, cash } = allProceeds(message);
  checkOneSecurity([...additional, ...newForOld]);
  if (cash.length > 0 || newForOld.length > 0)
    throw new NoTerms("other-method", "the demerger also pays cash or exchanges the shares");
  const ratio = given(
    soleRatio("the number of shares distributed", additional),
    "the number of shares distributed",
  );
  const value = soleMoney("the distributed share's value", values);
  if (!value) {
    throw new NoTerms(
      "other-method",
      `shares are distributed ${describeRatio(ratio)}, but without their value there is no ratio`,
    );
  }
  const demergedValue = new Exact(value.amount)
    .times(ratio.received)
    .div(ratio.held)
    .toDecimalPlaces(18)
    .toFixed();
  const warning = `the demerged value is the sender's ${describeMoney(value)} a share, ${describeRatio(ratio)}; the exchange may set another, or use a package`;
  return { terms: { type: "demerger", demergedValue }, currency: value.currency, warning };
}

function checkOneSecurity(ratios: readonly { isin?: string | undefined }[]): void {
  if (new Set(ratios.flatMap(({ isin }) => isin ?? [])).size < 2) return;
  throw new NoTerms(
    "other-method",
    "holders receive several securities, which calls for a package",
  );
}
