import type { Command } from "commander";
import { type TableFlags, withTableOptions } from "./inputs.ts";
import { setting, wholeNumber } from "./runtime.ts";

export interface FolderFlags extends TableFlags {
  readonly inbox?: string;
  readonly outbox?: string;
  readonly pdf?: boolean;
  readonly settleSeconds: number;
  /** In minutes. */
  readonly positionsWait: number;
}

export const FOLDER_DEFAULTS = { settleSeconds: 5, positionsWait: 60 } as const;

export function withFolderOptions(command: Command): Command {
  const options = [
    setting("--inbox <dir>", "take the notices, ISO messages and tables that are dropped here"),
    setting("--outbox <dir>", "write each action's folder here, as `exdate run` does"),
    setting("--pdf", "write each Final Notice to the outbox as a PDF too"),
    setting("--settle-seconds <n>", "how long a file must stay unchanged before it is read")
      .argParser(wholeNumber(1, 3600))
      .default(FOLDER_DEFAULTS.settleSeconds),
    setting("--positions-wait <minutes>", "how long a day's series wait for its positions")
      .argParser(wholeNumber(0, 1440))
      .default(FOLDER_DEFAULTS.positionsWait),
  ];
  const first = command.options.length;
  for (const option of options) command.addOption(option);
  for (const option of withTableOptions(command).options.slice(first)) option.helpGroup("Files:");
  return command;
}
