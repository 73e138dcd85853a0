import { Kafka, logLevel, Partitioners } from "kafkajs";
import { onTestFinished } from "vitest";

/** Kafka's administrator and another system's producer, for the running test. */
export async function outsider(brokers: string) {
  const kafka = new Kafka({ brokers: [brokers], logLevel: logLevel.NOTHING });
  const admin = kafka.admin();
  await admin.connect();
  onTestFinished(() => admin.disconnect());
  return {
    admin,
    /** On a new connection, which knows the partitions as they are now. */
    async send(topic: string, messages) {
      const producer = kafka.producer({ createPartitioner: Partitioners.DefaultPartitioner });
      await producer.connect();
      await producer.send({ topic, messages }).finally(() => producer.disconnect());
    },
    grow: (topic: string, count: number) =>
      admin.createPartitions({ topicPartitions: [{ topic, count }] }),
    /** As Kafka does when the retention is over. */
    async deleteBefore(topic: string, offset: number) {
      await admin.fetchTopicOffsets(topic);
      await admin.deleteTopicRecords({
        topic,
        partitions: [{ partition: 0, offset: `${offset}` }],
      });
    },
  };
}
