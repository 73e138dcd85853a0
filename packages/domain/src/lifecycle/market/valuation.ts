import type { ActionStatus, CompleteAnnouncement } from "@exdate/schemas";
import { cumPriceDateOf } from "../../announcement/last-cum-date.ts";
import { isOffer } from "../../announcement/terms.ts";
import { compareText } from "../../basics/ordering.ts";
import { isSameData } from "../../basics/same-data.ts";
import { daysBetween } from "../../calendar/dates.ts";
import {
  daysThatCount,
  type HistoryWindow,
  historyDates,
} from "../../methods/fair-value/history.ts";
import type { Action, Results, ResultsReference, ValuationBasis } from "../record/action.ts";
import { offerDateIn, offerTermsIn } from "../record/offer.ts";
import type { KnownHistoryDay, KnownRates, Share } from "../record/share.ts";
import { statedBy } from "../record/sources.ts";
import type { World } from "../record/world.ts";

/** A dividend future's period is a year, give or take a week. */
const LONGEST_PERIOD_DAYS = 375;

export interface ValuationInputs {
  readonly basis: ValuationBasis;
  readonly rates?: KnownRates;
  readonly history: readonly KnownHistoryDay[];
}

/**
 * What is known towards an offer's fair values. Nothing is awaited here: only the calculation can
 * tell whether its series need rates or a history, and it says so if they do.
 */
export function valuationInputsOf(
  action: Action,
  announcement: CompleteAnnouncement,
  world: World,
): ValuationInputs | undefined {
  const { terms, market, lastCumDate, effectiveDate } = announcement;
  if (!isOffer(terms)) return undefined;
  const { share, others } = world;
  const window = windowOf({ ...action, announcement }, market, world);
  const ratesOn = (day: string) => share.rates?.find(({ date }) => date === day);
  const rates = ratesOn(lastCumDate) ?? ratesOn(effectiveDate);
  const history = historyIn(share, window);
  const basis = {
    model: window.model,
    offerDate: window.offerDate,
    rates: rates && { curve: rates.curve, currency: rates.currency },
    close: share.closes.find(({ date }) => date === cumPriceDateOf(announcement))?.close,
    history: history.map(({ date, close, id }) => {
      const own = ratesOn(date);
      return {
        date,
        close,
        pricesId: id,
        rates: own?.currency === rates?.currency ? own?.curve : undefined,
      };
    }),
    adjustments: adjustmentsOfTheYear(announcement, others),
  };
  return { basis, rates, history };
}

/** So that a desk learns of a gap while there are still weeks to fill it. */
export function priceHistoryOf(action: Action, world: World): ActionStatus["priceHistory"] {
  if (!action.sources.some(offerTermsIn)) return undefined;
  const { market } = statedBy(action);
  if (market === undefined || !world.settings.markets.calendars.has(market)) return undefined;
  const window = windowOf(action, market, world);
  const known = historyIn(world.share, window).map(({ date }) => date);
  const days = historyDates(window);
  return { offerDate: window.offerDate, days, missing: days.filter((day) => !known.includes(day)) };
}

/** A correction keeps the model of the first version, whatever the setting has become. */
function windowOf(
  action: Action,
  market: HistoryWindow["market"],
  { settings, others }: World,
): HistoryWindow {
  const model = action.published?.basis.valuation?.model ?? settings.model;
  return { market, offerDate: offerDateIn(action, others), model, markets: settings.markets };
}

/** A day of the daily feed counts if both its series and its close have come. */
function historyIn(share: Share, window: HistoryWindow): KnownHistoryDay[] {
  const { history: sent = [], snapshots, pastPrices = [], closes } = share;
  const kept = [...snapshots, ...pastPrices].flatMap((day) => {
    const close = closes.find(({ date }) => date === day.date)?.close;
    return close === undefined ? [] : { ...day, close };
  });
  return daysThatCount({ sent, kept }, window);
}

function adjustmentsOfTheYear(
  { market, lastCumDate }: CompleteAnnouncement,
  others: readonly Action[],
): ResultsReference[] {
  return others
    .flatMap(({ id, withPublisher, published }) => {
      const results = withPublisher ?? published;
      const earlier = results?.basis.announcement;
      if (results === undefined || earlier?.market !== market) return [];
      const age = daysBetween(earlier.effectiveDate, lastCumDate);
      return age < 0 || age > LONGEST_PERIOD_DAYS ? [] : { actionId: id, resultsId: results.id };
    })
    .sort((a, b) => compareText(a.actionId, b.actionId));
}

/** The rates and the days of history that `results` rest on. */
export function valuationDaysOf(
  inputs: ValuationInputs | undefined,
  results: Results | undefined,
): (KnownRates | KnownHistoryDay)[] {
  if (inputs === undefined || results?.method !== "fair-value") return [];
  return [...(inputs.rates ? [inputs.rates] : []), ...(results.usesHistory ? inputs.history : [])];
}

/** Who sent what `inputs` have and `was` had not. */
export function sendersSince(
  was: ValuationBasis | undefined,
  inputs: ValuationInputs | undefined,
): (string | undefined)[] {
  if (inputs === undefined) return [];
  const hasNewRates = !isSameData(was?.rates, inputs.basis.rates);
  const newDays = inputs.history.filter(
    ({ id }) => !was?.history.some(({ pricesId }) => pricesId === id),
  );
  return [...(hasNewRates ? [inputs.rates?.by] : []), ...newDays.map(({ by }) => by)];
}
