import { describeTerms, MARKETS } from "@exdate/domain";
import {
  type Advice,
  type Announcement,
  type ExtraHolidays,
  type Isin,
  type Market,
  Terms,
} from "@exdate/schemas";
import { actionKindOf } from "./action-kind.ts";
import {
  checkKindsListed,
  checkNoneSpared,
  checkRatioMethod,
  maturitiesOf,
  otherMethodIn,
} from "./adjustments.ts";
import { blockTradesOf } from "./block-trades.ts";
import { type Body, bodyOf } from "./body.ts";
import { contractsOf } from "./contracts.ts";
import { type DateOrder, datesIn } from "./dates.ts";
import { currencyOf, figuresIn, isSame } from "./figures.ts";
import { checkFormulas } from "./formula.ts";
import { dateOf, otherIsins } from "./heading.ts";
import { decimalMarkOf } from "./numbers.ts";
import { cancelledContracts } from "./orders.ts";
import { join, lineAt, type Passage, quote, refuse, type Warn } from "./passage.ts";
import { required, type Sections } from "./sections.ts";
import { exchangeRateIn, statementOf } from "./statement.ts";
import { ordinaryDividendAlone, termsOf } from "./terms.ts";
import { lastCumDateOf } from "./timetable.ts";
import { TO_FOLLOW, termWithoutFigure } from "./unstated-terms.ts";

export interface Context {
  readonly notice: Passage;
  readonly sections: Sections;
  readonly market: Market;
  readonly company: string;
  readonly isin: Isin;
  readonly order: DateOrder;
  readonly holidays: ExtraHolidays | undefined;
  readonly warn: Warn;
}

type NoTerms = Pick<Advice, "reason" | "detail" | "dividend">;
type Event =
  | { kind: "announced"; data: Omit<Announcement, "notice" | "isin"> }
  | { kind: "advised"; data: Omit<Advice, "notice" | "isin"> };

const NO_ADJUSTMENT =
  /\bno (?:contract )?adjustments? (?:will|is|are|shall)\b|\bcontracts (?:will|shall) not be adjusted/i;
const UNADJUSTED: NoTerms = {
  reason: "no-adjustment",
  detail: "The notice says that no contract is adjusted.",
};

/**
 * What a notice says below its heading: an action to adjust for, or the reason why there is none.
 */
export function eventOf(context: Context): Event {
  const { sections, market, order, warn } = context;
  const body = bodyOf(sections, context.company);
  const action = required(sections, "action");
  const when = required(sections, "effectiveDate");
  const isUndated = TO_FOLLOW.test(when.text);
  const terms = otherTreatment(action, body) ?? termsIn(body, context);
  if ("reason" in terms || isUndated) {
    const why: NoTerms =
      "reason" in terms
        ? terms
        : { reason: "incomplete", detail: "The effective date is to follow." };
    const dated = !isUndated && { effectiveDate: dateOf(when, "effective date", order) };
    return { kind: "advised", data: { event: action.text.slice(0, 200), ...dated, ...why } };
  }

  const effectiveDate = dateOf(when, "effective date", order);
  const lastCumDate = lastCumDateOf(sections, { ...context, effectiveDate });
  const { currency } = MARKETS[market];
  if (sections.currency && currencyOf(sections.currency.text) !== currency) {
    refuse(
      `the currency ${quote(sections.currency.text)} is not the market's, ${currency}`,
      lineAt(sections.currency),
    );
  }
  const contracts = contractsOf(required(sections, "contracts"));
  checkKindsListed(body.adjustments, contracts, warn);
  for (const paragraph of [body.details, body.adjustments]) checkNoneSpared(paragraph, contracts);
  const cancelOrdersIn = cancelledContracts(body.orders, contracts, warn);
  const blockTrades = body.blockTrades && blockTradesOf(body.blockTrades, contracts, warn);
  const maturities = maturitiesOf(body.adjustments, contracts, effectiveDate, warn);
  const data = {
    ...{ currency, lastCumDate, effectiveDate, terms, contracts, cancelOrdersIn },
    ...(blockTrades && { blockTrades }),
    ...(maturities.length > 0 && { dividendFutureMaturities: maturities }),
  };
  return { kind: "announced", data };
}

function otherTreatment(
  action: Passage,
  { details, adjustments, orders }: Body,
): NoTerms | undefined {
  const method = otherMethodIn(
    [action, details, adjustments, orders].map((part) => part?.text).join(". "),
  );
  if (!method) return undefined;
  return {
    reason: "other-method",
    detail: `The notice calls for ${method}, which exdate leaves to an operator.`,
  };
}

function termsIn({ details, adjustments }: Body, context: Context): Terms | NoTerms {
  const { sections, market, order, warn } = context;
  const { currency } = MARKETS[market];
  const isUnadjusted =
    NO_ADJUSTMENT.test(`${details.text} ${adjustments.text}`) &&
    !/\bratio\b/i.test(adjustments.text);
  const action = required(sections, "action");
  if (isUnadjusted && !/^(?:\w+ )?dividend$/i.test(action.text)) return UNADJUSTED;

  const kind = actionKindOf(action);
  const line = lineAt(required(sections, "details"));
  const mark = decimalMarkOf(join([details, adjustments]));
  const [effective] = datesIn(required(sections, "effectiveDate"), order);
  const day = { effectiveDate: effective?.date, order };
  const printed = /\b(?:ratio|R) ?[:=]/i.test(adjustments.text) ? figuresIn(adjustments, mark) : [];
  const stated = statementOf(details, kind.type, mark, { ...day, printed, warn });
  const ordinary = ordinaryDividendAlone(stated, kind);
  if (ordinary && !/\bratio ?=/i.test(adjustments.text)) {
    const dividend = { amount: ordinary.value, currency: ordinary.currency ?? currency };
    return {
      reason: "ordinary-dividend",
      detail: "An ordinary dividend alone is not adjusted for.",
      dividend,
    };
  }
  if (isUnadjusted) return UNADJUSTED;

  required(sections, "adjustments");
  checkRatioMethod(adjustments);
  const rate = stated.rate ?? exchangeRateIn(figuresIn(adjustments, mark));
  const terms = termsOf(
    { ...stated, rate },
    { kind, currency, newIsin: newIsinOf(kind.type, context), line, warn },
  );
  if ("lacks" in terms) {
    if (!TO_FOLLOW.test(details.text)) refuse(`the details do not give ${terms.lacks}`, line);
    return { reason: "incomplete", detail: `The notice does not yet give ${terms.lacks}.` };
  }
  const unstated = termWithoutFigure(details, terms, day);
  if (unstated) {
    const { lacks, sentence } = unstated;
    if (!TO_FOLLOW.test(details.text))
      refuse(`the details do not give ${lacks}, in ${quote(sentence)}`, lineAt(sentence));
    return { reason: "incomplete", detail: `The notice does not yet give ${lacks}.` };
  }
  const [issue] = Terms.safeParse(terms).error?.issues ?? [];
  if (issue)
    refuse(`the details give impossible terms: ${issue.path.join(".")} ${issue.message}`, line);
  const figures = [
    ...Object.values(stated.cash).map(({ value }) => value),
    ...Object.values(stated.shares ?? {}),
  ];
  const stray = figuresIn(action, mark).find(
    ({ value }) => !figures.some((figure) => isSame(figure, value)),
  );
  if (stray)
    refuse(
      `${quote(action.text)} disagrees with the details: ${describeTerms(terms, currency)}`,
      stray.line,
    );
  checkFormulas(adjustments, { terms, currency, mark, warn });
  return terms;
}

/**
 * A second ISIN is the share's next one, or that of the rights or the demerged company. Any other
 * is a mistake.
 */
function newIsinOf(type: Terms["type"], { notice, isin }: Context): Isin | undefined {
  if (type === "demerger") return undefined;
  const canChange = type !== "rights-issue" && type !== "bonus-issue";
  const others = otherIsins(notice, isin).filter(
    ({ words }) => canChange || !/\brights?\b(?! issue| offer)[^.]{0,60}$/i.test(words),
  );
  const [first] = others;
  const isNew =
    type === "share-merger" ||
    others.some(({ words }) => /\b(?:new|chang\w{1,3}|becomes?)\b/i.test(words));
  const stranger = canChange && isNew ? others.find((other) => other.isin !== first?.isin) : first;
  if (stranger) {
    refuse(
      `the notice gives ISIN ${stranger.isin} as well as ${stranger === first ? isin : first?.isin}`,
      stranger.line,
    );
  }
  return first?.isin;
}
