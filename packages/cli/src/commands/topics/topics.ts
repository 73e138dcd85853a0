import { openKafka } from "@exdate/runtime/kafka";
import { TOPICS } from "@exdate/schemas";
import { kafkaSettings } from "../../engine/cluster-settings.ts";
import { createLog } from "../../engine/log.ts";
import type { KafkaFlags } from "../../options/runtime.ts";
import { print, warn } from "../../terminal/output.ts";
import { renderTable } from "../../terminal/table.ts";

export interface TopicsFlags extends KafkaFlags {
  readonly partitions: number;
  readonly replication?: number;
}

const COLUMNS = [
  "Topic",
  { title: "Partitions", align: "right" },
  { title: "Replicas", align: "right" },
  "Access",
  "Status",
] as const;

export async function createTopics(flags: TopicsFlags): Promise<void> {
  const settings = kafkaSettings(flags);
  const kafka = await openKafka(settings);
  try {
    const reports = await kafka.createTopics({
      partitions: flags.partitions,
      replication: flags.replication,
    });
    const rows = reports.map(({ topic, partitions, replication, created }) => [
      settings.prefix + topic,
      String(partitions),
      String(replication),
      TOPICS[topic].private ? "private" : "public",
      created ? "created" : "exists",
    ]);
    print(renderTable(COLUMNS, rows));
    print("If Kafka enforces ACLs, `exdate topics grants` lists the rights to give.");
    for (const setting of new Set(reports.flatMap(({ refused }) => refused)))
      warn(`Kafka refused the setting ${setting}, so its own default applies`);
    await kafka.checkTopics(createLog({ logLevel: "warn" }));
  } finally {
    await kafka.close();
  }
}
