import { COLOURS } from "./html-style.ts";
import { runsOf, type Table } from "./outline.ts";
import { drawable, drawRule, makeRoom, PAGE, type Pdf, type Style, styled } from "./pdf-page.ts";

type Rows = Table["rows"];

/** Where a table's columns lie within one run of its rows. */
interface Grid {
  readonly across: number;
  readonly runWidth: number;
  readonly widths: readonly number[];
  readonly fontSize: number;
}

const FONT_SIZE = 8.5;
const ROW_HEIGHT = 13.5;
const CAPTION_HEIGHT = 21;
const PADDING = 4;
const GUTTER = 14;
const LINES_KEPT_TOGETHER = 12;

/**
 * The room that a table needs in order to start on this page: a short one is never split, a long
 * one not at once.
 */
export function openingHeightOf({ caption, rows, across = 1 }: Table): number {
  const lines = runsOf(rows, across)[0]?.length ?? 0;
  return (
    (caption ? CAPTION_HEIGHT : 0) + ((lines <= LINES_KEPT_TOGETHER ? lines : 4) + 1) * ROW_HEIGHT
  );
}

/** Fills each page down and then across, and repeats the caption and the header on the next. */
export function drawTable(pdf: Pdf, source: Table): void {
  const table = { ...source, rows: source.rows.map((row) => row.map(drawable)) };
  const grid = gridOf(pdf, table);
  makeRoom(pdf, openingHeightOf({ ...table, across: grid.across }));
  for (let drawn = 0; drawn < table.rows.length; ) {
    if (drawn > 0) pdf.addPage();
    if (table.caption) drawCaption(pdf, drawn > 0 ? `${table.caption} (continued)` : table.caption);
    const top = pdf.y;
    const rowsThatFit = Math.max(1, Math.floor((PAGE.bottom - top) / ROW_HEIGHT) - 1);
    const rows = table.rows.slice(drawn, drawn + rowsThatFit * grid.across);
    const runs = runsOf(rows, grid.across);
    for (const [index, run] of runs.entries()) {
      drawRun(pdf, { ...table, rows: run }, grid, {
        x: PAGE.left + index * (grid.runWidth + GUTTER),
        y: top,
      });
    }
    pdf.y = top + ((runs[0]?.length ?? 0) + 1) * ROW_HEIGHT + 6;
    drawn += rows.length;
  }
}

/** No figure is ever cut or wrapped: a wide table gets fewer runs, and at the last smaller type. */
function gridOf(pdf: Pdf, table: Table): Grid {
  styled(pdf, { size: FONT_SIZE, bold: true });
  const needed = table.columns.map(({ title }, index) => {
    const widest = Math.max(
      pdf.widthOfString(title),
      pdf.widthOfString(longestCell(table.rows, index)),
    );
    return widest + 2 * PADDING;
  });
  const total = needed.reduce((sum, width) => sum + width, 0);
  const across = Math.max(
    1,
    Math.min(table.across ?? 1, Math.floor((PAGE.width + GUTTER) / (total + GUTTER))),
  );
  const runWidth = (PAGE.width + GUTTER) / across - GUTTER;
  const scale = runWidth / total;
  return {
    across,
    runWidth,
    widths: needed.map((width) => width * scale),
    fontSize: FONT_SIZE * Math.min(1, scale),
  };
}

function longestCell(rows: Rows, column: number): string {
  return rows.reduce(
    (longest, { [column]: cell = "" }) => (cell.length > longest.length ? cell : longest),
    "",
  );
}

function drawCaption(pdf: Pdf, caption: string): void {
  styled(pdf, { size: 9.5, bold: true }).text(caption, PAGE.left, pdf.y + 6, { width: PAGE.width });
  pdf.y += 3;
}

function drawRun(
  pdf: Pdf,
  { columns, rows }: Table,
  grid: Grid,
  { x, y }: { x: number; y: number },
): void {
  pdf.rect(x, y, grid.runWidth, ROW_HEIGHT).fill(COLOURS.tint);
  const header: Style = { size: grid.fontSize - 0.5, bold: true, colour: COLOURS.muted };
  for (const [line, row] of [columns.map(({ title }) => title), ...rows].entries()) {
    const top = y + line * ROW_HEIGHT;
    let left = x;
    for (const [index, { align, isResult }] of columns.entries()) {
      const [cell = "", width = 0] = [row[index], grid.widths[index]];
      styled(pdf, line === 0 ? header : { size: grid.fontSize, bold: isResult });
      const start =
        align === "right" ? left + width - PADDING - pdf.widthOfString(cell) : left + PADDING;
      pdf.text(cell, start, top + 2, { lineBreak: false });
      left += width;
    }
    drawRule(pdf, { x, y: top + ROW_HEIGHT, width: grid.runWidth }, COLOURS.rule);
  }
}
