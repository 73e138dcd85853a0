import type { Amount, ExtraHolidays, Policy } from "@exdate/schemas";
import { POLICIES } from "../adjustment/policies.ts";

export interface WorkflowSettings {
  readonly policy: Policy;
  readonly holidays: ExtraHolidays;
  /** From the share market's close to the cut-off. */
  readonly cutOffMinutes: number;
  /** From the cut-off to the alert for a missing input. */
  readonly deadlineMinutes: number;
  /** A cum price further than this many percent from the previous known close is held. */
  readonly maxPriceMove: Amount;
  readonly approveAnnouncements: boolean;
  readonly approvePublication: boolean;
}

export const DEFAULT_SETTINGS: WorkflowSettings = {
  policy: POLICIES.euronext,
  holidays: {},
  cutOffMinutes: 60,
  deadlineMinutes: 60,
  maxPriceMove: "25",
  approveAnnouncements: false,
  approvePublication: false,
};
