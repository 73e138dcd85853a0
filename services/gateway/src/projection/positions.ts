import type { Transaction } from "@exdate/runtime";
import type { PositionsAdjusted } from "@exdate/schemas";
import { keyOf } from "../keys.ts";
import { POSITION_PAGES, POSITION_TALLIES } from "../tables.ts";
import { groups, inPages, tally } from "./pages.ts";

export function filePositions(adjusted: PositionsAdjusted, tx: Transaction): void {
  const key = keyOf(adjusted.actionId, adjusted.version);
  const accountOf = ({ account }: { account: string }) => ({ account });
  const pages = inPages(groups(adjusted.positions, accountOf).flatMap(({ rows }) => rows));
  for (const [number, page] of pages.entries()) tx.put(POSITION_PAGES, keyOf(key, number), page);
  tx.put(
    POSITION_TALLIES,
    key,
    pages.map((page) => tally(page, accountOf)),
  );
}
