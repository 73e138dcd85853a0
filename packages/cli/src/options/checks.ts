import { type Command, Option } from "commander";

export interface CheckFlags {
  /** Each is NAME=VALUE. */
  readonly threshold?: readonly string[];
  readonly release?: readonly string[];
}

/** For a flag that may be repeated, or given a list with commas. */
export function collected(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(",").map((each) => each.trim())];
}

export function withThresholdOption(command: Command): Command {
  const threshold = new Option(
    "--threshold <check=value>",
    "change a check's limit, as in price-jump=40; may be repeated",
  );
  return command.addOption(threshold.argParser(collected).env("EXDATE_THRESHOLD"));
}

/** A running engine has no such flag: there an operator releases one action, with a reason. */
export function withReleaseOption(command: Command): Command {
  return command.option(
    "--release <check>",
    "go on although this check has a doubt; may be repeated",
    collected,
  );
}
