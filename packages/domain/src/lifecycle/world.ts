import type { Action } from "./action.ts";
import type { WorkflowSettings } from "./settings.ts";
import type { Share } from "./share.ts";

/** All that an action's next step can depend on, besides the action. */
export interface World {
  /** Milliseconds since 1970. */
  readonly now: number;
  readonly settings: WorkflowSettings;
  readonly share: Share;
  /** The share's other actions. */
  readonly others: readonly Action[];
}
