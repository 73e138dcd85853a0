import { printable } from "./output.ts";

export interface TableColumn {
  readonly title: string;
  readonly align?: "left" | "right";
}

type Rows = readonly (readonly string[])[];

const GAP = "  ";

/**
 * A header, a rule and the rows, in aligned columns, with no line end after the last. A title alone
 * stands for a column that is aligned to the left.
 */
export function renderTable(given: readonly (TableColumn | string)[], rows: Rows): string {
  const columns = given.map(
    (each): TableColumn => (typeof each === "string" ? { title: each } : each),
  );
  const header = columns.map(({ title }) => oneLine(title));
  const body = rows.map((row) => columns.map((_, index) => oneLine(row[index] ?? "")));
  const widths = header.map((title, index) =>
    body.reduce((widest, row) => Math.max(widest, widthOf(row[index] ?? "")), widthOf(title)),
  );
  const rule = widths.map((width) => "-".repeat(width));
  const align = (cell: string, index: number): string =>
    pad(cell, widths[index] ?? 0, columns[index]?.align);
  return [header, rule, ...body].map((row) => row.map(align).join(GAP).trimEnd()).join("\n");
}

/** Labels, and their values aligned beside them. A fact without a value is left out. */
export function renderFacts(
  facts: readonly (readonly [label: string, value: string | undefined])[],
): string {
  const known = facts.flatMap(([label, value]) =>
    value ? [{ label: oneLine(label), value }] : [],
  );
  const width = Math.max(0, ...known.map(({ label }) => widthOf(label)));
  const indented = (value: string): string =>
    printable(value).replaceAll("\n", `\n${pad("", width)}${GAP}`);
  return known.map(({ label, value }) => pad(label, width) + GAP + indented(value)).join("\n");
}

function oneLine(cell: string): string {
  return printable(cell).replaceAll("\n", " ");
}

function pad(cell: string, width: number, align: TableColumn["align"] = "left"): string {
  const padding = " ".repeat(width - widthOf(cell));
  return align === "right" ? padding + cell : cell + padding;
}

/** A combining accent takes no column of its own. */
function widthOf(cell: string): number {
  return /^[ -~]*$/.test(cell) ? cell.length : [...cell.replace(/\p{M}/gu, "")].length;
}
