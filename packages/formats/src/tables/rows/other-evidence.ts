import { conventionsFor, Fault } from "../cells/conventions.ts";
import { possibleDays, time } from "../cells/dates.ts";
import { signedAmount } from "../cells/numbers.ts";
import { tryToRead } from "../cells/reader.ts";
import { sampleOf } from "../columns/candidates.ts";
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
    const isDate = saysAny(heading, ["date", "milestone"]);
    if (!isFigure && !isDate) continue;
    const read = isDate ? time : signedAmount;
    for (const { cells, line } of header.sample) {
      const cell = cells[heading.place];
      if (typeof cell !== "string" || tryToRead<unknown>(read, cell) === undefined) continue;
      if (read(bare(cell), others, line) instanceof Fault) agree = false;
    }
  }
  if (!agree) return;
  conventions.dateOrder.proof ??= options.dateOrder ? undefined : others.dateOrder.proof;
  const [mark, { decimal }] = [others.decimal.proof, conventions];
  if (mark && !decimal.proof && !options.decimal && header.grid.delimiter !== ",")
    decimal.proof = mark;
}

/**
 * Where no date settles the order of day and month, the calendar may: markets do not trade, expire
 * or go ex at weekends. Failing that, no country that writes a decimal comma puts the month first.
 */
export function weighCalendar({
  file,
  table,
  layout,
  conventions,
  options,
}: OpenTable<Columns>): void {
  const { dateOrder, decimal } = conventions;
  const [doubt] = dateOrder.doubts;
  if (!doubt || dateOrder.proof || options.dateOrder) return;
  const cells = [...layout.fields].flatMap(([key, { headings }]) =>
    table.columns[key]?.measure === "day" ? sampleOf(layout.header, headings[0]) : [],
  );
  const readings = cells.map((cell) => possibleDays(bare(cell))).filter(({ length }) => length > 1);
  const [dmy, mdy] = [0, 1].map((way) => readings.every((days) => isWeekday(days[way] ?? "")));
  const hasComma = decimal.proof?.way === "comma";
  if (hasComma ? !dmy : dmy === mdy) return;
  dateOrder.proof = { ...doubt, way: dmy ? "dmy" : "mdy" };
  const why = hasComma ? "the file has decimal commas" : "the other way puts a day on a weekend";
  const first = dmy ? "day" : "month";
  options.warn?.(`${file}: "${doubt.text}" is read with the ${first} first, because ${why}`);
}

function isWeekday(day: string): boolean {
  return new Date(day).getUTCDay() % 6 !== 0;
}
