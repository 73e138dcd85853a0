import { hasTableExtension } from "@exdate/formats/table-names";
import type { Command } from "commander";
import { type TableFlags, withMarketOptions, withTableOptions } from "../../options/inputs.ts";
import type { ReadFlags } from "./read.ts";

const EXAMPLES = `
Examples:
  exdate read notice.pdf
  exdate read notice.pdf --json > announcement.json    to correct a field and adjust from that
  exdate read notice.pdf --draft > draft.json          to complete a notice that exdate stops at
  exdate read positions.csv                            to see how a table is understood`;

export function declareRead(exdate: Command): void {
  const command = exdate
    .command("read")
    .summary("show what a notice or ISO message says")
    .description("Reads an announcement, checks it, and shows its terms, dates and contracts.")
    .argument(
      "<announcement>",
      "a notice (text, HTML, PDF), an ISO message, JSON or a table; - is standard input",
    )
    .option("--json", "print JSON, which is itself an announcement that exdate reads")
    .option("--draft", "print what could be read as JSON to complete, with each doubt named");
  withTableOptions(withMarketOptions(command))
    .addHelpText("after", EXAMPLES)
    .action(async (path: string, flags: ReadFlags & TableFlags) => {
      if (flags.columns !== undefined || hasTableExtension(path))
        return (await import("./table.ts")).showTable(path, flags);
      const { read } = await import("./read.ts");
      await read(path, flags);
    });
}
