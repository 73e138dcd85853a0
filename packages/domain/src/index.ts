export { needsPerson } from "./announcement/advice.ts";
export { completeAnnouncement } from "./announcement/complete.ts";
export { contractsHolding, forPackage } from "./announcement/component-events.ts";
export {
  currencyOfRates,
  homeCurrencyOf,
  moneyOf,
  usualCurrencyOf,
} from "./announcement/currency.ts";
export { describeTerms } from "./announcement/describe-terms.ts";
export { cumPriceDateOf } from "./announcement/last-cum-date.ts";
export { isAboutShare, marketsConcerned } from "./announcement/markets-concerned.ts";
export { messageFingerprint } from "./announcement/message-fingerprint.ts";
export { bidderPriceOf, bidderToPrice } from "./announcement/offer.ts";
export { ordinaryDividendBeside } from "./announcement/ordinary-dividend.ts";
export { type Half, isHalf, mayBeExerciseOf, nameOneIssue } from "./announcement/rights-halves.ts";
export { nameOneShare, tellingWordsOf } from "./announcement/share-names.ts";
export {
  isDistribution,
  isOffer,
  newIsinOf,
  newUnderlyingOf,
  subjectOf,
} from "./announcement/terms.ts";
export { Exact, netOf } from "./basics/amount.ts";
export { fingerprint } from "./basics/fingerprint.ts";
export { MissingInput, type Problem, Refusal } from "./basics/refusal.ts";
export { isSameData } from "./basics/same-data.ts";
export { adjust } from "./calculation/adjust.ts";
export { calculate, calculateInSteps } from "./calculation/calculate.ts";
export { changesBetween } from "./calculation/changes.ts";
export { marginOutside } from "./calculation/margin.ts";
export {
  chooseMethod,
  closesContracts,
  methodNameOf,
  needsOf,
  outcomeInWords,
  paymentsUnder,
  reentryTermsOf,
  seriesExplainer,
} from "./calculation/methods.ts";
export { recompute, verifyFinalNotice } from "./calculation/verify.ts";
export { addDays, daysBetween, utcDateOf, yearOf } from "./calendar/dates.ts";
export { isWithin } from "./calendar/dividend-periods.ts";
export { calendarOf, marketInWords, unknownMarket } from "./calendar/markets.ts";
export { closeOf, marketInstant, scheduleOf } from "./calendar/schedule.ts";
export { zonedInstant } from "./calendar/time-zones.ts";
export { expiryOfMonth, isTradingDay, previousTradingDay } from "./calendar/trading-days.ts";
export { ANNOUNCEMENT_CHECKS, unmetCondition } from "./checks/announcement.ts";
export type { Adjusted, RowCounts } from "./checks/check.ts";
export { CHECKS, type Doubt, doubtsAbout, type Thresholds } from "./checks/checks.ts";
export { refuseFutureCloses } from "./checks/future-close.ts";
export { rowCountsOf } from "./checks/rows-lost.ts";
export { whyInapplicable } from "./lifecycle/decide.ts";
export { whyBarred } from "./lifecycle/four-eyes.ts";
export { differencesBetween } from "./lifecycle/intake/differences.ts";
export { type SoleAnnouncement, soleAnnouncement } from "./lifecycle/intake/sole-announcement.ts";
export { lateId } from "./lifecycle/record/action.ts";
export { eventFor } from "./lifecycle/record/field-changes.ts";
export { AWAITED, availableDecisions, nextStepOf } from "./lifecycle/status.ts";
export { allSeriesOf } from "./market-data/canonical-inputs.ts";
export { dividendsOn } from "./market-data/dividends.ts";
export {
  type FirstMarkets,
  laterMarketOf,
  mayBeOneMarket,
  withFirstMarkets,
} from "./market-data/markets-of-codes.ts";
export { osiSymbolOf } from "./market-data/osi-symbol.ts";
export { seriesIdOf } from "./market-data/series-id.ts";
export { pricingOf } from "./methods/deliverable/pricing.ts";
export { ratesInWords } from "./methods/fair-value/explain.ts";
export {
  daysThatCount,
  type HistoryWindow,
  historyAmong,
  offerDateOf,
  pastPricesOf,
} from "./methods/fair-value/history.ts";
export { DEFAULT_MODEL } from "./methods/fair-value/model/settings.ts";
export { offerPriceOf } from "./methods/fair-value/offer-price.ts";
export { basketsOn, packageOf, withBaskets } from "./methods/package/known-packages.ts";
export { packageSettlementPrice } from "./methods/package/settlement-price.ts";
export { cumulativeRatio } from "./methods/ratio/cumulative-ratio.ts";
export {
  followOnAnnouncement,
  followOnCloses,
  followOnInputs,
  followOnPositions,
} from "./methods/ratio/follow-on.ts";
export { formulasInWords } from "./methods/ratio/formulas.ts";
export { lepoTester } from "./methods/ratio/lepo.ts";
export { computeRatio } from "./methods/ratio/ratio.ts";
export {
  type ExchangeFile,
  exchangeFileOf,
  rulebookNamed,
  withExchanges,
} from "./rulebooks/exchange-files.ts";
export { rulebookBehind, rulebookInWords, rulebookOf } from "./rulebooks/in-words.ts";
export {
  BUILT_IN_MARKETS,
  cutOffMinutesFor,
  DEFAULT_MARKET,
  type Markets,
  policyFor,
  type RuleSettings,
  rulebookFor,
  rulebooksOf,
  withHolidays,
} from "./rulebooks/markets.ts";
export { DEFAULT_POLICY, firstPolicyNamed, overrideOf, POLICIES } from "./rulebooks/policies.ts";
export { hasMargin, heldSeriesIds, leavesFraction } from "./settlement/book.ts";
export {
  type FinalSettlement,
  finalSettlementPrice,
  settlementPeriodOf,
} from "./settlement/final-settlement-price.ts";
export { noticesInForce } from "./settlement/notices-in-force.ts";
export { equalisationPayments, reversalOf, variationMargin } from "./settlement/payments.ts";
export { positionsUnder } from "./settlement/positions.ts";
export { type ReentryTerms, reentryPricer } from "./settlement/reentry.ts";
export { ratioOfSeries } from "./settlement/series-ratio.ts";
export { valueDateOf } from "./settlement/value-date.ts";
