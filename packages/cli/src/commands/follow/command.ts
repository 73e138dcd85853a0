import type { Topic } from "@exdate/schemas";
import { Argument, type Command, Option } from "commander";
import { withEngineOptions } from "../../options/operator.ts";
import { wholeNumber } from "../../options/runtime.ts";
import type { FollowFlags } from "./follow.ts";

/** All but those that the services keep for themselves. */
const TOPICS: Record<Exclude<Topic, "changelog" | "generations" | "gateway-feed">, string> = {
  "adjustment-published": "Final Notices",
  lifecycle: "each step of each action, alerts, and answers to decisions",
  announcements: "notices, withdrawals and submitted documents",
  "market-data": "closes, snapshots and listings",
  orders: "orders entered and closed",
  decisions: "operators' decisions",
  "order-cancellation-requested": "requests to the purge",
  "cancellation-answers": "what became of the requests that no action made",
  "orders-cancelled": "cancelled orders, confirmations and closures",
  "adjustment-computed": "results that are not yet public",
  "member-results": "payments and re-entry prices",
  "dead-letter": "messages that could not be read",
};

const HELP = `
Topics:
${Object.entries(TOPICS)
  .map(([name, what]) => `  ${name.padEnd(30)}${what}`)
  .join("\n")}

An event may come twice; a repeat has the same source and id.

Example:
  exdate follow adjustment-published --group clearing`;

export function declareFollow(exdate: Command): void {
  const from = new Option("--from <where>", "the oldest event, or the next")
    .choices(["start", "now"])
    .default("start");
  // A group's place is kept by the batch, so it could not resume exactly after a limit.
  const group = new Option("--group <name>", "resume where this group stopped").conflicts([
    "from",
    "limit",
  ]);
  const command = exdate
    .command("follow")
    .summary("print a topic's events as JSON lines")
    .description("Prints each event of a topic whole, as one line of JSON, and waits for more.")
    .addArgument(new Argument("<topic>", "without its prefix").choices(Object.keys(TOPICS)))
    .addOption(from)
    .addOption(group)
    .option("--limit <n>", "stop after this many events", wholeNumber(1, 1e9))
    .option("--to-end", "stop at the topic's present end");
  withEngineOptions(command)
    .addHelpText("after", HELP)
    .action(async (topic: Topic, flags: FollowFlags) => {
      const { follow } = await import("./follow.ts");
      await follow(topic, flags);
    });
}
