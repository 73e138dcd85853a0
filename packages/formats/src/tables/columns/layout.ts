import type { Amount, TableMapping } from "@exdate/schemas";
import type { Codebook } from "../cells/codes.ts";
import { isOsiSymbol, OSI_PARTS, type OsiPart } from "../cells/osi-symbol.ts";
import { bare } from "../files/grid.ts";
import { BY_VALUES, type Candidate, candidatesFor, sampleOf } from "./candidates.ts";
import { type Column, namingOf, type Table } from "./column.ts";
import type { Header } from "./header.ts";
import { type Heading, saysAny, wordsOf } from "./heading.ts";
import { IGNORE, keyOfColumn, ruleFor } from "./mapping.ts";

/** Where one of the table's columns is in a file, and how it is written there. */
export interface Field {
  /** Several only by a mapping; their cells are then joined. */
  readonly headings: readonly [Heading, ...Heading[]];
  /** By their codes in lower case. */
  readonly codes?: Codebook | undefined;
  readonly times?: Amount | undefined;
  /** That of its heading among the column's names; undefined if a mapping chose it. */
  readonly rank?: number;
  /** Other columns that have as good a claim, and so must say the same. */
  readonly rivals?: readonly Heading[];
  /** Its cells are OSI symbols, and this is the part of them that it takes. */
  readonly osiPart?: OsiPart;
}

export interface Layout {
  readonly table: Table;
  readonly header: Header;
  readonly mapping: TableMapping;
  /** By the columns' keys. */
  readonly fields: ReadonlyMap<string, Field>;
  /** Neither read nor dismissed by the mapping: their values must show them to be harmless. */
  readonly unread: readonly Heading[];
}

/** What is known from other inputs, to tell a share's ISIN from a series' own. */
export interface Known {
  isShare(isin: string): boolean;
  isSeries(name: string): boolean;
}

/** Each column is judged with those before it known. An ISIN needs the terms of its series. */
const LAST = ["isin"];

export function layoutOf(
  table: Table,
  header: Header,
  mapping: TableMapping,
  known: Known,
): Layout {
  const fields = mappedFields(table, header, mapping);
  const given = Object.keys(mapping.everyRow ?? {}).map((name) => keyOfColumn(table, name));
  let free = header.headings.filter((heading) => ruleFor(mapping, heading) === undefined);
  function assign(key: string, field: Field): void {
    fields.set(key, field);
    free = free.filter((each) => each !== field.headings[0] && !field.rivals?.includes(each));
  }

  const symbols = "right" in table.columns ? osiHeadingOf(table, header, fields, free) : undefined;
  if (symbols !== undefined) {
    free = free.filter((each) => each !== symbols);
    if (fields.get("contract")?.headings[0] === symbols) fields.delete("contract");
    for (const key of OSI_PARTS.filter((each) => !fields.has(each) && !given.includes(each)))
      assign(
        key,
        osiField(key, symbols, candidatesFor(table.columns[key] as Column, header, free)),
      );
  }

  const columns = Object.entries(table.columns).sort(
    ([a], [b]) => LAST.indexOf(a) - LAST.indexOf(b),
  );
  // Headings that their values bear out come first, then values alone, and then headings alone,
  // whose cells will be reported as faults.
  const rounds = [
    (each: Candidate) => each.fits && each.rank < BY_VALUES,
    (each: Candidate) => each.fits,
    () => true,
  ];
  for (const isSureEnough of rounds) {
    for (const [key, column] of columns) {
      if (fields.has(key) || given.includes(key)) continue;
      const all = candidatesFor(column, header, free).filter((each) =>
        isEligible(key, column, each, fields),
      );
      const [best, ...others] = key === "isin" ? sharesAmong(all, header, fields, known) : all;
      if (best && isSureEnough(best)) assign(key, fieldOf(column, best, others));
    }
  }
  if ("seriesId" in table.columns && !fields.has("seriesId") && !fields.has("expiry")) {
    const heading = free.find((each) =>
      sampleOf(header, each).some((cell) => known.isSeries(bare(cell))),
    );
    if (heading) assign("seriesId", { headings: [heading], rank: BY_VALUES });
  }
  // An id outlives an adjustment, so it gives the terms only where nothing else does.
  const ids = fields.get("seriesId")?.headings[0];
  const isListed = ids && sampleOf(header, ids).some((cell) => known.isSeries(bare(cell)));
  if (ids && !fields.has("expiry") && !isListed && holdsOsiSymbols(header, ids)) {
    for (const key of OSI_PARTS)
      if (!fields.has(key) || (key === "contract" && fields.get(key)?.rank))
        fields.set(key, osiField(key, ids, []));
  }
  return { table, header, mapping, fields, unread: free };
}

function holdsOsiSymbols(header: Header, heading: Heading): boolean {
  const cells = sampleOf(header, heading);
  const symbols = cells.filter((cell) => isOsiSymbol(bare(cell))).length;
  return symbols > 0 && symbols * 2 >= cells.length;
}

/** Symbols say what they are under any heading, unless it speaks of another time. */
function osiHeadingOf(
  { columns: { seriesId, expiry } }: Table,
  header: Header,
  mapped: Layout["fields"],
  free: readonly Heading[],
): Heading | undefined {
  const isOther = (heading: Heading): boolean =>
    /\b(?:new|old|prev\w*|former|orig\w*|adjusted)\b/i.test(heading.text.replaceAll("_", " ")) ||
    (seriesId !== undefined && namingOf(seriesId, heading) !== undefined);
  const [only, another] = [
    ...(mapped.get("contract")?.headings ?? []),
    ...free.filter((heading) => !isOther(heading)),
  ].filter((heading) => holdsOsiSymbols(header, heading));
  const cellsOf = (heading: Heading): string =>
    sampleOf(header, heading).map(bare).join().replace(/\s|O:/g, "");
  if (only === undefined || (another && cellsOf(only) !== cellsOf(another))) return undefined;
  // A file of several exchanges has symbols in only some rows, and the terms in all of them.
  const isInEveryRow = header.sample.every(({ cells }) => isOsiSymbol(bare(cells[only.place])));
  const hasExpiries =
    mapped.has("expiry") ||
    (expiry && candidatesFor(expiry, header, free).some(({ fits }) => fits));
  return isInEveryRow || !hasExpiries ? only : undefined;
}

/** A column that plainly gives the same term must agree. "Symbol" may well be the share's. */
function osiField(osiPart: OsiPart, symbols: Heading, others: readonly Candidate[]): Field {
  const rivals = others.filter(
    ({ fits, rank }) => fits && rank <= (osiPart === "contract" ? 0 : 1),
  );
  return {
    headings: [symbols],
    rank: 0,
    osiPart,
    codes: rivals[0]?.codes,
    rivals: rivals.map(({ heading }) => heading),
  };
}

function mappedFields(table: Table, header: Header, mapping: TableMapping): Map<string, Field> {
  const fields = new Map<string, Field>();
  for (const heading of header.headings) {
    const rule = ruleFor(mapping, heading);
    const key = rule && rule.is !== IGNORE && keyOfColumn(table, rule.is);
    if (!key) continue;
    const earlier = fields.get(key);
    const codes = Object.entries(rule.codes ?? {}).map(([code, value]) => [
      code.trim().toLowerCase(),
      value,
    ]);
    const field = { codes: rule.codes && Object.fromEntries(codes), times: rule.times };
    if (!earlier) fields.set(key, { ...field, headings: [heading] });
    else if (table.columns[key]?.joinedBy)
      fields.set(key, { ...earlier, headings: [...earlier.headings, heading] });
    else fields.set(key, { ...earlier, rivals: [...(earlier.rivals ?? []), heading] });
  }
  return fields;
}

function isEligible(
  key: string,
  { yieldsTo }: Column,
  { rank, heading }: Candidate,
  fields: Layout["fields"],
): boolean {
  if (rank > 0 && yieldsTo !== undefined && fields.has(yieldsTo)) return false;
  // Any other amount of a series is no part of what it delivers.
  if (key === "cash") return fields.has("deliverable") && /cash/i.test(heading.text);
  if (rank < BY_VALUES) return true;
  // C and P are also "cash" and "physical", and a side is said by the sign or columns of a
  // quantity.
  if (key === "right") return fields.has("strike") && !saysAny(heading, ["settlement", "style"]);
  if (key === "isin") return !saysAny(heading, wordsOf("series option contract product adjusted"));
  return key !== "side" || !fields.has("long");
}

function fieldOf(column: Column, { heading, rank, codes }: Candidate, others: Candidate[]): Field {
  const isRival = (other: Candidate): boolean =>
    other.rank === rank ||
    // An expiry's month must be that of its day.
    (column.name === "expiry" && saysAny(other.heading, ["month", "delivery"]));
  const mustAgree =
    column.measure !== undefined || column.name === "side" || column.name === "currency";
  const rivals = others.filter((other) => mustAgree && other.fits && isRival(other));
  return { headings: [heading], rank, codes, rivals: rivals.map((other) => other.heading) };
}

/** Reference data gives each series an ISIN of its own, often under the plain heading "ISIN". */
function sharesAmong(
  all: Candidate[],
  header: Header,
  fields: Layout["fields"],
  known: Known,
): Candidate[] {
  const holds = ({ values }: Candidate, test: (text: string) => boolean): boolean =>
    [...values].some((value) => test(String(value)));
  const withOurs = all.filter((each) => holds(each, known.isShare));
  if (withOurs.length > 0) return withOurs;
  return all.filter(
    (each) => !holds(each, known.isSeries) && !isOneForEachSeries(each.heading, header, fields),
  );
}

function isOneForEachSeries(
  { place }: Heading,
  { sample }: Header,
  fields: Layout["fields"],
): boolean {
  const terms = ["contract", "expiry", "right", "strike"].map(
    (key) => fields.get(key)?.headings[0].place ?? -1,
  );
  const rows = sample
    .map(({ cells }) => [place, ...terms].map((at) => bare(cells[at])))
    .filter(([isin]) => isin);
  const count = (from: number, to?: number): number =>
    new Set(rows.map((row) => row.slice(from, to).join("\n"))).size;
  const [isins, contracts, series, pairs] = [count(0, 1), count(1, 2), count(1), count(0)];
  return fields.has("contract") && isins === pairs && series === pairs && contracts < series;
}
