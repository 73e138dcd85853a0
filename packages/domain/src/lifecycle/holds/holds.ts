import type { Hold } from "@exdate/schemas";
import { listed } from "@exdate/schemas/words";
import type { Inputs } from "../market/inputs.ts";
import {
  type Action,
  type Attempt,
  isApproved,
  lateId,
  type OpenProposal,
  type Results,
} from "../record/action.ts";
import { hold } from "../record/hold.ts";
import type { World } from "../record/world.ts";
import { doubtsAboutAnnouncement } from "./announcement-doubts.ts";
import { type Finding, findingsOf } from "./finding.ts";
import {
  correctionUndone,
  doubtsAboutClose,
  doubtsAboutOtherCloses,
  seriesOfWhichMarket,
} from "./market-data.ts";
import { possibleDuplicate, publishedTwice, unordered } from "./other-actions.ts";
import { decisionProposalOf } from "./proposed-decision.ts";

/** What the checks look at. */
export interface HoldSubject {
  readonly action: Action;
  readonly world: World;
  /** Why its sources give no announcement. */
  readonly obstacle?: Hold;
  readonly inputs: Inputs;
  /** The last calculation, if it was of these very inputs, and its results, if it gave any. */
  readonly attempt?: Attempt;
  readonly draft?: Results;
  /** A change that is not in force. */
  readonly proposal?: OpenProposal;
}

/** Each state of the machine names the groups that apply in it. Holds are shown in this order. */
const GROUPS = {
  sources: ({ obstacle }) => (obstacle ? [{ hold: obstacle }] : []),
  proposal: ({ proposal }) => (proposal ? [{ hold: proposalHold(proposal) }] : []),
  announcement: ({ action, world }) => findingsOf(doubtsAboutAnnouncement(action), action, world),
  lateness: ({ action, world }) => late(action, world),
  otherActions: ({ action, world }) => [
    ...possibleDuplicate(action, world.others),
    ...unordered(action, world),
  ],
  marketData: ({ action, inputs, world }) => [
    ...findingsOf(doubtsAboutClose(inputs, world), action, world),
    ...findingsOf(doubtsAboutOtherCloses(inputs, world), action, world),
    ...correctionUndone(action, inputs, world),
    ...seriesOfWhichMarket(action.announcement?.lastCumDate, world),
  ],
  purge: ({ action }) => [
    { hold: hold("purge-failed", action.purge?.failure?.detail ?? "the purge failed") },
  ],
  results: ({ action, world, attempt, draft }) =>
    attempt && "refusal" in attempt
      ? [{ hold: refusalHold(attempt) }]
      : findingsOf(draft?.doubts, action, world),
  correctionData: ({ action, inputs, world, proposal, draft }) => [
    ...correctionUndone(action, inputs, world),
    ...(proposal?.id === draft?.id ? findingsOf(draft?.doubts, action, world) : []),
  ],
  publishedTwice: ({ action, world }) => publishedTwice(action, world),
  margin: ({ action, world }) => [
    ...findingsOf(action.margin?.doubts, action, world).map(
      (finding): Finding => ({
        ...finding,
        hold: { ...finding.hold, withholdsMargin: true },
      }),
    ),
    ...(action.published?.needsMargin && !action.margin
      ? seriesOfWhichMarket(action.announcement?.effectiveDate, world)
      : []),
  ],
} satisfies Record<string, (subject: HoldSubject) => Finding[]>;

export type HoldGroup = keyof typeof GROUPS;

export function findingsOn(subject: HoldSubject, groups: readonly HoldGroup[]): Finding[] {
  const findings = (Object.keys(GROUPS) as HoldGroup[])
    .filter((group) => groups.includes(group))
    .flatMap((group) => GROUPS[group](subject).map((finding): Finding => ({ ...finding, group })));

  // One thing is approved at a time, and an operator's decision goes first.
  const decision = decisionProposalOf(subject.action, findings);
  if (decision === undefined) return findings;
  return [
    { hold: proposalHold(decision), group: "decision" },
    ...findings.filter(({ group }) => group !== "proposal"),
  ];
}

function refusalHold({ refusal, missing }: Extract<Attempt, { refusal: string }>): Hold {
  const details = missing && { check: missing.check, nextStep: `${missing.remedy}.` };
  return hold("cannot-compute", refusal, details);
}

function proposalHold(proposal: OpenProposal): Hold {
  const { reason, kind, decision, holds, differences, obstacle } = proposal;
  const ofHolds = holds === undefined ? "" : ` of ${listed(holds)}`;
  const what = decision === undefined ? `a ${kind}` : `the decision "${decision}"${ofHolds}`;
  const details =
    obstacle === undefined
      ? {}
      : { nextStep: `Reject it: ${obstacle}.`, decisions: ["reject" as const] };
  return hold("change-proposed", `${what} waits for an operator: ${reason}`, {
    differences,
    ...details,
  });
}

/** Last year's notice must not cancel today's orders. */
function late(action: Action, { now }: World): Finding[] {
  const cutOffAt = action.schedule?.cutOffAt;
  if (cutOffAt === undefined || now < Date.parse(cutOffAt)) return [];
  if (action.readyFor === cutOffAt || isApproved(action, "release", lateId(action))) return [];
  const reason = `its cut-off, on ${action.announcement?.lastCumDate}, has passed`;
  return [{ hold: hold("late", reason), releasedBy: [lateId(action)] }];
}
