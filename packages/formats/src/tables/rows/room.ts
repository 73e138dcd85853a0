import { getHeapStatistics } from "node:v8";
import { Refusal } from "@exdate/domain";
import { isBlank } from "../files/grid.ts";
import type { OpenTable } from "./open-table.ts";

const MIB = 1024 * 1024;
/** For the program itself, and the part of the heap that holds nothing for long. */
const RESERVED_BYTES = 128 * MIB;
/** A row takes about 1.3 KB, and a day's series and positions are held together. */
const BYTES_A_ROW = 3000;

type Opened = Pick<OpenTable<never>, "file" | "layout">;

/** Node sizes its heap by the machine's or the container's memory, and dies when that is full. */
function roomInRows(): number {
  const rows = (getHeapStatistics().heap_size_limit - RESERVED_BYTES) / BYTES_A_ROW;
  return Math.max(1000, Math.floor(rows / 1000) * 1000);
}

/** For a table that is to be held whole. It is refused before any of its cells is read. */
export async function needRoomForTable(open: Opened): Promise<void> {
  const { grid, row: header } = open.layout.header;
  const room = roomInRows();
  let count = 0;
  try {
    if ((await grid.mostRows()) <= room) return;
    for await (const batch of grid.rows()) {
      count += batch.filter(
        ({ line, cells }) => line > header.line && !cells.every(isBlank),
      ).length;
      if (count > room) break;
    }
  } catch (error) {
    // Reading the rows meets the same fault, and reports it together with any others.
    if (!(error instanceof Refusal)) throw error;
  }
  needRoom(open, count, "rows");
}

export function needRoom({ file }: Opened, count: number, what: string): void {
  const room = roomInRows();
  if (count <= room) return;
  const heap = Math.round(getHeapStatistics().heap_size_limit / MIB);
  const message =
    `it has more than ${room.toLocaleString("en")} ${what}, which is all that fit in this ` +
    `process's ${heap} MiB of memory. Split it by share or by day, or give exdate more, as with ` +
    `NODE_OPTIONS=--max-old-space-size=${2 * heap}`;
  throw new Refusal({ file, message });
}
