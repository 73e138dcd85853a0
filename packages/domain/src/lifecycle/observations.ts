import { openDoubts } from "./holds/finding.ts";
import { substanceId } from "./intake/differences.ts";
import { marginBasisOf } from "./market/margin.ts";
import { move } from "./phase.ts";
import { contractsToPurge, isApproved, resultsApprovalId } from "./record/action.ts";
import type { ChangeEvent } from "./record/field-changes.ts";
import type { Situation } from "./situation.ts";
import type { LifecycleEvent, ObservedEvent } from "./vocabulary.ts";

// Inputs come in any order, and some come twice. So an input only changes what is known of the
// share, and the machine's events are read from that. Its phase decides which of them it listens
// for.

type Rule = (situation: Situation) => boolean;

function not(rule: Rule): Rule {
  return (situation) => !rule(situation);
}

function changed(event: ChangeEvent): Rule {
  return ({ change }) => change?.event === event && !change.needsApproval;
}

/** Doubts about the margin must not keep back the correction that may resolve them. */
const isHeld: Rule = ({ findings }) => findings.some(({ group }) => group !== "margin");

const announcementNeedsApproval: Rule = ({ action, world }) =>
  world.settings.approveAnnouncements &&
  action.announcement !== undefined &&
  !isApproved(action, "announcement", substanceId(action.announcement));

const resultsApproved: Rule = ({ action, world, draft, proposal }) => {
  if (action.published === undefined && !world.settings.approvePublication) return true;
  if (draft === undefined || !isApproved(action, "results", resultsApprovalId(draft))) return false;
  return (
    action.published === undefined || (proposal?.id === draft.id && proposal.obstacle === undefined)
  );
};

/** In order of precedence: what undoes a phase comes before what goes on from it. */
const RULES: Readonly<Record<ObservedEvent, Rule>> = {
  calledOff: changed("calledOff"),
  purgeMoved: changed("purgeMoved"),
  termsChanged: changed("termsChanged"),
  reworded: changed("reworded"),

  inputsChanged: ({ attempt }) => attempt === undefined,
  inputsCorrected: ({ inputs, attempt }) => inputs.basis !== undefined && attempt === undefined,
  marketDataArrived: ({ inputs }) => inputs.basis !== undefined,
  marketDataWentMissing: ({ inputs }) => inputs.basis === undefined,
  changeProposed: ({ proposal }) => proposal !== undefined,
  proposalDropped: ({ proposal }) => proposal === undefined,

  announcementNeedsApproval,
  announcementApproved: not(announcementNeedsApproval),
  resultsNeedApproval: not(resultsApproved),
  resultsApproved,

  checksFailed: isHeld,
  contractsAdded: (situation) => {
    const { action, draft } = situation;
    return !isHeld(situation) && contractsToPurge(action, draft).length > 0;
  },
  checksPassed: (situation) => !isHeld(situation) && situation.action.announcement !== undefined,
  // A timer fires only once every input has been read, so a late postponement still counts.
  cutOffReached: ({ action, world }) =>
    world.isCaughtUp && world.now >= Date.parse(action.schedule?.cutOffAt ?? ""),

  marginFellDue: ({ action }) => action.published?.needsMargin === true,
  marginLapsed: ({ action }) => action.published?.needsMargin !== true,
  settlementPricesArrived: ({ action, world }) => {
    // The market may be on the next version's terms already, before the publisher has confirmed it.
    if (action.withPublisher !== undefined) return false;
    const basis = marginBasisOf(action, world);
    return basis !== undefined && basis.id !== action.margin?.basisId;
  },
  marginDoubted: ({ action }) => (action.margin?.doubts ?? []).length > 0,
  marginReleased: ({ action, world }) => {
    const doubts = action.margin?.doubts ?? [];
    return (
      marginBasisOf(action, world) !== undefined &&
      openDoubts(doubts, action, world).length < doubts.length
    );
  },

  fractionsLeft: ({ action }) => action.published?.awaitsCashInLieu === true,
  cashInLieuFixed: ({ action }) => action.published?.awaitsCashInLieu !== true,
};

const IN_ORDER = Object.entries(RULES) as [ObservedEvent, Rule][];

/** The next event that has happened and that the machine would take. Undefined if it is at rest. */
export function nextEvent(situation: Situation): LifecycleEvent | undefined {
  const { action, notes } = situation;
  const [type] =
    IN_ORDER.find(
      ([type, rule]) => notes.events.has(type) && rule(situation) && move(action.phase, { type }),
    ) ?? [];
  return type && { type };
}
