import type { Command } from "commander";
import { withGatewayOptions } from "../../options/gateway.ts";
import {
  DEFAULT_DATA_FOLDER,
  withClockOptions,
  withLogOptions,
  withRuntimeOptions,
  withUpgradeOptions,
} from "../../options/runtime.ts";
import { withVenueOptions } from "../../options/venue.ts";
import { withWorkflowOptions } from "../../options/workflow.ts";
import type { ServeFlags } from "./serve.ts";

/**
 * A demo touches nothing real, so it takes no other flag, and no other setting from the
 * environment.
 */
const DEMO_FLAGS = ["demo", "port", "speed", "logLevel", "rateLimit"];

const EXAMPLES = `
Examples:
  exdate serve --demo                  look around, with the examples loaded
  exdate serve --approve both          live, in ./${DEFAULT_DATA_FOLDER}, with a second person's approvals`;

export function declareServe(exdate: Command): void {
  const command = exdate
    .command("serve")
    .summary("run every service, the API and the console")
    .description(
      "Runs the workflow, the purge, the publisher and the gateway in one process, until it is stopped.",
    )
    .option("--demo", "open with the examples, on a rehearsal clock; nothing is kept");
  withWorkflowOptions(command);
  withUpgradeOptions(command);
  withVenueOptions(command, { fromEnvironment: true });
  withLogOptions(withClockOptions(withRuntimeOptions(withGatewayOptions(command))), "warn")
    .addHelpText("after", EXAMPLES)
    .action(async (flags: ServeFlags & { readonly demo?: boolean }) => {
      if (!flags.demo) return (await import("./serve.ts")).serve(flags);
      const misfit = command.options.find((option) => {
        const name = option.attributeName();
        return command.getOptionValueSource(name) === "cli" && !DEMO_FLAGS.includes(name);
      });
      if (misfit)
        command.error(
          `error: --demo has its own store, clock and settings, so it cannot take ${misfit.long}`,
        );
      return (await import("./demo.ts")).serveDemo(flags);
    });
}
