import type { AdjustedSeries, ContractKind } from "@exdate/schemas";
import type { Column } from "./outline.ts";

// What the tables of every method are built from.

export const KIND_NAMES: Record<ContractKind, string> = {
  option: "Option",
  future: "Future",
  "dividend-future": "Dividend future",
};

export const figure = (title: string): Column => ({ title, align: "right" });
export const result = (title: string): Column => ({ title, align: "right", isResult: true });

/**
 * Whether two series have the same contract, expiry, right and strike, as an earlier adjustment can
 * leave them.
 */
export function hasTwins(series: readonly AdjustedSeries[]): boolean {
  const keys = series.map(
    ({ contract, expiry, right, before }) => `${contract} ${expiry} ${right} ${before.strike}`,
  );
  return new Set(keys).size < keys.length;
}

export type Group<Item> = [Item, ...Item[]];

/** In the order in which each key first appears. */
export function groupsOf<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Group<Item>[] {
  const groups = new Map<string, Group<Item>>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}
