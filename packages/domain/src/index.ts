export { adjust } from "./adjustment/adjust.ts";
export { allSeriesOf } from "./adjustment/canonical-inputs.ts";
export { cumulativeRatio } from "./adjustment/cumulative-ratio.ts";
export { dividendsOn } from "./adjustment/dividends.ts";
export { seriesExplainer } from "./adjustment/explain.ts";
export { followOnInputs } from "./adjustment/follow-on.ts";
export { POLICIES } from "./adjustment/policies.ts";
export { computeRatio } from "./adjustment/ratio.ts";
export { seriesIdOf } from "./adjustment/series-id.ts";
export { type Discrepancy, verifyFinalNotice } from "./adjustment/verify.ts";
export { Exact } from "./amount.ts";
export { completeAnnouncement } from "./announcement/complete.ts";
export { moneyOf } from "./announcement/currency.ts";
export { describeTerms } from "./announcement/describe-terms.ts";
export { ordinaryDividendBeside } from "./announcement/ordinary-dividend.ts";
export { type Half, isHalf, mayBeExerciseOf, nameOneIssue } from "./announcement/rights-halves.ts";
export { nameOneShare, tellingWordsOf } from "./announcement/share-names.ts";
export { canonicalTerms, needsCumPrice, newIsinOf } from "./announcement/terms.ts";
export { calculate } from "./calculation/calculate.ts";
export { changesBetween } from "./calculation/changes.ts";
export { marginOutside } from "./calculation/margin.ts";
export { addDays } from "./calendar/dates.ts";
export { isWithin } from "./calendar/dividend-periods.ts";
export { MARKETS } from "./calendar/markets.ts";
export { closeOf, marketInstant, scheduleOf } from "./calendar/schedule.ts";
export { expiryOfMonth, isTradingDay, previousTradingDay } from "./calendar/trading-days.ts";
export { ANNOUNCEMENT_CHECKS, marketsLeftOut, unmetCondition } from "./checks/announcement.ts";
export type { Adjusted, RowCounts } from "./checks/check.ts";
export { CHECKS, type Doubt, doubtsAbout, type Thresholds } from "./checks/checks.ts";
export { rowCountsOf } from "./checks/rows-lost.ts";
export { fingerprint } from "./fingerprint.ts";
export { differencesBetween } from "./lifecycle/intake/differences.ts";
export { type SoleAnnouncement, soleAnnouncement } from "./lifecycle/intake/sole-announcement.ts";
export { eventFor } from "./lifecycle/record/field-changes.ts";
export { AWAITED, availableDecisions, nextStepOf } from "./lifecycle/status.ts";
export { type Problem, Refusal } from "./refusal.ts";
export {
  type FinalSettlement,
  finalSettlementPrice,
  settlementPeriodOf,
} from "./settlement/final-settlement-price.ts";
export { noticesInForce } from "./settlement/notices-in-force.ts";
export { equalisationPayments, reversalOf, variationMargin } from "./settlement/payments.ts";
export { type ReentryTerms, reentryPricer, reentryTermsOf } from "./settlement/reentry.ts";
