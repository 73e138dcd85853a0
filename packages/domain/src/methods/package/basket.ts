import type { Amount, Currency, Deliverable, Isin, Series } from "@exdate/schemas";
import { CASH_PLACES, Exact, inFull, isZero, sum } from "../../basics/amount.ts";

/** The shares and the cash that one contract delivers. */
export interface Basket {
  readonly deliverable: Deliverable;
  readonly cash: Amount;
}

/** What a series delivers. One that is not on a package delivers its lot of `isin`. */
export function basketOf(
  { lotSize, deliverable, cash = "0" }: Pick<Series, "lotSize" | "deliverable" | "cash">,
  isin: Isin,
): Basket {
  return {
    deliverable: deliverable ?? [{ isin, quantity: inFull(new Exact(lotSize), 0) }],
    cash: inFull(new Exact(cash), CASH_PLACES),
  };
}

export function quantityOf({ deliverable }: Basket, isin: Isin): Amount | undefined {
  return deliverable.find((part) => part.isin === isin)?.quantity;
}

/** `proceeds` take the place of one component. Shares that are in both are added up. */
export function withReplaced(basket: Basket, isin: Isin, proceeds: Basket): Basket {
  const quantities = new Map<Isin, Exact>();
  for (const held of basket.deliverable) {
    for (const part of held.isin === isin ? proceeds.deliverable : [held])
      quantities.set(part.isin, new Exact(part.quantity).plus(quantities.get(part.isin) ?? 0));
  }
  return {
    deliverable: [...quantities]
      .filter(([, quantity]) => !quantity.isZero())
      .map(([each, quantity]) => ({ isin: each, quantity: inFull(quantity, 0) })),
    cash: inFull(sum([basket.cash, proceeds.cash]), CASH_PLACES),
  };
}

/** The same basket for each unit of the lot, in a contract of another lot. */
export function forLot({ deliverable, cash }: Basket, lotSize: Amount, newLot: Amount): Basket {
  const scaled = (amount: Amount): Exact => new Exact(amount).times(newLot).dividedBy(lotSize);
  return {
    deliverable: deliverable.map(({ isin, quantity }) => ({
      isin,
      quantity: inFull(scaled(quantity), 0),
    })),
    cash: inFull(scaled(cash), CASH_PLACES),
  };
}

/** A package's price, Σ shares × price + cash, as ICE's notice for Metso (2020) states it. */
export function priceOfBasket(
  basket: Basket,
  lotSize: Amount,
  priceOf: (isin: Isin) => Amount,
): { readonly price: Exact; readonly numbers: string } {
  const { deliverable, cash } = forLot(basket, lotSize, "1");
  const products = deliverable.map(({ isin, quantity }) => `${quantity} × ${priceOf(isin)}`);
  const values = basket.deliverable.map(({ isin, quantity }) =>
    new Exact(quantity).times(priceOf(isin)),
  );
  return {
    price: sum([...values, basket.cash]).dividedBy(lotSize),
    numbers: [...products, ...(isZero(cash) ? [] : [cash])].join(" + "),
  };
}

/** "100 FI0009007835 + 430 FI0009014575 + EUR 1.00" */
export function basketInWords(
  { deliverable = [], cash = "0" }: Partial<Basket>,
  currency: Currency,
): string {
  const shares = deliverable.map(({ isin, quantity }) => `${quantity} ${isin}`);
  return [...shares, ...(isZero(cash) ? [] : [`${currency} ${cash}`])].join(" + ");
}
