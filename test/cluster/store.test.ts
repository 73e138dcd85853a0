import { randomBytes } from "node:crypto";
import { liveClock, replayClock } from "@exdate/runtime";
import { openCluster, rebuildCluster } from "@exdate/runtime/cluster";
import { pino } from "pino";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { all, deployment, lacksCluster, local, redisClient, servers } from "../support/cluster.ts";
import { silent } from "../support/replay.ts";
import { eventually } from "./processes.ts";

const place = { service: "s", scope: "FR0000133308" };
const message = (value: string) => ({ topic: "lifecycle", key: place.scope, value });
const texts = (messages) => messages.map(({ value }) => value.toString());

async function commit(store, change, scope = place.scope) {
  const { version } = await store.open({ ...place, scope }, []);
  return store.commit("s", [
    { scope, version, inbox: [], rows: [], timers: [], messages: [], ...change },
  ]);
}

async function lose(settings) {
  await redisClient().flushall();
  return rebuildCluster(settings, silent);
}

describe.skipIf(lacksCluster())("the store in Redis", { timeout: 300_000 }, () => {
  it("leaves a live copy its messages, and hands them on as soon as it is gone", async () => {
    const { open } = await deployment();
    const [first, second] = [await open(), await open()];
    await commit(first.store, { messages: [message("m")] });
    expect(await second.store.unsent("s", 10)).toEqual([]);
    await first.close();
    const leftovers = await vi.waitUntil(async () => (await second.store.unsent("s", 10))[0], {
      timeout: 5000,
    });
    expect(leftovers.message.value).toBe("m");
  });

  it("sends a frozen copy's messages before it lets another build on its commit", async () => {
    const { open, bus } = await deployment();
    const [frozen, other] = [await open(), await open()];
    await commit(frozen.store, { inbox: ["id"], messages: [message("m")] });
    expect((await other.store.open(place, ["id"])).seen).toEqual(new Set(["id"]));
    expect(texts(await all(bus.read(["lifecycle"])))).toEqual(["m"]);
  });

  it("logs a claim once, so that compaction leaves it at the changelog's beginning", async () => {
    const { open, bus } = await deployment();
    for (const { store } of [await open(), await open()]) await liveClock(store);
    const logged = texts(await all(bus.read(["changelog"])));
    expect(logged.filter((text) => text.includes("live"))).toHaveLength(1);
  });

  it("writes once when a commit's script is run twice", async () => {
    const { open } = await deployment();
    const { store } = await open();
    // From its second use on, a script goes by its hash.
    await commit(store, { inbox: ["first"] });
    const [redis, monitor] = [redisClient(), await redisClient().monitor()];
    onTestFinished(() => monitor.disconnect());
    const commands = [];
    monitor.on("monitor", (_time, words) => commands.push(words));
    await commit(store, { rows: [["t:a", "1"]] });
    const [name, ...words] = await vi.waitUntil(() =>
      commands.find((each) => each[0] === "evalsha" && each.includes("t:a")),
    );
    const before = await store.open(place, []);
    expect(await redis.call(name, ...words)).toEqual([1]);
    expect(await store.open(place, [])).toEqual(before);
  });

  it("after a rebuild, has to send only what is on no topic", async () => {
    const { open, settings, bus } = await deployment();
    const before = await open();
    await commit(before.store, { messages: [message("sent"), message("not sent")] });
    await bus.send([message("sent")]);
    await before.close();
    expect(await lose(settings)).toMatchObject([{ unsent: 1 }]);
    const { store } = await open();
    expect(texts((await store.unsent("s", 10)).map((entry) => entry.message))).toEqual([
      "not sent",
    ]);
  });

  it("refuses a step that began before a rebuild, then goes on", async () => {
    const { open, settings } = await deployment();
    const { store } = await open();
    await liveClock(store);
    await commit(store, { rows: [["t:a", "1"]] });
    const { version } = await store.open(place, []);
    await redisClient().flushall();
    await expect(store.get(place, ["t:a"])).rejects.toThrow(/has lost data/);
    await expect(store.get(place, ["t:a"])).rejects.toThrow(/is empty.*exdate rebuild/);
    await rebuildCluster(settings, silent);

    const stale = {
      scope: place.scope,
      version,
      inbox: [],
      rows: [["t:a", "2"]],
      timers: [],
      messages: [],
    };
    expect((await eventually(() => store.commit("s", [stale]))).conflicts).toEqual([place.scope]);
    expect(await store.get(place, ["t:a"])).toEqual(["1"]);
    await expect(replayClock(store)).rejects.toThrow(/has run live/);
    expect(await rebuildCluster(settings, silent)).toBeUndefined();
  });

  it("rebuilds rows of many megabytes from a compacted changelog, twice", async () => {
    const { open, settings, bus, prefix } = await deployment();
    const eager = "segment.ms=100,min.cleanable.dirty.ratio=0.01,delete.retention.ms=1";
    const topic = ["--bootstrap-server", servers().brokers, "--topic", `${prefix}changelog`];
    await local(["tool", "configs", ...topic, "--alter", "--add-config", eager]);
    let { store } = await open();
    await commit(store, { inbox: ["id"], rows: [["t:gone", "1"]], timers: [["ring", 5]] });
    let large = "";
    for (let round = 0; round < 10; round++) {
      large = randomBytes(2_000_000).toString("base64");
      await commit(store, { rows: Object.entries({ "t:large": large, "t:gone": null }) });
    }
    // 20 MB were written. A snapshot and the entries since take at most three times the state's 2
    // MB.
    await eventually(async () => {
      await commit(store, { inbox: ["roll"] }, "other");
      const bytes = (await all(bus.read(["changelog"]))).reduce(
        (sum, { value }) => sum + value.length,
        0,
      );
      expect(bytes).toBeLessThan(6_500_000);
    });

    for (const round of ["1", "2"]) {
      await lose(settings);
      ({ store } = await open());
      const [stored, ...others] = await store.get(place, ["t:large", "t:gone", "t:round"]);
      expect([stored === large, ...others]).toEqual([
        true,
        undefined,
        round === "1" ? undefined : "1",
      ]);
      expect((await store.open(place, ["id"])).seen.size).toBe(1);
      expect(await store.nextTimers("s", 9)).toEqual([
        { scope: place.scope, name: "ring", dueAt: 5 },
      ]);
      await commit(store, { rows: [["t:round", round]] });
    }
  });

  it("refuses a store of a later format", async () => {
    const { open, prefix } = await deployment();
    await redisClient().hset(`${prefix}{0}:store`, "format", 99);
    await expect(open()).rejects.toThrow(/has format 99/);
  });

  it("stops a running copy when a later release takes the store", async () => {
    const [{ open, prefix }, redis] = [await deployment(), redisClient()];
    const { store } = await open();
    await redis.hset(`${prefix}{0}:store`, "format", 99);
    for (const key of await redis.keys(`${prefix}*:generation`)) await redis.incr(key);
    await eventually(() =>
      expect(commit(store, { inbox: ["id"] })).rejects.toThrow(/has format 99/),
    );
    expect(await redis.keys(`${prefix}*:s:*`)).toEqual([]);
  });

  it("warns of a Redis that is not durable, and says what to set", async () => {
    const [{ settings }, redis] = [await deployment(), redisClient()];
    const lines = [];
    const log = pino({}, { write: (line) => lines.push(JSON.parse(line).msg) });
    await (await openCluster(settings, { log })).close();
    expect(lines).toEqual([]);
    onTestFinished(() => redis.config("SET", "appendfsync", "always"));
    await redis.config("SET", "appendfsync", "everysec");
    await (await openCluster(settings, { log })).close();
    expect(lines).toEqual([expect.stringMatching(/is not durable: set "appendfsync always"$/)]);
  });
});
