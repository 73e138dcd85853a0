import type { Command } from "commander";
import { DEFAULT_DATA_FOLDER, setting } from "../../options/runtime.ts";

export function declareBackup(exdate: Command): void {
  exdate
    .command("backup")
    .summary("copy an embedded store while it is in use")
    .description(
      "Writes a consistent copy as a data folder of its own. To restore it, serve that folder.",
    )
    .argument("<folder>", "where the copy goes; it must hold no store yet")
    .addOption(setting("--data <dir>", "the store to copy").default(DEFAULT_DATA_FOLDER))
    .action(async (folder: string, { data }: { data: string }) => {
      const { backUp } = await import("./backup.ts");
      await backUp(data, folder);
    });
}
