import { describeTerms, Exact, methodNameOf, seriesExplainer } from "@exdate/domain";
import { type Block, outlineOf, type Section, type Table } from "@exdate/formats/final-notice";
import type { AdjustedPosition, FinalNotice, Payments } from "@exdate/schemas";
import { sectionText } from "../../terminal/outline-text.ts";
import { renderFacts } from "../../terminal/table.ts";
import type { Accounts } from "./notice-files.ts";

type Part = Pick<Section, "heading" | "blocks">;

/**
 * Thousands of series would scroll the ratio out of sight. A pipe or a file always gets every row.
 */
const LINES_OF_A_TABLE_ON_A_TERMINAL = 12;

/** The summary says what these do. */
const NOT_SHOWN = ["event", "orders", "basis"];

export function adjustmentText(
  notice: FinalNotice,
  { payments, positions }: Accounts,
  flags: { series?: string; explain?: boolean; all?: boolean },
): string {
  // Without series, every contract has a note that it has none, which tells the user nothing.
  const showsNotes = flags.series || /^1(\.0*)?$/.test(notice.ratio ?? "");
  const hidden = [
    ...NOT_SHOWN,
    ...(showsNotes ? [] : ["notes"]),
    // Each method's working is in the section that bears its name.
    ...(flags.explain ? [] : [methodNameOf(notice), "volatilities", "model"]),
  ];
  const parts = [
    ...outlineOf(notice).sections.filter(({ id }) => !hidden.includes(id)),
    ...(positions ? [positionsPart(positions)] : payments ? [paymentsPart(payments)] : []),
    ...(flags.explain ? workingParts(notice) : []),
  ];
  const mostLines = process.stdout.isTTY && !flags.all ? LINES_OF_A_TABLE_ON_A_TERMINAL : undefined;
  return [summary(notice), ...parts.map((part) => sectionText(part, mostLines))].join("\n\n");
}

function summary(notice: FinalNotice): string {
  const { currency, cumPrice } = notice;
  return renderFacts([
    ["Notice", notice.notice],
    ["Company", notice.company],
    ["ISIN", notice.newIsin ? `${notice.isin}, then ${notice.newIsin}` : notice.isin],
    ["Terms", describeTerms(notice.inputs.announcement.terms, currency)],
    ["Last cum date", notice.lastCumDate],
    ["Effective date", notice.effectiveDate],
    ["Orders cancelled in", notice.cancelOrdersIn.join(", ")],
    ["Policy", notice.policy],
    ["Cum price", cumPrice && `${currency} ${cumPrice}`],
    notice.ratio ? ["Ratio", notice.ratio] : ["Method", notice.method],
  ]);
}

function positionsPart(positions: readonly AdjustedPosition[]): Part {
  const columns: Table["columns"] = [
    { title: "Account" },
    { title: "Series" },
    { title: "Held", align: "right" },
    { title: "Becomes", align: "right" },
    { title: "In" },
  ];
  const rows = positions.map((it) => [
    it.account,
    it.seriesId,
    it.quantity,
    it.newQuantity,
    it.newContract,
  ]);
  const none: Block = { kind: "paragraph", text: "No account holds an adjusted series." };
  return {
    heading: "Positions",
    blocks: [rows.length > 0 ? { kind: "table", columns, rows } : none],
  };
}

function paymentsPart({ kind, payments, currency, total }: Payments): Part {
  const places = total.split(".")[1]?.length ?? 0;
  const byAccount = new Map<string, Exact>();
  for (const { account, amount } of payments) {
    byAccount.set(account, new Exact(amount).plus(byAccount.get(account) ?? 0));
  }
  const rows = [...byAccount]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([account, net]) => [account, net.toFixed(Math.max(places, net.decimalPlaces()))]);
  const columns: Table["columns"] = [{ title: "Account" }, { title: "Receives", align: "right" }];
  const blocks: Block[] = [
    {
      kind: "paragraph",
      text: `A negative amount is paid. All accounts together: ${currency} ${total}.`,
    },
    ...(rows.length > 0 ? [{ kind: "table", columns, rows } as const] : []),
  ];
  return { heading: `${kind.replace("-", " ")} by account`, blocks };
}

/**
 * One table for each formula. Many series share a lot size or a strike, so equal numbers are shown
 * once.
 */
function workingParts(notice: FinalNotice): Part[] {
  const explain = seriesExplainer(notice);
  const formulas = new Map<string, Map<string, string[]>>();
  for (const series of notice.series) {
    for (const { name, formula, numbers, unrounded, rounded = unrounded } of explain(series)) {
      const caption = `${name} = ${formula}`;
      const rows = formulas.get(caption) ?? new Map<string, string[]>();
      const key = `${numbers} ${rounded}`;
      if (!rows.has(key)) rows.set(key, [series.seriesId, numbers, unrounded, rounded]);
      formulas.set(caption, rows);
    }
  }
  const columns: Table["columns"] = [
    { title: "First in series" },
    ...["Numbers", "Unrounded", "Rounded"].map((title) => ({ title, align: "right" as const })),
  ];
  const blocks = [...formulas].map(
    ([caption, rows]): Table => ({ kind: "table", caption, columns, rows: [...rows.values()] }),
  );
  return blocks.length === 0 ? [] : [{ heading: "Working", blocks }];
}
