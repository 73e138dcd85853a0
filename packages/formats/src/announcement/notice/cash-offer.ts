import { DEFAULT_MODEL } from "@exdate/domain";
import type { Currency, IsoDate } from "@exdate/schemas";
import { FAIR_VALUE, otherMethodIn, RATIO } from "./adjustments.ts";
import type { Body } from "./body.ts";
import type { Findings } from "./findings.ts";
import { CASH_OFFERS, OTHER_SHARES } from "./grammar/cash-offers.ts";
import { figuresOf, has, matches, reduce, type Setting } from "./grammar/phrase.ts";
import { type Sentence, sentencesIn } from "./grammar/sentences.ts";
import type { Spelling } from "./grammar/words.ts";
import type { Sections } from "./sections.ts";
import { termSentencesOf } from "./term-sentences.ts";
import { Account, type Cash, quoted } from "./terms/account.ts";
import { cashOf, oneOf } from "./terms/amounts.ts";
import { datesIn } from "./text/dates.ts";
import { isSame } from "./text/figures.ts";
import { lineAt, NOTHING, type Passage, quote, slice } from "./text/passage.ts";

const TITLE = /\b(?:take-? ?over|(?:tender|public|cash) (?:offer|bid)|squeeze[- ]?out|buy-?out)/i;
/** An offer for some of the shares, or by the company itself, does not end its contracts. */
const NOT_FOR_ALL =
  /\b(?:partial|buy[- ]?back|repurchase|own shares|pro[- ]?rata)\b|\bfor (?:[a-z]+ ){0,2}\d\d?(?:[.,]\d+)? ?(?:%|per ?cent)/i;
/** Phrases that a cash offer may hold, and that do not change its price. */
const BESIDE_THE_PRICE = "MERGER|CONDITION|FORMER|MARKET_PRICE|NOMINAL|QUOTED_IN|RATE";

const BEFORE_ANNOUNCEMENT =
  /\b(?:before|preceding|prior to) the (?:\w+ )?announcement(?: of the (?:\w+ )?(?:offer|bid))?(?: on| of|,| \() ?$/i;
const WAS_ANNOUNCED =
  /\b(?:the (?:offer|bid)(?:, which)? was (?:first |originally )?|first )announced on $/i;
const ANNOUNCED_AN_OFFER =
  /^,? [^,;]{1,60}? announced (?:its intention to (?:launch|make) )?an? (?:(?:public|(?:all-)?cash|recommended|voluntary|tender|takeover) ){0,4}(?:offer|bid)\b/i;
const MODEL_FIGURES = [
  [
    "history-days",
    DEFAULT_MODEL.historyDays,
    /\b(\d+|five|ten|twenty) (?:\w+ )?days (?:before|preceding|prior)/i,
  ],
  ["steps", DEFAULT_MODEL.steps, /\b(\d+)[- ](?:time )?steps?\b/i],
] as const;
const IN_WORDS: Readonly<Record<string, number>> = { five: 5, ten: 10, twenty: 20 };

interface Notice {
  readonly sections: Sections;
  readonly body: Body;
  readonly spelling: Spelling & Setting;
  readonly findings: Findings;
}

export interface CashOffer {
  /** Unset if the notice does not give it. */
  readonly price?: Cash | undefined;
  readonly offerDate?: IsoDate | undefined;
  /** For the currency of the share, and any exchange rate. */
  readonly sentences: readonly Sentence[];
}

/**
 * Whether the notice is of an offer whose contracts end. One with no date yet need not name the
 * method, since nothing is settled on its word alone.
 */
export function isCashOffer({ sections, body, spelling }: Omit<Notice, "findings">): boolean {
  const { details, adjustments, orders } = body;
  const title = sections.action?.text ?? "";
  const method = otherMethodIn([sections.action, details, adjustments, orders]);
  const isEarlyWord =
    method === undefined &&
    spelling.effectiveDate === undefined &&
    TITLE.test(title) &&
    !RATIO.test(adjustments.text);
  if ((method !== FAIR_VALUE && !isEarlyWord) || NOT_FOR_ALL.test(`${title} ${details.text}`))
    return false;
  const pieces = sentencesIn(sections.details ?? NOTHING, {
    ...spelling,
    type: "share-merger",
  }).flatMap((sentence) => sentence.pieces);
  const isOffer =
    TITLE.test(title) || /\b(?:offer|bid|merger|acqui)/i.test(`${title} ${details.text}`);
  return (
    isOffer &&
    pieces.some((piece) => has(piece, "MONEY")) &&
    !pieces.some((piece) => has(piece, "RATIO|SECURITY"))
  );
}

/** Reads the price. Whatever else stands in a sentence about the terms is a doubt. */
export function cashOfferIn(
  { sections, body, spelling, findings }: Notice,
  currencyAmong: (sentences: readonly Sentence[]) => Currency,
): CashOffer & { readonly currency: Currency } {
  const setting = { ...spelling, type: "share-merger" } as const;
  const { terms, others } = termSentencesOf(sections, setting);
  const asOffer = (sentence: Sentence): Sentence => ({
    ...sentence,
    pieces: reduce(sentence.pieces, CASH_OFFERS, setting),
  });
  const sentences = [...terms, ...others];
  const currency = currencyAmong(sentences);

  const account = new Account(terms.map(asOffer));
  const amounts = account.take("MONEY").map((fact) => cashOf(fact, currency));
  const price = oneOf(amounts, account);
  account.take(...BESIDE_THE_PRICE.split("|"));
  for (const { message, line, sentence } of account.close())
    findings.add({ field: "terms", message, line, sentence: sentence?.text });
  for (const { line, text } of terms.filter(({ words }) => matches(words, OTHER_SHARES))) {
    const message = "cannot tell whether holders get shares as well as cash";
    findings.add({ field: "terms", message, line, sentence: text });
  }
  if (price === undefined)
    findings.add({ field: "terms.offerPrice", message: "the details do not give the offer price" });
  else checkOtherAmounts(others, price, findings);
  checkModel(body.adjustments, findings);

  const [offerDate, another] = new Set(
    [sections.details, sections.adjustments].flatMap((part) =>
      offerDatesIn(part ?? NOTHING, spelling),
    ),
  );
  if (another !== undefined) {
    const message = `the offer is said to have been announced on both ${offerDate} and ${another}`;
    findings.add({ field: "offerDate", message });
  }
  return { price, offerDate, currency, sentences };
}

/** The paragraph on the method may repeat the price, but not give another. */
function checkOtherAmounts(others: readonly Sentence[], price: Cash, findings: Findings): void {
  for (const { pieces, passage, line } of others) {
    for (const piece of pieces.filter(({ key }) => !/^(?:ROUNDING|RATE)$/.test(key))) {
      const amounts = figuresOf(piece).filter(({ unit }) => unit === "money");
      if (amounts.every(({ value }) => isSame(value, price.value))) continue;
      const words = quote(slice(passage, piece.at, piece.end));
      const message = `${words} disagrees with the offer price, ${quoted(price.fact)}`;
      findings.add({ field: "terms.offerPrice", message, line });
    }
  }
}

/** Only the offer's first announcement counts, and not that of a raise or of its results. */
function offerDatesIn(part: Passage, { order }: Spelling): IsoDate[] {
  return datesIn(part, order).flatMap(({ date, at, end }) => {
    const [before, after] = [part.text.slice(Math.max(0, at - 90), at), part.text.slice(end)];
    const isOfOffer =
      BEFORE_ANNOUNCEMENT.test(before) ||
      WAS_ANNOUNCED.test(before) ||
      (/\bOn $/.test(before) && ANNOUNCED_AN_OFFER.test(after));
    return isOfOffer ? date : [];
  });
}

/** The model is a setting of the engine, so a notice that states another must not pass. */
function checkModel(adjustments: Passage, findings: Findings): void {
  for (const [setting, usual, wording] of MODEL_FIGURES) {
    const match = wording.exec(adjustments.text);
    const figure = match?.[1]?.toLowerCase() ?? "";
    const stated = IN_WORDS[figure] ?? Number(figure);
    if (match === null || stated === usual) continue;
    findings.add({
      field: "terms",
      message: `${quote(match[0])} is not exdate's usual model: set --model ${setting}=${stated}`,
      line: lineAt(adjustments, match.index),
    });
  }
}
