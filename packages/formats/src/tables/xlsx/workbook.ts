import { buffer } from "node:stream/consumers";
import { Refusal } from "@exdate/domain";
import type { Grid, GridRow } from "../grid.ts";
import { LIMITS } from "../limits.ts";
import { chunksOf, type TableSource } from "../source.ts";
import { openArchive } from "./archive.ts";
import { readNumberFormats } from "./formats.ts";
import { readContents, readSharedStrings, relationshipsOf } from "./parts.ts";
import { sheetRows, type Workbook } from "./sheet.ts";

/**
 * The visible sheets of an xlsx workbook. It is held in memory compressed, and inflated as its rows
 * are read.
 */
export async function sheetGrids(source: TableSource): Promise<Grid[]> {
  const archive = await openArchive(await buffer(chunksOf(source, LIMITS.workbookBytes)));
  const main = (await relationshipsOf(archive, "")).find(
    ({ type }) => type === "officeDocument",
  )?.part;
  if (!main?.endsWith("workbook.xml")) {
    throw new Refusal(
      "the file is a zip archive, but not an xlsx workbook; save it as xlsx or CSV",
    );
  }
  const { epoch, sheets } = await readContents(archive, main);
  if (sheets.length > LIMITS.sheets)
    throw new Refusal(`the workbook has more than ${LIMITS.sheets} sheets`);
  const parts = await relationshipsOf(archive, main);
  const [strings, styles] = ["sharedStrings", "styles"].map(
    (kind) => parts.find(({ type }) => type === kind)?.part,
  );
  const workbook: Workbook = {
    archive,
    epoch,
    strings: strings && archive.has(strings) ? await readSharedStrings(archive, strings) : [],
    formats: styles && archive.has(styles) ? await readNumberFormats(archive, styles) : [],
  };

  const grids: Grid[] = [];
  for (const { name, relationship } of sheets) {
    const sheet = parts.find(({ id, type }) => id === relationship && type === "worksheet");
    if (!sheet) continue;
    const rows = (): AsyncIterable<GridRow[]> => sheetRows(workbook, sheet.part);
    grids.push({ sheet: name, top: await topRows(rows()), rows });
  }
  return grids;
}

async function topRows(batches: AsyncIterable<GridRow[]>): Promise<GridRow[]> {
  const rows: GridRow[] = [];
  for await (const batch of batches) if (rows.push(...batch) > LIMITS.titleRows) break;
  return rows.slice(0, LIMITS.titleRows + 1);
}
