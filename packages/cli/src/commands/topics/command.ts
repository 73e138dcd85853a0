import { type Command, Option } from "commander";
import { setting, wholeNumber, withKafkaOptions } from "../../options/runtime.ts";
import type { GrantsFlags } from "./grants.ts";
import type { TopicsFlags } from "./topics.ts";

export function declareTopics(exdate: Command): void {
  const topics = exdate.command("topics").description("set up the Kafka topics and their rights");
  declareCreate(topics);
  declareGrants(topics);
}

function declareGrants(topics: Command): void {
  const format = new Option(
    "--format <format>",
    "kafka-acls gives that tool's arguments, a call a line",
  );
  topics
    .command("grants")
    .summary("print the rights that each login needs")
    .description("Prints the rights that each role needs under Kafka's ACLs. It changes nothing.")
    .argument("[role...]", "a service, or an outside system's role; by default all")
    .addOption(setting("--topic-prefix <prefix>", "starts every topic and group"))
    .option("--principal <name>", "for kafka-acls, the login that gets them; by default User:ROLE")
    .option("--group <name>", "the group that an outside reader gives; by default its role")
    .addOption(format.choices(["table", "json", "kafka-acls"]).default("table"))
    .action(async (roles: string[], flags: GrantsFlags) => {
      const { printGrants } = await import("./grants.ts");
      printGrants(roles, flags);
    });
}

function declareCreate(topics: Command): void {
  const create = topics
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
