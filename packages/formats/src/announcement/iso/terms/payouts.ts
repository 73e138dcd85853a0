import { Exact } from "@exdate/domain";
import { checkNet, checkNoCash, type PerShare, perShare, signOfCash } from "../event/cash.ts";
import { given, isOneForOne, NoTerms, withRole } from "../event/figures.ts";
import type { Message, Security } from "../event/message.ts";
import { checkAreTheShare, type Proceeds, receiptsOf } from "../event/proceeds.ts";
import type { FoundTerms } from "./found.ts";
import { isRight } from "./rights.ts";
import { type Holding, holdingUnder, isinChangeAlone, split } from "./shares.ts";

// Events that pay cash for each share: dividends and returns of capital.

const DIVIDEND_EVENTS = ["DVCA", "DVOP"];
const ORDINARY_TYPES = ["REGR", "FINL", "INTE", "REIN"];
export const SPECIAL_TYPES = ["SPEC", "SPRE"];

/** Also one paid out of share premium or capital, if the message calls it a regular dividend. */
export function isOrdinaryDividend({ event, dividendType }: Message): boolean {
  if (dividendType === undefined) return DIVIDEND_EVENTS.includes(event);
  return (
    ORDINARY_TYPES.includes(dividendType) && [...DIVIDEND_EVENTS, "SHPR", "CAPD"].includes(event)
  );
}

interface Payout {
  readonly cash: PerShare | undefined;
  /** What becomes of the holding beside the cash, as in a consolidation. */
  readonly holding: Holding | undefined;
  /** The options in which holders take shares in place of the cash. */
  readonly scrip: readonly Proceeds[];
}

function payoutOf(all: readonly Proceeds[], message: Message): Payout {
  const isOptional = ["DVOP", "DRIP"].includes(message.event);
  const mayChoose = isOptional || ["CHOS", "VOLU"].includes(message.participation ?? "");
  const inCash = all.filter(({ receipts, type }) => receipts.length === 0 && type !== "SECU");
  // Where the only option of an optional dividend is the scrip, its rate is the cash forgone.
  const isScripAlone = isOptional && all.every(({ type }) => type === "SECU");
  if (isScripAlone) return { cash: cashUnder(all, message), holding: undefined, scrip: all };

  const used = mayChoose && inCash.length > 0 ? inCash : all;
  if (!mayChoose) checkAllApply(all, inCash);
  // A coupon or a right that carries the dividend is given up for it.
  const isCoupon = (security: Security): boolean => isRight(security, message);
  const holding = holdingUnder(
    used.map((each) =>
      each.receipts.length === 0 && each.givenUp.every(isCoupon) ? { ...each, givenUp: [] } : each,
    ),
    message,
  );
  if (isOptional && holding)
    throw new NoTerms("incomplete", "no option gives the whole dividend in cash");
  checkNoCash("price", used, "payment");
  return {
    cash: cashUnder(used, message),
    holding,
    scrip: all.filter((each) => !used.includes(each)),
  };
}

/** A mandatory event may list its cash and its shares as two options, which then both apply. */
function checkAllApply(all: readonly Proceeds[], inCash: readonly Proceeds[]): void {
  const [first, second] = inCash.filter(({ isDefault }) => isDefault);
  const hasSharesApart = inCash.length > 0 && inCash.length < all.length;
  const unsure = hasSharesApart
    ? all.find((each) => !each.isDefault && each.receipts.length > 0)
    : first && second;
  if (unsure === undefined) return;
  throw new NoTerms(
    "incomplete",
    "the event is mandatory but has several options, and it is not clear " +
      `whether the one on line ${unsure.line} adds to the cash or replaces it`,
  );
}

/** Some senders write zero for an amount that is not known yet. */
function cashUnder(all: readonly Proceeds[], message: Message): PerShare | undefined {
  const debit = all
    .flatMap(({ cash }) => cash)
    .find(({ isCredit, figures }) => !isCredit && withRole(figures, "gross").length > 0);
  if (debit)
    throw new NoTerms(
      "incomplete",
      `the cash movement on line ${debit.line} is a debit, not a payment`,
    );
  const stated = perShare("gross", all, message);
  const cash = stated && new Exact(stated.amount).isZero() ? undefined : stated;
  checkNet(cash, all);
  return cash;
}

function consolidationOf(holding: Holding | undefined): {
  oldShares?: string;
  newShares?: string;
  newIsin?: string;
} {
  if (holding === undefined) return {};
  const { received, held, ...isinChange } = holding;
  return isOneForOne(holding)
    ? isinChange
    : { oldShares: held, newShares: received, ...isinChange };
}

/** Its amount, which may enter the ratio of a special dividend. */
export function ordinaryDividend(all: readonly Proceeds[], message: Message): PerShare {
  const { cash, holding } = payoutOf(all, message);
  if (holding && !isOneForOne(holding))
    throw new NoTerms(
      "other-method",
      "the ordinary dividend also changes the number of shares held",
    );
  if (holding?.newIsin) throw isinChangeAlone(holding.newIsin);
  return given(cash, "the gross amount per share");
}

export function specialDividend(all: readonly Proceeds[], message: Message): FoundTerms {
  if (!SPECIAL_TYPES.includes(message.dividendType ?? "")) {
    throw new NoTerms(
      "other-method",
      `the dividend's type, ${message.dividendType}, is neither an ordinary nor a special one`,
    );
  }
  const { cash, holding, scrip } = payoutOf(all, message);
  checkAreTheShare(receiptsOf(scrip), message);
  const money = given(cash, "the gross amount per share");
  return {
    terms: { type: "special-dividend", special: money.amount, ...consolidationOf(holding) },
    money,
  };
}

export function capitalReturn(all: readonly Proceeds[], message: Message): FoundTerms {
  const { cash: money, holding, scrip } = payoutOf(all, message);
  checkAreTheShare(receiptsOf(scrip), message);
  if (money)
    return {
      terms: { type: "capital-return", cash: money.amount, ...consolidationOf(holding) },
      money,
    };

  const promisesCash = (proceeds: Proceeds): boolean =>
    ["CASH", "CASE"].includes(proceeds.type) || signOfCash("gross", proceeds) !== undefined;
  if (message.event !== "DECR" || all.some(promisesCash) || !message.isComplete)
    throw new NoTerms("incomplete", "the amount per share is not given");
  if (holding && (holding.newIsin || !isOneForOne(holding))) return split(all, message);
  throw new NoTerms(
    "no-adjustment",
    "the nominal value falls, but nothing is paid and the number of shares stays",
  );
}
