import { Exact } from "@exdate/domain";
import type { AdjustedSeries, FinalNotice } from "@exdate/schemas";
import { type Block, paragraph, type Section, type Table } from "../outline.ts";
import { figure, type Group, groupsOf, hasTwins, KIND_NAMES, result } from "../tables.ts";

export function lotSizesSection({ series }: FinalNotice): Section | undefined {
  if (series.length === 0) return undefined;
  const columns = [
    { title: "Contract" },
    { title: "Kind" },
    figure("Series"),
    figure("Old lot"),
    result("New lot"),
  ];
  const rows = groupsOf(series, ({ contract, before }) => `${contract} ${before.lotSize}`).map(
    (group) => {
      const [{ contract, kind, before, after }] = group;
      return [contract, KIND_NAMES[kind], String(group.length), before.lotSize, after.lotSize];
    },
  );
  const rule = paragraph("Each lot size is divided by the ratio.");
  return {
    id: "lot-sizes",
    heading: "Lot sizes",
    blocks: [rule, { kind: "table", columns, rows }],
  };
}

export function strikesSection({ series, currency }: FinalNotice): Section | undefined {
  const options = series.filter(({ kind }) => kind === "option");
  if (options.length === 0) return undefined;
  const ladders = groupsOf(options, ({ contract }) => contract).map((group) => ({
    contract: group[0].contract,
    rows: strikeLadder(group),
  }));
  const tables = groupsOf(ladders, ({ rows }) => rows.join(" ")).map(
    (alike): Table => ({
      kind: "table",
      caption: alike.map(({ contract }) => contract).join(", "),
      columns: [figure("Old strike"), result("New strike")],
      rows: alike[0].rows,
      across: 4,
    }),
  );
  const collisions = options.some(({ strikeCollision }) => strikeCollision)
    ? " An asterisk marks a new strike that two series now share; they stay separate series."
    : "";
  const rule = `Each strike is multiplied by the ratio, for calls and puts of every expiry. Strikes are in ${currency}.`;
  return { id: "strikes", heading: "Strikes", blocks: [paragraph(rule + collisions), ...tables] };
}

export function strikeLadder(options: readonly AdjustedSeries[]): string[][] {
  return groupsOf(options, ({ before }) => before.strike ?? "")
    .map((group) => {
      const mark = group.some(({ strikeCollision }) => strikeCollision) ? "* " : "";
      return { old: group[0].before.strike ?? "0", adjusted: mark + (group[0].after.strike ?? "") };
    })
    .sort((a, b) => new Exact(a.old).comparedTo(b.old))
    .map(({ old, adjusted }) => [old, adjusted]);
}

export function referencePricesSection({ series, currency }: FinalNotice): Section | undefined {
  const futures = series.filter(({ kind }) => kind !== "option");
  if (futures.length === 0) return undefined;
  const needsIds = hasTwins(futures);
  const columns = [
    { title: "Contract" },
    { title: "Expiry" },
    ...(needsIds ? [{ title: "Series" }] : []),
    figure("Settlement price"),
    result("Reference price"),
  ];
  const rows = futures.map(({ contract, expiry, seriesId, before, after }) => [
    contract,
    expiry,
    ...(needsIds ? [seriesId] : []),
    before.settlementPrice ?? "",
    after.referencePrice ?? "",
  ]);
  const rule = paragraph(
    "A future's reference price is its settlement price on the last cum date, multiplied by the ratio. " +
      `Variation margin on the effective date is measured from it. Prices are in ${currency}.`,
  );
  return {
    id: "reference-prices",
    heading: "Reference prices",
    blocks: [rule, { kind: "table", columns, rows }],
  };
}

export function dividendsSection({ dividends, currency }: FinalNotice): Section | undefined {
  if (dividends.length === 0) return undefined;
  const rule = paragraph(
    "In the final settlement price of a dividend future, each ordinary dividend that goes ex on or before the " +
      `effective date is multiplied by the ratio. Amounts are in ${currency} a share.`,
  );
  const columns = [{ title: "Ex-date" }, figure("Dividend"), result("Counts as")];
  const rows = dividends.map(({ exDate, before, after }) => [exDate, before, after]);
  return {
    id: "dividends",
    heading: "Adjusted dividends",
    blocks: [rule, { kind: "table", columns, rows }],
  };
}

export function equalisationSection({
  series,
  currency,
  inputs,
}: FinalNotice): Section | undefined {
  const options = series.filter(({ kind }) => kind === "option");
  if (options.length === 0) return undefined;
  const section = (...blocks: Block[]): Section => ({
    id: "equalisation",
    heading: "Equalisation payments",
    blocks,
  });
  if (inputs.policy.equalisation === null)
    return section(paragraph("Under this rounding policy none is paid."));
  if (!options.some(({ equalisationPayment = "0" }) => /[1-9]/.test(equalisationPayment))) {
    return section(paragraph("The payment is zero in every series."));
  }
  const rule = paragraph(
    "Rounding a lot size moves a little value between the two sides of an option. A payment returns it: the " +
      `settlement price on the last cum date × (old lot − new lot × R). Amounts are in ${currency} for each ` +
      "contract. The short pays a positive amount to the long, and the long pays a negative one to the short.",
  );
  return section(rule, ...groupsOf(options, ({ contract }) => contract).map(equalisationTable));
}

/** A call and its put share a row, unless only their ids tell some series apart. */
function equalisationTable(options: Group<AdjustedSeries>): Table {
  const caption = options[0].contract;
  const key = [{ title: "Expiry" }, figure("Old strike")];
  const keyOf = ({ expiry, before }: AdjustedSeries): string[] => [expiry, before.strike ?? ""];
  if (hasTwins(options)) {
    const columns = [
      { title: "Series" },
      { title: "Right" },
      ...key,
      figure("Old lot"),
      result("Payment"),
    ];
    const rows = options.map((one) => [
      one.seriesId,
      one.right ?? "",
      ...keyOf(one),
      one.before.lotSize,
      paid(one),
    ]);
    return { kind: "table", caption, columns, rows };
  }
  const rows = groupsOf(options, (one) => keyOf(one).join(" "))
    .sort(
      ([a], [b]) =>
        a.expiry.localeCompare(b.expiry) ||
        new Exact(a.before.strike ?? 0).cmp(b.before.strike ?? 0),
    )
    .map((pair) => [
      ...keyOf(pair[0]),
      ...["call", "put"].map((right) => paid(pair.find((one) => one.right === right))),
    ]);
  return {
    kind: "table",
    caption,
    columns: [...key, result("Call"), result("Put")],
    rows,
    across: 2,
  };
}

function paid(option: AdjustedSeries | undefined): string {
  return option?.equalisationPayment ?? "";
}
