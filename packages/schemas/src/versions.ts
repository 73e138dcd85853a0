import type { Announcement } from "./announcement.ts";
import type { EventData, EventName } from "./events.ts";
import type { Series } from "./market-data.ts";
import type { Order } from "./orders.ts";

// An event stays in version 1 while a reader of version 1 gets it right, and such a reader ignores
// the fields that it does not know. What it would refuse or misread is sent as version 2, on the
// same topic. This file is the whole list of those cases.

/** Version 1 would take a stop order for a limit order, and a strategy for its first leg. */
export function isPlainLimitOrder({ price, triggerPrice, otherLegs }: Order): boolean {
  return price !== undefined && triggerPrice === undefined && otherLegs === undefined;
}

function lacksPrices(series: readonly Series[]): boolean {
  return series.some(({ settlementPrice }) => settlementPrice === undefined);
}

/** Version 1 would adjust for a conditional offer at once, or in the market's currency. */
function isNewAnnouncement({ conditional, shareCurrency }: Announcement): boolean {
  return conditional === true || shareCurrency !== undefined;
}

const NEEDS_VERSION_2: { readonly [Name in EventName]?: (data: EventData<Name>) => boolean } = {
  announced: isNewAnnouncement,
  "reading-forwarded": ({ isin, reading }) =>
    // Half of a rights issue is also noted under the right's ISIN, where it starts no action.
    reading.data.isin !== isin || (reading.kind === "announced" && isNewAnnouncement(reading.data)),
  // Version 1 would take a forecast for a dividend that has been declared.
  "snapshot-taken": ({ series, dividends }) =>
    lacksPrices(series) || dividends.some(({ forecast }) => forecast),
  "alert-raised": ({ kind }) => kind === "order-still-live",
  "settlement-forwarded": ({ series }) => lacksPrices(series),
  "orders-entered": ({ orders }) => !orders.every(isPlainLimitOrder),
  "orders-cancelled": ({ orders }) => !orders.every(isPlainLimitOrder),
  "reentries-priced": ({ reentries }) => !reentries.every(({ order }) => isPlainLimitOrder(order)),
};

export function versionOf<Name extends EventName>(name: Name, data: EventData<Name>): 1 | 2 {
  return NEEDS_VERSION_2[name]?.(data) ? 2 : 1;
}

/** The versions that this release reads. At a later one, a service waits to be upgraded. */
export function versionsOf(name: EventName): (1 | 2)[] {
  return name in NEEDS_VERSION_2 ? [1, 2] : [1];
}
