import type { Amount } from "@exdate/schemas";
import { isZero, pad, sum } from "../basics/amount.ts";
import type { Check } from "./check.ts";

/**
 * An account's rows in one series are added up, so a gross book is paid on its net. Two equal rows
 * may be two trades or one row sent twice. They are two trades if the other side holds their sum.
 */
export const equalPositions: Check = {
  name: "equal-positions",
  confirms: "No position is given twice",
  appliesTo: ({ positions }) => positions.length > 0,
  remedy: "Take the repeated row out of the positions, or add the two up",

  lastCumDay({ notice, positions }) {
    const seen = new Set<string>();
    const books = new Map<string, { quantities: Amount[]; repeats: Amount[] }>();
    for (const { account, seriesId, quantity } of positions) {
      const book = books.get(seriesId) ?? { quantities: [], repeats: [] };
      books.set(seriesId, book);
      book.quantities.push(quantity);
      const row = `${account}\t${seriesId}\t${pad(quantity, 0)}`;
      if (seen.has(row) && !isZero(quantity)) book.repeats.push(quantity);
      seen.add(row);
    }
    return notice.series.flatMap(({ seriesId }) => {
      const { quantities = [], repeats = [] } = books.get(seriesId) ?? {};
      // A file that was appended to itself balances too, but then so do the repeats alone.
      if (repeats.length === 0 || (sum(quantities).isZero() && !sum(repeats).isZero())) return [];
      const text =
        `an account has two identical position rows in ${seriesId}, and the other side does not ` +
        "show whether they are two trades or one row sent twice";
      return { text };
    });
  },
};
