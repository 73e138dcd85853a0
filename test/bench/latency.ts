import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { adjust } from "@exdate/domain";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { eventReader, publish, startService } from "@exdate/runtime";
import { workflow } from "@exdate/workflow";
import kafkajs from "kafkajs";
import { inputsOf } from "./calculation.ts";
import { announcementOf, CUT_OFF, closeOf, MORNING, RATIO, range, snapshotOf } from "./data.ts";
import { eventOf, log, openFresh, timed } from "./engine.ts";

const WARM_UP = 5;

function percentile99(times: number[]) {
  const sorted = times.slice(WARM_UP).sort((a, b) => a - b);
  return sorted[Math.ceil(sorted.length * 0.99) - 1];
}

/** Actions are purged and priced beforehand. Timed: the snapshot sent, to the Final Notice in a subscriber's hands. */
export async function latency(options) {
  const shares = range(options.samples + WARM_UP);
  const runtime = await openFresh(options);
  let now = MORNING;
  const clock = { kind: "rehearsal", speed: 1, now: () => now };
  const services = await Promise.all(
    [workflow(), orderBookPurge(), noticePublisher()].map((each) => startService(each, { ...runtime, clock, log })),
  );
  const heard = new EventEmitter().setMaxListeners(0);
  const read = eventReader(["adjustment-published", "purge-confirmed"]);
  const interest = { group: "subscriber", topics: ["adjustment-published", "orders-cancelled"], skipTypes: [] };
  const subscription = await runtime.bus.subscribe(interest, async (batch) => {
    for (const event of batch.map(read)) if (event) heard.emit(`${event.type} ${event.subject}`, event.data);
  });
  const caughtUp = () => Promise.all(services.map((service) => service.caughtUp()));

  await publish(
    runtime.bus,
    shares.flatMap((share) => [eventOf("announced", announcementOf(share)), eventOf("close-reported", closeOf(share))]),
  );
  await caughtUp();
  now = CUT_OFF;
  await Promise.all(shares.map((share) => once(heard, `exdate.purge-confirmed.v1 ${closeOf(share).isin}`)));

  const times = [];
  for (const share of shares) {
    const snapshot = snapshotOf(share, options.series);
    await caughtUp();
    const arrival = once(heard, `exdate.adjustment-published.v1 ${snapshot.isin}`);
    times.push(await timed(() => Promise.all([publish(runtime.bus, [eventOf("snapshot-taken", snapshot)]), arrival])));
    const [{ finalNotice }] = await arrival;
    assert.deepEqual([finalNotice.ratio, finalNotice.series.length], [RATIO, options.series]);
  }
  await Promise.all([subscription, ...services].map((each) => each.stop()));
  await runtime.close();
  return { value: percentile99(times) };
}

/** The snapshot, then the Final Notice twice, as bytes that are never parsed; and the calculation once. */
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
      await consumer.run({ eachMessage: async ({ message }) => void heard.emit(topic, message.value) });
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
