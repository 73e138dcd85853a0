import type { AdjustedSeries, FinalNotice, NoVolatility } from "@exdate/schemas";
import { type Column, paragraph, type Section, type Table } from "../outline.ts";
import { longDate } from "../phrases.ts";
import { figure, type Group, groupsOf, hasTwins, KIND_NAMES, result } from "../tables.ts";

type Cell = readonly [Column, (series: AdjustedSeries) => string | undefined];

function tableOf(series: readonly AdjustedSeries[], cells: Cell[], caption?: string): Table {
  const id: Cell = [{ title: "Series" }, ({ seriesId }) => seriesId];
  const all = hasTwins(series) ? [id, ...cells] : cells;
  const rows = series.map((one) => all.map(([, cell]) => cell(one) ?? ""));
  return { kind: "table", caption, columns: all.map(([column]) => column), rows };
}

const EXPIRY: Cell = [{ title: "Expiry" }, ({ expiry }) => expiry];
const STRIKE: Cell = [figure("Strike"), ({ before }) => before.strike];
const OUTCOME: Cell[] = [
  [result("Fair value"), ({ after }) => after.fairValue],
  [figure("Lot"), ({ after }) => after.lotSize],
  [result("Cash"), ({ cashSettlement }) => cashSettlement],
];

export function optionsSection({ series, currency }: FinalNotice): Section | undefined {
  const options = series.filter(({ kind }) => kind === "option");
  if (options.length === 0) return undefined;
  const rule = paragraph(
    `A fair value is in ${currency} for one share. For each contract, the short pays the long ` +
      "the fair value × the lot, in cash.",
  );
  const cells: Cell[] = [
    EXPIRY,
    [{ title: "Right" }, ({ right }) => right],
    STRIKE,
    [figure("Volatility, %"), ({ valuation }) => valuation?.volatility],
    ...OUTCOME,
  ];
  const captionOf = ({ contract, valuation }: AdjustedSeries): string =>
    `${contract}, ${valuation?.style === "european" ? "European" : "American"}`;
  const tables = groupsOf(options, captionOf).map((group) =>
    tableOf(group, cells, captionOf(group[0])),
  );
  return { id: "options", heading: "Fair values of options", blocks: [rule, ...tables] };
}

export function futuresSection({ series, currency }: FinalNotice): Section | undefined {
  const futures = series.filter(({ kind }) => kind !== "option");
  if (futures.length === 0) return undefined;
  const rule = paragraph(
    "A future has been margined up to its settlement price on the last cum date. For each " +
      "contract, the long receives (fair value − settlement price) × the lot, or pays it if it " +
      `is negative. Amounts are in ${currency}.`,
  );
  const table = tableOf(futures, [
    [{ title: "Contract" }, ({ contract }) => contract],
    [{ title: "Kind" }, ({ kind }) => KIND_NAMES[kind]],
    EXPIRY,
    [figure("Settlement price"), ({ before }) => before.settlementPrice],
    ...OUTCOME,
  ]);
  return { id: "futures", heading: "Fair values of futures", blocks: [rule, table] };
}

const MARKS: Readonly<Record<string, string>> = {
  "no-price": "-",
  "no-time-value": "flat",
  "too-low": "low",
  "too-high": "high",
} satisfies Record<NoVolatility, string>;

/** More days than this do not fit across a page. */
const DAYS_A_TABLE = 10;

export function volatilitiesSection({ series, inputs }: FinalNotice): Section | undefined {
  const implied = series.filter(({ valuation }) => valuation?.daily !== undefined);
  const { history = [], offerDate } = inputs.valuation ?? {};
  if (implied.length === 0) return undefined;
  const announced = offerDate === undefined ? "" : ` on ${longDate(offerDate)}`;
  const rule = paragraph(
    `The volatility, in percent, at which the tree gives each settlement price from before the ` +
      `offer was announced${announced}. A day does not count if it has no price (-), if the ` +
      "price has no time value (flat), or if no volatility fits it (low, high).",
  );
  const closes = paragraph(
    `The share's closes: ${history.map(({ date, close }) => `${close} on ${date}`).join(", ")}.`,
  );
  const days = history.map(
    ({ date }, day): Cell => [
      figure(date.slice(5)),
      ({ valuation: { daily = [] } = {} }) => MARKS[daily[day] ?? ""] ?? daily[day],
    ],
  );
  const captionOf = ({ contract, expiry, right }: AdjustedSeries): string =>
    `${contract} ${expiry}, ${right}s`;
  const tablesOf = (group: Group<AdjustedSeries>): Table[] =>
    Array.from({ length: Math.ceil(days.length / DAYS_A_TABLE) }, (_, part) => {
      const some = days.slice(part * DAYS_A_TABLE, (part + 1) * DAYS_A_TABLE);
      return tableOf(group, [STRIKE, ...some], captionOf(group[0]));
    });
  const borrowed = implied.filter(({ valuation }) => valuation?.borrowedFrom !== undefined);
  const lenders: Table = {
    kind: "table",
    caption: "Series with no day that counts",
    columns: [{ title: "Series" }, { title: "Takes the volatility of" }],
    rows: borrowed.map(({ seriesId, valuation }) => [seriesId, valuation?.borrowedFrom ?? ""]),
  };
  return {
    id: "volatilities",
    heading: "Implied volatilities",
    blocks: [
      rule,
      closes,
      ...groupsOf(implied, captionOf).flatMap(tablesOf),
      ...(borrowed.length === 0 ? [] : [lenders]),
    ],
  };
}
