import type { FinalNotice, Valuation } from "@exdate/schemas";
import { Exact } from "../basics/amount.ts";
import { listOf } from "../basics/phrases.ts";
import { historyDates } from "../methods/fair-value/history.ts";
import { offerPriceOf } from "../methods/fair-value/offer-price.ts";
import { isImpossible } from "../methods/fair-value/volatilities.ts";
import { type Check, type Finding, type LastCumDay, percentFrom } from "./check.ts";

/** A share that never leaves this band around the offer price, in percent, knows of the offer. */
const PINNED_WITHIN = 2;

type History = NonNullable<Valuation["history"]>;

/** The prices that volatilities are implied from: whole, possible, and from before the offer. */
export const priceHistory: Check = {
  name: "price-history",
  confirms: "The history of prices is whole and believable",
  appliesTo: ({ notice }) => notice.inputs.valuation?.history !== undefined,
  remedy:
    "Send the right history, or the day of the first firm price as the announcement's offerDate, " +
    "or each series' volatility",
  threshold: { default: "25", unit: "percent of the prices" },

  lastCumDay(day, limit) {
    const { valuation } = day.notice.inputs;
    if (valuation?.history === undefined) return [];
    const { history } = valuation;
    return [
      ...missingDays(day, valuation),
      ...impossiblePrices(day.notice, limit),
      ...mostlyUnpriced(day.notice),
      ...pinnedCloses(day.notice, history),
      ...adjustedSince(day, history),
    ];
  },
};

function missingDays({ notice, markets }: LastCumDay, valuation: Valuation): Finding[] {
  const { model, offerDate, history = [] } = valuation;
  const priced = history.filter(({ prices }) => prices.length > 0).map(({ date }) => date);
  if (priced.length >= model.historyDays) return [];
  const wanted = historyDates({ market: notice.market, offerDate, model, markets });
  const lacking = wanted.filter((date) => !priced.includes(date));
  const which = lacking.length === 0 ? "" : `: it lacks ${listOf(lacking)}`;
  return [{ text: `the history has ${priced.length} of its ${model.historyDays} days${which}` }];
}

/** A stray price is left out. Many of them mean a wrong unit, close, dividend or style. */
function impossiblePrices({ series }: FinalNotice, limit: Exact): Finding[] {
  const ofSeries = series.map(({ seriesId, valuation }) => {
    const priced = (valuation?.daily ?? []).filter((day) => day !== "no-price");
    return { seriesId, priced: priced.length, impossible: priced.filter(isImpossible).length };
  });
  const total = (count: "priced" | "impossible"): number =>
    ofSeries.reduce((sum, each) => sum + each[count], 0);
  const wholly = ofSeries
    .filter(({ priced, impossible }) => impossible * 2 > priced)
    .map(({ seriesId, priced, impossible }) => ({
      text: `no volatility fits ${impossible} of the ${priced} past prices of ${seriesId}`,
    }));
  if (limit.times(total("priced")).greaterThanOrEqualTo(total("impossible") * 100)) return wholly;
  const text = `no volatility fits ${total("impossible")} of the ${total("priced")} past prices`;
  return [{ text }, ...wholly];
}

/** Some series are listed after the offer. If most have no past price, the ids do not match. */
function mostlyUnpriced({ series }: FinalNotice): Finding[] {
  const implied = series.filter(({ valuation }) => valuation?.daily !== undefined);
  const unpriced = implied
    .filter(({ valuation }) => valuation?.daily?.every((day) => day === "no-price"))
    .map(({ seriesId }) => seriesId);
  if (unpriced.length * 2 <= implied.length) return [];
  const text = `the history has no price of ${unpriced.length} of the ${implied.length} options: ${listOf(unpriced)}`;
  return [{ text }];
}

function pinnedCloses({ inputs }: FinalNotice, history: History): Finding[] {
  if (inputs.announcement.offerDate !== undefined) return [];
  const offer = new Exact(offerPriceOf(inputs).value);
  if (history.some(({ close }) => percentFrom(offer, close).greaterThan(PINNED_WITHIN))) return [];
  const text =
    `each close from ${history[0]?.date} to ${history.at(-1)?.date} is within ${PINNED_WITHIN}% ` +
    `of the offer price, ${offer}, so the offer may have been known by then`;
  return [{ text }];
}

/** Prices from before a split would be set against dividends and strikes from after it. */
function adjustedSince({ earlier = [] }: LastCumDay, [first]: History): Finding[] {
  return earlier
    .filter(({ notice }) => first !== undefined && notice.effectiveDate > first.date)
    .map(({ notice }) => ({
      text:
        `${notice.notice} adjusted these contracts on ${notice.effectiveDate}, ` +
        `so the history from ${first?.date} is on other terms`,
    }));
}
