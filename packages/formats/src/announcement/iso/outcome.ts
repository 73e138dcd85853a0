import { isOffer } from "@exdate/domain";
import type { Advice, Announcement, IsoDate } from "@exdate/schemas";
import { exchangeRatesFor, homeCurrencyOf } from "./event/cash.ts";
import { NoTerms } from "./event/figures.ts";
import type { Message, Money } from "./event/message.ts";
import {
  checkNarrative,
  checkNarrativeAmounts,
  conditionInNarrative,
  type Subject,
} from "./event/narrative.ts";
import { checkRatesKnown, type Proceeds } from "./event/proceeds.ts";
import { termsOf } from "./terms/events.ts";
import { isOrdinaryDividend, ordinaryDividend } from "./terms/payouts.ts";
import { halfOf, OnlyHalf } from "./terms/rights.ts";
import { withUsDetails } from "./terms/us-shares.ts";

/** The shares are exchanged, so there is often no ex-date, only an effective date. */
const EXCHANGES = ["SPLF", "SPLR", "MRGR", "EXOF", "TEND", "CHAN"];
const ORDINARY = "an ordinary dividend is not adjusted for";
const CONDITIONS_BY_STAGE: Readonly<Record<string, string>> = {
  SUAP: "the event is subject to approval",
  UNAC: "the offer is unconditional only as to acceptances",
};

type Body<Data> = Omit<Data, "notice" | "isin">;

/** What a message that is not a cancellation says of its event. */
export type Outcome =
  | { readonly kind: "announced"; readonly data: Body<Announcement> }
  | { readonly kind: "advised"; readonly data: Body<Advice> };

export function outcomeOf(all: readonly Proceeds[], message: Message): Outcome {
  try {
    if (message.stages.includes("LAPS"))
      throw new NoTerms(
        "other-method",
        "the sender marks the event as lapsed, but does not withdraw it",
      );
    return isOrdinaryDividend(message) ? ordinaryAdvice(all, message) : announcement(all, message);
  } catch (error) {
    if (!(error instanceof NoTerms)) throw error;
    return { kind: "advised", data: adviceOf(error, all, message) };
  }
}

function announcement(all: readonly Proceeds[], message: Message): Outcome {
  const { terms, money, warning } = termsOf(all, message);
  checkNarrative(message, terms.type);
  checkNarrativeAmounts(message, money ? [money.amount] : []);
  // A squeeze-out is announced long after the offer that led to it, so its day does not count.
  const offerDate =
    isOffer(terms) && message.participation === "VOLU" ? message.announcedOn : undefined;
  if (isOffer(terms) && waitsOnlyForItsDate(message)) {
    const detail = "the offer's effective date is not known";
    const advice = { event: message.event, detail, warnings: [] };
    const offer = { terms, offerDate };
    const data = { ...advice, offer, ...linksOf(message), ...conditionOf(message, terms.type) };
    return { kind: "advised", data: { ...data, reason: "incomplete" } };
  }
  const effectiveDate = settledDate(message);
  const { exchangeRates, rateWarning } = conversionOf(money, all, message);
  const warnings = [
    warning,
    money?.warning,
    rateWarning,
    message.exDates.length === 0 &&
      `the message has no ex-date, so its effective date ${effectiveDate} ` +
        "is taken as the first day of trading on the new terms",
    !message.isComplete &&
      "the sender marks the message as preliminary, although it has all the terms",
  ].filter((text) => typeof text === "string");
  const stated = withUsDetails(terms, all, message);
  const data = { effectiveDate, ...stated, currency: money?.currency, exchangeRates, warnings };
  return {
    kind: "announced",
    data: { ...data, offerDate, ...linksOf(message), ...conditionOf(message, terms.type) },
  };
}

function waitsOnlyForItsDate(message: Message): boolean {
  const isUndated = message.exDates.length === 0 && dateOf(message) === undefined;
  return isUndated && statusDoubtsOf(message).length === 0;
}

function conversionOf(
  money: Money | undefined,
  all: readonly Proceeds[],
  message: Message,
): Pick<Announcement, "exchangeRates"> & { rateWarning?: string } {
  const exchangeRates = money ? exchangeRatesFor(money.currency, all) : [];
  if (exchangeRates.length === 0) return {};
  if (money?.currency === homeCurrencyOf(message)) return { exchangeRates };
  const rates = exchangeRates.map(({ from, to, rate }) => `${to} ${rate} for one ${from}`);
  const rateWarning = `the exchange rate is the message's (${rates.join(", ")}); the exchange may set another`;
  return { exchangeRates, rateWarning };
}

function linksOf({ linkedEvents, eventId }: Message): Pick<Announcement, "mentions"> {
  const mentions = [...new Set(linkedEvents)].filter((id) => id !== eventId);
  return mentions.length > 0 ? { mentions } : {};
}

function conditionOf(
  message: Message,
  subject: Subject,
): Pick<Announcement, "conditional" | "condition"> {
  const isTender = /takeover|offer/.test(subject) && message.participation === "VOLU";
  // An offer that is approved has yet to be accepted.
  const settled = isTender ? ["WHOU"] : ["APPD", "WHOU"];
  if (message.stages.some((stage) => settled.includes(stage))) return {};
  const [byStage] = message.stages.filter((stage) => Object.hasOwn(CONDITIONS_BY_STAGE, stage));
  const stated = byStage ? CONDITIONS_BY_STAGE[byStage] : conditionInNarrative(message, subject);
  const condition = stated ?? (isTender ? "the offer is voluntary, and may fail" : undefined);
  return condition === undefined ? {} : { conditional: true, condition };
}

/**
 * It carries its amount only when that is firm, because it may enter a special dividend's ratio.
 */
function ordinaryAdvice(all: readonly Proceeds[], message: Message): Outcome {
  const { event, dividendType: type, sender, officialId } = message;
  checkNarrative(message, "ordinary-dividend");
  const { amount, currency } = ordinaryDividend(all, message);
  checkRatesKnown(all);
  const data = {
    event,
    effectiveDate: settledDate(message),
    reason: "ordinary-dividend" as const,
    detail: `${ORDINARY}, but enters the ratio of a special one that goes ex on the same day`,
    dividend: { amount, currency, type, sender, officialId },
    warnings: typeWarnings(message),
  };
  return { kind: "advised", data };
}

function typeWarnings({ dividendType }: Message): string[] {
  return dividendType === undefined
    ? ["the message does not give the dividend's type, so it is taken as ordinary"]
    : [];
}

function adviceOf(stop: NoTerms, all: readonly Proceeds[], message: Message): Body<Advice> {
  const { event } = message;
  const half = halfOf(all, message);
  // The exercise of rights has no ex-date of its own.
  const isDated = half?.half !== "exercise";
  const effectiveDate = isDated ? dateOf(message) : undefined;
  const doubts = [...(isDated ? dateDoubtsOf(message) : []), ...statusDoubtsOf(message)];
  const causes = stop.reason === "incomplete" ? [...doubts, stop.message] : [stop.message];
  const detail = [...new Set(causes.flatMap((cause) => cause.split("; ")))]
    .join("; ")
    .slice(0, 3000);
  if (isOrdinaryDividend(message) && stop.reason === "incomplete") {
    const reason = "ordinary-dividend";
    return {
      event,
      effectiveDate,
      reason,
      detail: `${ORDINARY}; ${detail}`,
      warnings: typeWarnings(message),
    };
  }
  const advice = { event, effectiveDate, reason: stop.reason, detail, warnings: [] };
  if (half === undefined) return advice;
  const linked = { ...advice, ...linksOf(message), rights: half };
  return stop instanceof OnlyHalf && doubts.length === 0
    ? firmHalf(linked, stop, all, message)
    : linked;
}

/** Half of a rights issue carries its figures once they have passed the checks of a whole one. */
function firmHalf(
  advice: Body<Advice> & Required<Pick<Advice, "rights">>,
  { figures }: OnlyHalf,
  all: readonly Proceeds[],
  message: Message,
): Body<Advice> {
  try {
    checkNarrative(message, "rights-issue");
    if (figures.price) checkNarrativeAmounts(message, [figures.price.amount]);
  } catch (error) {
    if (!(error instanceof NoTerms)) throw error;
    return { ...advice, reason: error.reason, detail: error.message };
  }
  const { exchangeRates, rateWarning } = conversionOf(figures.price, all, message);
  const rights = { ...advice.rights, ...figures };
  const warnings = rateWarning ? [rateWarning] : [];
  return { ...advice, ...conditionOf(message, "rights-issue"), exchangeRates, warnings, rights };
}

export function dateOf({ event, exDates, effectiveDate }: Message): IsoDate | undefined {
  if (new Set(exDates).size > 1) return undefined;
  return exDates[0] ?? (EXCHANGES.includes(event) ? effectiveDate : undefined);
}

function settledDate(message: Message): IsoDate {
  const [date, doubts] = [dateOf(message), [...dateDoubtsOf(message), ...statusDoubtsOf(message)]];
  if (date === undefined || doubts.length > 0) throw new NoTerms("incomplete", doubts.join("; "));
  return date;
}

function dateDoubtsOf(message: Message): string[] {
  const [first, second] = new Set(message.exDates);
  if (second !== undefined) return [`the ex-date is given both as ${first} and as ${second}`];
  return dateOf(message) === undefined ? ["the ex-date is not known"] : [];
}

/** What makes a message wait for its replacement, whatever its terms. */
function statusDoubtsOf({ isConfirmed, isPaginated }: Message): string[] {
  return [
    !isConfirmed && "the event is not confirmed",
    isPaginated && "the message is one of several pages",
  ].filter((doubt) => typeof doubt === "string");
}
