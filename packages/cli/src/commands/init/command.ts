import type { Command } from "commander";
import { ignoringInFile, SETTINGS_FILE } from "../../options/config.ts";
import type { InitFlags } from "./init.ts";

const EXAMPLE = `
Example:
  exdate init desk --operator day-desk --approver supervisor
  exdate serve --config desk/${SETTINGS_FILE}`;

export function declareInit(exdate: Command): void {
  ignoringInFile(exdate.command("init"), "all")
    .summary("set up a desk: its settings, its folders and its first tokens")
    .description(
      `Writes ${SETTINGS_FILE} with four eyes on, makes the store, the inbox and the outbox, and prints two tokens.`,
    )
    .argument("[dir]", "where the desk is kept", ".")
    .option("--operator <name>", "who gets the operator's token", "operator")
    .option("--approver <name>", "who gets the approver's token", "approver")
    .addHelpText("after", EXAMPLE)
    .action(async (folder: string, flags: InitFlags) =>
      (await import("./init.ts")).init(folder, flags),
    );
}
