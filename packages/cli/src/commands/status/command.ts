import type { Command } from "commander";
import { withEngineOptions } from "../../options/operator.ts";
import type { StatusFlags } from "./status.ts";

export function declareStatus(exdate: Command): void {
  const command = exdate
    .command("status")
    .summary("show where each action stands, or one action in full")
    .description(
      "Lists the actions, with what each waits for and what to do next. It changes nothing.",
    )
    .argument("[action]", "an id or a notice number: show its sources, holds and history")
    .option("--json", "print JSON");
  withEngineOptions(command).action(async (action: string | undefined, flags: StatusFlags) => {
    const { status } = await import("./status.ts");
    await status(action, flags);
  });
}
