import type { ActionStatus, Amount, Currency, MethodName, Policy, Terms } from "@exdate/schemas";
import { cumPriceDateOf } from "../../announcement/last-cum-date.ts";
import { bidderToPrice } from "../../announcement/offer.ts";
import { isDistribution } from "../../announcement/terms.ts";
import { BY_CONTENT, memoise } from "../../basics/memoise.ts";
import { Refusal } from "../../basics/refusal.ts";
import { chooseMethod, methodNameOf } from "../../calculation/methods.ts";
import { computeRatio } from "../../methods/ratio/ratio.ts";
import { type Action, draftOf } from "../record/action.ts";
import type { World } from "../record/world.ts";
import { closesOf, latestClose, outlookOf } from "./other-shares.ts";
import { policyOfAction } from "./policy.ts";

const ratioIfAny = memoise(
  ({
    terms,
    ...options
  }: {
    terms: Terms;
    cumPrice?: Amount;
    bidderPrice?: Amount;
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
export function previewOf(action: Action, { share, settings }: World): ActionStatus["preview"] {
  const { announcement } = action;
  const policy = announcement && policyOfAction(action, announcement, settings);
  if (announcement === undefined || policy === undefined) return undefined;
  if (chooseMethod(outlookOf(announcement, policy, share)).name !== "ratio") return undefined;
  const { terms, currency } = announcement;
  const [priced] = isDistribution(terms) ? [announcement.isin] : bidderToPrice(terms);
  const closes = priced === undefined ? [] : closesOf(priced, announcement, share);
  const latest = latestClose(closes, cumPriceDateOf(announcement));
  const prices = { cumPrice: latest?.close, bidderPrice: latest?.close };
  const ratio = ratioIfAny({ terms, ...prices, currency, policy });
  return ratio === undefined ? undefined : { date: latest?.date, close: latest?.close, ratio };
}

/** That of the results, or else the one that the terms point to. */
export function methodOf(action: Action, { settings, share }: World): MethodName | undefined {
  const { announcement } = action;
  const results = action.published ?? action.withPublisher ?? draftOf(action);
  if (results !== undefined) return methodNameOf(results);
  const policy = announcement && policyOfAction(action, announcement, settings);
  return announcement && policy && chooseMethod(outlookOf(announcement, policy, share)).name;
}
