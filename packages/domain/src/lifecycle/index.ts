export { archiveDateOf, remnantOf, whyUnfinished } from "./archiving.ts";
export { withChangeAdopted } from "./changes/change.ts";
export { deadlinesOf, missedCutOff, wakeTimeOf } from "./deadlines.ts";
export { decide } from "./decide.ts";
export { groundsOf } from "./grounds.ts";
export { openDoubts } from "./holds/finding.ts";
export { placeAnew, placeOnEachMarket } from "./intake/each-market.ts";
export { areClose, mentionBetween, noticesOf } from "./intake/likeness.ts";
export { withdrawnIn } from "./intake/matching.ts";
export { hasOwnContracts, packagesConcerned } from "./intake/packages.ts";
export { lifecycle } from "./machine.ts";
export { basisIdOf } from "./market/inputs.ts";
export { marginBasisOf } from "./market/margin.ts";
export { sharesWatchedBy } from "./market/other-shares.ts";
export { contractsOfShare, marketOfCodes, marketsWith } from "./market/own-market.ts";
export { nextEvent } from "./observations.ts";
export { type Move, move } from "./phase.ts";
export {
  type Action,
  type Archival,
  type Basis,
  contractsToPurge,
  draftOf,
  isBeforePurge,
  isinOfAction,
  isWithdrawn,
  type Results,
  stateOf,
  type ValuationBasis,
} from "./record/action.ts";
export { DEFAULT_SETTINGS, type WorkflowSettings } from "./record/settings.ts";
export {
  byRank,
  type IsinLink,
  type KnownClose,
  type KnownHistoryDay,
  type KnownPrices,
  type KnownSnapshot,
  replacing,
  type Share,
  sameDayIn,
  UNKNOWN_SHARE,
  withClose,
  withHistoryDay,
  withLink,
  withOrdinaryDividend,
  withOtherClose,
  withoutSnapshotsOf,
  withoutSpareHistory,
  withPackage,
  withPassedOn,
  withPastPrices,
  withRates,
  withRightsHalf,
  withSnapshot,
  withWatcher,
  withWithdrawal,
} from "./record/share.ts";
export { messageOf, sourceOf, statedBy } from "./record/sources.ts";
export type { World } from "./record/world.ts";
export { type Situation, situationOf } from "./situation.ts";
export { described, statusOf } from "./status.ts";
export { type Format1Action, upgradeAction } from "./upgrade.ts";
export type { Effect, LifecycleEvent } from "./vocabulary.ts";
