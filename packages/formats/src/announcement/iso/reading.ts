import { Exact, Refusal } from "@exdate/domain";
import {
  type Advice,
  type Announcement,
  Isin,
  type IsoDate,
  Market,
  Reading,
} from "@exdate/schemas";
import { allProceeds, cashPerShare, describeMoney, NoTerms } from "./figures.ts";
import type { Message } from "./message.ts";
import { isOrdinaryDividend, termsOf } from "./terms.ts";

/** The shares are exchanged, so there is often no ex-date, only an effective date. */
const EXCHANGES = ["SPLF", "SPLR", "MRGR", "EXOF"];
const LONGEST_NAME = 200;

type Outcome =
  | {
      kind: "announced";
      data: Pick<Announcement, "effectiveDate" | "terms" | "currency">;
      warnings: string[];
    }
  | {
      kind: "advised";
      data: Pick<Advice, "event" | "effectiveDate" | "reason" | "detail" | "dividend">;
      warnings: string[];
    }
  | { kind: "withdrawn"; data: { reason: string }; warnings: [] };

export function readingOf(message: Message): Reading {
  const { eventId, share, prepared } = message;
  const outcome = outcomeOf(message);
  const heading = {
    notice: eventId,
    replaces: message.purpose === "REPL" ? eventId : undefined,
    source: message.source,
    preparedAt: prepared?.at,
    market: Market.safeParse(share.market).data,
    company: share.name?.replace(/\s+/g, " ").slice(0, LONGEST_NAME) || undefined,
    isin: isinOf(message, outcome),
    issueDate: prepared?.date ?? message.announcedOn,
    warnings: outcome.warnings,
  };
  const stated = Object.entries({ ...heading, ...outcome.data }).filter(
    ([, value]) => value !== undefined,
  );
  const reading = Reading.safeParse({ kind: outcome.kind, data: Object.fromEntries(stated) });
  if (reading.success) return reading.data;
  throw new Refusal(
    reading.error.issues.map(({ path, message }) => ({
      message: `${path.slice(1).join(".")}: ${message}`,
    })),
  );
}

function outcomeOf(message: Message): Outcome {
  if (message.purpose === "WITH" || message.purpose === "CANC") {
    const cause =
      message.purpose === "WITH" ? "withdrawn by the issuer" : "cancelled by the sender";
    return {
      kind: "withdrawn",
      data: { reason: [cause, message.cancellationReason].filter(Boolean).join(": ") },
      warnings: [],
    };
  }
  const ordinary = isOrdinaryDividend(message);
  try {
    return ordinary ? ordinaryDividend(message) : announcement(message);
  } catch (error) {
    if (!(error instanceof NoTerms)) throw error;
    const { event } = message;
    const [reason, effectiveDate] = [
      ordinary ? "ordinary-dividend" : error.reason,
      dateOf(message),
    ] as const;
    const causes =
      reason === "incomplete" ? [...doubtsOf(message), error.message] : [error.message];
    const detail =
      (ordinary ? `${ORDINARY}; ` : "") +
      [...new Set(causes.flatMap((cause) => cause.split("; ")))].join("; ");
    return {
      kind: "advised",
      data: { event, effectiveDate, reason, detail },
      warnings: ordinary ? typeWarnings(message) : [],
    };
  }
}

function announcement(message: Message): Outcome {
  const { terms, currency, warning } = termsOf(message);
  const effectiveDate = settledDate(message);
  const warnings = [
    warning,
    message.exDates.length === 0 &&
      `the message has no ex-date, so its effective date ${effectiveDate} is taken as the first day of trading on the new terms`,
    !message.isComplete &&
      "the sender marks the message as preliminary, although it has all the terms",
  ].filter((text) => typeof text === "string");
  return { kind: "announced", data: { effectiveDate, terms, currency }, warnings };
}

const ORDINARY = "an ordinary dividend is not adjusted for";

/**
 * It carries its amount only when that is firm, because it may enter the ratio of a special
 * dividend.
 */
function ordinaryDividend(message: Message): Outcome {
  const cash = cashPerShare(message);
  if (!cash || new Exact(cash.amount).isZero())
    throw new NoTerms("incomplete", "the gross amount per share is not given");
  const { amount, currency } = cash;
  const found = {
    event: message.event,
    effectiveDate: settledDate(message),
    dividend: { amount, currency },
  };
  const detail = `${ORDINARY}, but enters the ratio of a special one that goes ex on the same day`;
  return {
    kind: "advised",
    data: { ...found, reason: "ordinary-dividend", detail },
    warnings: typeWarnings(message),
  };
}

function typeWarnings({ dividendType }: Message): string[] {
  return dividendType === undefined
    ? ["the message does not give the dividend's type, so it is taken as ordinary"]
    : [];
}

function dateOf({ event, exDates, effectiveDate }: Message): IsoDate | undefined {
  if (new Set(exDates).size > 1) return undefined;
  return exDates[0] ?? (EXCHANGES.includes(event) ? effectiveDate : undefined);
}

function settledDate(message: Message): IsoDate {
  const [date, doubts] = [dateOf(message), doubtsOf(message)];
  if (date === undefined || doubts.length > 0) throw new NoTerms("incomplete", doubts.join("; "));
  return date;
}

/** What makes a message wait for its replacement, whatever its terms. */
function doubtsOf(message: Message): string[] {
  const [first, second] = new Set(message.exDates);
  return [
    second !== undefined && `the ex-date is given both as ${first} and as ${second}`,
    second === undefined && dateOf(message) === undefined && "the ex-date is not known",
    !message.isConfirmed && "the event is not confirmed",
    message.isPaginated && "the message is one of several pages",
  ].filter((doubt) => typeof doubt === "string");
}

/** Everything is filed by ISIN. Without one, the refusal still says what the message was about. */
function isinOf(message: Message, outcome: Outcome): Isin {
  const { isin, otherId, name, line } = message.share;
  const checked = Isin.safeParse(isin?.slice(0, 40));
  if (checked.success) return checked.data;
  const fault =
    isin === undefined
      ? `the share has no ISIN, only ${quoted(otherId ?? name ?? "")}`
      : checked.error.issues[0]?.message;
  const [cash] = allProceeds(message).cash;
  const date = dateOf(message);
  const fields = [
    `event ${quoted(message.eventId)}`,
    message.purpose,
    `type ${quoted(message.event)}`,
    date && `ex-date ${date}`,
    cash && describeMoney(cash),
  ];
  const verdict = outcome.kind === "advised" ? outcome.data.detail : `the event is ${outcome.kind}`;
  throw new Refusal({
    line,
    message: `${fault}, so the message cannot be filed (${fields.filter(Boolean).join(", ")}: ${verdict})`,
  });
}

function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 60));
}
