import { type Command, Option } from "commander";
import { withEngineOptions } from "../../options/operator.ts";
import type { ArchiveFlags } from "./archive.ts";
import type { ShowFlags } from "./read-back.ts";

const EXAMPLES = `
Examples:
  exdate archive --before 2025-01-01 --to archive     services may be running; if cut short, run it again
  exdate archive verify archive
  exdate archive show archive CA210218DE --events`;

export function declareArchive(exdate: Command): void {
  const archive = exdate
    .command("archive")
    .summary("move finished actions out of the store, or read them back")
    .description("Moves finished actions, with their events, to files that can be verified.")
    .addHelpText("after", EXAMPLES);

  const move = archive
    .command("move", { isDefault: true })
    .description("with --before and --to, move actions to files; the word may be left out")
    .requiredOption("--before <date>", "take those whose effective date is earlier")
    .requiredOption("--to <dir>", "the archive; it may hold earlier ones")
    .option("--dry-run", "list what would be moved, and change nothing");
  withEngineOptions(move).action(async (flags: ArchiveFlags) => {
    await (await import("./archive.ts")).archive(flags);
  });

  archive
    .command("verify")
    .description("check that every archived action is there, and unchanged")
    .argument("<dir>", "the archive")
    .action(async (folder: string) => (await import("./read-back.ts")).verifyArchive(folder));

  archive
    .command("show")
    .description("list the archived actions, or show one")
    .argument("<dir>", "the archive")
    .argument("[action]", "an id or a notice number")
    .option("--json", "print JSON")
    .addOption(new Option("--events", "print its events, one a line").conflicts(["rows", "json"]))
    .addOption(new Option("--rows", "print each service's rows, one a line").conflicts("json"))
    .action(async (folder: string, action: string | undefined, flags: ShowFlags) =>
      (await import("./read-back.ts")).show(folder, action, flags),
    );
}
