import { type Command, Option } from "commander";

export interface TableFlags {
  readonly decimal?: "point" | "comma";
  readonly dateOrder?: "dmy" | "mdy";
  readonly columns?: string;
}

export interface CurrencyFlags {
  readonly currency?: string;
}

export interface MarketFlags {
  readonly rulebooks?: readonly string[];
  readonly holidays?: string;
}

export interface PolicyFlags extends MarketFlags {
  readonly policy?: string;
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

export function withRulebooksOption(command: Command): Command {
  const option = new Option("--rulebooks <file|dir>", "exchanges of your own; may be repeated")
    .argParser((path: string, earlier: string[] = []) => [...earlier, path])
    .env("EXDATE_RULEBOOKS");
  return command.addOption(option);
}

export function withMarketOptions(command: Command): Command {
  return withRulebooksOption(command).option(
    "--holidays <file>",
    'further market closures, as JSON: {"XPAR": ["2027-05-04"]}',
  );
}

export function withPolicyOptions(command: Command): Command {
  const policies =
    "one rulebook's name, or a JSON file, for every market (default: by market and date)";
  return withMarketOptions(command.option("--policy <name|file>", policies));
}
