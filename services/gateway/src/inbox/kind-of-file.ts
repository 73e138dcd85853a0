import { basename } from "node:path";
import { Refusal } from "@exdate/domain";
import { hasTableExtension } from "@exdate/formats/table-names";
import { identifyTable, type TableOptions, tableBytes } from "@exdate/formats/tables";
import { ColumnMapping, type TableName } from "@exdate/schemas";
import type { Upload } from "../http/bodies.ts";

const TABLE_NAMES = ColumnMapping.keyof().options;
const SURELY_DOCUMENT = /\.(pdf|html?|xml|json|mt564|fin)$/i;

/**
 * The table that a file is, or undefined for a notice or a message. A table whose name starts with
 * one of ours is that one, as in a market folder. Any other goes by its columns.
 */
export async function tableIn(
  { file, bytes }: Upload,
  options: TableOptions,
): Promise<TableName | undefined> {
  if (SURELY_DOCUMENT.test(file)) return undefined;
  const firstWord = /^[a-z]*/.exec(basename(file).toLowerCase())?.[0];
  const named = TABLE_NAMES.find((table) => table === firstWord);
  const isTable = hasTableExtension(file);
  if (isTable && named !== undefined) return named;

  // Text may be either: "dividends-notice.txt" is no table.
  const found = await identifyTable(tableBytes(file, bytes), options, named).catch((error) =>
    error instanceof Refusal ? undefined : Promise.reject(error),
  );
  if (found?.isWhole) return found.table;
  if (!isTable) return undefined;
  throw new Refusal({
    file,
    message: `its columns do not say which table it is; start its name with one of ${TABLE_NAMES.join(", ")}`,
  });
}
