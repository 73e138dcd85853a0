import type { EventData, EventName } from "./events.ts";
import { isNewMarket } from "./first-markets.ts";
import type { Market } from "./primitives.ts";

interface OnMarket {
  readonly market?: Market | undefined;
  readonly homeMarket?: Market | undefined;
}

export function isOnNewMarket(record: OnMarket | undefined): boolean {
  return isNewMarket(record?.market) || isNewMarket(record?.homeMarket);
}

/** For each event that can name a market: whether version 1 would refuse or misread that. */
export const NAMES_NEW_MARKET: {
  readonly [Name in EventName]?: (data: EventData<Name>) => boolean;
} = {
  announced: isOnNewMarket,
  advised: isOnNewMarket,
  "reading-forwarded": ({ reading }) => reading.kind !== "withdrawn" && isOnNewMarket(reading.data),
  "contracts-listed": ({ listings }) => listings.some(isOnNewMarket),
  "snapshot-taken": isOnNewMarket,
  "settlement-forwarded": isOnNewMarket,
  "orders-entered": ({ orders }) => orders.some(isOnNewMarket),
  "orders-closed": ({ orders }) => orders.some(isOnNewMarket),
  "orders-cancelled": ({ orders }) => orders.some(isOnNewMarket),
  "cancellation-requested": isOnNewMarket,
  "closure-changed": isOnNewMarket,
  "action-changed": ({ action }) =>
    [action, ...action.sources.map((each) => each.announcement ?? each.advice)].some(isOnNewMarket),
};
