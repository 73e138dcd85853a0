import type { Difference } from "@exdate/schemas";
import { fieldInWords } from "@exdate/schemas/field-names";
import { capitalised } from "@exdate/schemas/words";
import type { ComponentChildren, VNode } from "preact";
import { figure } from "../text/figures.ts";

export interface Column<Row> {
  readonly title: string;
  /** `figure` is set to the right, `result` too and in bold; `prose` may wrap. */
  readonly kind?: "figure" | "result" | "code" | "prose";
  /** Left out on a narrow screen. */
  readonly isMinor?: boolean;
  /**
   * Left out because no row on the page has a value, as a page of options has no reference prices.
   */
  readonly isEmpty?: boolean;
  cell(row: Row): ComponentChildren;
}

function decimalsOf(amount: string | undefined): number {
  return amount?.split(".")[1]?.length ?? 0;
}

/**
 * A column of amounts that line up on the decimal point. They are padded with blanks, never with
 * zeros.
 */
export function amountColumn<Row>(
  title: string,
  rows: readonly Row[],
  amountOf: (row: Row) => string | undefined,
  kind: "figure" | "result" = "figure",
): Column<Row> {
  const widest = Math.max(0, ...rows.map((row) => decimalsOf(amountOf(row))));
  function cell(row: Row): string | undefined {
    const amount = amountOf(row);
    if (amount === undefined) return undefined;
    const decimals = decimalsOf(amount);
    const point = decimals === 0 && widest > 0 ? "\u2008" : "";
    return figure(amount) + point + "\u2007".repeat(widest - decimals);
  }
  return { title, kind, cell, isEmpty: rows.every((row) => amountOf(row) === undefined) };
}

/** A column of text, which is left out if no row has any. */
export function textColumn<Row>(
  title: string,
  rows: readonly Row[],
  cell: (row: Row) => string | undefined,
  kind?: "code" | "prose",
): Column<Row> {
  return { title, kind, cell, isEmpty: rows.every((row) => cell(row) === undefined) };
}

function classOf({ kind, isMinor }: Omit<Column<never>, "cell">): string {
  return `${kind ?? ""} ${isMinor ? "wide-only" : ""}`;
}

export function Table<Row>(props: {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
}): VNode {
  const { label, rows } = props;
  const columns = props.columns.filter(({ isEmpty }) => !isEmpty);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a table that scrolls sideways must be within a keyboard's reach
    <div class="scrolls" tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.title} scope="col" class={classOf(column)}>
                {column.title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {columns.map((column) => (
                <td key={column.title} class={classOf(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface DifferencesProps {
  readonly differences: readonly Difference[];
  readonly titles?: readonly [was: string, now: string];
}

export function Differences({
  differences,
  titles = ["Was", "Now"],
}: DifferencesProps): VNode | null {
  if (differences.length === 0) return null;
  const none = <span class="muted">not given</span>;
  const columns: Column<Difference>[] = [
    { title: "Field", cell: ({ field }) => capitalised(fieldInWords(field)) },
    { title: titles[0], kind: "prose", cell: ({ was }) => was ?? none },
    {
      title: titles[1],
      kind: "prose",
      cell: ({ now }) => (now === undefined ? none : <mark>{now}</mark>),
    },
  ];
  return (
    <div class="differences">
      <Table label="Differences" columns={columns} rows={differences} />
    </div>
  );
}
