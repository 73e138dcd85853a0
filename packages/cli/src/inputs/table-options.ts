import type { TableOptions } from "@exdate/formats/tables";
import { ColumnMapping } from "@exdate/schemas";
import type { TableFlags } from "../options/inputs.ts";
import { warn } from "../terminal/output.ts";
import { readJsonFile } from "./json-file.ts";

/** How the flags say that tables are written. */
export async function tableOptionsOf({
  decimal,
  dateOrder,
  columns,
}: TableFlags): Promise<TableOptions> {
  const what = 'a mapping of columns, such as {"positions": {"columns": {"Pos Dt": "date"}}}';
  const expected = { schema: ColumnMapping, what, limitInMegabytes: 1 };
  return {
    decimal,
    dateOrder,
    warn,
    columns: columns === undefined ? undefined : await readJsonFile(columns, expected),
  };
}
