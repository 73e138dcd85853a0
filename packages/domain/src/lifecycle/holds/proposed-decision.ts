import { releasableNames } from "@exdate/schemas/holds";
import type { Action, OpenProposal } from "../record/action.ts";
import type { Finding } from "./finding.ts";

/**
 * An operator's decision that waits for a second person. It lapses once what it was about has
 * changed.
 */
export function decisionProposalOf(
  { proposedDecision, sources }: Action,
  findings: readonly Finding[],
): OpenProposal | undefined {
  if (proposedDecision === undefined) return undefined;
  const { kind, by, reason, releases, sourceCount } = proposedDecision;
  const accepted = findings
    .filter(({ releasedBy = [] }) => releasedBy.some((id) => releases.includes(id)))
    .map(({ hold }) => hold);
  const stillApplies = {
    withdraw: sources.length === sourceCount,
    release: accepted.length > 0,
    "confirm-purge": findings.some(({ hold }) => hold.code === "purge-failed"),
  };
  if (!stillApplies[kind]) return undefined;
  return {
    id: `${kind} by ${by}`,
    kind: kind === "withdraw" ? "withdrawal" : "correction",
    decision: kind,
    holds: kind === "release" ? releasableNames(accepted) : undefined,
    by,
    reason,
    differences: [],
    authors: [by],
  };
}
