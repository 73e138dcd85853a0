import { conventionsFor, Fault } from "../cells/conventions.ts";
import { time } from "../cells/dates.ts";
import { signedAmount } from "../cells/numbers.ts";
import { tryToRead } from "../cells/reader.ts";
import type { Columns } from "../columns/column.ts";
import { saysAny } from "../columns/heading.ts";
import { bare } from "../files/grid.ts";
import type { OpenTable } from "./open-table.ts";

/**
 * Where the columns that are read leave the decimal mark or the order of dates open, the file's
 * other figures and dates may settle it, if they all agree.
 */
export function weighOtherColumns({ layout, conventions, options }: OpenTable<Columns>): void {
  const { header, unread } = layout;
  const others = conventionsFor({});
  let agree = true;
  for (const heading of unread) {
    // A version such as 1.2 has a point in any country, so the heading must be a figure's.
    const isFigure = saysAny(heading, ["statistic", "volume", "price", "previous"]);
    if (!isFigure && !saysAny(heading, ["date", "milestone"])) continue;
    for (const { cells, line } of header.sample) {
      const cell = cells[heading.place];
      const read = saysAny(heading, ["date", "milestone"]) ? time : signedAmount;
      if (typeof cell !== "string" || tryToRead<unknown>(read, cell) === undefined) continue;
      if (read(bare(cell), others, line) instanceof Fault) agree = false;
    }
  }
  if (!agree) return;
  const [{ proof: mark }, { proof: order }] = [others.decimal, others.dateOrder];
  const { decimal, dateOrder } = conventions;
  if (mark && !decimal.proof && !options.decimal && header.grid.delimiter !== ",")
    decimal.proof = mark;
  if (order && !dateOrder.proof && !options.dateOrder) dateOrder.proof = order;
}
