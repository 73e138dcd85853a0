import type { ContractKind, Currency, Policy, Rulebook } from "@exdate/schemas";
import { CASH_PLACES } from "../basics/amount.ts";
import { BUILT_IN_MARKETS } from "./markets.ts";
import { policyOf } from "./rulebook.ts";

/** A rulebook as `--policy` applies it on any market. Series versions stay the market's own. */
export function overrideOf(rulebook: Rulebook): Policy {
  const { seriesVersions: _own, ...policy } = policyOf(rulebook);
  return policy;
}

type PolicyName = "euronext" | "euronext-milan" | "liffe" | "eurex" | "eurex-pre-2025" | "occ";

/** The built-in rulebooks' policies, by name. */
export const POLICIES = Object.fromEntries(
  BUILT_IN_MARKETS.rulebooks.map((rulebook) => [rulebook.name, overrideOf(rulebook)]),
) as Readonly<Record<PolicyName, Policy>>;

/** Where no market is known, as for a ratio alone. Release 0.1.0 used it for every market. */
export const DEFAULT_POLICY = POLICIES.euronext;

/**
 * A policy file could never take one of these names for other rounding, so a Final Notice in
 * format 1 needs only the name. A later rulebook's name may be on somebody's own file.
 */
export function firstPolicyNamed(name: string): Policy | undefined {
  const first = [POLICIES.euronext, POLICIES.liffe, POLICIES.eurex, POLICIES["eurex-pre-2025"]];
  return first.find((policy) => policy.name === name.toLowerCase());
}

/**
 * Decimal places of one kind of contract. An option's price is never adjusted, so for it they only
 * say how to print.
 */
export interface Places {
  readonly lotSize: number;
  readonly strike: number;
  readonly price: number;
}

export function placesOf(
  policy: Policy,
  currency: Currency,
): Readonly<Record<ContractKind, Places>> {
  const strike = policy.strikeByCurrency?.[currency] ?? policy.strike;
  return {
    option: { lotSize: policy.optionLot, strike, price: CASH_PLACES },
    future: { lotSize: policy.futureLot, strike, price: policy.futurePrice },
    "dividend-future": { lotSize: policy.futureLot, strike, price: policy.dividendFuturePrice },
  };
}
