import { type Command, InvalidArgumentError, Option } from "commander";
import { type CheckFlags, withThresholdOption } from "./checks.ts";
import { type PolicyFlags, withPolicyOptions } from "./inputs.ts";
import { type ModelFlags, withModelOption } from "./model.ts";

export interface WorkflowFlags extends PolicyFlags, CheckFlags, ModelFlags {
  readonly approve?: "announcements" | "publication" | "both";
  readonly approveDecisions?: boolean;
  readonly cutOffMinutes?: number;
  readonly deadlineMinutes?: number;
  readonly maxPriceMove?: string;
}

/** Six hours after the latest close is still the last cum date. */
const MAX_CUT_OFF_MINUTES = 360;
const MAX_DEADLINE_MINUTES = 1440;

function minutesUpTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,4}$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give whole minutes, from 0 to ${most}.`);
  };
}

function percent(text: string): string {
  if (/^\d{1,6}(\.\d{1,6})?%?$/.test(text)) return text.replace("%", "");
  throw new InvalidArgumentError("Give a percentage, such as 25.");
}

export function withWorkflowOptions(command: Command): Command {
  const options = [
    new Option(
      "--approve <step>",
      "what needs a second person's approval; a correction always does",
    )
      .choices(["announcements", "publication", "both"])
      .env("EXDATE_APPROVE"),
    new Option(
      "--approve-decisions",
      "withdraw, release and confirm-purge need a second person too",
    ).env("EXDATE_APPROVE_DECISIONS"),
    new Option(
      "--cut-off-minutes <n>",
      "from the share market's close to the cancellation of orders (default: 60)",
    )
      .argParser(minutesUpTo(MAX_CUT_OFF_MINUTES))
      .env("EXDATE_CUT_OFF_MINUTES"),
    new Option(
      "--deadline-minutes <n>",
      "from the cut-off to the alert for a missing input (default: 60)",
    )
      .argParser(minutesUpTo(MAX_DEADLINE_MINUTES))
      .env("EXDATE_DEADLINE_MINUTES"),
    new Option("--max-price-move <percent>", "the same as --threshold price-jump=PERCENT")
      .argParser(percent)
      .env("EXDATE_MAX_PRICE_MOVE"),
  ];
  return options.reduce(
    (each, option) => each.addOption(option),
    withModelOption(withThresholdOption(withPolicyOptions(command))),
  );
}
