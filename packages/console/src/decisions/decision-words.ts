import type { ActionStatus, DecisionKind } from "@exdate/schemas";
import { nameOfProposal } from "@exdate/schemas/holds";

const TITLES: Record<Exclude<DecisionKind, "approve" | "reject">, string> = {
  release: "Release",
  "choose-source": "Choose the source",
  order: "Set the order",
  withdraw: "Withdraw",
  correct: "Propose a correction",
  "declare-ordinary-dividend": "Declare the dividend",
  "retry-purge": "Retry the cancellation",
  "confirm-purge": "Confirm by hand",
};

/**
 * An approval goes to a proposed change, else to the computed results, else to the announcement:
 * the title says which.
 */
export function decisionTitle(kind: DecisionKind, { proposal, state }: ActionStatus): string {
  const reviewed = state === "adjustmentComputed" ? "results" : "announcement";
  const subject = proposal ? nameOfProposal(proposal) : reviewed;
  if (kind === "approve") return `Approve the ${subject}`;
  return kind === "reject" ? `Reject the ${subject}` : TITLES[kind];
}
