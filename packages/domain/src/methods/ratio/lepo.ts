import type { AdjustmentInputs, Amount, Series, WorkingStep } from "@exdate/schemas";
import { bidderPriceOf } from "../../announcement/offer.ts";
import { Exact, pad, round, roundQuotient } from "../../basics/amount.ts";
import { memoise } from "../../basics/memoise.ts";
import { MissingInput, Refusal } from "../../basics/refusal.ts";
import { showQuotient } from "../../basics/working.ts";
import { lepoRuleOn } from "../../rulebooks/usual-rules.ts";

// A low exercise price option (LEPO) is a call with a token strike, which it keeps. So its lot alone
// must keep the holder's value, and that is the share's price less the strike.

type Inputs = Pick<AdjustmentInputs, "announcement" | "policy" | "cumPrice" | "otherCloses">;

export function lepoTester({
  announcement,
  policy,
}: Inputs): (series: Pick<Series, "right" | "strike">) => boolean {
  const rule = lepoRuleOn(policy, announcement.effectiveDate);
  const token = rule && pad(rule.strike, 0);
  const isToken = memoise((strike: Amount) => pad(strike, 0) === token);
  return ({ right, strike = "" }) => right === "call" && isToken(strike);
}

function sharePriceOf(inputs: Inputs): Amount {
  const { terms, lastCumDate, isin } = inputs.announcement;
  // Eurex used the bidder's close for Mediobanca in 2025.
  const price = terms.type === "mixed-offer" ? bidderPriceOf(terms, inputs) : inputs.cumPrice;
  if (price !== undefined) return price;
  throw new MissingInput({
    check: "missing-close",
    reason: "the lot of a low exercise price option depends on the cum price, and there is none",
    remedy: `Give the close of ${isin} on ${lastCumDate}`,
  });
}

export interface LepoAdjustment {
  /** What its price is multiplied by. */
  readonly ratio: Amount;
  lotStep(lotSize: Amount): WorkingStep & { readonly rounded: Amount };
}

/** Reproduces the lots that Eurex published for eight events of 2020 to 2025. */
export function lepoAdjustment(ratio: Amount, inputs: Inputs): LepoAdjustment {
  const { announcement, policy } = inputs;
  const rule = lepoRuleOn(policy, announcement.effectiveDate);
  if (rule === null) throw new Error("a series was taken for a LEPO under a policy that has none");
  const price = sharePriceOf(inputs);
  const exPrice = round(new Exact(price).times(ratio), rule.exPrice);
  const [before, after] = [price, exPrice].map((each) => new Exact(each).minus(rule.strike)) as [
    Exact,
    Exact,
  ];
  if (!before.greaterThan(0) || !after.greaterThan(0)) {
    throw new Refusal(
      `no lot keeps the value of a low exercise price option: its strike of ${rule.strike} is not ` +
        `below both the share's price of ${price} and its ex price of ${exPrice}; check the price`,
    );
  }
  return {
    ratio: roundQuotient(after, before, policy.ratio),
    lotStep: (lotSize) => ({
      name: "Lot size of a LEPO",
      formula: `lot size × (price - strike) / (price × ratio, to ${rule.exPrice} places - strike)`,
      numbers: `${lotSize} × (${price} - ${rule.strike}) / (${exPrice} - ${rule.strike})`,
      unrounded: showQuotient(before.times(lotSize), after),
      rounded: roundQuotient(before.times(lotSize), after, policy.optionLot),
    }),
  };
}
