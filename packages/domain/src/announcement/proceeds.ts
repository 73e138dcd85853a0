import type { Amount, CompleteAnnouncement, Isin, Terms } from "@exdate/schemas";
import { Exact, sum } from "../basics/amount.ts";
import { Refusal } from "../basics/refusal.ts";
import { exchangeRateOf } from "./terms.ts";

/** `received` shares for every `held`. They stay two numbers, since a third has no decimal. */
export interface Receipt {
  readonly isin: Isin;
  readonly received: Amount;
  readonly held: Amount;
}

/** What one share becomes. The deliverable method needs no more of the terms than this. */
export interface Proceeds {
  /**
   * `split`: more of the same share. `distribution`: the share and cash. `renaming`: one share for
   * one. `exchange`: anything else.
   */
  readonly kind: "split" | "distribution" | "renaming" | "exchange";
  /** The share that the event happens to. */
  readonly share: Isin;
  readonly shares: readonly Receipt[];
  /** In the share's currency. */
  readonly cash: Exact;
}

type Event = Pick<CompleteAnnouncement, "isin" | "component" | "terms" | "currency">;

const AS_A_PACKAGE = 'give terms of the type "package", with the share itself and';

export function proceedsOf({ isin, component, terms, currency }: Event): Proceeds {
  const share = component ?? isin;
  const shares = sharesUnder(terms, share);
  const cash = exchangeRateOf(terms, currency).times(cashUnder(terms));
  return { kind: kindOf(terms, share, shares, cash), share, shares, cash };
}

function kindOf(terms: Terms, share: Isin, shares: Receipt[], cash: Exact): Proceeds["kind"] {
  const [only, another] = shares;
  if (only === undefined || another !== undefined) return "exchange";
  const growth = new Exact(only.received).comparedTo(only.held);
  if (growth === 0 && cash.isZero()) return "renaming";
  const isPayout = terms.type === "special-dividend" || terms.type === "capital-return";
  if (growth === 0 && isPayout && only.isin === share) return "distribution";
  const isSplit = terms.type === "split" || terms.type === "bonus-issue";
  return growth > 0 && isSplit ? "split" : "exchange";
}

function sharesUnder(terms: Terms, share: Isin): Receipt[] {
  switch (terms.type) {
    case "split":
    case "special-dividend":
    case "capital-return": {
      const { newIsin = share, newShares = "1", oldShares = "1" } = terms;
      return [{ isin: newIsin, received: newShares, held: oldShares }];
    }
    case "bonus-issue": {
      const received = sum([terms.heldShares, terms.newShares]).toFixed();
      return [{ isin: share, received, held: terms.heldShares }];
    }
    case "share-merger":
    case "mixed-offer":
      if (terms.newIsin === undefined)
        throw new Refusal("the contracts will deliver the bidder's shares: give terms.newIsin");
      return [{ isin: terms.newIsin, received: terms.offeredShares, held: terms.heldShares }];
    case "package":
      // The share that a root is named after comes first in its deliverable.
      return terms.components
        .toSorted((a, b) => Number(b.isin === share) - Number(a.isin === share))
        .map(({ isin, shares }) => ({ isin, received: shares, held: "1" }));
    case "isin-change":
      return [{ isin: terms.newIsin, received: "1", held: "1" }];
    case "cash-takeover":
      return [];
    case "demerger":
      throw new Refusal(
        "on this market the distributed shares join the deliverable, whatever their value: " +
          `${AS_A_PACKAGE} those shares as its components`,
      );
    case "rights-issue":
      throw new Refusal(
        "on this market rights join the deliverable, if the clearing house adjusts for them: " +
          `${AS_A_PACKAGE} the rights as its components`,
      );
    case "component-removal":
      throw new Refusal(
        `on this market the terms must say what ${terms.removedIsin} becomes: name it as ` +
          '"component", with a "cash-takeover", or with an empty "package" if it lapses',
      );
  }
}

function cashUnder(terms: Terms): Amount {
  if (terms.type === "special-dividend") return terms.special;
  if (terms.type === "cash-takeover") return terms.offerPrice;
  return "cash" in terms ? (terms.cash ?? "0") : "0";
}

/** Whether holders get only another company's shares. */
export function isTakenOver({ isin, component = isin, terms }: Event): boolean {
  if (terms.type !== "package") return ["share-merger", "mixed-offer"].includes(terms.type);
  return terms.components.length > 0 && terms.components.every((each) => each.isin !== component);
}

/** The symbol that the contracts' roots will follow, if the announcement gives one. */
export function survivingSymbolOf(announcement: CompleteAnnouncement): string | undefined {
  const { isin, component = isin, terms, symbol, newSymbol } = announcement;
  if (newSymbol !== undefined) return newSymbol;
  const components = terms.type === "package" ? terms.components : [];
  if (isTakenOver(announcement)) return components[0]?.symbol;
  return components.find((each) => each.isin === component)?.symbol ?? symbol;
}
