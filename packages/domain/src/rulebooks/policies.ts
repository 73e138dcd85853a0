import type { Amount, ContractKind, Currency, Policy } from "@exdate/schemas";
import { CASH_PLACES } from "../basics/amount.ts";

const EURONEXT = {
  ratio: 8,
  optionLot: 0,
  futureLot: 0,
  strike: 2,
  futurePrice: 4,
  dividendFuturePrice: 4,
  equalisation: 2,
};

/** Eurex circular 101/25, in force from 14 November 2025. */
const EUREX = {
  ratio: 8,
  optionLot: 0,
  futureLot: 4,
  strike: 2,
  strikeByCurrency: { GBX: 0 },
  futurePrice: 4,
  dividendFuturePrice: 3,
  equalisation: 2,
};

/**
 * The built-in rounding policies. docs/rules.md says which of their figures are sourced and which
 * assumed.
 */
export const POLICIES: Readonly<Record<"euronext" | "liffe" | "eurex" | "eurex-pre-2025", Policy>> =
  {
    euronext: { name: "euronext", ...EURONEXT },
    liffe: { name: "liffe", ...EURONEXT, ratio: 5 },
    eurex: { name: "eurex", ...EUREX },
    "eurex-pre-2025": { name: "eurex-pre-2025", ...EUREX, optionLot: 4, equalisation: null },
  };

/** A policy's rules besides its rounding, with the default of each filled in. */
export interface Rules {
  readonly fairValueAboveCashPercent: Amount;
  readonly deliverable: number;
  readonly basketWeight: number;
  readonly standardLot: Amount;
  readonly lepo: NonNullable<Policy["lepo"]> | null;
}

/** Reproduces the LEPO lots that Eurex has published since 2023. */
const EUREX_LEPO = { strike: "0.01", exPrice: 8 };

/**
 * A Final Notice carries its policy, so a field added to a built-in one would change every hash and
 * every notice's format. Their further rules are kept here instead.
 */
export function rulesOf(policy: Policy): Rules {
  const listsLepos = [POLICIES.eurex.name, POLICIES["eurex-pre-2025"].name].includes(policy.name);
  const {
    // ICE's corporate actions policy.
    fairValueAboveCashPercent = "67",
    // Eurex's results for Fiat Chrysler in 2016, and for Vivendi in 2024.
    deliverable = 4,
    basketWeight = 6,
    // Amsterdam's options.
    standardLot = "100",
    lepo = listsLepos ? EUREX_LEPO : null,
  } = policy;
  return { fairValueAboveCashPercent, deliverable, basketWeight, standardLot, lepo };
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
