import { Exact, lepoTester } from "@exdate/domain";
import type { AdjustedSeries, FinalNotice } from "@exdate/schemas";
import { type Block, paragraph, type Section, type Table } from "../outline.ts";
import { figure, type Group, groupsOf, hasTwins, KIND_NAMES, result } from "../tables.ts";

const LEPO_RULE =
  " A low exercise price option (LEPO) keeps its strike, and its lot is multiplied by " +
  "(price − strike) / (price × R − strike).";
const O_CLASS_RULE =
  " Where an O-class is shown, each contract becomes two at the same new strike: one of the new " +
  "lot, and one of the O-class. Every position stands in both.";

/** Tells the series that were adjusted as low exercise price options. */
function lepoTesterOf({ inputs }: FinalNotice): (series: AdjustedSeries) => boolean {
  const isLepo = lepoTester(inputs);
  return ({ right, before, ratio }) => ratio !== undefined && isLepo({ right, ...before });
}

export function lotSizesSection(notice: FinalNotice): Section | undefined {
  const { series } = notice;
  if (series.length === 0) return undefined;
  const isLepo = lepoTesterOf(notice);
  const hasOClass = series.some(({ after }) => after.remainder !== undefined);
  const columns = [
    { title: "Contract" },
    { title: "Kind" },
    figure("Series"),
    figure("Old lot"),
    result("New lot"),
    ...(hasOClass ? [{ title: "O-class", isResult: true }, result("Its lot")] : []),
  ];
  const groups = groupsOf(series, (one) => `${one.contract} ${one.before.lotSize} ${isLepo(one)}`);
  const rows = groups.map((group) => {
    const [{ contract, kind, before, after }] = group;
    const { remainder } = after;
    return [
      contract,
      isLepo(group[0]) ? "LEPO" : KIND_NAMES[kind],
      String(group.length),
      before.lotSize,
      after.lotSize,
      ...(hasOClass ? [remainder?.contract ?? "", remainder?.lotSize ?? ""] : []),
    ];
  });
  const exceptions = (series.some(isLepo) ? LEPO_RULE : "") + (hasOClass ? O_CLASS_RULE : "");
  const rule = paragraph(`Each lot size is divided by the ratio.${exceptions}`);
  return {
    id: "lot-sizes",
    heading: "Lot sizes",
    blocks: [rule, { kind: "table", columns, rows }],
  };
}

export function closedSection({ series, currency }: FinalNotice): Section | undefined {
  const closed = series.filter((one) => one.closed);
  if (closed.length === 0) return undefined;
  const rule = paragraph(
    "These series close, as their lot rounds to nothing. For each option, the short pays the long " +
      "its settlement price on the last cum date × its old lot. A future ends at that day's " +
      `settlement price, so nothing more is paid. Amounts are in ${currency}.`,
  );
  const columns = [{ title: "Series" }, figure("Old lot"), result("Payment")];
  const rows = closed.map((one) => [one.seriesId, one.before.lotSize, paid(one)]);
  return {
    id: "closed",
    heading: "Settled in cash",
    blocks: [rule, { kind: "table", columns, rows }],
  };
}

export function strikesSection(notice: FinalNotice): Section | undefined {
  const { series, currency } = notice;
  const isLepo = lepoTesterOf(notice);
  const options = series.filter((one) => one.kind === "option" && !one.closed && !isLepo(one));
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
  const futures = series.filter(({ kind, closed }) => kind !== "option" && !closed);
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
  const options = series.filter(({ kind, closed }) => kind === "option" && !closed);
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
  const withOClass = options.some(({ after }) => after.remainder)
    ? " The new lot here is that of both contracts together."
    : "";
  const rule = paragraph(
    "Rounding a lot size moves a little value between the two sides of an option. A payment returns it: the " +
      `settlement price on the last cum date × (old lot − new lot × R). Amounts are in ${currency} for each ` +
      "contract. The short pays a positive amount to the long, and the long pays a negative one to the short." +
      withOClass,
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
