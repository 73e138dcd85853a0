import { setTimeout as sleep } from "node:timers/promises";
import { openKafka } from "@exdate/runtime/kafka";
import { Kafka, logLevel, Partitioners } from "kafkajs";
import { describe, expect, it, onTestFinished } from "vitest";
import { all, deployment, lacksCluster, local, servers } from "../support/cluster.ts";
import { until } from "./processes.ts";

const interest = { group: "g", topics: ["orders"], skipTypes: [] };
const texts = (messages) => messages.map(({ value }) => value.toString());
const numbered = (count: number) =>
  Array.from({ length: count }, (_, n) => ({ topic: "orders", key: `${n}`, value: `${n}` }));

async function subscribed(bus, handle) {
  const subscription = await bus.subscribe(interest, handle);
  onTestFinished(() => subscription.stop());
  return subscription;
}

describe.skipIf(lacksCluster())("the bus on Kafka", { timeout: 300_000 }, () => {
  it("reads what Java's producer compressed with each codec", async () => {
    const { bus, prefix } = await deployment();
    const codecs = ["gzip", "snappy", "lz4", "zstd"];
    // Several of each codec's blocks.
    const lines = (codec: string) => [codec, `${codec} é `.repeat(30_000)];
    const topic = ["--bootstrap-server", servers().brokers, "--topic", `${prefix}orders`];
    for (const codec of codecs) {
      await local(
        ["tool", "console-producer", ...topic, "--compression-codec", codec],
        `${lines(codec).join("\n")}\n`,
      );
    }
    const received = [];
    await (await subscribed(bus, async (batch) => void received.push(...texts(batch)))).caughtUp();
    expect(received.sort()).toEqual(codecs.flatMap(lines).sort());
  });

  it("passes over an aborted transaction, and catches up beyond its markers", async () => {
    const { bus, prefix } = await deployment({ partitions: 1 });
    const producer = new Kafka({
      brokers: [servers().brokers],
      logLevel: logLevel.NOTHING,
    }).producer({
      transactionalId: prefix,
      createPartitioner: Partitioners.DefaultPartitioner,
    });
    await producer.connect();
    onTestFinished(() => producer.disconnect());
    for (const ending of ["abort", "commit"]) {
      const transaction = await producer.transaction();
      await transaction.send({ topic: `${prefix}orders`, messages: [{ value: ending }] });
      await transaction[ending]();
    }
    const received = [];
    const subscription = await subscribed(
      bus,
      async (batch) => void received.push(...texts(batch)),
    );
    await until(() => received.length > 0);
    await subscription.caughtUp();
    expect(received).toEqual(["commit"]);
  });

  it("splits a send that is larger than the broker's limit, and keeps its order", async () => {
    const { bus } = await deployment();
    const values = Array.from({ length: 8 }, (_, n) =>
      `${n}`.repeat(n % 2 ? 10 : bus.maxMessageBytes),
    );
    await bus.send(values.map((value) => ({ topic: "orders", key: "one", value })));
    expect(texts(await all(bus.read(["orders"]))).map((text, n) => text === values[n])).toEqual(
      values.map(() => true),
    );
  });

  it("commits no offset for a batch that failed, and none is lost by a stop", async () => {
    const { bus } = await deployment();
    await bus.send(numbered(5));
    let attempts = 0;
    const failing = await subscribed(bus, () => Promise.reject(new Error(`attempt ${++attempts}`)));
    await until(() => attempts > 1);
    await failing.stop();

    const received = [];
    for (let round = 0; round < 2; round++) {
      const subscription = await subscribed(
        bus,
        async (batch) => void received.push(...texts(batch)),
      );
      await subscription.caughtUp();
      await subscription.stop();
    }
    expect(received.sort()).toEqual(texts(numbered(5)));
  });

  it("keeps its partitions through a batch that outlasts the session, and waits for it as a group", async () => {
    const { settings } = await deployment({ partitions: 1 });
    const joins = [];
    const log = {
      child: () => log,
      info: ({ partitions }) => joins.push(partitions),
      warn: () => undefined,
    };
    const { bus, close } = await openKafka({ ...settings.kafka, sessionTimeoutMs: 6000 }, { log });
    onTestFinished(close);
    const handled = [];
    const slow = async (batch) => void handled.push(await sleep(8000, texts(batch)));
    const copies = [await subscribed(bus, slow)];
    await until(() => joins.length === 1);
    copies.push(await subscribed(bus, slow));
    await until(() => joins.length === 3);

    await bus.send(numbered(1));
    expect(await copies[0].lag()).toBe(1);
    expect(
      await Promise.all(copies.map((copy) => copy.caughtUp().then(() => [...handled]))),
    ).toEqual([[["0"]], [["0"]]]);
    expect(joins).toHaveLength(3);
  });
});
