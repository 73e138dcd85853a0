import type { ActionStatus, AdjustedSeries, Terms } from "@exdate/schemas";
import type { VNode } from "preact";
import type { ActionDetail } from "../api/contract.ts";
import { type Fact, Facts, Panel } from "../parts/panel.tsx";
import { amountColumn, type Column } from "../parts/table.tsx";
import { figure } from "../text/figures.ts";
import { day, shortDay } from "../text/time.ts";
import { spelledOut } from "../text/words.ts";

/** The terms in force or, while the offer has no date, those of the latest word on it. */
function termsOf({ announcement, sources }: ActionStatus): Terms | undefined {
  const latest = sources.findLast(
    ({ standing, advice }) => standing === "current" && advice?.offer,
  );
  return announcement?.terms ?? latest?.advice?.offer?.terms;
}

/** It has no ratio to show, or none yet. */
export function isValued(status: ActionStatus): boolean {
  return status.method === "fair-value" || termsOf(status)?.type === "cash-takeover";
}

function historyFacts({ priceHistory }: ActionStatus): Fact[] {
  if (priceHistory === undefined) return [];
  const { offerDate, days, missing } = priceHistory;
  if (offerDate === undefined)
    return [["First announced", "Not known. Without it, each option needs a volatility."]];
  const kept = `${days.length - missing.length} of the ${days.length} trading days before that`;
  const lacking = missing.length === days.length ? "All of them" : missing.map(shortDay).join(", ");
  return [
    ["First announced", day(offerDate)],
    ["Past prices", kept],
    ["Missing", lacking && `${lacking}. Options that have a volatility need none.`],
  ];
}

/** What an offer's fair values will rest on, so that a gap shows weeks before it matters. */
export function Offer({ detail: { status } }: { detail: ActionDetail }): VNode {
  const terms = termsOf(status);
  const currency =
    (terms && "currency" in terms && terms.currency) || status.announcement?.currency;
  const price = terms?.type === "cash-takeover" && `${currency ?? ""} ${figure(terms.offerPrice)}`;
  const outcome =
    status.state === "withdrawn"
      ? "Withdrawn: the contracts go on."
      : `${status.announcement ? "The" : "If it succeeds, the"} contracts close for good, and are settled in cash.`;
  return (
    <Panel title="The offer">
      <Facts facts={[["Offer price", price], ["Outcome", outcome], ...historyFacts(status)]} />
    </Panel>
  );
}

export function fairValueColumns(rows: readonly AdjustedSeries[]): Column<AdjustedSeries>[] {
  return [
    { title: "Contract", kind: "code", cell: ({ contract }) => contract },
    { title: "Expiry", cell: ({ expiry }) => expiry },
    { title: "Type", cell: ({ right, kind }) => spelledOut(right ?? kind) },
    amountColumn("Strike", rows, ({ before }) => before.strike),
    amountColumn("Lot size", rows, ({ before }) => before.lotSize),
    amountColumn("Volatility, %", rows, ({ valuation }) => valuation?.volatility),
    amountColumn("Settlement", rows, ({ before }) => before.settlementPrice),
    amountColumn("Fair value", rows, ({ after }) => after.fairValue, "result"),
    amountColumn("Cash for a long", rows, ({ cashSettlement }) => cashSettlement, "result"),
  ];
}
