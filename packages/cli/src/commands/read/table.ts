import { previewTable, tableFile } from "@exdate/formats/tables";
import { counted } from "@exdate/schemas/words";
import { tableOptionsOf } from "../../inputs/table-options.ts";
import type { TableFlags } from "../../options/inputs.ts";
import { print, printJson } from "../../terminal/output.ts";
import { renderTable } from "../../terminal/table.ts";

/** Shows what each column of a table is taken for, and its first rows as they are read. */
export async function showTable(
  path: string,
  flags: TableFlags & { readonly json?: boolean },
): Promise<void> {
  const preview = await previewTable(tableFile(path), await tableOptionsOf(flags));
  if (flags.json) return printJson(preview);
  const { table, columns, rowCount, firstRows } = preview;
  print(`A table of ${table}, with ${counted(rowCount, "row")}\n`);
  print(
    renderTable(
      ["Heading", "Taken as"],
      columns.map(({ heading, is }) => [heading, is]),
    ),
  );
  const titles = Object.keys(firstRows[0] ?? {});
  if (rowCount > 0) print(`\n${renderTable(titles, firstRows.map(Object.values))}`);
}
