import type {
  AdjustedSeries,
  Amount,
  FinalNotice,
  IsoDate,
  Payment,
  Payments,
  Position,
  Series,
} from "@exdate/schemas";
import { CASH_PLACES, Exact, inFull, sum } from "../basics/amount.ts";
import { compareText } from "../basics/ordering.ts";
import { listOf } from "../basics/phrases.ts";
import { allSeriesOf } from "../market-data/canonical-inputs.ts";
import { bookOf, hasMargin } from "./book.ts";
import { ratioOfSeries } from "./series-ratio.ts";

function warningOn(lead: string, seriesIds: readonly string[]): string[] {
  return seriesIds.length === 0 ? [] : [`${lead}: ${listOf(seriesIds)}`];
}

export interface PaymentRule {
  readonly kind: Payments["kind"];
  readonly places: number;
  readonly pricedOn: IsoDate;
  appliesTo(series: AdjustedSeries): boolean;
  /** What one long contract receives; undefined where the price for it is missing. */
  perContract(series: AdjustedSeries): Amount | undefined;
}

/**
 * An amount is the figure per contract × the position and is not rounded again, so a balanced book
 * sums to zero.
 */
export function settle(
  notice: FinalNotice,
  positions: readonly Position[],
  rule: PaymentRule,
): Payments {
  const book = bookOf(positions);
  const payments: Payment[] = [];
  const unpriced: string[] = [];
  const unbalanced: string[] = [];
  for (const series of notice.series) {
    const { seriesId, contract } = series;
    const accounts = book.get(seriesId);
    if (accounts === undefined || !rule.appliesTo(series)) continue;
    const perContract = rule.perContract(series);
    if (perContract === undefined) {
      unpriced.push(seriesId);
      continue;
    }
    for (const [account, quantity] of [...accounts].sort(([a], [b]) => compareText(a, b))) {
      const amount = inFull(quantity.times(perContract), rule.places);
      payments.push({
        account,
        seriesId,
        contract,
        quantity: inFull(quantity, 0),
        perContract,
        amount,
      });
    }
    const net = sum([...accounts.values()]);
    if (!net.isZero()) unbalanced.push(`${seriesId} (net ${net})`);
  }

  const known = new Set(allSeriesOf(notice.inputs).map(({ seriesId }) => seriesId));
  const unknown = [...book.keys()].filter((seriesId) => !known.has(seriesId)).sort();
  const warnings = [
    ...warningOn("the book is not balanced, as longs and shorts differ in", unbalanced),
    ...warningOn("nothing is computed for positions in unknown series", unknown),
    ...warningOn(
      `nothing is computed for series with no settlement price on ${rule.pricedOn}`,
      unpriced,
    ),
  ];
  const total = inFull(sum(payments.map(({ amount }) => amount)), rule.places);
  return { kind: rule.kind, currency: notice.currency, payments, total, warnings };
}

/**
 * An option whose lot goes by a ratio, under a policy that pays for the lot's rounding. Every policy
 * pays for a lot that rounds to nothing.
 */
export function isEqualised(series: AdjustedSeries, notice: FinalNotice): boolean {
  return (
    series.kind === "option" &&
    (notice.inputs.policy.equalisation !== null || series.closed === true) &&
    ratioOfSeries(series, notice) !== undefined
  );
}

/**
 * What each account receives or pays for the rounding of its options' lots. Positions are the last
 * cum date's.
 */
export function equalisationPayments(
  notice: FinalNotice,
  positions: readonly Position[],
): Payments {
  return settle(notice, positions, {
    kind: "equalisation",
    places: notice.inputs.policy.equalisation ?? CASH_PLACES,
    pricedOn: notice.lastCumDate,
    appliesTo: (series) => isEqualised(series, notice),
    perContract: (series) => series.equalisationPayment,
  });
}

/**
 * The effective date's margin on futures held overnight: (settlement price - reference price) × new
 * lot × position.
 */
export function variationMargin(
  notice: FinalNotice,
  positions: readonly Position[],
  effectiveDateSeries: readonly Series[],
): Payments {
  const prices = new Map(
    effectiveDateSeries.map((series) => [series.seriesId, series.settlementPrice]),
  );
  return settle(notice, positions, {
    kind: "variation-margin",
    places: CASH_PLACES,
    pricedOn: notice.effectiveDate,
    appliesTo: hasMargin,
    perContract: ({ seriesId, after }) => {
      const price = prices.get(seriesId);
      if (price === undefined || after.referencePrice === undefined) return undefined;
      return inFull(new Exact(price).minus(after.referencePrice).times(after.lotSize), CASH_PLACES);
    },
  });
}

/** The same payments the other way round. */
export function reversalOf<Set extends Payments>(set: Set): Set {
  const negated = (amount: Amount): Amount => inFull(new Exact(amount).negated(), CASH_PLACES);
  const payments = set.payments.map((payment) => ({
    ...payment,
    perContract: negated(payment.perContract),
    amount: negated(payment.amount),
  }));
  return { ...set, payments, total: negated(set.total) };
}
