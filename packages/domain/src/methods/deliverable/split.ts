import { lotAfterSplit } from "../../announcement/delivery.ts";
import type { Receipt } from "../../announcement/proceeds.ts";
import { Exact, pad, roundQuotient } from "../../basics/amount.ts";
import { showQuotient } from "../../basics/working.ts";
import type { Change, Event, Root } from "./change.ts";
import { deliversItsLot, isOneShare } from "./contract-terms.ts";
import { exchange } from "./exchange.ts";

/**
 * A split divides the strike, and multiplies either the contracts (OCC's memo 53923) or the lot
 * (memo 36527). Either would also multiply whatever else a contract delivers, so such a contract
 * only gets more shares (assumed).
 */
export function split(root: Root, event: Event): Change {
  const [receipt] = event.proceeds.shares as [Receipt];
  const isWhole = new Exact(receipt.received).modulo(receipt.held).isZero();
  if (isWhole && event.rules.wholeSplit === "contracts" && isOneShare(root.before))
    return moreContracts(root, receipt, event);
  return deliversItsLot(root.before) ? largerLot(root, receipt, event) : exchange(root, event);
}

function moreContracts({ root, before, shares }: Root, receipt: Receipt, event: Event): Change {
  const { isin, received, held } = receipt;
  const contractsFactor = new Exact(received).dividedBy(held).toFixed();
  return {
    after: { ...before, deliverable: [{ isin, quantity: shares }] },
    contractsFactor,
    strike: dividedStrike(receipt, event),
    working: [
      {
        name: `${root}: contracts for each one held`,
        formula: "shares after / shares before",
        numbers: `${received} / ${held}`,
        unrounded: contractsFactor,
      },
    ],
  };
}

function largerLot({ root, before, shares }: Root, receipt: Receipt, event: Event): Change {
  const { isin, received, held } = receipt;
  const quantity = lotAfterSplit(root, shares, receipt);
  const lotPlaces = before.lotSize.split(".")[1]?.length ?? 0;
  return {
    after: { ...before, lotSize: pad(quantity, lotPlaces), deliverable: [{ isin, quantity }] },
    strike: dividedStrike(receipt, event),
    isNonStandard: true,
    working: [
      {
        name: `${root}: shares and multiplier`,
        formula: "shares delivered × shares after / shares before",
        numbers: `${shares} × ${received} / ${held}`,
        unrounded: quantity,
      },
    ],
  };
}

function dividedStrike({ received, held }: Receipt, { strikePlaces }: Event): Change["strike"] {
  return (old) => {
    const [numerator, denominator] = [new Exact(old).times(held), new Exact(received)];
    return {
      name: "New strike",
      formula: "strike × shares before / shares after",
      numbers: `${old} × ${held} / ${received}`,
      unrounded: showQuotient(numerator, denominator),
      rounded: roundQuotient(numerator, denominator, strikePlaces),
    };
  };
}
