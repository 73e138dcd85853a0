// `exdate/domain`. Every name here is kept for ever, so add one only when a user cannot do without
// it.
export { adjust } from "./adjustment/adjust.ts";
export { seriesExplainer } from "./adjustment/explain.ts";
export { followOnInputs } from "./adjustment/follow-on.ts";
export { POLICIES } from "./adjustment/policies.ts";
export { computeRatio } from "./adjustment/ratio.ts";
export { seriesIdOf } from "./adjustment/series-id.ts";
export { verifyFinalNotice } from "./adjustment/verify.ts";
export { completeAnnouncement } from "./announcement/complete.ts";
export { scheduleOf } from "./calendar/schedule.ts";
export { expiryOfMonth, isTradingDay, previousTradingDay } from "./calendar/trading-days.ts";
export { Refusal } from "./refusal.ts";
export { finalSettlementPrice } from "./settlement/final-settlement-price.ts";
export { equalisationPayments, variationMargin } from "./settlement/payments.ts";
