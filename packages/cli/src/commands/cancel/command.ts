import type { Command } from "commander";
import { withOperatorOptions } from "../../options/operator.ts";
import type { CancelFlags } from "./cancel.ts";

const EXAMPLES = `
It ends with exit code 1 if the venue refuses, or if no confirmation comes in time.

Example:
  exdate cancel FR0000133308 FT1 FT6 --by night-desk --reason "Trading is suspended"`;

export function declareCancel(exdate: Command): void {
  const command = exdate
    .command("cancel")
    .summary("cancel the orders in some contracts, with no action behind it")
    .description(
      "Asks the purge to cancel every order in the contracts, and waits for its confirmation.",
    )
    .argument("<isin>", "the underlying share")
    .argument("<contract...>", "contract codes")
    .option("--from <instant>", "cancel then instead of now; it cannot be called off")
    .option("--mic <market>", "only on this market, such as XEUR; by default, on every one")
    .option("--until <instant>", "keep the contracts closed until, say, 2027-06-15T09:00:00+02:00")
    .option(
      "--request-id <id>",
      "the same id again cancels nothing more, and gets the first answer",
    );
  withOperatorOptions(command, 30)
    .addHelpText("after", EXAMPLES)
    .action(async (isin: string, contracts: string[], flags: CancelFlags) => {
      const { cancel } = await import("./cancel.ts");
      await cancel(isin, contracts, flags);
    });
}
