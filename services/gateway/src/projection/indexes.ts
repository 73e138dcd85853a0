import type { Transaction } from "@exdate/runtime";
import type { ActionState, ActionStatus, ContractCode } from "@exdate/schemas";
import { keyOf } from "../keys.ts";
import { INDEXES } from "../tables.ts";

/** Each index lists actions by effective date. */
export const INDEX = {
  all: "all",
  underWay: "under-way",
  ofState: (state: ActionState): string => `state/${state}`,
  ofShare: (isin: string): string => `share/${isin}`,
} as const;

/** Sorts after every date. */
export const NO_DATE = "undated";

export function reindex(
  before: ActionStatus | undefined,
  after: ActionStatus,
  tx: Transaction,
  indexes = indexesOf(after),
): void {
  if (before !== undefined)
    for (const key of keysOf(before, indexesOf(before))) tx.delete(INDEXES, key);
  const { actionId, state, market } = after;
  const entry = { actionId, state, market, searchText: searchTextOf(after) };
  for (const key of keysOf(after, indexes)) tx.put(INDEXES, key, entry);
}

/** Lower case without accents, so that "credit" finds Crédit Agricole. */
export function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Those of the announcement in force or, before there is one, of its sources. */
export function contractsOf({ announcement, sources }: ActionStatus): ContractCode[] {
  const named = announcement
    ? [announcement]
    : sources.flatMap((source) => source.announcement ?? []);
  return [...new Set(named.flatMap(({ contracts = {} }) => Object.values(contracts).flat()))];
}

function indexesOf({ state, isin, holds, proposal }: ActionStatus): string[] {
  const hasEnded =
    (state === "finalNoticePublished" || state === "withdrawn") && holds.length === 0 && !proposal;
  return [
    INDEX.all,
    INDEX.ofState(state),
    INDEX.ofShare(isin),
    ...(hasEnded ? [] : [INDEX.underWay]),
  ];
}

function keysOf({ effectiveDate = NO_DATE, actionId }: ActionStatus, indexes: string[]): string[] {
  return indexes.map((index) => keyOf(index, effectiveDate, actionId));
}

function searchTextOf(status: ActionStatus): string {
  const { company = "", isin, notice, sources, announcement } = status;
  const newIsin =
    announcement && "newIsin" in announcement.terms ? announcement.terms.newIsin : undefined;
  const notices = new Set([notice, ...sources.map((source) => source.notice)]);
  return folded([company, isin, newIsin ?? "", ...notices, ...contractsOf(status)].join(" "));
}
