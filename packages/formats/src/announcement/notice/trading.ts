import type { BlockTrades, ContractCode, Contracts } from "@exdate/schemas";
import { allCodes, codesNamedIn } from "./contracts.ts";
import { lineAt, type Passage, quote, refuse, rewrite, sentences, type Warn } from "./passage.ts";

const CANCELLED = /\b(?:cancel|delet|purg|remov|withdrawn)/i;
const EXCEPTION = /\b(?:except|excluding|exception|other than|apart from|not|no|remain)\b/i;
const REOPENED = /\bnew orders\b|\bre-?(?:enter|submit)/i;
const TIME = /\b(\d{1,2})(?:[:.h](\d\d)(?: ?([ap])\.?m\b\.?)?| ?([ap])\.?m\b\.?)(?: ?(?:hrs|hours|h)\b)?(?!\d)/gi;
const ZONE = /\b(?:CES?T|WES?T|GMT|UTC)\b/i;
const BOOK_CLOSE = /\b(?:end|close|closing) of [^.]{0,40}?(?:order ?book|COB|trading)|\border ?book closes/i;

/** The contracts whose orders are cancelled: those that the orders paragraph names, or else all of them. */
export function cancelledContracts(orders: Passage | undefined, contracts: Contracts, warn: Warn): ContractCode[] {
  const all = allCodes(contracts);
  const listed = new Set(all);
  if (!orders) {
    warn("the notice has no paragraph on orders, so it may be cut short; orders are cancelled in all its contracts");
    return all;
  }
  const said = sentences(orders);
  const cancelling = said.filter(({ text }) => CANCELLED.test(text));
  const excepting = cancelling.find(({ text }) => EXCEPTION.test(text));
  const unclear = excepting ?? (cancelling.length === 0 || !/\borders?\b/i.test(orders.text) ? orders : undefined);
  if (unclear) refuse(`cannot tell which orders are cancelled from ${quote(unclear.text)}`, lineAt(unclear));

  const namedIn = (sentence: Passage): ContractCode[] => codesNamedIn(sentence, listed, "the paragraph on orders");
  const codes = [...new Set(cancelling.flatMap((one) => orElse(namedIn(one), codesOfKindsIn(one.text, contracts))))];
  for (const sentence of said.filter(({ text }) => !CANCELLED.test(text))) {
    const others = namedIn(sentence);
    if (others.length === 0) continue;
    const isReopening = REOPENED.test(sentence.text);
    if (!isReopening) refuse(`cannot tell what ${quote(sentence.text)} means for the orders`, lineAt(sentence));
    if (others.toSorted().join() !== codes.toSorted().join()) {
      refuse(`orders are cancelled in ${codes.join(", ")}, but taken again in ${others.join(", ")}`, lineAt(sentence));
    }
  }
  return codes;
}

export function blockTradesOf(section: Passage, contracts: Contracts, warn: Warn): BlockTrades | undefined {
  const all = allCodes(contracts);
  const named = codesNamedIn(rewrite(section, TIME, " "), new Set(all), "the paragraph on block trades");
  const [time, secondTime] = section.text.matchAll(TIME);
  if (secondTime || (!time && !BOOK_CLOSE.test(section.text))) {
    warn(`no single cut-off for block trades could be read from ${quote(section.text)}`);
    return undefined;
  }
  if (!time) return { contracts: orElse(named, all), until: "order-book-close" };

  const [spelling, hours, minutes = "00"] = time;
  const half = (time[3] ?? time[4])?.toLowerCase();
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  if (hour > 23 || Number(minutes) > 59) refuse(`${quote(spelling)} is not a time of day`, lineAt(section, time.index));
  const timeZone = ZONE.exec(section.text)?.[0].toUpperCase();
  const until = `${String(hour).padStart(2, "0")}:${minutes}`;
  return { contracts: orElse(named, all), until, ...(timeZone && { timeZone }) };
}

/** For "all orders in the options". A sentence that names no kind means every contract. */
function codesOfKindsIn(text: string, contracts: Contracts): ContractCode[] {
  const dividendFutures = contracts["dividend-future"] ?? [];
  const [namesOptions, namesFutures] = [/\boptions?\b/i.test(text), /(?<!dividend )\bfutures?\b/i.test(text)];
  const named = [
    ...(namesOptions ? (contracts.option ?? []) : []),
    ...(namesFutures ? (contracts.future ?? []) : []),
    ...(/\bdividend futures?\b/i.test(text) || (namesOptions && namesFutures) ? dividendFutures : []),
  ];
  return orElse(named, allCodes(contracts));
}

function orElse<T>(list: T[], fallback: T[]): T[] {
  return list.length > 0 ? list : fallback;
}
