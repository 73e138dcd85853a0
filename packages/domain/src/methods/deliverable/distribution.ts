import { CASH_PLACES, Exact, inFull, roundQuotient } from "../../basics/amount.ts";
import { showQuotient } from "../../basics/working.ts";
import type { Change, Event, Root } from "./change.ts";
import { cashStep, exchange } from "./exchange.ts";

/** Cash comes off the strike (OCC's memo 40989), or joins the deliverable (memo 54634). */
export function distribution(root: Root, event: Event): Change {
  const { announcement, proceeds, rules } = event;
  const { dividendMethod, currency } = announcement;
  const { before, shares } = root;
  // A larger contract is adjusted only if the standard one is. A memo that names a method has
  // decided for the standard contract already.
  const counted = Exact.min(shares, rules.standardLot);
  const isDecided = dividendMethod !== undefined && counted.equals(rules.standardLot);
  const value = proceeds.cash.times(counted);
  if (!isDecided && value.lessThan(rules.smallestDistribution)) {
    const note =
      `${root.root} is not adjusted: ${counted} shares receive ${currency} ` +
      `${inFull(value, CASH_PLACES)}, which is less than ${rules.smallestDistribution}.`;
    return { after: before, working: [], notes: [note] };
  }
  if (dividendMethod === "cash-in-deliverable") return exchange(root, event);

  const step = cashStep(root, event);
  const strike = loweredStrike(root, event);
  if (dividendMethod === "cash-for-one-day")
    return { after: before, strike, firstDayCash: step.rounded, working: [step] };
  const reduction = {
    name: `${root.root}: fall in each strike`,
    formula: "cash a share × shares delivered / multiplier",
    numbers: `${inFull(proceeds.cash, CASH_PLACES)} × ${shares} / ${before.lotSize}`,
    unrounded: showQuotient(proceeds.cash.times(shares), new Exact(before.lotSize)),
  };
  return { after: before, strike, working: [reduction] };
}

/** Exercise costs less by just what the contract's shares were paid. */
function loweredStrike({ before, shares }: Root, event: Event): Change["strike"] {
  const { cash } = event.proceeds;
  const lot = new Exact(before.lotSize);
  const [words, figures] = lot.equals(shares)
    ? ["", ""]
    : [" × shares delivered / multiplier", ` × ${shares} / ${lot}`];
  return (old) => {
    const cost = lot.times(old).minus(cash.times(shares));
    return {
      name: "New strike",
      formula: `strike - cash a share${words}`,
      numbers: `${old} - ${inFull(cash, CASH_PLACES)}${figures}`,
      unrounded: showQuotient(cost, lot),
      rounded: roundQuotient(cost, lot, event.strikePlaces),
    };
  };
}
