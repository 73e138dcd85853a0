// Run by workbook.ts as a worker: a workbook's bytes in, its visible sheets out. A cell comes out
// as its text, as [number, format], or as null if it is a formula that was never calculated.
import { parentPort, workerData } from "node:worker_threads";
import { CFB, read, set_cptable, utils } from "@e965/xlsx";

const { bytes, limits, isBinary, isOpenDocument } = workerData;

// Workbooks from before Excel 97 hold their text in a code page.
if (isBinary) set_cptable(await import("@e965/xlsx/dist/cpexcel"));
// `raw` keeps the library from guessing what the text in an HTML table means.
const options = { dense: true, raw: true, cellNF: true, cellHTML: false, cellText: false };
const book = read(bytes, { ...options, sheetStubs: !isOpenDocument });
const { Sheets: states = [], CalcPr, WBProps } = book.Workbook ?? {};
if (isOpenDocument) refuseBareFormulas();

const sheets = book.SheetNames.flatMap((name, index) =>
  states[index]?.Hidden ? [] : { name, rows: rowsOf(book.Sheets[name]) },
);
parentPort.postMessage({ epoch: WBProps?.date1904 ? 1904 : 1900, sheets });

function rowsOf(sheet) {
  // The library leaves out a sheet that it cannot parse.
  if (!sheet) throw new Error("a sheet cannot be read");
  const data = sheet["!data"] ?? [];
  // A program that cannot calculate writes 0 or nothing for each result, and may ask Excel to
  // calculate on opening.
  const awaitsCalculation =
    ["1", "true"].includes(String(CalcPr?.fullCalcOnLoad)) ||
    !data.some((cells) => cells.some((cell) => isFormula(cell) && cell.v));
  const rows = data.map((cells) =>
    Array.from(cells.slice(0, limits.columns), (cell) => contentOf(cell, awaitsCalculation)),
  );
  // A cell that is merged down its column, such as an account's, speaks for each of those rows.
  for (const { s: start, e: end } of sheet["!merges"] ?? []) {
    const content = rows[start.r]?.[start.c];
    if (typeof content !== "string" || start.c !== end.c) continue;
    for (const cells of rows.slice(start.r, end.r + 1)) if (cells) cells[start.c] = content;
  }
  return rows.map((cells, index) => ({ line: index + 1, cells })).filter(Boolean);
}

function isFormula(cell) {
  return cell?.f !== undefined || cell?.F !== undefined;
}

function contentOf(cell, awaitsCalculation) {
  if (!cell) return "";
  const { t: type, v: value, z: format = "" } = cell;
  if (isFormula(cell)) {
    const hasNone = type === "z" || value === undefined || Number.isNaN(value);
    if (hasNone || (awaitsCalculation && !value)) return null;
  }
  if (type === "n") return [value, String(format)];
  if (type === "b") return value ? "TRUE" : "FALSE";
  if (type === "e") return utils.format_cell(cell) || "#VALUE!";
  return type === "z" ? "" : String(value ?? "");
}

/** The library takes an ods cell that has a formula and no content for an empty one. */
function refuseBareFormulas() {
  const part = CFB.find(CFB.read(Buffer.from(bytes), { type: "buffer" }), "content.xml");
  const cells = Buffer.from(part?.content ?? [])
    .toString()
    .matchAll(/<table:table-cell [^<>]*\/>/g);
  for (const [cell] of cells)
    if (cell.includes("table:formula") && !cell.includes('"string"'))
      throw new Error("uncalculated");
}
