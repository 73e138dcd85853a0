import { type Command, Option } from "commander";
import { withMarketOptions } from "../../options/inputs.ts";
import { issuerOption } from "../../options/issuer.ts";
import type { NoticeFlags } from "./notice.ts";

const EXAMPLES = `
Examples:
  exdate notice announcement.json
  exdate notice announcement.json --format pdf --issuer issuer.json > notice.pdf`;

export function declareNotice(exdate: Command): void {
  const command = exdate
    .command("notice")
    .summary("write the exchange's first notice of an event")
    .description("Writes the notice that goes to members before the event, on standard output.")
    .argument("<announcement>", "JSON, or any notice or message that names its contracts")
    .addOption(new Option("--format <format>").choices(["text", "html", "pdf"]).default("text"))
    .addOption(issuerOption());
  withMarketOptions(command)
    .addHelpText("after", EXAMPLES)
    .action(async (path: string, flags: NoticeFlags) => {
      const { writeNotice } = await import("./notice.ts");
      await writeNotice(path, flags);
    });
}
