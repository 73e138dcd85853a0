import type { Amount, Currency, Terms } from "@exdate/schemas";
import { type CashRole, cashRoleOf, isAside, respectiveRoles } from "./cash-roles.ts";
import { type Occasion, ofTheDay } from "./dividend-day.ts";
import { CURRENCY, currencyOf, type Figure, figuresIn, isSame } from "./figures.ts";
import type { DecimalMark } from "./numbers.ts";
import { type Passage, pattern, quote, refuse, rewrite } from "./passage.ts";
import type { ShareRatio } from "./share-count.ts";
import { shareRatioIn } from "./share-ratio.ts";

/** All that the details say in figures. */
export interface Statement {
  readonly cash: Partial<Record<CashRole, Figure>>;
  readonly shares?: ShareRatio;
  readonly rate?: ExchangeRate;
}

/** One unit of `from` is worth `value` of `to`. */
export interface ExchangeRate {
  readonly from: Currency;
  readonly to: Currency;
  readonly value: Amount;
  readonly figures: readonly Figure[];
}

/** "for the financial year 2020", "its 2020 dividend", "Q4 2020". */
const YEAR =
  /(?<=\b(?:year|for|in|fy|[qh]\d|the|its|a|over|quarter of|half of|respect of) )(?:19|20)\d\d(?:[-/]\d{2,4})?\b(?![.,]\d| (?:\w{1,9} )?shares?\b)/gi;
const RESTATED =
  /^(?: euros?)?(?: in cash)?(?: to (?:its |the )?(?:share)?holders)?(?:,? \(?(?:or|i\.e\.|that is|being|representing|(?:equal|equivalent|corresponding) to),? | \()$/i;
const PER_CURRENCY = pattern(`^ (?:per|to the|for each) (${CURRENCY})(?![a-z])`);

/**
 * Gives every figure in the details its meaning. One that is left over might change the ratio, so
 * it is refused.
 */
export function statementOf(
  details: Passage,
  type: Terms["type"],
  mark: DecimalMark,
  occasion: Occasion,
): Statement {
  const passage = rewrite(details, YEAR, "year");
  const all = figuresIn(passage, mark).map(perShareOfTotal);
  const rate = exchangeRateIn(all);
  const figures = all.filter(
    (figure, index) => !isAside(figure, all[index - 1]) && !rate?.figures.includes(figure),
  );
  const { ratio: shares, used } = shareRatioIn(passage, figures, type);
  const counts = new Set(used);

  const respective = type === "special-dividend" ? respectiveRoles(figures) : undefined;
  const amounts = figures.flatMap((figure) => {
    const { spelling, before, line } = figure;
    const words = quote(figure.context);
    if (/(?:^| )-$/.test(before) && before.length > 1)
      refuse(`the details give a negative figure in ${words}`, line);
    if (counts.has(figure)) return [];
    const role = respective?.get(figure) ?? cashRoleOf(figure, type);
    if (role === undefined) {
      refuse(
        `cannot tell what ${quote(spelling)} means for a ${type.replace("-", " ")}, in ${words}`,
        line,
      );
    }
    return [{ role, figure }];
  });

  const cash: Statement["cash"] = {};
  for (const { role, figure } of type === "special-dividend"
    ? ofTheDay(amounts, passage, occasion)
    : amounts) {
    const { spelling, line } = figure;
    const earlier = cash[role];
    // Two dividends of one size are two dividends; a price said twice is one price.
    if (earlier && (type === "special-dividend" || !isSame(earlier.value, figure.value))) {
      refuse(
        `the details give two amounts where one is expected: ${earlier.spelling} and ${spelling}`,
        line,
      );
    }
    cash[role] = earlier ?? figure;
  }
  return { cash, shares, rate };
}

/**
 * In "will return EUR 500 million, or EUR 1.50 per share", the words before the total say what the
 * amount is.
 */
function perShareOfTotal(figure: Figure, index: number, all: readonly Figure[]): Figure {
  const total = all[index - 1];
  const isRestated =
    total?.unit === "bulk" &&
    total.after === figure.before &&
    RESTATED.test(figure.before) &&
    /^ (?:per|a|for each) (?:ordinary |§ )?share\b/i.test(figure.after);
  return isRestated ? { ...figure, before: total.before } : figure;
}

/** "USD 1 = EUR 0.92", or "EUR 0.92 per USD". */
export function exchangeRateIn(figures: readonly Figure[]): ExchangeRate | undefined {
  for (const [index, figure] of figures.entries()) {
    const next = figures[index + 1];
    if (figure.currency === undefined) continue;
    const per = currencyOf(PER_CURRENCY.exec(figure.after)?.[1] ?? "");
    if (per) return { from: per, to: figure.currency, value: figure.value, figures: [figure] };
    if (
      !next?.currency ||
      next.currency === figure.currency ||
      !/^ ?(?:=|for|per|to) ?$/i.test(figure.after)
    )
      continue;
    const [unit, worth] = isSame(figure.value, "1") ? [figure, next] : [next, figure];
    if (unit.currency && worth.currency && isSame(unit.value, "1")) {
      return {
        from: unit.currency,
        to: worth.currency,
        value: worth.value,
        figures: [figure, next],
      };
    }
  }
  return undefined;
}
