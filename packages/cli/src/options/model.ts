import { type Command, Option } from "commander";
import { collected } from "./checks.ts";

export interface ModelFlags {
  /** Each is NAME=VALUE. */
  readonly model?: readonly string[];
}

export function withModelOption(command: Command): Command {
  const model = new Option(
    "--model <setting=value>",
    "change an assumption of fair values, as in steps=200; may be repeated",
  );
  return command.addOption(model.argParser(collected).env("EXDATE_MODEL"));
}

export interface RateFlags {
  readonly rate?: string;
}

export function withRateOption(command: Command): Command {
  return command.option(
    "--rate <percent>",
    "for fair values: interest a year, continuously compounded",
  );
}
