import { delimitedGrids } from "./delimited.ts";
import type { Grid } from "./grid.ts";
import { headOf, type TableSource } from "./source.ts";
import type { Container } from "./workbook.ts";

/** Each way to see a file as rows of cells. Its content decides, not its name. */
export async function gridsOf(source: TableSource): Promise<Grid[]> {
  const head = await headOf(source);
  const container = containerOf(head.toString("latin1"));
  if (container === undefined) return delimitedGrids(source, head);
  const { sheetGrids } = await import("./workbook.ts");
  return sheetGrids(source, container);
}

function containerOf(start: string): Container | undefined {
  if (start.startsWith("PK\x03\x04")) return "zip";
  if (start.startsWith("\xd0\xcf\x11\xe0")) return "binary";
  return /^(?:\xef\xbb\xbf)?\s*</.test(start) && /<(?:\w+:)?table\b/i.test(start)
    ? "markup"
    : undefined;
}
