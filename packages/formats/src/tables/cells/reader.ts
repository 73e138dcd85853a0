import type { Conventions, Fault } from "../conventions.ts";
import type { Cell } from "../grid.ts";

/** Reads a cell that is trimmed and not empty. */
export type CellReader<Value> = (
  cell: Cell,
  conventions: Conventions,
  line: number,
) => Value | Fault;
