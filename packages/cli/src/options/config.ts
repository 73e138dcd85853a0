import type { Command } from "commander";
import { setting } from "./runtime.ts";

/** The name that `exdate init` gives the settings file. */
export const SETTINGS_FILE = "exdate.toml";

export interface ConfigFlags {
  readonly config?: string;
}

const notFromFile = new WeakMap<Command, readonly string[] | "all">();

/**
 * Lets a file give any flag of any command, so a new flag needs nothing here. Call it before the
 * commands are declared, as they inherit the way that help is shown.
 */
export function withConfigOption(exdate: Command): Command {
  return exdate
    .addOption(setting("--config <file>", "a settings file; flags and variables still win"))
    .configureHelp({ showGlobalOptions: true })
    .hook("preAction", async (_exdate, command) => {
      const { config } = exdate.opts<ConfigFlags>();
      const ignored = notFromFile.get(command) ?? [];
      if (!config || ignored === "all") return;
      const { applySettings } = await import("./settings-file.ts");
      await applySettings(config, { exdate, command, ignored });
    });
}

/** These flags keep their defaults for this command, whatever the settings file says. */
export function ignoringInFile(command: Command, names: readonly string[] | "all"): Command {
  notFromFile.set(command, names);
  return command;
}
