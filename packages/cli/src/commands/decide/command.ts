import type { DecisionKind } from "@exdate/schemas";
import { Argument, type Command } from "commander";
import { withOperatorOptions } from "../../options/operator.ts";
import type { DecideFlags } from "./decide.ts";

/** `flags` belong to that kind alone. Unless they are `optional`, it needs one of them. */
const KINDS: Record<DecisionKind, { does: string; flags?: string[]; optional?: boolean }> = {
  approve: { does: "approve a proposed change, an announcement or its results" },
  reject: { does: "turn a proposed change down" },
  release: {
    does: "accept the holds that --holds names, or else every hold that offers it",
    flags: ["--holds"],
    optional: true,
  },
  "choose-source": { does: "say which of the sources is right", flags: ["--source"] },
  order: { does: "put the actions of one share and day in order", flags: ["--actions"] },
  withdraw: { does: "the event will not take place" },
  correct: {
    does: "propose a correction, for someone else to approve",
    flags: ["--cum-price", "--terms", "--cash-in-lieu-price", "--details"],
  },
  "declare-ordinary-dividend": {
    does: "give the one that goes ex with a special dividend",
    flags: ["--amount"],
  },
  "retry-purge": { does: "ask the venue again", flags: ["--even-after-open"], optional: true },
  "confirm-purge": { does: "you have checked at the venue that the orders are gone" },
};

const HELP = `
Kinds:
${Object.entries(KINDS)
  .map(([kind, { does }]) => `  ${kind.padEnd(27)}${does}`)
  .join("\n")}

It ends with exit code 1 if the decision is refused, or if no answer comes in time.

Example:
  exdate decide CA210218DE correct --cum-price 10.54 --by night-desk --reason "The close was restated"`;

export function declareDecide(exdate: Command): void {
  const command = exdate
    .command("decide")
    .summary("give an operator's decision on an action")
    .description("Sends a decision to the workflow, and waits for its answer.")
    .argument("<action>", "its id or its notice number")
    .addArgument(new Argument("<kind>", "see below").choices(Object.keys(KINDS)))
    .option(
      "--holds <name...>",
      "release: only these, such as price-jump, late or possible-duplicate",
    )
    .option("--source <id|notice>", "choose-source: the one that counts")
    .option("--actions <action...>", "order: ids or notice numbers, first to last")
    .option("--cum-price <price>", "correct: the right cum price")
    .option(
      "--terms <file>",
      "correct: the right terms, as the JSON under `terms` in `exdate read --json`",
    )
    .option("--cash-in-lieu-price <price>", "correct: fixes the cash for a fraction of a share")
    .option("--details <file>", "correct: other fields of a US memo as JSON, such as newSymbol")
    .option("--amount <amount>", "declare-ordinary-dividend: per share; 0 if there is none")
    .option(
      "--even-after-open",
      "retry-purge: although trading has opened, and valid new orders would go too",
    )
    .option(
      "--fingerprint <text>",
      "as `exdate status` showed it; refused if the action has changed since",
    );
  withOperatorOptions(command, 15)
    .addHelpText("after", HELP)
    .action(async (action: string, kind: DecisionKind, flags: DecideFlags) => {
      checkUsage(command, kind);
      const { decide } = await import("./decide.ts");
      await decide(action, kind, flags);
    });
}

/** A flag that was ignored would let `approve --cum-price 10.54` approve another price. */
function checkUsage(command: Command, kind: DecisionKind): void {
  const given = command.options
    .filter((option) => option.attributeName() in command.opts())
    .map(({ long }) => long);
  for (const [owner, { flags = [], optional }] of Object.entries(KINDS)) {
    const used = flags.find((flag) => given.includes(flag));
    if (owner !== kind && used)
      command.error(`error: ${used} goes with ${owner}, not with ${kind}`);
    if (owner === kind && flags.length > 0 && !used && !optional) {
      command.error(`error: ${kind} needs ${flags.join(" or ")}`);
    }
  }
}
