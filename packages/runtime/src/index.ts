export type { Archivist, Holding, Leaving } from "./archiving.ts";
export {
  type Clock,
  claimedClock,
  liveClock,
  type ReplayClock,
  rehearsalClock,
  replayClock,
  WALL_CLOCK,
} from "./clock.ts";
export {
  createEvent,
  decode,
  EVENT_NAMES,
  isEvent,
  nameOf,
  typeOf,
  typesOf,
} from "./cloud-events.ts";
export { inSlices } from "./in-slices.ts";
export { createLoop, type Loop, type Observer, publish, type Surroundings } from "./loop.ts";
export type * from "./ports.ts";
export { eventReader, isOfOtherShare, readEvents, topicsOf } from "./read-events.ts";
export { type Replay, startReplay } from "./replay.ts";
export { rowsFrom } from "./row-texts.ts";
export { searchFromEnd } from "./search-from-end.ts";
export {
  type Entry,
  type FiredTimer,
  type Host,
  type Received,
  type Rows,
  type RowTexts,
  type Service,
  type Table,
  type Transaction,
  table,
} from "./service.ts";
export { SetupError } from "./setup-error.ts";
export { type RunningService, startService } from "./start-service.ts";
export { takeJobs, threadPool } from "./threads.ts";
