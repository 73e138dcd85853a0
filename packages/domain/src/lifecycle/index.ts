export { type Action, type Basis, draftOf, isinOfAction, type Results } from "./action.ts";
export { basisIdOf } from "./assess.ts";
export { openDoubts } from "./checks.ts";
export { deadlinesOf, missedCutOff, wakeTimeOf } from "./deadlines.ts";
export { decide } from "./decide.ts";
export { type Effect, lifecycle } from "./machine.ts";
export {
  areClose,
  mentionBetween,
  neighboursOf,
  noticesOf,
  place,
  withdrawnIn,
} from "./matching.ts";
export { DEFAULT_SETTINGS, type WorkflowSettings } from "./settings.ts";
export {
  type IsinLink,
  type KnownSnapshot,
  type Share,
  settlementDaysOf,
  succeeding,
  UNKNOWN_SHARE,
  withClose,
  withLink,
  withOrdinaryDividend,
  withRightsHalf,
  withSnapshot,
  withWithdrawal,
} from "./share.ts";
export { messageOf, sourceOf, statedBy } from "./sources.ts";
export { statusOf } from "./status.ts";
export { type Prompt, step } from "./step.ts";
export type { World } from "./world.ts";
