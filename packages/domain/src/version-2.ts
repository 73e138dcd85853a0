// `v2` in `exdate/domain`: the calculation for every method, on the records of `v2` in
// `exdate/schemas`.

export { adjust } from "./calculation/adjust.ts";
export { paymentsUnder } from "./calculation/methods.ts";
export { followOnInputs } from "./methods/ratio/follow-on.ts";
export { completeAnnouncement } from "./released-calendar.ts";
