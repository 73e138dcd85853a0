import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { adjust } from "@exdate/domain";
import { eventReader, nameOf, publish, topicsOf } from "@exdate/runtime";
import kafkajs from "kafkajs";
import { inputsOf } from "./calculation.ts";
import { announcementOf, CUT_OFF, closeOf, RATIO, range, snapshotOf } from "./data.ts";
import { eventOf, openFresh, timed } from "./engine.ts";

const WARM_UP = 5;
const MS_TO_CUT_OFF = 8000;

function percentile99(times: number[]) {
  const sorted = times.slice(WARM_UP).sort((a, b) => a - b);
  return sorted[Math.ceil(sorted.length * 0.99) - 1];
}

/**
 * Each service is the built command in a process of its own, on a clock that soon reaches the
 * cut-off.
 */
function startServices({ brokers, redisUrl }, prefix: string) {
  const servers = ["--kafka-brokers", brokers, "--redis-url", redisUrl, "--topic-prefix", prefix];
  const clock = [
    "--rehearse-from",
    new Date(CUT_OFF - MS_TO_CUT_OFF).toISOString(),
    "--log-level",
    "error",
  ];
  const children = ["workflow", "order-book-purge", "notice-publisher"].map((name) =>
    spawn(process.execPath, ["dist/exdate.js", "service", name, ...servers, ...clock], {
      stdio: "inherit",
    }),
  );
  process.on("exit", () => {
    for (const child of children) child.kill();
  });
}

/**
 * Actions are purged and priced beforehand. Timed: the snapshot sent, to the Final Notice in a
 * subscriber's hands.
 */
export async function latency(options) {
  const shares = range(options.samples + WARM_UP);
  const { bus, prefix } = await openFresh(options);
  const heard = new EventEmitter().setMaxListeners(0);
  const names = ["adjustment-published", "purge-confirmed", "payments-computed"];
  const read = eventReader(names);
  await bus.subscribe(
    { group: "subscriber", topics: topicsOf(names), skipTypes: [] },
    async (batch) => {
      for (const event of batch.map(read))
        if (event) heard.emit(`${nameOf(event)} ${event.subject}`, event.data);
    },
  );

  await publish(
    bus,
    shares.flatMap((share) => [
      eventOf("announced", announcementOf(share)),
      eventOf("close-reported", closeOf(share)),
    ]),
  );
  startServices(options, prefix);
  await Promise.all(shares.map((share) => once(heard, `purge-confirmed ${closeOf(share).isin}`)));

  const times = [];
  for (const share of shares) {
    const snapshot = snapshotOf(share, options.series);
    const arrival = once(heard, `adjustment-published ${snapshot.isin}`);
    const lastStep = once(heard, `payments-computed ${snapshot.isin}`);
    times.push(
      await timed(() =>
        Promise.all([publish(bus, [eventOf("snapshot-taken", snapshot)]), arrival]),
      ),
    );
    const [[{ finalNotice }]] = await Promise.all([arrival, lastStep]);
    assert.deepEqual([finalNotice.ratio, finalNotice.series.length], [RATIO, options.series]);
  }
  return { value: percentile99(times) };
}

/**
 * The snapshot, then the Final Notice twice, as bytes that are never parsed; and the calculation
 * once.
 */
export async function bareHops({ brokers, samples, series }) {
  const kafka = new kafkajs.Kafka({ brokers: [brokers], logLevel: kafkajs.logLevel.NOTHING });
  const topics = range(3).map(() => `bench-hop-${randomBytes(4).toString("hex")}`);
  const admin = kafka.admin();
  await admin.createTopics({ topics: topics.map((topic) => ({ topic })), waitForLeaders: false });
  while (!(await admin.fetchTopicMetadata({ topics }).catch(() => undefined)));
  const producer = kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
  await producer.connect();
  const heard = new EventEmitter().setMaxListeners(0);
  const consumers = await Promise.all(
    topics.map(async (topic) => {
      const consumer = kafka.consumer({ groupId: topic, maxWaitTimeInMs: 500 });
      await consumer.subscribe({ topic, fromBeginning: true });
      await consumer.run({
        eachMessage: async ({ message }) => void heard.emit(topic, message.value),
      });
      return consumer;
    }),
  );
  async function hop(topic: string, value: Buffer) {
    const [[received]] = await Promise.all([
      once(heard, topic),
      producer.send({ topic, acks: -1, messages: [{ value }] }),
    ]);
    assert.equal(received.length, value.length);
  }

  const times = [];
  for (const share of range(samples + WARM_UP)) {
    const inputs = inputsOf(share, series);
    const [snapshot, notice] = [snapshotOf(share, series), adjust(inputs)].map((each) =>
      Buffer.from(JSON.stringify(each)),
    );
    times.push(
      await timed(async () => {
        await hop(topics[0], snapshot);
        adjust(inputs);
        await hop(topics[1], notice);
        await hop(topics[2], notice);
      }),
    );
  }
  await Promise.all([admin, producer, ...consumers].map((each) => each.disconnect()));
  return { value: percentile99(times) };
}
