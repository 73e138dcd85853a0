import type { Command } from "commander";
import { withRulebooksOption } from "../../options/inputs.ts";
import type { RulebooksFlags } from "./rulebooks.ts";

const EXAMPLES = `
Each rule is marked: published (it reproduces an exchange's figures), stated (a source says so)
or assumed.

Examples:
  exdate rulebooks                             every rulebook and market
  exdate rulebooks eurex                       its rules, with their marks and sources
  exdate rulebooks XEUR --json > mine.json     a file to start your own exchange from
  exdate rulebooks --rulebooks mine.json       check that file`;

export function declareRulebooks(exdate: Command): void {
  const command = exdate
    .command("rulebooks")
    .summary("list the exchanges' rulebooks, or print one as a file")
    .description("Shows the rules that an action takes from its market and its effective date.")
    .argument("[name|mic]", "a rulebook's name, or a market's code")
    .option("--json", "print the list as JSON, or the one named as a file that --rulebooks reads");
  withRulebooksOption(command)
    .addHelpText("after", EXAMPLES)
    .action(async (name: string | undefined, flags: RulebooksFlags) => {
      const { rulebooks } = await import("./rulebooks.ts");
      await rulebooks(name, flags);
    });
}
