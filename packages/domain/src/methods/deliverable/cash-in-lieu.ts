import type { Amount, ContractCode, Deliverable, Isin, WorkingStep } from "@exdate/schemas";
import { CASH_PLACES, Exact, inFull, isZero, round, sum } from "../../basics/amount.ts";
import { Refusal } from "../../basics/refusal.ts";
import type { Event } from "./change.ts";
import type { ContractTerms } from "./contract-terms.ts";

type Step = WorkingStep & { readonly rounded: Amount };

/**
 * Turns each fraction whose price is known into fixed cash. Once none is left, a depositary's fee
 * on the `received` shares comes off, as in OCC's memo 49502.
 */
export function withCashInLieu(
  root: ContractCode,
  terms: ContractTerms,
  received: Deliverable,
  event: Event,
): { terms: ContractTerms; working: WorkingStep[] } {
  const priceOf = pricer(root, terms.cashInLieuOf, event);
  const cashInLieuOf = terms.cashInLieuOf.filter(({ isin }) => priceOf(isin) === undefined);
  const fixed = terms.cashInLieuOf.flatMap(({ isin, quantity }) => {
    const price = priceOf(isin);
    const name = `${root}: cash in lieu of ${isin}`;
    return price === undefined ? [] : product(name, "fraction × price", quantity, price);
  });
  const fees = cashInLieuOf.length === 0 ? feeSteps(root, received, event) : [];
  if (fixed.length + fees.length === 0) return { terms, working: [] };

  const gross = [terms.cash, ...fixed.map(({ rounded }) => rounded)];
  const [fee] = fees.map(({ rounded }) => rounded);
  const cash = inFull(sum(gross).minus(fee ?? 0), CASH_PLACES);
  if (cash.startsWith("-")) {
    throw new Refusal(
      `the fee of ${fee} is more than the cash that ${root} delivers; check feePerNewShare`,
    );
  }
  const total = {
    name: `${root}: fixed cash`,
    formula: `other cash + cash in lieu${fee ? " - fee" : ""}`,
    numbers: `${gross.join(" + ")}${fee ? ` - ${fee}` : ""}`,
    unrounded: cash,
  };
  return { terms: { ...terms, cash, cashInLieuOf }, working: [...fixed, ...fees, total] };
}

function pricer(
  root: ContractCode,
  fractions: Deliverable,
  { announcement: { cashInLieuPrice: given } }: Event,
): (isin: Isin) => Amount | undefined {
  if (typeof given !== "string") return (isin) => given?.[isin];
  if (fractions.length < 2) return () => given;
  const example = Object.fromEntries(fractions.map(({ isin }) => [isin, "PRICE"]));
  throw new Refusal(
    `${root} has fractions of several shares: give cashInLieuPrice as ${JSON.stringify(example)}`,
  );
}

/** In a spin-off the old share is kept, so only the others are new. */
function feeSteps(root: ContractCode, received: Deliverable, event: Event): Step[] {
  const { feePerNewShare: fee = "0" } = event.announcement;
  if (isZero(fee)) return [];
  const others = received.filter(({ isin }) => isin !== event.proceeds.share);
  const shares = sum((others.length > 0 ? others : received).map(({ quantity }) => quantity));
  return [product(`${root}: fee`, "new shares × fee a share", shares.toFixed(), fee)];
}

function product(name: string, formula: string, quantity: Amount, price: Amount): Step {
  const amount = new Exact(quantity).times(price);
  return {
    name,
    formula,
    numbers: `${quantity} × ${price}`,
    unrounded: inFull(amount, CASH_PLACES),
    rounded: round(amount, CASH_PLACES),
  };
}
