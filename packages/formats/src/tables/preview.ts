import { Refusal } from "@exdate/domain";
import type { TableName } from "@exdate/schemas";
import type { Table } from "./columns/column.ts";
import type { Heading } from "./columns/heading.ts";
import type { Layout } from "./columns/layout.ts";
import { IGNORE } from "./columns/mapping.ts";
import { TABLES } from "./columns/tables.ts";
import { bare, type GridRow } from "./files/grid.ts";
import { gridsOf } from "./files/grids.ts";
import type { TableSource } from "./files/source.ts";
import { bestLayout, missingFrom, opened, placed } from "./rows/open-table.ts";
import type { TableOptions } from "./rows/options.ts";
import { checkTable } from "./rows/scan.ts";

/** How a file is understood, so that a mapping can be tried before anything depends on it. */
export interface TablePreview {
  readonly table: TableName;
  /** `is` is one of the table's columns, or says why the file's column is not read. */
  readonly columns: readonly { readonly heading: string; readonly is: string }[];
  readonly rowCount: number;
  /** By our names for the columns. */
  readonly firstRows: readonly Readonly<Record<string, string>>[];
}

const ROWS_SHOWN = 10;
/** A command that is about one share and day can do without these. */
const MAY_BE_ASSUMED = ["date", "isin"];

/** Takes the file for the table that it fits best, and checks each of its rows and columns. */
export async function previewTable(
  source: TableSource,
  options: TableOptions,
): Promise<TablePreview> {
  const { file } = source;
  // A fault of the mapping must be shown, even if the file would pass for another table.
  const isMapped = ({ name }: Table): boolean => options.columns?.[name] !== undefined;
  const layout = await likeliestLayout(source, options, TABLES, isMapped);
  const { table, header, fields } = layout;
  const { pass } = await checkTable(opened(file, table, layout, options, MAY_BE_ASSUMED), () => {
    const pass = { rowCount: 0, firstRows: [] as Record<string, string>[], visit };
    function visit(row: Readonly<Record<string, unknown>>, { cells }: GridRow): undefined {
      if (++pass.rowCount > ROWS_SHOWN) return;
      const shown = [...fields].map(([key, { headings }]) => {
        const value = row[key] ?? "";
        return [
          table.columns[key]?.name,
          typeof value === "string"
            ? value
            : headings.map(({ place }) => bare(cells[place])).join(" "),
        ];
      });
      pass.firstRows.push(Object.fromEntries(shown));
    }
    return pass;
  });
  const columns = header.headings.map((heading) => ({
    heading: heading.label,
    is: useOf(heading, layout),
  }));
  return { table: table.name, columns, rowCount: pass.rowCount, firstRows: pass.firstRows };
}

/** What a file's header makes of it. */
export interface TableIdentity {
  readonly table: TableName;
  /** It has each column that the table cannot do without. */
  readonly isWhole: boolean;
  readonly namesShares: boolean;
}

/** Takes the file for the table that it fits best, or for the one that it is `meant` to be. */
export async function identifyTable(
  source: TableSource,
  options: TableOptions,
  meant?: TableName,
): Promise<TableIdentity> {
  const tables = TABLES.filter(({ name }) => meant === undefined || name === meant);
  // One mapping serves all of a system's tables, so it is no fault that this file misfits one.
  const layout = await likeliestLayout(source, options, tables, () => false);
  return {
    table: layout.table.name,
    isWhole: lacking(layout, options) === 0,
    namesShares: !missingFrom(layout, options).includes("isin"),
  };
}

function lacking(layout: Layout, options: TableOptions): number {
  return missingFrom(layout, options).filter((key) => !MAY_BE_ASSUMED.includes(key)).length;
}

async function likeliestLayout(
  source: TableSource,
  options: TableOptions,
  tables: readonly Table[],
  mustFit: (table: Table) => boolean,
): Promise<Layout> {
  const grids = await gridsOf(source).catch((error: unknown) =>
    Promise.reject(placed(error, source.file)),
  );
  const refusals: unknown[] = [];
  const layouts = tables.flatMap((table) => {
    try {
      return bestLayout(grids, table, options, source.file);
    } catch (error) {
      if (mustFit(table) || !(error instanceof Refusal)) throw placed(error, source.file);
      refusals.push(error);
      return [];
    }
  });
  const fit = (layout: Layout): number => layout.fields.size - lacking(layout, options);
  const [best] = layouts.sort((a, b) => fit(b) - fit(a));
  if (!best) throw placed(refusals[0], source.file);
  return best;
}

function useOf(heading: Heading, { table, fields, unread }: Layout): string {
  const uses = [...fields].flatMap(([key, { headings, rivals = [] }]) =>
    [...headings, ...rivals].includes(heading) ? (table.columns[key]?.name ?? key) : [],
  );
  if (uses.length > 0) return uses.join(", ");
  return unread.includes(heading) ? "harmless" : IGNORE;
}
