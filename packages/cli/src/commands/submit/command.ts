import { type Command, Option } from "commander";
import { withCurrencyOption, withMarketOptions, withTableOptions } from "../../options/inputs.ts";
import { withRateOption } from "../../options/model.ts";
import { withEngineOptions } from "../../options/operator.ts";
import { wholeNumber } from "../../options/runtime.ts";
import type { TableFiles } from "./market-tables.ts";
import type { SubmitFlags } from "./submit.ts";

const TABLES = {
  prices: "closes",
  series: "each share's series on a day; with --positions and --dividends, that day's snapshot",
  positions: "positions by account; needs --series",
  dividends: "ordinary dividends; needs --series",
  contracts: "the contracts listed on each share",
  orders: "orders that rest in the book",
  rates: "interest rates of a last cum date, for fair values",
  history: "options' settlement prices and their share's closes before an offer, for fair values",
} satisfies Record<keyof TableFiles, string>;

const EXAMPLES = `
If any file is refused, nothing is sent.
A day's close or series replaces the one sent before. If that undoes a correction, the action is held.
Give a correction --number 2, and old files are passed over.

Examples:
  exdate submit examples/notices/orange-2021.txt --by day-desk
  exdate submit --prices closes.csv --kafka-brokers kafka-1:9092`;

export function declareSubmit(exdate: Command): void {
  const command = exdate
    .command("submit")
    .summary("send announcements and market data to a running engine")
    .description("Checks announcements and market data, then puts them on the engine's topics.")
    .argument("[announcement...]", "notices, ISO messages or JSON, or folders of them")
    .option("--market <dir>", "a folder of tables, as for `exdate run`");
  for (const [name, what] of Object.entries(TABLES)) {
    command.addOption(new Option(`--${name} <file>`, what).conflicts("market"));
  }
  withRateOption(command)
    .option("--mic <market>", "the market of series and orders whose table names none")
    .option(
      "--number <n>",
      "of each day that is sent; a day's highest counts (default: 1)",
      wholeNumber(1, 1e9),
    )
    .option("--isin <isin>", "the share, for a table that names none")
    .option("--by <name>", "their author, who then cannot approve them")
    .option("--original <file>", "the document that a JSON announcement was typed from, to be kept")
    .option("--dry-run", "check the files, and send nothing");
  withEngineOptions(withMarketOptions(withTableOptions(withCurrencyOption(command))))
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: SubmitFlags) => {
      if (paths.length === 0 && !["market", ...Object.keys(TABLES)].some((name) => name in flags)) {
        command.error("error: give an announcement, --market or a table");
      }
      if ((flags.positions ?? flags.dividends) !== undefined && flags.series === undefined) {
        command.error(
          "error: --positions and --dividends are part of a day's snapshot: give --series too",
        );
      }
      const { submit } = await import("./submit.ts");
      await submit(paths, flags);
    });
}
