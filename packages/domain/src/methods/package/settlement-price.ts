import type { Amount, Close, FinalNotice, IsoDate, Month, WorkingStep } from "@exdate/schemas";
import { CASH_PLACES, inFull, round } from "../../basics/amount.ts";
import { Refusal } from "../../basics/refusal.ts";
import { noticesInForce } from "../../settlement/notices-in-force.ts";
import { basketOf, priceOfBasket } from "./basket.ts";

export interface PackageSettlement {
  readonly maturity: Month;
  readonly expiry: IsoDate;
  readonly price: Amount;
  readonly working: WorkingStep[];
}

/**
 * The final settlement price of a future on a package: the sum of its components at the closes of
 * its expiry, as ICE's notice for Metso (2020) states. That it is rounded as a price is assumed.
 */
export function packageSettlementPrice(
  maturity: Month,
  notices: readonly FinalNotice[],
  closes: readonly Close[],
): PackageSettlement {
  const futures = noticesInForce(notices).map((notice) => ({
    notice,
    series: notice.series.filter(
      ({ kind, expiry, after }) =>
        kind === "future" && expiry.startsWith(maturity) && after.deliverable !== undefined,
    ),
  }));
  const { notice, series = [] } = futures.findLast((each) => each.series.length > 0) ?? {};
  if (notice === undefined)
    throw new Refusal(
      `none of the Final Notices has a future on a package that expires in ${maturity}`,
    );

  const settlements = series.map(({ expiry, after }): PackageSettlement => {
    const { price, numbers } = priceOfBasket(
      basketOf(after, notice.isin),
      after.lotSize,
      (isin) => {
        const close = closes.find((each) => each.isin === isin && each.date === expiry)?.close;
        if (close === undefined) throw new Refusal(`there is no close of ${isin} on ${expiry}`);
        return close;
      },
    );
    const step = {
      name: "Final settlement price",
      formula: `sum of each component's shares × its close on ${expiry}, + cash`,
      numbers,
      unrounded: inFull(price, CASH_PLACES),
      rounded: round(price, notice.inputs.policy.futurePrice),
    };
    return { maturity, expiry, price: step.rounded, working: [step] };
  });
  const [first] = settlements as [PackageSettlement];
  const other = settlements.find(
    ({ expiry, price }) => expiry !== first.expiry || price !== first.price,
  );
  if (other === undefined) return first;
  const both = [first, other].map(({ price, expiry }) => `${price} on ${expiry}`);
  throw new Refusal(`the futures of ${maturity} settle apart: at ${both.join(", and at ")}`);
}
