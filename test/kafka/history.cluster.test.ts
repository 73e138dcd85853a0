import { createLoop, liveClock } from "@exdate/runtime";
import { ConfigResourceTypes } from "kafkajs";
import { describe, expect, it, onTestFinished } from "vitest";
import { connect } from "../../packages/client/src/index.ts";
import { until } from "../cluster/processes.ts";
import { deployment, lacksCluster, local, servers } from "../support/cluster.ts";
import { startExdate } from "../support/exdate.ts";
import { silent } from "../support/replay.ts";
import { outsider } from "./admin.ts";

const DAY_MS = 86_400_000;
const CLOSE = { isin: "FR0000133308", date: "2021-06-14", close: "10.45" };

function configure(topic: string, setting: string) {
  const where = ["--bootstrap-server", servers().brokers, "--topic", topic];
  return local(["tool", "configs", ...where, "--alter", "--add-config", setting]);
}

describe.skipIf(lacksCluster())("published notices", { timeout: 300_000 }, () => {
  it("are kept for ever, and a topic that would delete them is pointed out", async () => {
    const { prefix, env } = await deployment();
    const { admin } = await outsider(servers().brokers);
    const name = `${prefix}adjustment-published`;
    const configNames = ["retention.ms", "retention.bytes"];
    const { resources } = await admin.describeConfigs({
      resources: [{ type: ConfigResourceTypes.TOPIC, name, configNames }],
    });
    expect(resources[0].configEntries.map(({ configValue }) => configValue)).toEqual(["-1", "-1"]);

    const create = () => startExdate(["topics", "create"], { env }).finished;
    expect(await create()).toMatchObject({ code: 0, stderr: "" });
    await configure(name, `retention.ms=${30 * DAY_MS}`);
    expect((await create()).stderr).toMatch(/adjustment-published.*set retention.ms .*to -1/);
  });

  it("are not handled again by a service that has forgotten their ids", async () => {
    const { prefix, open } = await deployment({ partitions: 1 });
    const topic = `${prefix}adjustment-published`;
    await configure(topic, "message.timestamp.type=CreateTime");
    const aged = (days: number) => ({
      value: `${days}`,
      timestamp: `${Date.now() - days * DAY_MS}`,
    });
    await (await outsider(servers().brokers)).send(topic, [aged(46), aged(40)]);

    const runtime = await open();
    const { interest } = createLoop(
      { name: "reader", reads: ["adjustment-published"], onEvent: async () => undefined },
      { ...runtime, clock: await liveClock(runtime.store), log: silent },
    );
    async function receivedBy(reader) {
      const received = [];
      const subscription = await runtime.bus.subscribe(reader, async (batch) => {
        received.push(...batch.map(({ value }) => String(value)));
      });
      await subscription.caughtUp().finally(subscription.stop);
      return received;
    }
    expect(await receivedBy(interest)).toEqual(["40"]);
    const subscriber = { group: "clearing", topics: interest.topics, skipTypes: [] };
    expect(await receivedBy(subscriber)).toEqual(["46", "40"]);
  });
});

describe.skipIf(lacksCluster())("a gap", { timeout: 300_000 }, () => {
  it("is told to a subscriber who starts or resumes past it, and to no other", async () => {
    const { settings, prefix, env } = await deployment({ partitions: 1 });
    const { deleteBefore } = await outsider(servers().brokers);
    const client = await connect(settings.kafka);
    onTestFinished(() => client.close());
    const submit = (id: string) => client.submit("close-reported", CLOSE, { id });
    async function heardBy(group: string, last: string) {
      const heard = [];
      const onError = ({ code, message }) => heard.push(`${code}: ${message}`);
      const { stop } = await client.subscribe("close-reported", { group, onError }, ({ id }) => {
        heard.push(id);
      });
      await until(() => heard.includes(last));
      await stop();
      return heard;
    }

    await submit("0");
    expect(await heardBy("away", "0")).toEqual(["0"]);
    for (const id of ["1", "2", "3"]) await submit(id);
    await deleteBefore(`${prefix}market-data`, 3);

    const gap = (from: number) =>
      expect.stringMatching(`^gap: .*market-data/0 .*offsets ${from} to 2`);
    expect(await heardBy("away", "3")).toEqual([gap(1), "3"]);
    expect(await heardBy("new", "3")).toEqual([gap(0), "3"]);
    await submit("4");
    expect(await heardBy("new", "4")).toEqual(["4"]);

    const follow = async (...flags: string[]) =>
      (await startExdate(["follow", "market-data", "--to-end", ...flags], { env }).finished).stderr;
    expect(await follow()).toMatch(/offsets 0 to 2/);
    expect(await follow("--group", "g")).toMatch(/offsets 0 to 2/);
    expect(await follow("--from", "now")).toBe("");
  });
});
