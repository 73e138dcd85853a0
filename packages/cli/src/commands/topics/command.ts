import type { Command } from "commander";
import { setting, wholeNumber, withKafkaOptions } from "../../options/runtime.ts";
import type { TopicsFlags } from "./topics.ts";

export function declareTopics(exdate: Command): void {
  const create = exdate
    .command("topics")
    .description("set up the Kafka topics")
    .command("create")
    .summary("create the topics that are missing")
    .description(
      "Creates the missing topics, each with its retention. Those that exist are left as they are.",
    )
    .addOption(
      setting("--partitions <n>", "the most copies of a service that can share the work")
        .argParser(wholeNumber(1, 1000))
        .default(6),
    )
    .addOption(
      setting(
        "--replication <n>",
        "copies of each message (default: 3, or one a broker if there are fewer)",
      ).argParser(wholeNumber(1, 99)),
    );
  withKafkaOptions(create).action(async (flags: TopicsFlags) => {
    const { createTopics } = await import("./topics.ts");
    await createTopics(flags);
  });
}
