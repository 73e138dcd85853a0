import { calendarOf, Refusal } from "@exdate/domain";
import type { Terms } from "@exdate/schemas";
import type { Action, Context } from "./action.ts";
import { checkRatioMethod, otherMethodIn, PACKAGE_METHOD } from "./adjustments.ts";
import { newIsinOf } from "./heading.ts";
import { isIsinChange, isinChangeIn } from "./holdings/isin-change.ts";
import { isMixedOffer, mixedOfferIn } from "./holdings/mixed-offer.ts";
import { packageIn } from "./holdings/package.ts";
import type { Source } from "./holdings/source.ts";
import { decimalMarkOf } from "./text/numbers.ts";
import { join, NOTHING, type Passage, refuse, sentences } from "./text/passage.ts";

type Reader = readonly [what: string, read: (source: Source) => Terms];

function readerFor(source: Source, { sections, body }: Context): Reader | undefined {
  const { notice, isin } = source;
  const method = otherMethodIn([sections.action, body.details, body.adjustments, body.orders]);
  if (method === PACKAGE_METHOD) return [method, packageIn];
  if (method !== undefined) return undefined;
  if (isIsinChange(source))
    return ["a change of ISIN", () => isinChangeIn(source, newIsinOf("split", notice, isin))];
  if (!isMixedOffer(source)) return undefined;
  return [
    "an exchange for shares and cash",
    () => {
      checkRatioMethod(body.adjustments, undefined);
      return mixedOfferIn(source, newIsinOf("share-merger", notice, isin));
    },
  ];
}

/**
 * The terms of a package, a mixed offer or a change of ISIN. Undefined if the notice is none of
 * these. One whose terms cannot be read is advice, which holds the action for an operator.
 */
export function holdingActionOf(context: Context): Action | undefined {
  const { notice, sections, body, order, effectiveDate, company = "", isin, market } = context;
  if (isin === undefined) return undefined;
  const mark = decimalMarkOf(join([body.details, body.adjustments]));
  const currency = market ? calendarOf(market).currency : "EUR";
  const source: Source = {
    ...{ notice, body, isin, currency, warn: context.findings.warn },
    title: sections.action?.text ?? "",
    details: sections.details ?? NOTHING,
    spelling: { company, order, effectiveDate, mark },
  };
  const [what, read] = readerFor(source, context) ?? [];
  if (read === undefined) return undefined;
  try {
    const row = sections.tradingCurrency ?? sections.currency;
    if (row && !row.text.startsWith(currency)) refuse(`its currency is not ${currency}`);
    return { terms: read(source), currency };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const detail = `The notice calls for ${what}, but ${error.problems[0]?.message}.`;
    return { advice: { reason: "other-method", detail } };
  }
}

const STAYS =
  /\b(?:lots?|strikes?|(?:exercise|settlement) prices?|terms)\b[^.]{0,80}\b(?:unchanged|not (?:be )?(?:adjust|chang))|^\W*no (?:other )?adjustment/i;

/** Where strikes and lots stay, a sentence that says so makes no exception among the contracts. */
export function withoutWhatStays(context: Context, terms: Action["terms"]): Context {
  if (terms?.type !== "package" && terms?.type !== "isin-change") return context;
  const cut = (part: Passage): Passage =>
    join(sentences(part).filter(({ text }) => !STAYS.test(text)));
  const { details, adjustments } = context.body;
  const body = { ...context.body, details: cut(details), adjustments: cut(adjustments) };
  return { ...context, body };
}
