import { bidderToPrice, offerIn } from "../../announcement/offer.ts";
import { Refusal } from "../../basics/refusal.ts";
import { equalisationPayments } from "../../settlement/payments.ts";
import { continuingSeries } from "../../settlement/reentry.ts";
import type { Method } from "../method.ts";

/** The contracts close, and positions are settled in cash at what each series is worth. */
export const fairValueMethod: Method = {
  name: "fair-value",
  needs: ({ announcement }) => ({
    cumPrice: "unused",
    closesOf: bidderToPrice(announcement.terms),
  }),
  adjust(inputs) {
    const reason = offerIn(inputs)?.reason ?? "A takeover for cash is settled at fair value.";
    throw new Refusal(`${reason} exdate does not compute fair values yet`);
  },
  payments: equalisationPayments,
  reentryTerms: continuingSeries,
  explainer: () => () => [],
};
