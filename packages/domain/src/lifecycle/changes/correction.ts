import type { Amount } from "@exdate/schemas";
import { Exact } from "../../basics/amount.ts";
import { isSameData } from "../../basics/same-data.ts";
import type { Inputs } from "../market/inputs.ts";
import { sendersSince } from "../market/valuation.ts";
import type { Action, Attempt, OpenProposal } from "../record/action.ts";

/**
 * The next version that the last calculation calls for, if the action is published and its results
 * would change. `asked` is the replacement or the operator's correction behind it, if there is one.
 */
export function correctionOf(
  action: Action,
  attempt: Attempt,
  asked: OpenProposal | undefined,
  inputs: Inputs,
): OpenProposal | undefined {
  const { published, proposedCorrection, rejected } = action;
  if (published === undefined) return undefined;
  const id = "results" in attempt ? attempt.results.id : attempt.basisId;
  if (proposedCorrection === undefined && (id === published.id || rejected.includes(id)))
    return undefined;

  const [was, now] = [published.basis, inputs.basis];
  const hasNewPrice = !isSameAmount(was.cumPrice, now?.cumPrice);
  const moved = (inputs.otherCloses ?? []).flatMap(({ isin, close }) => {
    const before = was.otherCloses?.find((other) => other.isin === isin)?.close;
    const difference = { field: `close of ${isin}`, was: before, now: close?.close };
    return isSameAmount(before, close?.close) ? [] : { difference, by: close?.by };
  });
  const differences = [
    ...(asked?.differences.filter(({ field }) => field !== "cumPrice") ?? []),
    ...(hasNewPrice ? [{ field: "cumPrice", was: was.cumPrice, now: now?.cumPrice }] : []),
    ...moved.map(({ difference }) => difference),
    ...("results" in attempt ? (attempt.results.changes ?? []) : []),
  ];
  const authors = [
    ...(asked?.authors ?? []),
    ...(hasNewPrice ? [inputs.close?.by] : []),
    ...moved.map(({ by }) => by),
    ...(was.snapshot === now?.snapshot ? [] : [inputs.snapshot?.by]),
    ...(was.follows?.resultsId === now?.follows?.resultsId ? [] : (inputs.earlierSenders ?? [])),
    ...sendersSince(was.valuation, inputs.valuation),
  ].filter((by) => by !== undefined);

  const cause =
    now?.follows || was.follows
      ? "the earlier action of that day was corrected"
      : isSameData(was.baskets, now?.baskets)
        ? "the last cum date's market data was corrected"
        : "the Final Notice that made the package was corrected";
  const changesNothing = id === published.id ? "it changes no result" : undefined;
  const obstacle = "refusal" in attempt ? attempt.refusal : changesNothing;
  return {
    id,
    kind: "correction",
    by: authors[0],
    reason: asked?.reason ?? cause,
    differences,
    authors,
    obstacle,
  };
}

function isSameAmount(a: Amount | undefined, b: Amount | undefined): boolean {
  return a && b ? new Exact(a).equals(b) : a === b;
}
