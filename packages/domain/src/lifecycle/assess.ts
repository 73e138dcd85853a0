import type { Awaited, Difference, Hold } from "@exdate/schemas";
import { Exact } from "../amount.ts";
import { fingerprint } from "../fingerprint.ts";
import {
  type Action,
  type Attempt,
  type Basis,
  draftOf,
  isBeforePurge,
  type OpenProposal,
  type Results,
} from "./action.ts";
import type { Change } from "./change.ts";
import {
  correctionUndone,
  type Finding,
  findingOf,
  findingsOn,
  openDoubts,
  publishedTwice,
} from "./checks.ts";
import { substanceId } from "./differences.ts";
import { hold } from "./hold.ts";
import { type Inputs, inputsOf, previewOf } from "./inputs.ts";
import type { Facts } from "./machine.ts";
import { recalling } from "./recall.ts";
import type { World } from "./world.ts";

export interface Assessment {
  /** With its holds, its proposal and what it waits for brought up to date. */
  readonly action: Action;
  readonly facts: Facts;
  readonly basis?: Basis;
}

/**
 * What the sources leave open: a reason why they give no announcement, and a change that is not yet
 * in force.
 */
export interface Unsettled {
  readonly obstacle?: Hold;
  readonly change?: Change;
}

export const basisIdOf = recalling((basis: Basis): string => fingerprint(basis).slice(0, 16));

/** An approval is of one version of these very results, so it never carries over to others. */
export function approvalId({ id, version }: Results): string {
  return `results:${version}:${id}`;
}

export function assess(action: Action, unsettled: Unsettled, world: World): Assessment {
  return action.published === undefined
    ? assessUnpublished(action, unsettled, world)
    : assessPublished(action, action.published, unsettled, world);
}

function attemptOn({ attempt }: Action, { basis }: Inputs): Attempt | undefined {
  return basis !== undefined && attempt !== undefined && attempt.basisId === basisIdOf(basis)
    ? attempt
    : undefined;
}

function proposalHold({ reason, kind, differences, obstacle }: OpenProposal): Hold {
  const details =
    obstacle === undefined
      ? {}
      : { nextStep: `Reject it: ${obstacle}.`, decisions: ["reject" as const] };
  return hold("change-proposed", `a ${kind} waits for an operator: ${reason}`, {
    differences,
    ...details,
  });
}

function assessUnpublished(
  action: Action,
  { obstacle, change }: Unsettled,
  world: World,
): Assessment {
  const { announcement, purge, withPublisher } = action;
  const { approveAnnouncements, approvePublication } = world.settings;
  // A proposed price counts only once it is approved.
  const inputs = announcement
    ? inputsOf({ ...action, proposedCorrection: undefined }, announcement, world)
    : { missing: [] };
  const attempt = attemptOn(action, inputs);
  const draft = attempt && draftOf(action);

  const findings: Finding[] = [
    ...(obstacle ? [{ hold: obstacle }] : []),
    ...(change ? [{ hold: proposalHold(change.proposal) }] : []),
    ...findingsOn(action, inputs, world),
    ...openDoubts(draft?.doubts, action, world).map(findingOf),
    ...(attempt && "refusal" in attempt ? [{ hold: hold("cannot-compute", attempt.refusal) }] : []),
  ];
  const holds = withPublisher ? [] : findings.map((finding) => finding.hold);
  const facts: Facts = {
    isHeld: holds.length > 0,
    isAccepted:
      announcement !== undefined &&
      (!approveAnnouncements || action.accepted.includes(substanceId(announcement))),
    isPurged: purge?.isConfirmed === true,
    hasInputs: inputs.basis !== undefined,
    isComputed: attempt !== undefined,
    isApproved:
      draft !== undefined && (!approvePublication || action.accepted.includes(approvalId(draft))),
    isWithPublisher: withPublisher !== undefined,
  };
  const shown = {
    holds,
    releasable: findings.flatMap(({ releasedBy = [] }) => releasedBy),
    proposal: withPublisher ? undefined : change?.proposal,
    waitingFor: awaited(action, facts, inputs),
    preview:
      announcement && action.state !== "adjustmentComputed"
        ? previewOf(announcement, world)
        : undefined,
  };
  return {
    action: { ...action, ...shown, readyFor: readyFor(action, facts, world.now) },
    facts,
    basis: inputs.basis,
  };
}

function awaited(action: Action, facts: Facts, { missing }: Inputs): Awaited[] {
  if (facts.isWithPublisher) return ["publisher"];
  if (action.announcement === undefined) return [];
  if (isBeforePurge(action)) {
    if (!facts.isAccepted) return ["approval"];
    return action.state === "effectiveDatePending" && !facts.isHeld ? ["cut-off"] : [];
  }
  if (action.state === "adjustmentComputed") return facts.isApproved ? [] : ["approval"];
  return facts.isPurged ? [...missing] : ["purge", ...missing];
}

function readyFor(action: Action, { isAccepted, isHeld }: Facts, now: number): string | undefined {
  const cutOffAt = action.schedule?.cutOffAt;
  if (cutOffAt === undefined || !isBeforePurge(action)) return action.readyFor;
  if (!isAccepted || isHeld) return undefined;
  return now < Date.parse(cutOffAt) ? cutOffAt : action.readyFor;
}

/**
 * After publication, anything that would change the results becomes a correction, which always
 * needs approval.
 */
function assessPublished(
  action: Action,
  published: Results,
  { obstacle, change }: Unsettled,
  world: World,
): Assessment {
  const movesDay = change?.proposal.differences.some(({ field }) =>
    /^(market|\w+Date)$/.test(field),
  );
  const tooLate = change?.type === "withdraw" || movesDay ? change : undefined;
  const revision = tooLate === undefined && change?.needs !== "nobody" ? change : undefined;
  const inputs = inputsOf(
    action,
    revision?.resolved?.announcement ?? action.announcement ?? published.basis.announcement,
    world,
  );
  const attempt = attemptOn(action, inputs);

  const proposal = tooLate
    ? {
        ...tooLate.proposal,
        obstacle: "the Final Notice is out, and cannot be withdrawn or moved to another day",
      }
    : attempt && correctionOf(action, published, attempt, revision?.proposal, inputs);
  const draft = attempt && draftOf(action);
  const isApproved =
    draft !== undefined &&
    draft.version > published.version &&
    action.accepted.includes(approvalId(draft));
  const open = isApproved || action.withPublisher ? undefined : proposal;
  const doubts = [...((proposal && draft?.doubts) ?? []), ...(action.margin?.doubts ?? [])];
  const findings = [
    correctionUndone(action, inputs, world),
    publishedTwice(action, world),
    ...openDoubts(doubts, action, world).map(findingOf),
  ];
  const holds = [
    obstacle,
    open && proposalHold(open),
    ...findings.map((finding) => finding?.hold),
  ].filter((each) => each !== undefined);
  const releasable = findings.flatMap((finding) => finding?.releasedBy ?? []);
  const facts: Facts = {
    isHeld: holds.length > 0,
    isAccepted: true,
    isPurged: true,
    hasInputs: inputs.basis !== undefined,
    isComputed: attempt !== undefined,
    isApproved,
    isWithPublisher: action.withPublisher !== undefined,
  };
  const waitingFor: Awaited[] = action.withPublisher ? ["publisher"] : [];
  if (published.needsMargin && action.margin === undefined) waitingFor.push("settlement-prices");
  return {
    action: { ...action, holds, releasable, proposal: open, waitingFor, preview: undefined },
    facts,
    basis: inputs.basis,
  };
}

function correctionOf(
  action: Action,
  published: Results,
  attempt: Attempt,
  asked: OpenProposal | undefined,
  { basis, close, snapshot, earlierSenders = [] }: Inputs,
): OpenProposal | undefined {
  const id = "results" in attempt ? attempt.results.id : attempt.basisId;
  if (
    action.proposedCorrection === undefined &&
    (id === published.id || action.rejected.includes(id))
  )
    return undefined;

  const [was, now] = [published.basis, basis];
  const differences: Difference[] =
    asked?.differences.filter(({ field }) => field !== "cumPrice") ?? [];
  const priceMoved =
    was.cumPrice && now?.cumPrice
      ? !new Exact(was.cumPrice).equals(now.cumPrice)
      : was.cumPrice !== now?.cumPrice;
  if (priceMoved) differences.push({ field: "cumPrice", was: was.cumPrice, now: now?.cumPrice });
  const isNewSnapshot = was.snapshot !== now?.snapshot;
  if ("results" in attempt) differences.push(...(attempt.results.changes ?? []));

  const senders = [priceMoved ? close?.by : undefined, isNewSnapshot ? snapshot?.by : undefined];
  if (was.follows?.resultsId !== now?.follows?.resultsId) senders.push(...earlierSenders);
  const authors = [...(asked?.authors ?? []), ...senders.filter((by) => by !== undefined)];
  const cause = now?.follows
    ? "the earlier action of that day was corrected"
    : "the last cum date's market data was corrected";
  const unchanged = id === published.id ? "it changes no result" : undefined;
  const obstacle = "refusal" in attempt ? attempt.refusal : unchanged;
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
