// `exdate/domain`. Every name here is kept for ever, so add one only when a user cannot do without
// it.

export { Refusal } from "./basics/refusal.ts";
export { seriesExplainer } from "./calculation/methods.ts";
export { verifyFinalNotice } from "./calculation/verify.ts";
export { scheduleOf } from "./calendar/schedule.ts";
export { seriesIdOf } from "./market-data/series-id.ts";
export { computeRatio } from "./methods/ratio/ratio.ts";
export {
  expiryOfMonth,
  isTradingDay,
  previousTradingDay,
} from "./released-calendar.ts";
export { POLICIES } from "./rulebooks/policies.ts";
export { finalSettlementPrice } from "./settlement/final-settlement-price.ts";
export * from "./version-1.ts";
export * as v2 from "./version-2.ts";
