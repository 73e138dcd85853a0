import { describeTerms, methodNameOf } from "@exdate/domain";
import type { AdjustedSeries, FinalNotice } from "@exdate/schemas";
import { type Fact, paragraph, type Section } from "./outline.ts";
import { longDate } from "./phrases.ts";

const FACTS: Readonly<Record<string, (notice: FinalNotice) => string | undefined>> = {
  Terms: ({ inputs, currency }) => describeTerms(inputs.announcement.terms, currency),
  "Effective date": ({ effectiveDate }) => longDate(effectiveDate),
  "New ISIN": ({ newIsin }) => newIsin,
  Contracts: ({ inputs }) => Object.values(inputs.announcement.contracts).flat().join(", "),
  Method: (notice) => methodNameOf(notice).replace("-", " "),
  "Cum price": ({ cumPrice }) => cumPrice,
  Ratio: ({ ratio }) => ratio,
  Dividends: ({ dividends }) => dividends.map(({ after }) => after).join(", "),
};

/** A series' results, in groups by what a reader must then enter again. */
const RESULTS: Readonly<Record<string, (series: AdjustedSeries) => unknown>> = {
  Strikes: ({ after }) => after.strike,
  "Lot sizes": ({ after }) => [after.lotSize, after.remainder],
  "Reference prices": ({ after }) => after.referencePrice,
  Equalisation: ({ equalisationPayment }) => equalisationPayment,
  "Cash settlements": ({ cashSettlement }) => cashSettlement,
  "Other results": ({ after, closed, firstDay, ratio }) => {
    const { strike: _a, lotSize: _b, remainder: _c, referencePrice: _d, ...rest } = after;
    return [Object.entries(rest).sort(), closed, firstDay?.strike, firstDay?.cash, ratio];
  },
};

/** What a next version changes, beside the version before it. */
export function correctionSection(earlier: FinalNotice, notice: FinalNotice): Section {
  const facts = Object.entries(FACTS).flatMap(([label, factOf]): Fact[] => {
    const [was, now] = [factOf(earlier) || "none", factOf(notice) || "none"];
    return was === now ? [] : [[label, `${now}\nIt was: ${was}`]];
  });
  facts.push(...seriesChanges(earlier.series, notice.series));
  const nothing = "No published figure changes. Only the inputs or the accounts' payments do.";
  return {
    id: "changes",
    heading: `What changed since version ${earlier.version}`,
    blocks: [facts.length > 0 ? { kind: "facts", facts } : paragraph(nothing)],
  };
}

function seriesChanges(
  earlier: readonly AdjustedSeries[],
  series: readonly AdjustedSeries[],
): Fact[] {
  const before = new Map(earlier.map((each) => [each.seriesId, each]));
  const pairs = series.flatMap((now) => {
    const was = before.get(now.seriesId);
    return was ? { was, now } : [];
  });
  const counts = [
    ...Object.entries(RESULTS).map(([label, resultOf]) => {
      const changed = pairs.filter(
        ({ was, now }) => JSON.stringify(resultOf(was)) !== JSON.stringify(resultOf(now)),
      );
      return { label, count: changed.length, words: `of ${series.length} series changed` };
    }),
    { label: "Added", count: series.length - pairs.length, words: "series" },
    { label: "Left out", count: earlier.length - pairs.length, words: "series" },
  ];
  return counts
    .filter(({ count }) => count > 0)
    .map(({ label, count, words }) => [label, `${count} ${words}`]);
}
