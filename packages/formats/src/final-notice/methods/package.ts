import { subjectOf } from "@exdate/domain";
import type { AdjustedSeries, FinalNotice, Isin } from "@exdate/schemas";
import { type Block, knownFacts, type MethodWording, paragraph, type Section } from "../outline.ts";
import { longDate } from "../phrases.ts";
import { figure, type Group, groupsOf, hasTwins, KIND_NAMES, result } from "../tables.ts";
import { workingBlock } from "../working.ts";
import { ratioResults } from "./ratio.ts";

export function packageWording(notice: FinalNotice): MethodWording {
  const onPackage = notice.series.filter(({ after }) => after.deliverable !== undefined);
  const onShare = notice.series.filter(({ after }) => after.deliverable === undefined);
  const ofShare = onShare.length === 0 ? [] : ratioResults({ ...notice, series: onShare });
  return {
    headline: knownFacts([
      ["Method", "Package"],
      ["Package's ISIN", notice.newIsin],
      ["Component", notice.inputs.announcement.component],
    ]),
    working: workingSection(notice),
    results: [
      deliverablesSection(onPackage, notice),
      futuresSection(onPackage, notice),
      ...ofShare.map((part) => part && { ...part, heading: `${part.heading}, on the share alone` }),
    ],
  };
}

function workingSection({
  working,
  inputs,
  cumPrice,
  currency,
  lastCumDate,
}: FinalNotice): Section {
  const own = cumPrice ? [{ isin: subjectOf(inputs.announcement), close: cumPrice }] : [];
  const closes = [...own, ...(inputs.otherCloses ?? [])].map(
    ({ isin, close }) => `${isin} at ${currency} ${close}`,
  );
  const prices =
    closes.length === 0
      ? "No result depends on a price."
      : `The closes of ${longDate(lastCumDate)} are ${closes.join(", ")}.`;
  const blocks = [
    paragraph(`Each contract is on a package of shares, and of cash if any is shown. ${prices}`),
    ...(working.length === 0 ? [] : [workingBlock(working)]),
  ];
  return { id: "package", heading: "The package", blocks };
}

function deliverablesSection(series: AdjustedSeries[], notice: FinalNotice): Section | undefined {
  if (series.length === 0) return undefined;
  const lots = series.some(({ ratio }) => ratio !== undefined)
    ? "Strikes and options' lots stay as they are. A future's lot is divided by the package's ratio."
    : "Strikes and lots stay as they are.";
  const rule = paragraph(
    `${lots} On exercise an option delivers all that is shown, against its strike × its lot.`,
  );
  const holdings = groupsOf(series, ({ contract, before, after }) =>
    JSON.stringify([contract, before.lotSize, after.deliverable, after.cash]),
  );
  const columns = [
    { title: "Contract" },
    { title: "Kind" },
    figure("Lot"),
    { title: "Delivers" },
    figure("Before"),
    result("After"),
  ];
  const rows = holdings.flatMap((holding) => holdingRows(holding, notice));
  return {
    id: "deliverables",
    heading: "What one contract delivers",
    blocks: [rule, { kind: "table", columns, rows }],
  };
}

/** One row for each share that the contract delivered or will deliver, and one for its cash. */
function holdingRows(
  [{ contract, kind, before, after }]: Group<AdjustedSeries>,
  { isin: own, currency, inputs }: FinalNotice,
): string[][] {
  const { terms } = inputs.announcement;
  const was = before.deliverable ?? [{ isin: own, quantity: before.lotSize }];
  const now = after.deliverable ?? [];
  const named = (isin: Isin): string => {
    const components = terms.type === "package" ? terms.components : [];
    const name = components.find((component) => component.isin === isin)?.name;
    return name === undefined ? isin : `${isin}, ${name}`;
  };
  const shares = [...new Set([...was, ...now].map(({ isin }) => isin))].map((isin) => [
    named(isin),
    ...[was, now].map((parts) => parts.find((part) => part.isin === isin)?.quantity ?? "none"),
  ]);
  const amounts = [before.cash, after.cash].map((cash = "") =>
    /[1-9]/.test(cash) ? cash : "none",
  );
  const cash = amounts.every((each) => each === "none") ? [] : [[`Cash, ${currency}`, ...amounts]];
  const lot = before.lotSize === after.lotSize ? "" : `${before.lotSize} to `;
  const heading = [contract, KIND_NAMES[kind], lot + after.lotSize];
  return [...shares, ...cash].map((row, index) => [
    ...heading.map((cell) => (index === 0 ? cell : "")),
    ...row,
  ]);
}

function futuresSection(series: AdjustedSeries[], { currency }: FinalNotice): Section | undefined {
  const futures = series.filter(({ kind }) => kind !== "option");
  if (futures.length === 0) return undefined;
  const hasRatio = futures.some(({ ratio }) => ratio !== undefined);
  const needsIds = hasTwins(futures);
  const columns = [
    { title: "Contract" },
    { title: "Expiry" },
    ...(needsIds ? [{ title: "Series" }] : []),
    figure("Settlement price"),
    ...(hasRatio ? [figure("Ratio")] : []),
    result("Reference price"),
  ];
  const rows = futures.map(({ contract, expiry, seriesId, before, after, ratio }) => [
    contract,
    expiry,
    ...(needsIds ? [seriesId] : []),
    before.settlementPrice ?? "",
    ...(hasRatio ? [ratio ?? ""] : []),
    after.referencePrice ?? "",
  ]);
  const dividends = futures.some(({ kind }) => kind === "dividend-future")
    ? " A dividend future counts each component's dividends in the same way."
    : "";
  const blocks: Block[] = [
    paragraph(
      "A future settles at expiry on the package's price: the sum of each share's price × its " +
        `number, and the cash, for one unit of the lot.${dividends} Variation margin on the ` +
        `effective date is measured from the reference price. Prices are in ${currency}.`,
    ),
    { kind: "table", columns, rows },
  ];
  return { id: "package-futures", heading: "Futures", blocks };
}
