import { type Command, Option } from "commander";
import { withReleaseOption, withThresholdOption } from "../../options/checks.ts";
import { withRulebooksOption, withTableOptions } from "../../options/inputs.ts";
import type { EdspFlags } from "./edsp.ts";

const EXAMPLES = `
Each ordinary dividend of the period is multiplied by the ratio of every action that took effect on or after its
ex-date. Each Final Notice is verified first.

Example:
  exdate edsp --maturity 2021-12 --dividends dividends.csv out/CA210218DE/final-notice.json`;

export function declareEdsp(exdate: Command): void {
  const command = exdate
    .command("edsp")
    .summary("compute a dividend future's final settlement price")
    .description(
      "Computes the final settlement price (EDSP) of a dividend future, or of a future on a package.",
    )
    .argument("[final-notice.json...]", "the Final Notices of the share's actions, in any order")
    .requiredOption("--maturity <YYYY-MM>", "the maturity's month")
    .option("--dividends <file>", "ordinary dividends as they were declared")
    .addOption(
      new Option("--prices <file>", "or closes, for a future on a package").conflicts("dividends"),
    )
    .option("--period-from <date>", "the period's first day, for a maturity of an unusual cycle")
    .option("--isin <isin>", "the share, where the files speak of several")
    .option(
      "--policy <name|file>",
      "rounding (default: that of the period's last action, or euronext)",
    );
  withReleaseOption(withThresholdOption(command));
  withTableOptions(withRulebooksOption(command))
    .option("--json", "print the price and its working as JSON")
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: EdspFlags) => {
      if (!flags.dividends && !flags.prices)
        command.error("error: required option '--dividends <file>' not specified");
      const { edsp } = await import("./edsp.ts");
      await edsp(paths, flags);
    });
}
