import type { Table } from "./columns.ts";
import { Fault } from "./conventions.ts";
import { quote, textOf } from "./grid.ts";
import type { Header } from "./header.ts";
import type { RowCheck } from "./row-reader.ts";

const UNSET = /^(?:|-|n|no|non|false|faux|0(?:[.,]0+)?)$/i;

/**
 * An extra column is ignored, unless it says "short" or "special" of a row that would be read
 * otherwise.
 */
export function unreadColumnsCheck({ telling }: Table, header: Header): RowCheck {
  if (!telling) return () => undefined;
  const read = new Set(header.places.values());
  const unread = header.row.cells.flatMap((cell, place) => {
    const heading = textOf(cell).trim();
    return read.has(place)
      ? []
      : [{ place, heading, isFlag: telling.words.test(heading.replaceAll("_", " ")) }];
  });

  return (row, { cells }) => {
    if (telling.isHeeded?.(row)) return undefined;
    for (const { place, heading, isFlag } of unread) {
      const text = textOf(cells[place] ?? "").trim();
      if (isFlag ? UNSET.test(text) : !telling.words.test(text)) continue;
      return new Fault(
        `${quote(text)} in the column ${quote(heading)} changes the row's meaning; ${telling.advice}`,
      );
    }
    return undefined;
  };
}
