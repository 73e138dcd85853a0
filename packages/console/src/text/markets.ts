import type { Market } from "@exdate/schemas";
import type { Session } from "@exdate/schemas/api";

type KnownMarket = NonNullable<Session["markets"]>[number];

/** As the server listed them at sign-in. They stay the same for as long as it runs. */
let markets: readonly KnownMarket[] = [];

export function learnMarkets(session: Session): void {
  markets = session.markets ?? [];
}

export function marketNamed(market: Market | undefined): KnownMarket | undefined {
  return markets.find(({ mic }) => mic === market);
}

export function nameOfMarket(market: Market): string {
  return marketNamed(market)?.name ?? market;
}

/** Contracts need a market with a rulebook, and a share may be at home on any. */
export function marketOptions(of: "contracts" | "shares"): (readonly [Market, string])[] {
  return markets
    .filter(({ hasRulebook }) => hasRulebook || of === "shares")
    .map(({ mic, name }) => [mic, name]);
}

/** Its clearing house changes what contracts deliver, by a memo that adds details to the terms. */
export function goesByMemo(market: Market | undefined): boolean {
  return marketNamed(market)?.method === "deliverable";
}
