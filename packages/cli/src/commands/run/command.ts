import type { Command } from "commander";
import { withReleaseOption } from "../../options/checks.ts";
import { ignoringInFile } from "../../options/config.ts";
import { withCurrencyOption, withTableOptions } from "../../options/inputs.ts";
import { issuerOption } from "../../options/issuer.ts";
import { withRateOption } from "../../options/model.ts";
import { withLogOptions, withRuntimeOptions } from "../../options/runtime.ts";
import { withVenueOptions } from "../../options/venue.ts";
import { withWorkflowOptions } from "../../options/workflow.ts";
import type { RunFlags } from "./run.ts";

const EXAMPLES = `
With --data, the run can be stopped at any moment and started again; nothing is done twice.
It ends with exit code 1 if a file is refused, or an action is held or left waiting.

Example:
  exdate run examples/notices --market examples/market --out out`;

export function declareRun(exdate: Command): void {
  const command = exdate
    .command("run")
    .summary("take announcements through their whole lifecycle, on a simulated clock")
    .description(
      "Replays announcements and market data through the services, and writes one folder an action.",
    )
    .argument("<announcement...>", "notices, ISO messages or JSON, or folders of them")
    .requiredOption(
      "--market <dir>",
      "prices and series; optionally orders, positions, dividends, contracts, rates and history",
    )
    .requiredOption("--out <dir>", "where the actions' folders go")
    .option("--pdf", "write each Final Notice as a PDF too")
    .addOption(issuerOption());
  withRateOption(command);
  withVenueOptions(
    withTableOptions(withReleaseOption(withWorkflowOptions(withCurrencyOption(command)))),
    {
      fromEnvironment: false,
    },
  );
  // A replay takes a desk's rules from its settings, and never its store or its venue.
  ignoringInFile(command, ["data", "runtime", "topic-prefix", "venue"]);
  withRuntimeOptions(withLogOptions(command, "warn"))
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: RunFlags) => {
      const { run } = await import("./run.ts");
      await run(paths, flags);
    });
}
