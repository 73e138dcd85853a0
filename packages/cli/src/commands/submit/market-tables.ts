import {
  keepingUnsent,
  type MarketTables,
  readMarket,
  readMarketFolder,
  type TableOptions,
  tableFile,
} from "@exdate/formats/tables";
import { ColumnMapping, type TableName } from "@exdate/schemas";

export type TableFiles = { readonly [Name in TableName]?: string };

/**
 * A market folder or single tables. Once this resolves every row has been checked, the orders too.
 */
export async function readMarketTables(
  files: TableFiles & { readonly market?: string },
  options: TableOptions,
): Promise<MarketTables> {
  if (files.market !== undefined) return readMarketFolder(files.market, options);
  const sources = ColumnMapping.keyof().options.flatMap((name) => {
    const path = files[name];
    return path === undefined ? [] : [[name, tableFile(path)] as const];
  });
  const tables = await readMarket(Object.fromEntries(sources), options);
  for (const table of ["positions", "dividends"] as const) {
    if (files.series === undefined || files[table] !== undefined) continue;
    options.warn?.(`without --${table} each day keeps those that were sent before, if any`);
  }
  return { ...tables, snapshots: keepingUnsent(tables.snapshots, files) };
}
