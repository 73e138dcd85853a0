import type { Hold, Proposal } from "./action.ts";

// How holds and proposals are named. The console uses this too, so it imports types alone.

/** What a release calls it. Most checks share one code, so a check's own name comes first. */
export function nameOfHold({ code, check = code }: Hold): string {
  return check;
}

/** The holds that a release accepts: those that it names or, if it names none, all that offer it. */
export function holdsReleased(holds: readonly Hold[], names?: readonly string[]): Hold[] {
  return holds.filter(
    (hold) => hold.decisions.includes("release") && (names?.includes(nameOfHold(hold)) ?? true),
  );
}

/** The names that a release can give, each once. */
export function releasableNames(holds: readonly Hold[]): string[] {
  return [...new Set(holdsReleased(holds).map(nameOfHold))];
}

/** A hold's reason as a whole sentence, with what follows if an operator accepts it. */
export function acceptanceOf({ code, reason }: Hold): string {
  const outcome = "They then count as separate events, and the share is adjusted for each.";
  return code === "possible-duplicate" ? `${reason}. ${outcome}` : `${reason}.`;
}

const DECISIONS: Record<NonNullable<Proposal["decision"]>, string> = {
  withdraw: "withdrawal",
  release: "release",
  "confirm-purge": "confirmation by hand",
};

/** A proposed release has the `kind` "correction", because released readers know no other. */
export function nameOfProposal({ kind, decision }: Proposal): string {
  return decision === undefined ? kind : DECISIONS[decision];
}
