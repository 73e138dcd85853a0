import { calendarOf, describeTerms } from "@exdate/domain";
import {
  type Advice,
  type Announcement,
  type Currency,
  type Isin,
  type IsoDate,
  type Market,
  Terms,
} from "@exdate/schemas";
import { checkRatioMethod, otherMethodIn, RATIO } from "./adjustments.ts";
import type { Body } from "./body.ts";
import { cashOfferIn, isCashOffer } from "./cash-offer.ts";
import type { Findings } from "./findings.ts";
import { sentencesIn } from "./grammar/sentences.ts";
import type { Spelling } from "./grammar/words.ts";
import { newIsinOf } from "./heading.ts";
import { required, type Sections } from "./sections.ts";
import { type TermSentences, termSentencesOf } from "./term-sentences.ts";
import type { ActionKind } from "./terms/action-kind.ts";
import { type ExchangeRate, exchangeRateIn, quotedCurrencyIn } from "./terms/currencies.ts";
import { type Formula, formulasIn } from "./terms/formula.ts";
import { readTerms, type TermsReading } from "./terms/read-terms.ts";
import type { PartialTerms } from "./terms/shapes.ts";
import { strayTermIn } from "./terms/stray-terms.ts";
import type { DateOrder } from "./text/dates.ts";
import { currencyOf } from "./text/figures.ts";
import { decimalMarkOf } from "./text/numbers.ts";
import { join, lineAt, NOTHING, type Passage, quote } from "./text/passage.ts";
import { kindsOf, weighTitle } from "./title.ts";

export interface Context {
  readonly notice: Passage;
  readonly sections: Sections;
  readonly body: Body;
  readonly order: DateOrder;
  readonly findings: Findings;
  /** Each of these is unset if it could not be read. */
  readonly market?: Market;
  readonly company?: string;
  readonly isin?: Isin;
  readonly effectiveDate?: IsoDate;
}

export interface Action {
  readonly terms?: PartialTerms | Terms;
  /** The share's currency. */
  readonly currency?: Currency;
  /** A rate that is quoted the other way round, for the domain to invert. */
  readonly exchangeRates?: Announcement["exchangeRates"];
  /** For an offer: the day of its first firm price, where the notice gives it. */
  readonly offerDate?: IsoDate | undefined;
  /** Why the notice gives nothing to adjust by. */
  readonly advice?: Pick<Advice, "reason" | "detail" | "dividend">;
}

/** The notice read as one kind of action. */
interface Attempt extends TermsReading {
  readonly currency: Currency;
  readonly rate?: ExchangeRate;
  readonly sentences: TermSentences;
  readonly warnings: readonly string[];
}

const NO_ADJUSTMENT =
  /\bno (?:contract )?adjustments? (?:will|is|are|shall)\b|\bcontracts (?:will|shall|are) not (?:be )?adjusted/i;
const UNADJUSTED = {
  reason: "no-adjustment",
  detail: "The notice says that no contract is adjusted.",
} as const;

/** The terms that a notice gives, or the reason why it gives none. */
export function actionOf(context: Context): Action {
  const { sections, body, findings, order, effectiveDate, company = "" } = context;
  const { details, adjustments } = body;
  const spelling = {
    company,
    order,
    effectiveDate,
    mark: decimalMarkOf(join([details, adjustments])),
  };
  if (isCashOffer({ sections, body, spelling })) return cashTakeoverOf(context, spelling);
  const method = otherMethodIn([sections.action, details, adjustments, body.orders]);
  if (method) {
    const detail = `The notice calls for ${method}, which exdate leaves to an operator.`;
    return { advice: { reason: "other-method", detail } };
  }
  const usesRatio = RATIO.test(adjustments.text);
  const isUnadjusted = NO_ADJUSTMENT.test(`${details.text} ${adjustments.text}`) && !usesRatio;
  if (isUnadjusted && !/^(?:\w+ )?dividend$/i.test(sections.action?.text ?? ""))
    return { advice: UNADJUSTED };
  required(sections, "details");

  const title = sentencesIn(sections.action ?? NOTHING, spelling);
  const formulas = formulasIn(adjustments, spelling.mark);
  const kinds = kindsOf(title, sections, spelling).map((kind) =>
    // A dividend that the exchange adjusts for is not an ordinary one, whatever the title says.
    usesRatio ? { ...kind, mayBeOrdinary: false } : kind,
  );
  const [first, ...others] = kinds.map((kind) => attempt(kind, formulas, spelling, context));
  if (!first) return {};
  const chosen = [first, ...others].find((each) => each.isConfirmed) ?? first;
  const { terms, currency } = chosen;
  const fault = weighTitle(title, sections, chosen, kinds.length);
  const advice = adviceOf(chosen, fault?.otherSecurity) ?? (isUnadjusted ? UNADJUSTED : undefined);
  if (!advice && fault?.doubt) findings.add(fault.doubt);
  for (const warning of advice ? [] : chosen.warnings) findings.warn(warning);
  if (advice) return { terms, currency, advice };

  for (const { field, message, line, sentence } of chosen.doubts)
    findings.add({ field, message, line, sentence: sentence?.text });
  findings.read("terms", () =>
    checkRatioMethod(required(sections, "adjustments") && adjustments, Terms.safeParse(terms).data),
  );
  if (chosen.doubts.length === 0) checkAgainstOtherSentences(chosen, findings);
  return { terms, currency, exchangeRates: inverseRateOf(chosen, findings) };
}

function cashTakeoverOf(context: Context, spelling: Spelling): Action {
  const { price, offerDate, currency, sentences } = cashOfferIn({ ...context, spelling }, (all) =>
    shareCurrencyOf(quotedCurrencyIn(all), [], context),
  );
  const rate = exchangeRateIn(sentences);
  const foreign = price?.currency === currency ? undefined : price?.currency;
  const isDirect = foreign !== undefined && rate?.from === foreign && rate.to === currency;
  const terms = {
    type: "cash-takeover",
    offerPrice: price?.value,
    ...(foreign && { currency: foreign }),
    ...(isDirect && { exchangeRate: rate.value }),
  } as const;
  const exchangeRates = inverseRateOf({ terms, currency, rate }, context.findings);
  return { terms, currency, exchangeRates, offerDate };
}

function attempt(
  kind: ActionKind,
  formulas: readonly Formula[],
  spelling: Spelling,
  context: Context,
): Attempt {
  const { sections, notice, isin, effectiveDate } = context;
  const sentences = termSentencesOf(sections, { ...spelling, type: kind.type });
  const all = [...sentences.terms, ...sentences.others];
  const currency = shareCurrencyOf(quotedCurrencyIn(all), formulas, context);
  const rate = exchangeRateIn(all);
  const warnings: string[] = [];
  const reading = readTerms(sentences.terms, {
    ...{ kind, currency, effectiveDate, formulas, rate },
    newIsin: isin && context.findings.read("isin", () => newIsinOf(kind.type, notice, isin)),
    warn: (warning) => warnings.push(warning),
  });
  return { ...reading, currency, rate, sentences, warnings };
}

/** A share is taken to be quoted in its market's currency, unless the notice says otherwise. */
function shareCurrencyOf(
  said: Currency | undefined,
  formulas: readonly Formula[],
  { sections, market, findings }: Context,
): Currency {
  const usual = said ?? (market ? calendarOf(market).currency : "EUR");
  const row = sections.tradingCurrency ?? sections.currency;
  if (!row) return usual;
  const name = row.text.replace(/ ?[(.].*/, "");
  const named = /^(?:GBX|GBp|[Pp]ence)$/.test(name)
    ? "GBX"
    : /^[A-Z]{3}$/.test(name)
      ? name
      : currencyOf(name);
  // A formula takes its amounts from the share's price, so they are in the share's currency.
  const isTheShares =
    sections.tradingCurrency ||
    formulas.some(({ currencies }) => currencies.some((each) => each === named));
  if (named && (named === usual || (isTheShares && !said))) return named;
  findings.add({
    field: "currency",
    message: `cannot tell whether the currency ${quote(row)} is the share's, which would otherwise be ${usual}, or that of the amounts`,
    line: lineAt(row),
  });
  return usual;
}

function adviceOf(
  { otherSecurity, toFollow, ordinaryAlone, doubts, currency }: Attempt,
  inTitle: string | undefined,
): Action["advice"] {
  const security = otherSecurity ?? inTitle;
  if (security) {
    const detail = `Holders get ${security}: another security than the ordinary share, whose value the ratio would leave out.`;
    return { reason: "other-method", detail };
  }
  if (toFollow)
    return { reason: "incomplete", detail: `The notice does not yet give ${toFollow}.` };
  if (!ordinaryAlone || doubts.length > 0) return undefined;
  return {
    reason: "ordinary-dividend",
    detail: "An ordinary dividend alone is not adjusted for.",
    dividend: { amount: ordinaryAlone.value, currency: ordinaryAlone.currency ?? currency },
  };
}

function checkAgainstOtherSentences(
  { terms: read, sentences, currency }: Attempt,
  findings: Findings,
): void {
  const terms = Terms.parse(read);
  const stray = strayTermIn(sentences, terms, currency);
  if (stray) {
    const message = `${stray.words} disagrees with the details: ${describeTerms(terms, currency)}`;
    findings.add({ field: "terms", message, line: stray.line });
  }
}

function inverseRateOf(
  { terms, currency, rate }: Pick<Attempt, "terms" | "currency" | "rate">,
  { warn }: Findings,
): Action["exchangeRates"] {
  const foreign = terms.currency;
  if (!foreign || terms.exchangeRate || (foreign === "GBP" && currency === "GBX")) return undefined;
  if (rate?.from === currency && rate.to === foreign)
    return [{ from: currency, to: foreign, rate: rate.value }];
  warn(
    `the terms are in ${foreign}, and the notice does not say what one ${foreign} is in ${currency}`,
  );
  return undefined;
}
