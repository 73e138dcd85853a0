import type { CompleteAnnouncement, IsoDate, Payments } from "@exdate/schemas";
import { addDays } from "../calendar/dates.ts";
import { nextTradingDay } from "../calendar/trading-days.ts";
import type { Markets } from "../rulebooks/markets.ts";

/**
 * Money is due on the trading day after it is booked. Eurex states this for a takeover (Delta Lloyd,
 * 2017), and it is assumed for the rest. Equalisation is booked on the last cum date, and the others
 * on the effective date. A payment that is computed later than that is never dated in the past.
 */
export function valueDateOf(
  kind: Payments["kind"],
  { market, effectiveDate }: Pick<CompleteAnnouncement, "market" | "effectiveDate">,
  { markets, today = effectiveDate }: { readonly markets?: Markets; readonly today?: IsoDate } = {},
): IsoDate {
  const booked = kind === "equalisation" ? addDays(effectiveDate, -1) : effectiveDate;
  return nextTradingDay(market, today > booked ? addDays(today, -1) : booked, markets);
}
