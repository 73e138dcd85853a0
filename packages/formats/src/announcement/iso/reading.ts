import { BUILT_IN_MARKETS, type Markets, Refusal, rulebooksOf } from "@exdate/domain";
import { type Announcement, Isin, Reading } from "@exdate/schemas";
import { describeMoney, withRole } from "./event/figures.ts";
import type { Message } from "./event/message.ts";
import { figuresOf, type Proceeds, proceedsOf } from "./event/proceeds.ts";
import { dateOf, type Outcome, outcomeOf } from "./outcome.ts";
import { boughtIn } from "./terms/rights.ts";

const LONGEST_NAME = 200;

/** A message with one of these is about one account's payment, and not about the event itself. */
const PAYMENT_PROCESSES = new Map([
  ["CAPA", "advice of a payment"],
  ["CLAI", "advice of a claim"],
  ["TAXR", "advice of a tax refund"],
  ["REVR", "advice of a reversal"],
]);

type Verdict =
  | { readonly kind: Outcome["kind"]; readonly data: Outcome["data"] & { notice?: string } }
  | { readonly kind: "withdrawn"; readonly data: { readonly reason: string } };

/** A place of listing where no contracts are traded is only the share's home market. */
function placeOfListing(places: readonly string[], known: Markets): Partial<Announcement> {
  const [mic = "", another] = new Set(places);
  if (another !== undefined || !known.calendars.has(mic)) return {};
  return rulebooksOf(mic, known).length > 0 ? { market: mic } : { homeMarket: mic };
}

export function readingOf(message: Message, markets = BUILT_IN_MARKETS): Reading {
  const { eventId, underlying, prepared } = message;
  const all = proceedsOf(message);
  const payment = message.processes.flatMap((code) => PAYMENT_PROCESSES.get(code) ?? [])[0];
  const { kind, data } = verdictOf(all, message, payment);
  // The exercise of rights is filed under the share that it buys, and bears that share's name.
  const buys = "rights" in data ? data.rights?.buys : undefined;
  const isOnTheRight = "rights" in data && data.rights?.isin === underlying.isin;
  const { name } = (isOnTheRight ? boughtIn(all) : underlying) ?? {};
  const heading = {
    notice: eventId,
    replaces: message.purpose === "REPL" && payment === undefined ? eventId : undefined,
    source: message.source,
    preparedAt: prepared?.at,
    ...placeOfListing(underlying.markets, markets),
    company: name?.replace(/\s+/g, " ").slice(0, LONGEST_NAME) || undefined,
    isin: buys ?? isinOf(all, message, { kind, data } as Verdict),
    issueDate: prepared?.date ?? message.announcedOn,
  };
  // The round trip drops the fields that have no value.
  const reading = Reading.safeParse(
    JSON.parse(JSON.stringify({ kind, data: { ...heading, ...data } })),
  );
  if (reading.success) return reading.data;
  throw new Refusal(
    reading.error.issues.map(({ path, message }) => ({
      message: `${path.slice(1).join(".")}: ${message}`,
    })),
  );
}

function verdictOf(
  all: readonly Proceeds[],
  message: Message,
  payment: string | undefined,
): Verdict {
  const { purpose, event, eventId, processes } = message;
  const isBesideTheEvent = processes.includes("TAXR") || processes.includes("REVR");
  if (purpose !== "WITH" && payment !== undefined && (purpose === "CANC" || isBesideTheEvent)) {
    // Under the event's own id it would count as a source that contradicts the announcement.
    const notice = `${eventId.slice(0, 150)} (${payment})`;
    const detail =
      `it ${purpose === "CANC" ? "cancels" : "is"} ` + `only the ${payment}, and the event stands`;
    return {
      kind: "advised",
      data: { notice, event, reason: "no-adjustment", detail, warnings: [] },
    };
  }
  if (purpose === "WITH" || purpose === "CANC") {
    const cause = purpose === "WITH" ? "withdrawn by the issuer" : "cancelled by the sender";
    const reason = [cause, message.cancellationReason].filter(Boolean).join(": ");
    return { kind: "withdrawn", data: { reason } };
  }
  return outcomeOf(all, message);
}

/** Everything is filed by ISIN. Without one, the refusal still says what the message was about. */
function isinOf(all: readonly Proceeds[], message: Message, { kind, data }: Verdict): Isin {
  const { isin, otherId, name, line } = message.underlying;
  const checked = Isin.safeParse(isin?.slice(0, 40));
  if (checked.success) return checked.data;
  const fault =
    isin === undefined
      ? `the share has no ISIN, only ${quoted(otherId ?? name ?? "")}`
      : checked.error.issues[0]?.message;
  const [cash] = withRole(all.flatMap(figuresOf), "gross").flatMap(({ money }) => money ?? []);
  const date = dateOf(message);
  const fields = [
    `event ${quoted(message.eventId)}`,
    message.purpose,
    `type ${quoted(message.event)}`,
    date && `ex-date ${date}`,
    cash && describeMoney(cash),
  ];
  const verdict = "detail" in data ? data.detail : `the event is ${kind}`;
  throw new Refusal({
    line,
    message:
      `${fault}, so the message cannot be filed ` +
      `(${fields.filter(Boolean).join(", ")}: ${verdict})`,
  });
}

function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 60));
}
