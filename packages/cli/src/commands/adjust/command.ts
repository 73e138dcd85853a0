import { type Command, Option } from "commander";
import { withReleaseOption, withThresholdOption } from "../../options/checks.ts";
import { withCurrencyOption, withPolicyOptions, withTableOptions } from "../../options/inputs.ts";
import { issuerOption } from "../../options/issuer.ts";
import { withModelOption, withRateOption } from "../../options/model.ts";
import type { AdjustFlags } from "./adjust.ts";

const EXAMPLES = `
Tables are CSV, TSV, xlsx, ods or xls. Only the share's rows of the last cum date are used.

Examples:
  exdate adjust notice.pdf --cum-price 10.45 --explain
  exdate adjust notice.pdf --cum-price 10.45 --series series.csv --out out/orange
  exdate adjust takeover.json --series series.csv --rate 2.5 --dividends dividends.csv`;

export function declareAdjust(exdate: Command): void {
  const command = exdate
    .command("adjust")
    .summary("compute one announcement's ratio and adjusted series")
    .description(
      "Computes the Final Notice of one announcement. It stores nothing and cancels no order.",
    )
    .argument(
      "<announcement>",
      "a notice, JSON, or a file or folder of one event's ISO messages; - is standard input",
    )
    .option("--cum-price <price>", "the share's official close on the last cum date")
    .option("--prices <file>", "or a table of closes, also for a bidder or a package's components")
    .option("--after <file>", "for an event on a component: the package's last final-notice.json")
    .option("--series <file>", "the series to adjust; without it, only the ratio is given")
    .option("--positions <file>", "open positions, for payments by account")
    .option("--dividends <file>", "ordinary dividends, for dividend futures and fair values")
    .option("--cash-in-lieu-price <price>", "US options: fixes the cash for a fraction of a share")
    .option("--details <file>", "US options: other fields of the memo as JSON, such as newSymbol")
    .option("--contracts <file>", "the share's contracts, where the announcement names none")
    .option("--mic <market>", "which of the share's markets, for a message that concerns several")
    .option(
      "--ordinary-dividend <amount>",
      "the one that goes ex with a special dividend; 0 for none",
    );
  withRateOption(command)
    .addOption(
      new Option("--rates <file>", "or a curve of such rates: term, rate").conflicts("rate"),
    )
    .option(
      "--history <file>",
      "for series with no volatility: date, series_id, settlement_price and the share's close, " +
        "on the ten days before the offer",
    );
  withReleaseOption(withThresholdOption(withCurrencyOption(withModelOption(command))));
  withTableOptions(withPolicyOptions(command))
    .option("--explain", "show each formula with its numbers, before and after rounding")
    .option("--all", "on a terminal, show long tables whole")
    .option("--json", "print the Final Notice as JSON")
    .option("--out <dir>", "write the Final Notice there as JSON, CSV, HTML and PDF")
    .addOption(issuerOption())
    .addHelpText("after", EXAMPLES)
    .action(async (path: string, flags: AdjustFlags) => {
      // An unset variable in a script must not pass for an option that was left out.
      const empty = command.options.find(
        (option) => command.getOptionValue(option.attributeName()) === "",
      );
      if (empty) command.error(`error: ${empty.long} is empty`);
      if (flags.positions && !flags.series)
        command.error("error: --positions needs --series, to price the positions");
      if (!flags.series) await import("./few-records.ts");
      const { adjustFile } = await import("./adjust.ts");
      await adjustFile(path, flags);
    });
}
