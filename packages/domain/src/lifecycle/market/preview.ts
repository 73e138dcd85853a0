import type {
  ActionStatus,
  Amount,
  CompleteAnnouncement,
  Currency,
  Policy,
  Terms,
} from "@exdate/schemas";
import { needsCumPrice } from "../../announcement/terms.ts";
import { BY_CONTENT, memoise } from "../../basics/memoise.ts";
import { Refusal } from "../../basics/refusal.ts";
import { computeRatio } from "../../methods/ratio/ratio.ts";
import type { World } from "../record/world.ts";

const ratioIfAny = memoise(
  ({
    terms,
    ...options
  }: {
    terms: Terms;
    cumPrice?: Amount;
    currency: Currency;
    policy: Policy;
  }): Amount | undefined => {
    try {
      return computeRatio(terms, options).ratio;
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  },
  BY_CONTENT,
);

/**
 * The ratio at the latest known close, if that gives one. A ratio that needs no price names none.
 */
export function previewOf(
  { terms, currency, lastCumDate }: CompleteAnnouncement,
  { share, settings }: World,
): ActionStatus["preview"] {
  const latest = needsCumPrice(terms)
    ? share.closes.findLast(({ date }) => date <= lastCumDate)
    : undefined;
  const ratio = ratioIfAny({ terms, cumPrice: latest?.close, currency, policy: settings.policy });
  return ratio === undefined ? undefined : { date: latest?.date, close: latest?.close, ratio };
}
