import type { Command } from "commander";
import { type TableFlags, withTableOptions } from "./options.ts";
import { type LogFlags, type RuntimeFlags, withLogOptions, withRuntimeOptions } from "./runtime-options.ts";
import { type VenueOptions, withVenueOptions } from "./venue-options.ts";
import { type WorkflowFlags, withWorkflowOptions } from "./workflow-options.ts";

export interface RunFlags extends WorkflowFlags, TableFlags, RuntimeFlags, VenueOptions, LogFlags {
  readonly market: string;
  readonly out: string;
  readonly pdf?: boolean;
}

const EXAMPLES = `
With --data, the run can be stopped at any moment and started again; nothing is done twice.
It ends with exit code 1 if a file is refused, or an action is held or left waiting.

Example:
  exdate run examples/notices --market examples/market --out out`;

export function declareRun(exdate: Command): void {
  const command = exdate
    .command("run")
    .summary("take announcements through their whole lifecycle, on a simulated clock")
    .description("Replays announcements and market data through the services, and writes one folder an action.")
    .argument("<announcement...>", "notices, ISO messages or JSON, or folders of them")
    .requiredOption("--market <dir>", "prices and series; optionally orders, positions, dividends and contracts")
    .requiredOption("--out <dir>", "where the actions' folders go")
    .option("--pdf", "write each Final Notice as a PDF too");
  withVenueOptions(withTableOptions(withWorkflowOptions(command)), { fromEnvironment: false });
  withRuntimeOptions(withLogOptions(command, "warn"))
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: RunFlags) => {
      const { run } = await import("../replay/run.ts");
      await run(paths, flags);
    });
}
