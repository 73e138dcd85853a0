import type { Decision, DecisionKind } from "@exdate/schemas";
import { cumPriceDateOf } from "../../announcement/last-cum-date.ts";
import { subjectOf } from "../../announcement/terms.ts";
import { Refusal } from "../../basics/refusal.ts";
import { withDetails } from "../intake/memo-details.ts";
import { saidOfOrdinaryDividend } from "../intake/ordinary-dividend.ts";
import { sameDayActions } from "../intake/rivals.ts";
import { closesOf } from "../market/other-shares.ts";
import { type Action, isCommitted } from "../record/action.ts";
import { leadingSources, withOnlySource, withSources } from "../record/sources.ts";
import type { World } from "../record/world.ts";

type Of<Kind extends DecisionKind> = Extract<Decision, { kind: Kind }>;

export function reject(action: Action): Action {
  const { proposal, sourceId } = action;
  if (proposal?.decision !== undefined) return { ...action, proposedDecision: undefined };
  if (proposal?.kind === "withdrawal")
    return withSources({ ...action, withdrawals: [], withdrawnBy: undefined });
  if (action.proposedCorrection !== undefined) return { ...action, proposedCorrection: undefined };
  const rejecting = {
    ...action,
    rejected: [...action.rejected, ...(proposal ? [proposal.id] : [])],
  };
  const isFromSources = leadingSources(action)[0]?.id !== sourceId;
  return isFromSources && sourceId !== undefined ? withOnlySource(rejecting, sourceId) : rejecting;
}

export function chooseSource(action: Action, { source: name, by }: Of<"choose-source">): Action {
  const named = action.sources.filter(({ id, notice }) => id === name || notice === name);
  const current = named.filter(({ standing }) => standing === "current");
  const [source, another] = current.length > 0 ? current : named;
  if (source !== undefined && another === undefined) {
    const revived = source.standing === "current" ? action.revived : { sourceId: source.id, by };
    // What was once rejected is proposed again if it is chosen.
    return withOnlySource({ ...action, revived, rejected: [] }, source.id);
  }
  const fault =
    source === undefined ? "is not a source of this action" : "fits more than one source";
  throw new Refusal(
    `${name} ${fault}; choose among ${action.sources.map(({ id }) => id).join(", ")}`,
  );
}

export function putInOrder(
  action: Action,
  dayOrder: readonly string[],
  world: World,
): { readonly action: Action; readonly others: readonly Action[] } {
  const others = sameDayActions(action, world.others);
  const all = [action, ...others];
  const ids = all.map(({ id }) => id);
  if (dayOrder.length !== ids.length || !ids.every((id) => dayOrder.includes(id))) {
    throw new Refusal(`the order must name each of these actions once: ${ids.join(", ")}`);
  }
  const done = all
    .filter(isCommitted)
    .sort((a, b) => (a.dayOrder?.indexOf(a.id) ?? 0) - (a.dayOrder?.indexOf(b.id) ?? 0));
  if (done.some(({ id }, index) => dayOrder[index] !== id)) {
    throw new Refusal(
      `what is published must come first, as it was: ${done.map(({ id }) => id).join(", ")}`,
    );
  }
  return {
    action: { ...action, dayOrder },
    others: others.map((other) => ({ ...other, dayOrder })),
  };
}

export function declareOrdinaryDividend(
  action: Action,
  { amount, by }: Of<"declare-ordinary-dividend">,
  { share }: World,
): Action {
  const stated = leadingSources(action)[0]?.announcement;
  if (stated === undefined) throw new Refusal("the action has no terms yet");
  return {
    ...action,
    declaredOrdinary: { amount, by, said: saidOfOrdinaryDividend(stated, share) },
  };
}

export function proposeCorrection(
  action: Action,
  { by, reason, terms, cumPrice, details }: Of<"correct">,
  { share }: World,
): Action {
  if (terms === undefined && cumPrice === undefined && Object.keys(details ?? {}).length === 0)
    throw new Refusal("a correction needs terms or a cum price, or a memo's details");
  const stated = leadingSources(action)[0]?.announcement;
  if (stated === undefined) throw new Refusal("the action has no terms to correct");
  const date = action.announcement && cumPriceDateOf(action.announcement);
  if (cumPrice !== undefined && date === undefined)
    throw new Refusal("the action has no last cum date yet");
  const replacedValue = closesOf(subjectOf(stated), stated, share).find(
    (close) => close.date === date,
  )?.close;
  return {
    ...action,
    proposedCorrection: {
      by,
      reason,
      terms: terms && { value: terms, replacedValue: stated.terms },
      details: details && withDetails(action.correction?.details, details, stated),
      cumPrice: cumPrice && date ? { value: cumPrice, date, replacedValue } : undefined,
    },
  };
}
