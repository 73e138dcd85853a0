import { strToU8, zipSync } from "fflate";

/** A string is a text cell; `xml` is a cell's attributes and content as they stand in a sheet. */
export type TestCell = string | { readonly xml: string };

export const numberCell = (stored: string | number, style = 0): TestCell => ({
  xml: `s="${style}"><v>${stored}</v>`,
});
/** The cell style that shows `Dec-21`. */
export const MONTH_STYLE = 1;

export interface WorkbookOptions {
  readonly date1904?: boolean;
  readonly inlineStrings?: boolean;
  readonly hidden?: string;
  /** Rewrites the parts before they are zipped. */
  readonly edit?: (parts: Record<string, string>) => void;
  readonly level?: 0 | 1;
}

const TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const CONTENT = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function relationships(targets: readonly (readonly [type: string, target: string])[]): string {
  const all = targets.map(
    ([type, target], id) =>
      `<Relationship Id="r${id}" Type="${TYPES}/${type}" Target="${target}"/>`,
  );
  return `<Relationships>${all.join("")}</Relationships>`;
}

/**
 * An xlsx file laid out as Excel does: empty cells left out, and the shared strings after the
 * sheets.
 */
export function workbook(
  sheets: Record<string, readonly (readonly TestCell[])[]>,
  options: WorkbookOptions = {},
): Uint8Array {
  const strings: string[] = [];
  function cellXml(cell: TestCell, column: number, row: number): string {
    const start = `<c r="${String.fromCharCode(65 + column)}${row + 1}" `;
    if (cell === "") return "";
    if (typeof cell !== "string") return `${start}${cell.xml}</c>`;
    if (options.inlineStrings) return `${start}t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
    return `${start}t="s"><v>${strings.push(cell) - 1}</v></c>`;
  }

  const names = Object.keys(sheets);
  const overrides = [
    ["workbook", "sheet.main"],
    ["styles", "styles"],
    ["sharedStrings", "sharedStrings"],
    ...names.map((_, id) => [`worksheets/sheet${id}`, "worksheet"]),
  ].map(
    ([part, type]) => `<Override PartName="/xl/${part}.xml" ContentType="${CONTENT}.${type}+xml"/>`,
  );
  const parts: Record<string, string> = {
    "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types">${overrides.join("")}</Types>`,
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
  };
  for (const [id, rows] of Object.values(sheets).entries()) {
    const data = rows.map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, column, row)).join("")}</row>`,
    );
    parts[`xl/worksheets/sheet${id}.xml`] =
      `<worksheet><sheetData>${data.join("")}</sheetData></worksheet>`;
  }
  const list = names.map(
    (name, id) =>
      `<sheet name="${name}" r:id="r${id}"${name === options.hidden ? ' state="hidden"' : ""}/>`,
  );
  parts["xl/workbook.xml"] =
    `<workbook xmlns="${MAIN}" xmlns:r="${TYPES}"><workbookPr date1904="${options.date1904 ? 1 : 0}"/><sheets>${list.join("")}</sheets></workbook>`;
  parts["xl/_rels/workbook.xml.rels"] = relationships([
    ...names.map((_, id) => ["worksheet", `worksheets/sheet${id}.xml`] as const),
    ["sharedStrings", "/xl/sharedStrings.xml"],
    ["styles", "styles.xml"],
  ]);
  parts["xl/styles.xml"] =
    '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="17"/></cellXfs></styleSheet>';
  parts["xl/sharedStrings.xml"] =
    `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join("")}</sst>`;
  options.edit?.(parts);
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
    {
      level: options.level ?? 1,
    },
  );
}
