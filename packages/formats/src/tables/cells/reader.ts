import { bare, type Cell } from "../files/grid.ts";
import { type Conventions, conventionsFor, Fault } from "./conventions.ts";

/** Reads a cell that is trimmed and not empty. */
export type CellReader<Value> = (
  cell: Cell,
  conventions: Conventions,
  line: number,
) => Value | Fault;

/** How databases and people write "nothing". */
const NOTHING = /^(?:[-–—]*|#?n[./]?[ad]\.?|n\.?v\.?t\.?|\(?null\)?|\\N|none|nan)$/i;

export function isNothing(text: string): boolean {
  return NOTHING.test(text);
}

/** What a cell would be read as, without letting it prove anything about its file. */
export function tryToRead<Value>(
  read: CellReader<Value>,
  cell: Cell,
  decimal?: "point" | "comma",
): Value | undefined {
  const value = read(typeof cell === "string" ? bare(cell) : cell, conventionsFor({ decimal }), 0);
  return value instanceof Fault ? undefined : value;
}

/** Stands for the value of a lenient column's cell that could not be read. */
export class Unreadable {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** A strategy's row may give its legs' terms in one cell, as in "Mar26/Jun26" or "10-11". */
export function orOnePerLeg<Value>(read: CellReader<Value>): CellReader<Value | Value[]> {
  return (cell, conventions, line) => {
    const whole = read(cell, conventions, line);
    if (!(whole instanceof Fault) || typeof cell !== "string") return whole;
    for (const separator of [/\s+(?:[-/]|vs?\.?)\s+/i, "/", "-"]) {
      const parts = cell.split(separator).map((part) => part.trim());
      if (parts.length < 2 || parts.some((part) => tryToRead(read, part) === undefined)) continue;
      const values = parts.map((part) => read(part, conventions, line));
      return values.find((value) => value instanceof Fault) ?? (values as Value[]);
    }
    return whole;
  };
}
