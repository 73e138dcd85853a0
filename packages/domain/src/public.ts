// `exdate/domain`. Every name here is kept for ever, so add one only when a user cannot do without
// it.

export { completeAnnouncement } from "./announcement/complete.ts";
export { Refusal } from "./basics/refusal.ts";
export { adjust } from "./calculation/adjust.ts";
export { verifyFinalNotice } from "./calculation/verify.ts";
export { scheduleOf } from "./calendar/schedule.ts";
export { expiryOfMonth, isTradingDay, previousTradingDay } from "./calendar/trading-days.ts";
export { seriesIdOf } from "./market-data/series-id.ts";
export { seriesExplainer } from "./methods/ratio/explain.ts";
export { followOnInputs } from "./methods/ratio/follow-on.ts";
export { computeRatio } from "./methods/ratio/ratio.ts";
export { POLICIES } from "./rulebooks/policies.ts";
export { finalSettlementPrice } from "./settlement/final-settlement-price.ts";
export { equalisationPayments, variationMargin } from "./settlement/payments.ts";
