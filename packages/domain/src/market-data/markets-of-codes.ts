import type { ContractCode, Market } from "@exdate/schemas";

// Two markets may give their contracts on one share the same code, and their orders the same id.
// Most feeds serve one market and never name it, or name it in some messages only. So an order is
// known by its contract and id on the first market that is heard of, and by its market besides on
// any later one.

/** Silence about the market contradicts nothing. */
export function mayBeOneMarket(a: Market | undefined, b: Market | undefined): boolean {
  return a === undefined || b === undefined || a === b;
}

/** For each of a share's contract codes, the first market that an order named. */
export type FirstMarkets = Readonly<Record<ContractCode, Market>>;

interface InContract {
  readonly contract: ContractCode;
  readonly market?: Market | undefined;
}

/** The very same object, if the orders tell nothing new. */
export function withFirstMarkets(known: FirstMarkets, orders: readonly InContract[]): FirstMarkets {
  let first = known;
  for (const { contract, market } of orders)
    if (market !== undefined && first[contract] === undefined)
      first = { ...first, [contract]: market };
  return first;
}

/** What a key needs besides the contract's code: nothing, or the market. */
export function laterMarketOf({ contract, market }: InContract, first: FirstMarkets): Market[] {
  return market === undefined || market === (first[contract] ?? market) ? [] : [market];
}
