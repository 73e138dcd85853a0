import type { IsoDate } from "@exdate/schemas";
import type { Action } from "./action.ts";
import type { WorkflowSettings } from "./settings.ts";
import type { Share } from "./share.ts";

/** All that an action's next step can depend on, besides the action. */
export interface World {
  /** Milliseconds since 1970. */
  readonly now: number;
  /** Every input that was sent by `now` has been read. Only a timer can know that. */
  readonly isCaughtUp: boolean;
  readonly settings: WorkflowSettings;
  readonly share: Share;
  /** Days whose only series may be another market's, and so are not in `share`. */
  readonly unplaced?: { readonly dates: readonly IsoDate[]; readonly why: string };
  /** The share's other actions. */
  readonly others: readonly Action[];
}
