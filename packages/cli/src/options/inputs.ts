import { type Command, Option } from "commander";

export interface TableFlags {
  readonly decimal?: "point" | "comma";
  readonly dateOrder?: "dmy" | "mdy";
  readonly columns?: string;
}

export interface CurrencyFlags {
  readonly currency?: string;
}

export interface PolicyFlags {
  readonly policy: string;
  readonly holidays?: string;
}

export function withTableOptions(command: Command): Command {
  const decimal = new Option(
    "--decimal <mark>",
    "the tables' decimal mark, where a file does not settle it",
  );
  const dateOrder = new Option(
    "--date-order <order>",
    "how to read 03/04/2021, where a file does not settle it",
  );
  return command
    .option("--columns <file>", "a saved mapping of one system's headings and codes, as JSON")
    .addOption(decimal.choices(["point", "comma"]))
    .addOption(dateOrder.choices(["dmy", "mdy"]));
}

export function withCurrencyOption(command: Command): Command {
  return command.option(
    "--currency <code>",
    "the currency in which the share is quoted (default: its market's)",
  );
}

export function withHolidaysOption(command: Command): Command {
  return command.option(
    "--holidays <file>",
    'further market closures, as JSON: {"XPAR": ["2027-05-04"]}',
  );
}

export function withPolicyOptions(command: Command): Command {
  const policies = "rounding: euronext, liffe, eurex, eurex-pre-2025, or a JSON file";
  return withHolidaysOption(command.option("--policy <name|file>", policies, "euronext"));
}
