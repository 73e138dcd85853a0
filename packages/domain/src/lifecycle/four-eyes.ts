import type { ActionStatus } from "@exdate/schemas";
import { valuationDaysOf } from "./market/valuation.ts";
import type { OpenProposal } from "./record/action.ts";
import type { Situation } from "./situation.ts";

// Nobody approves what they sent, be it terms, a price or a snapshot.

type Barred = NonNullable<ActionStatus["barredApprovers"]>;

const REASONS: Record<Barred[number]["because"], string> = {
  author: "is its author",
  "market-data": "sent the market data that it rests on",
};

/** Who may not approve `proposal` or, if there is none, the results or the announcement. */
export function barredApproversOf(
  { action, draft, inputs, notes }: Situation,
  proposal: OpenProposal | undefined,
): Barred {
  // A proposed correction counts the senders of its new market data among its authors.
  const isOfFirstResults = !proposal && draft !== undefined && notes.events.has("resultsApproved");
  const senders = isOfFirstResults
    ? [
        inputs.close?.by,
        inputs.snapshot?.by,
        ...(inputs.otherCloses ?? []).map(({ close }) => close?.by),
        ...(inputs.earlierSenders ?? []),
        ...valuationDaysOf(inputs.valuation, draft).map(({ by }) => by),
      ]
    : [];
  const barred = (names: readonly (string | undefined)[], because: keyof typeof REASONS): Barred =>
    [...new Set(names)].flatMap((name) => (name === undefined ? [] : { name, because }));
  return [...barred((proposal ?? action).authors, "author"), ...barred(senders, "market-data")];
}

/** Undefined if this person may approve. */
export function whyBarred(approver: string, barred: Barred = []): string | undefined {
  const plain = (name: string): string => name.trim().toLowerCase();
  const found = barred.find(({ name }) => plain(name) === plain(approver));
  return found && `${approver} ${REASONS[found.because]}; someone else must approve it`;
}
