import type { FairValueModel } from "@exdate/schemas";
import type { Thresholds } from "../../checks/checks.ts";
import { DEFAULT_MODEL } from "../../methods/fair-value/model/settings.ts";
import { BUILT_IN_MARKETS, type RuleSettings } from "../../rulebooks/markets.ts";

export interface WorkflowSettings extends RuleSettings {
  /** From the cut-off to the alert for a missing input. */
  readonly deadlineMinutes: number;
  readonly thresholds: Thresholds;
  readonly model: FairValueModel;
  /** Checks that hold nothing, because the person who started a replay has released them. */
  readonly releasedChecks: readonly string[];
  readonly approveAnnouncements: boolean;
  readonly approvePublication: boolean;
  /** `withdraw`, `release` and `confirm-purge` need a second person. */
  readonly approveDecisions: boolean;
}

export const DEFAULT_SETTINGS: WorkflowSettings = {
  markets: BUILT_IN_MARKETS,
  deadlineMinutes: 60,
  thresholds: {},
  model: DEFAULT_MODEL,
  releasedChecks: [],
  approveAnnouncements: false,
  approvePublication: false,
  approveDecisions: false,
};
