import type { Amount, IsoDate, Policy } from "@exdate/schemas";

// A Final Notice carries its policy, so a field added to a built-in one would change the hash and
// the format of every notice. So a policy leaves out each of these rules while it has its usual
// value. The rulebooks still list them, with their sources.

/** A policy's rules besides its rounding. */
export interface MethodRules {
  readonly fairValueAboveCashPercent: Amount;
  readonly deliverable: number;
  readonly basketWeight: number;
  readonly standardLot: Amount;
  readonly lepo: NonNullable<Policy["lepo"]> | null;
}

export const EUREX_LEPO = { strike: "0.01", exPrice: 8 };

export function usualRules(policyName: string): MethodRules {
  return {
    fairValueAboveCashPercent: "67",
    deliverable: 4,
    basketWeight: 6,
    standardLot: "100",
    lepo: ["eurex", "eurex-pre-2025"].includes(policyName) ? EUREX_LEPO : null,
  };
}

export function rulesOf(policy: Policy): MethodRules {
  const usual = usualRules(policy.name);
  const {
    fairValueAboveCashPercent = usual.fairValueAboveCashPercent,
    deliverable = usual.deliverable,
    basketWeight = usual.basketWeight,
    standardLot = usual.standardLot,
    lepo = usual.lepo,
  } = policy;
  return { fairValueAboveCashPercent, deliverable, basketWeight, standardLot, lepo };
}

/**
 * Eurex rounded the ex price to 4 places in 2020 (Fugro), and to 8 in 2024. When it changed is not
 * known, so the end of 2020 is assumed. A policy that has its own rule keeps it.
 */
export function lepoRuleOn(policy: Policy, effectiveDate: IsoDate): MethodRules["lepo"] {
  if (policy.lepo !== undefined) return policy.lepo;
  const { lepo } = usualRules(policy.name);
  return lepo && effectiveDate < "2021-01-01" ? { ...lepo, exPrice: 4 } : lepo;
}
