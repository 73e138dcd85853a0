import type { Amount, Deliverable, Isin, WorkingStep } from "@exdate/schemas";
import type { Receipt } from "../../announcement/proceeds.ts";
import {
  CASH_PLACES,
  Exact,
  inFull,
  isZero,
  pad,
  round,
  roundQuotient,
} from "../../basics/amount.ts";
import { Refusal } from "../../basics/refusal.ts";
import { showQuotient } from "../../basics/working.ts";
import { withCashInLieu } from "./cash-in-lieu.ts";
import type { Change, Event, Root } from "./change.ts";
import { isAllCash } from "./contract-terms.ts";

interface Delivery {
  readonly isin: Isin;
  readonly whole: Amount;
  readonly fraction: Amount;
  readonly step?: WorkingStep;
}

/**
 * A contract delivers what its shares became, at the same strike and multiplier: OCC's memos 45165
 * (a reverse split), 39629 (a spin-off), 49608 (a merger) and 39333 (for cash).
 */
export function exchange(root: Root, event: Event): Change {
  const { before } = root;
  const { proceeds } = event;
  const deliveries = proceeds.shares.map((receipt) => deliveryOf(receipt, root, event));
  const wholes = deliveries.map(({ isin, whole }) => ({ isin, quantity: whole }));
  const cash = proceeds.cash.isZero() ? undefined : cashStep(root, event);
  const unsettled = {
    lotSize: before.lotSize,
    deliverable: addedUp(
      before.deliverable.flatMap((part) => (part.isin === proceeds.share ? wholes : part)),
    ),
    cash: cash?.rounded ?? before.cash,
    cashInLieuOf: withFractions(root, deliveries),
  };
  const { terms: after, working } = withCashInLieu(root.root, unsettled, wholes, event);
  return {
    after,
    fixesCashInLieu: after.cashInLieuOf.length < unsettled.cashInLieuOf.length,
    isNonStandard: proceeds.kind !== "renaming" && (wholes.length > 0 || !isAllCash(after)),
    working: [...deliveries.flatMap(({ step }) => step ?? []), ...(cash ? [cash] : []), ...working],
  };
}

/** Whole shares are delivered. A fraction is exact unless it recurs (memos 45165 and 49608). */
function deliveryOf(receipt: Receipt, { root, shares }: Root, event: Event): Delivery {
  const { isin, received, held } = receipt;
  if (new Exact(received).equals(held) && isin === event.proceeds.share)
    return { isin, whole: shares, fraction: "0" };
  const [all, denominator] = [new Exact(shares).times(received), new Exact(held)];
  const [whole, rest] = [all.dividedToIntegerBy(held), all.modulo(held)];
  const unrounded = showQuotient(all, denominator);
  const step = {
    name: `${root}: shares of ${isin}`,
    formula: "shares delivered × shares received / shares held",
    numbers: `${shares} × ${received} / ${held}`,
    unrounded,
  };
  if (!rest.isZero() && event.announcement.fractions === "rounded-up") {
    const rounded = whole.plus(1).toFixed();
    return { isin, whole: rounded, fraction: "0", step: { ...step, rounded } };
  }
  if (!unrounded.endsWith("..."))
    return { isin, whole: whole.toFixed(), fraction: showQuotient(rest, denominator), step };
  const fraction = pad(roundQuotient(rest, denominator, event.rules.fraction), 0);
  const rounded = whole.plus(fraction).toFixed();
  return { isin, whole: whole.toFixed(), fraction, step: { ...step, rounded } };
}

/** All the cash that the contract then delivers. */
export function cashStep(
  { root, before, shares }: Root,
  { proceeds }: Event,
): WorkingStep & { rounded: Amount } {
  const cash = proceeds.cash.times(shares).plus(before.cash);
  const [words, figure] = isZero(before.cash) ? ["", ""] : [" + cash before", ` + ${before.cash}`];
  return {
    name: `${root}: cash`,
    formula: `shares delivered × cash a share${words}`,
    numbers: `${shares} × ${inFull(proceeds.cash, CASH_PLACES)}${figure}`,
    unrounded: inFull(cash, CASH_PLACES),
    rounded: round(cash, CASH_PLACES),
  };
}

function addedUp(parts: Deliverable): Deliverable {
  const totals = new Map<Isin, Exact>();
  for (const { isin, quantity } of parts)
    totals.set(isin, new Exact(quantity).plus(totals.get(isin) ?? 0));
  return [...totals]
    .filter(([, total]) => !total.isZero())
    .map(([isin, total]) => ({ isin, quantity: inFull(total, 0) }));
}

/** A fraction of an earlier event stays as it is, since its price will be of that event's day. */
function withFractions({ root, before }: Root, deliveries: readonly Delivery[]): Deliverable {
  const fractions = addedUp(deliveries.map(({ isin, fraction }) => ({ isin, quantity: fraction })));
  const twice = before.cashInLieuOf.find(({ isin }) => fractions.some((it) => it.isin === isin));
  if (twice === undefined) return [...before.cashInLieuOf, ...fractions];
  throw new Refusal(
    `${root} still waits for the cash in lieu of ${twice.quantity} ${twice.isin}, and this event ` +
      "leaves another fraction of that share; send the series with the earlier cash fixed",
  );
}
