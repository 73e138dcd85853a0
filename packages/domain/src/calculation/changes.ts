import type { Difference, FinalNotice, Payments } from "@exdate/schemas";
import { CASH_PLACES, inFull, sum } from "../basics/amount.ts";
import type { Adjusted } from "../checks/check.ts";
import { allSeriesOf } from "../market-data/canonical-inputs.ts";
import { ratesInWords } from "../methods/fair-value/explain.ts";
import { basketInWords } from "../methods/package/basket.ts";
import { methodNameOf, paymentsUnder } from "./methods.ts";

/**
 * What a correction changes, in counts and money. It names no account, since anyone may read it.
 */
export function changesBetween(before: Adjusted, after: Adjusted): Difference[] {
  const [paidBefore, paidAfter] = [before, after].map(({ notice, positions }) =>
    paymentsUnder(notice, positions),
  ) as [Payments, Payments];
  const figures = (
    describe: (each: Adjusted, paid: Payments) => string | undefined,
    field: string,
  ): Difference[] => {
    const [was, now] = [describe(before, paidBefore), describe(after, paidAfter)];
    return was === now ? [] : [{ field, was, now }];
  };
  const rows = (field: string, was: readonly object[], now: readonly object[]): Difference[] => {
    const changed = countChanged(was, now);
    return changed === 0
      ? []
      : [{ field, was: `${was.length}`, now: `${now.length}, with ${changed} changed` }];
  };
  return [
    ...figures(({ notice }) => methodNameOf(notice), "method"),
    ...figures(({ notice }) => notice.ratio, "ratio"),
    ...figures(({ notice }) => ratesInWords(notice.inputs.valuation?.rates), "rates"),
    ...rows("history", historyOf(before), historyOf(after)),
    ...rows("fairValues", fairValuesOf(before), fairValuesOf(after)),
    ...figures(({ notice }) => rootsInWords(notice), "contract terms"),
    ...rows("strikes", loneStrikes(before.notice), loneStrikes(after.notice)),
    ...rows("snapshot", allSeriesOf(before.notice.inputs), allSeriesOf(after.notice.inputs)),
    ...rows("positions", before.positions, after.positions),
    ...rows("dividends", before.notice.dividends, after.notice.dividends),
    ...rows("payments", paidBefore.payments, paidAfter.payments),
    ...figures((_, paid) => moneyMovedBy(paid), paidAfter.kind),
  ];
}

function historyOf({ notice }: Adjusted): object[] {
  return notice.inputs.valuation?.history ?? [];
}

function fairValuesOf({ notice }: Adjusted): object[] {
  return notice.series.flatMap(({ seriesId, after: { fairValue } }) =>
    fairValue === undefined ? [] : { seriesId, fairValue },
  );
}

/** Such as "ABC1: 12 US0000000001 + USD 9.01". Only the deliverable method gives any. */
function rootsInWords({ series, currency }: FinalNotice): string | undefined {
  const roots = new Map(series.map(({ after }) => [after.contract, after]));
  const all = [...roots].flatMap(([root, after]) => {
    if (root === undefined) return [];
    const fractions = (after.cashInLieuOf ?? []).map(
      ({ isin, quantity }) => `cash in lieu of ${quantity} ${isin}`,
    );
    const parts = [basketInWords(after, currency), ...fractions].filter(Boolean);
    const times = after.contractsFactor === "1" ? "" : `, positions × ${after.contractsFactor}`;
    return `${root}: ${parts.join(" + ") || "nothing"}${times}`;
  });
  return all.join("; ") || undefined;
}

/** New strikes that no ratio stands for. */
function loneStrikes({ series }: FinalNotice): object[] {
  return series.flatMap(({ seriesId, after }) =>
    after.contract ? [[seriesId, after.strike]] : [],
  );
}

/** A row that differs counts once, and so does one that comes or goes. */
function countChanged(was: readonly object[], now: readonly object[]): number {
  const [old, fresh] = [was, now].map(
    (rows) => new Set(rows.map((row) => JSON.stringify(row))),
  ) as [Set<string>, Set<string>];
  const kept = [...fresh].filter((row) => old.has(row)).length;
  return Math.max(old.size, fresh.size) - kept;
}

function moneyMovedBy({ payments, currency }: Payments): string {
  const total = (isPaid: boolean): string => {
    const amounts = payments
      .map(({ amount }) => amount)
      .filter((amount) => amount.startsWith("-") === isPaid);
    return inFull(sum(amounts).abs(), CASH_PLACES);
  };
  return `${currency} ${total(false)} received and ${total(true)} paid`;
}
