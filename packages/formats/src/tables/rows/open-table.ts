import { Refusal } from "@exdate/domain";
import type { TableMapping } from "@exdate/schemas";
import { type Conventions, conventionsFor } from "../cells/conventions.ts";
import { possibleDays } from "../cells/dates.ts";
import { nameKey } from "../cells/words.ts";
import { readAll, sampleOf } from "../columns/candidates.ts";
import { type Column, type Columns, mentions, type Table } from "../columns/column.ts";
import { ColumnsRefusal } from "../columns/draft.ts";
import { headerOf } from "../columns/header.ts";
import { saysAny } from "../columns/heading.ts";
import { type Layout, layoutOf } from "../columns/layout.ts";
import { checkMapping, keyOfColumn, UNDECIDED } from "../columns/mapping.ts";
import { type Assumed, captionsOf, dayIn } from "../doubts/title.ts";
import { bare, type Grid, isBlank, quote } from "../files/grid.ts";
import { gridsOf } from "../files/grids.ts";
import type { TableSource } from "../files/source.ts";
import { isKnownShare, type TableOptions, UNNAMED_SHARE } from "./options.ts";
import { Problems, type RowProblem } from "./problems.ts";

/** Columns that a file may well lack because all of its rows would say the same. */
const MAY_BE_CONSTANT = [
  "date",
  "isin",
  "account",
  "member",
  "timeInForce",
  "enteredAt",
  "lotSize",
  "market",
];

/** A file in which each of the table's columns has been found. */
export interface OpenTable<Of extends Columns> {
  readonly file: string;
  readonly table: Table<Of>;
  readonly layout: Layout;
  readonly assumed: Assumed;
  readonly conventions: Conventions;
  readonly options: TableOptions;
}

export async function openTable<Of extends Columns>(
  source: TableSource,
  table: Table<Of>,
  options: TableOptions,
): Promise<OpenTable<Of>> {
  const { file } = source;
  const layout = await gridsOf(source)
    .then((grids) => bestLayout(grids, table, options, file))
    .catch((error: unknown) => Promise.reject(placed(error, file)));
  return opened(file, table, layout, options);
}

/** Refuses a file that lacks a column, other than those that are `excused`. */
export function opened<Of extends Columns>(
  file: string,
  table: Table<Of>,
  layout: Layout,
  options: TableOptions,
  excused: readonly string[] = [],
): OpenTable<Of> {
  const problems = new Problems(file, options, layout);
  for (const key of missingFrom(layout, options))
    if (!excused.includes(key)) problems.add(missingColumn(key, layout));
  problems.settle();
  return {
    file,
    table,
    layout,
    assumed: assumedOf(layout, options),
    conventions: conventionsFor(options),
    options,
  };
}

export function placed(error: unknown, file: string): unknown {
  return error instanceof Refusal && !(error instanceof ColumnsRefusal)
    ? error.inFile(file)
    : error;
}

/** Finds the header below any title, and with it the delimiter or the sheet. */
export function bestLayout(
  grids: readonly Grid[],
  table: Table,
  options: TableOptions,
  file: string,
): Layout {
  const mapping = options.columns?.[table.name] ?? {};
  checkMapping(table, mapping);
  if (grids.every((grid) => grid.top.every((row) => row.cells.every(isBlank))))
    throw new Refusal("the file is empty");
  const known = {
    isShare: (isin: string) => isKnownShare(isin, options),
    isSeries: (name: string) => options.listed?.shareOfSeries(name) !== undefined,
  };
  const headers = chosenSheets(grids, mapping)
    .flatMap((grid) => headerOf(grid, table, Object.keys(mapping.columns ?? {})) ?? [])
    .sort((a, b) => b.score - a.score);
  const layouts = headers
    .filter(({ grid }, index) => index === 0 || grid.sheet !== undefined)
    .map((header) => layoutOf(table, header, mapping, known));

  const whole = layouts.filter((layout) => missingFrom(layout, options).length === 0);
  const isMeant = ({ header: { grid } }: Layout): boolean =>
    nameKey(grid.sheet ?? "") === table.name ||
    possibleDays(grid.sheet ?? "").join() === options.defaults?.date;
  const [named, rival] = whole.filter(isMeant);
  if (whole.length > 1 && (!named || rival)) {
    const names = whole.map(({ header }) => quote(header.grid.sheet ?? "")).join(" and ");
    const message =
      `the sheets ${names} each hold ${table.name}; keep one, or name the right one ` +
      `"${table.name}"`;
    throw new ColumnsRefusal([{ file, message }], {
      ...options.columns,
      [table.name]: { ...mapping, sheet: UNDECIDED },
    });
  }
  const best = named ?? whole[0] ?? layouts[0];
  if (best) return best;
  const names = Object.values(table.columns).flatMap(({ name, need }) =>
    need === "optional" ? [] : name,
  );
  throw new Refusal(
    `no header was found; a table of ${table.name} needs the columns ${names.join(", ")}`,
  );
}

/** One mapping may serve both a system's workbooks and its text files. */
function chosenSheets(grids: readonly Grid[], { sheet }: TableMapping): readonly Grid[] {
  const chosen = grids.filter(
    (grid) => !sheet || grid.sheet === undefined || nameKey(grid.sheet) === nameKey(sheet),
  );
  if (chosen.length === 0)
    throw new Refusal(`there is no visible sheet named ${quote(sheet ?? "")}`);
  return chosen;
}

function assumedOf(layout: Layout, { defaults, isOfOneShare }: TableOptions): Assumed {
  const { table, mapping, fields } = layout;
  const lacks = (key: string): boolean =>
    key in table.columns && !fields.has(key) && mapping.everyRow?.[key] === undefined;
  const title = captionsOf(layout);
  const titled = isOfOneShare
    ? (title.flatMap(({ isins }) => isins)[0] ?? UNNAMED_SHARE)
    : undefined;
  return {
    date: lacks("date") ? (defaults?.date ?? dayIn(title)) : undefined,
    isin: lacks("isin") ? (defaults?.isin ?? titled) : undefined,
  };
}

/** The keys of the columns that the table needs, and that nothing gives. */
export function missingFrom(layout: Layout, options: TableOptions): string[] {
  const { table, fields, mapping } = layout;
  const { date, isin } = assumedOf(layout, options);
  // A contract or a series that is listed tells its share.
  const isListed = options.listed && (fields.has("contract") || fields.has("seriesId"));
  const given = new Set([
    ...fields.keys(),
    ...Object.keys(mapping.everyRow ?? {}).map((name) => keyOfColumn(table, name)),
    date && "date",
    (isin || isListed) && "isin",
    // A list of US options often has no prices, and their adjustment needs none.
    table.name === "series" && fields.get("strike")?.osiPart && "settlementPrice",
  ]);
  const always = Object.entries(table.columns).flatMap(([key, { need }]) =>
    need === "optional" ? [] : key,
  );
  // A book of futures alone may have a column of strikes or rights that says nothing.
  const has = (key: string): boolean => given.has(key) && !isIdle(key, layout);
  return [...always, ...(table.alsoNeeds?.(has) ?? [])].filter((key) => !given.has(key));
}

function isIdle(key: string, { table, header, fields }: Layout): boolean {
  const [field, column] = [fields.get(key), table.columns[key]];
  if (!field || field.osiPart || !column || (key !== "right" && key !== "strike")) return false;
  const { values } = readAll(column, sampleOf(header, field.headings[0]), field.codes);
  return [...values].every((value) => /^(?:future|[0.]+)$/.test(String(value)));
}

/** Asks about each column of the file that could be the missing one. */
function missingColumn(key: string, { table, header, unread }: Layout): RowProblem {
  const column = table.columns[key] as Column;
  const possible = unread.filter((heading) => {
    const cells = sampleOf(header, heading);
    const fits = column.read.meanings
      ? new Set(cells.map(bare)).size <= 8
      : readAll(column, cells).share >= 0.5;
    return mentions(column, heading) || (cells.length > 0 && fits);
  });
  const hints = possible.map((heading) => quote(heading.text)).slice(0, 6);
  const hint =
    hints.length > 0
      ? `; is it ${new Intl.ListFormat("en", { type: "disjunction" }).format(hints)}?`
      : "";
  const unit = possible.some((heading) => saysAny(heading, ["hundredths", "shares"]))
    ? ' Another unit needs "times" in the mapping, such as "0.01" for cents.'
    : "";
  const isConstant = possible.length === 0 && MAY_BE_CONSTANT.includes(key);
  const asked = possible.length > 0 ? possible : unread;
  // The empty question has the mapping printed even where nothing can be asked.
  const questions = isConstant
    ? [{ everyRow: column.name }]
    : [{}, ...asked.map((heading) => ({ heading }))];
  return {
    line: header.row.line,
    message: `the column ${column.name} is missing${hint}${unit}`,
    questions,
  };
}
