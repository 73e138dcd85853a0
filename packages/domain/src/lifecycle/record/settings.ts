import type { ExtraHolidays, Policy } from "@exdate/schemas";
import type { Thresholds } from "../../checks/checks.ts";
import { POLICIES } from "../../rulebooks/policies.ts";

export interface WorkflowSettings {
  readonly policy: Policy;
  readonly holidays: ExtraHolidays;
  /** From the share market's close to the cut-off. */
  readonly cutOffMinutes: number;
  /** From the cut-off to the alert for a missing input. */
  readonly deadlineMinutes: number;
  readonly thresholds: Thresholds;
  /** Checks that hold nothing, because the person who started a replay has released them. */
  readonly releasedChecks: readonly string[];
  readonly approveAnnouncements: boolean;
  readonly approvePublication: boolean;
  /** `withdraw`, `release` and `confirm-purge` need a second person. */
  readonly approveDecisions: boolean;
}

export const DEFAULT_SETTINGS: WorkflowSettings = {
  policy: POLICIES.euronext,
  holidays: {},
  cutOffMinutes: 60,
  deadlineMinutes: 60,
  thresholds: {},
  releasedChecks: [],
  approveAnnouncements: false,
  approvePublication: false,
  approveDecisions: false,
};
