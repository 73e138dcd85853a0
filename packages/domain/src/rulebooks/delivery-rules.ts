import type { Policy } from "@exdate/schemas";

type DeliveryRule =
  | "wholeSplit"
  | "smallestDistribution"
  | "standardLot"
  | "fraction"
  | "priceFactor"
  | "rootLetters"
  | "earlyExpiryDays";

export type DeliveryRules = Readonly<Required<Pick<Policy, DeliveryRule>>>;

/** The deliverable method's rules, with the default of each that a rulebook leaves out. */
export function deliveryRulesOf(policy: Policy): DeliveryRules {
  const {
    wholeSplit = "contracts",
    smallestDistribution = "0",
    standardLot = "100",
    fraction = 4,
    priceFactor = 6,
    rootLetters = 4,
    earlyExpiryDays = null,
  } = policy;
  return {
    wholeSplit,
    smallestDistribution,
    standardLot,
    fraction,
    priceFactor,
    rootLetters,
    earlyExpiryDays,
  };
}
