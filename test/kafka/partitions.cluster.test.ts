import { setTimeout as sleep } from "node:timers/promises";
import { openKafka } from "@exdate/runtime/kafka";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { connect } from "../../packages/client/src/index.ts";
import { until } from "../cluster/processes.ts";
import { all, deployment, lacksCluster, servers } from "../support/cluster.ts";
import { startExdate } from "../support/exdate.ts";
import { outsider } from "./admin.ts";

const soon = (check) => vi.waitFor(check, { timeout: 45_000, interval: 50 });
const numbers = (messages) => messages.map(({ value }) => Number.parseInt(value, 10));
const range = (length: number) => Array.from({ length }, (_, n) => n);

/** Copies of one group, each on connections of its own. */
function group(settings, topic = "orders") {
  const joins = [];
  const log = {
    child: () => log,
    info: ({ partitions }) => joins.push(partitions),
    warn: () => undefined,
  };
  return {
    joins,
    async add(handle, topics = [topic]) {
      const { bus, close } = await openKafka(settings.kafka, { log });
      const subscription = await bus.subscribe({ group: "g", topics, skipTypes: [] }, handle);
      onTestFinished(() => subscription.stop().then(close));
      return subscription;
    },
  };
}

describe.skipIf(lacksCluster())("a partition that is added", { timeout: 300_000 }, () => {
  it("is read although the group's leader has nothing of that topic to read", async () => {
    const { settings, prefix } = await deployment({ partitions: 1 });
    const { send, grow } = await outsider(servers().brokers);
    const { joins, add } = group(settings);
    const received = [];
    // The first to join leads.
    await add(async () => undefined, ["decisions"]);
    await until(() => joins.length === 1);
    await add(async (batch) => void received.push(...numbers(batch)));
    await until(() => joins.length === 3);

    await grow(`${prefix}orders`, 2);
    await send(`${prefix}orders`, [{ partition: 1, value: "7" }]);
    await soon(() => expect(received).toEqual([7]));
  });

  it("holds up a timer until its messages are handled", async () => {
    const { settings, prefix } = await deployment({ partitions: 1 });
    const { send, grow } = await outsider(servers().brokers);
    const received = [];
    const copy = await group(settings).add(async (batch) => void received.push(...numbers(batch)));
    await copy.caughtUp();
    await grow(`${prefix}orders`, 2);
    await send(`${prefix}orders`, [{ partition: 1, value: "7" }]);
    await copy.caughtUp();
    expect(received).toEqual([7]);
  });

  it("is read by the client's idle subscribers and by `follow`", async () => {
    const { settings, prefix, env } = await deployment({ partitions: 1 });
    const { send, grow } = await outsider(servers().brokers);
    const topic = `${prefix}market-data`;
    const close = (partition: number) => {
      const data = { isin: "FR0000133308", date: "2021-06-14", close: "10.45" };
      const event = { specversion: "1.0", id: `p${partition}`, source: "feed", data };
      return { partition, value: JSON.stringify({ ...event, type: "exdate.close-reported.v1" }) };
    };
    const received = new Set();
    const client = await connect(settings.kafka);
    onTestFinished(() => client.close());
    for (const _copy of range(3))
      await client.subscribe("close-reported", { group: "g" }, ({ id }) => void received.add(id));
    const follow = startExdate(["follow", "market-data", "--limit", "2"], { env });
    onTestFinished(() => void follow.child.kill());
    await send(topic, [close(0)]);
    await until(() => received.has("p0") && follow.output.stdout.includes("p0"));

    await grow(topic, 2);
    await send(topic, [close(1)]);
    await soon(() => expect(received).toContain("p1"));
    expect((await follow.finished).stdout).toContain('"id":"p1"');
  });

  it("does not let a share's new messages overtake its old ones", async () => {
    const { settings, prefix, bus } = await deployment({ partitions: 1 });
    const { send, grow, admin } = await outsider(servers().brokers);
    const topic = `${prefix}orders`;
    const { add } = group(settings);
    const first = await add(async () => undefined);
    await soon(async () => {
      const [{ partitions }] = await admin.fetchOffsets({ groupId: `${prefix}g`, topics: [topic] });
      expect(partitions[0].offset).toBe("0");
    });
    await first.stop();

    // While the group is down, a backlog of several fetches builds up, and the share then moves.
    for (const n of range(8)) await send(topic, [{ value: `${n}:${"x".repeat(700_000)}` }]);
    await grow(topic, 2);
    await send(topic, [{ partition: 1, value: "8" }]);
    expect(numbers(await all(bus.read(["orders"])))).toEqual(range(9));

    const received = [];
    const slow = async (batch) => void received.push(...(await sleep(400, numbers(batch))));
    const copies = await Promise.all([add(slow), add(slow)]);
    await copies[0].caughtUp();
    expect([...new Set(received)]).toEqual(range(9));
  });
});
