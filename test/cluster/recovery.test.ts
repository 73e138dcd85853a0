import { randomBytes } from "node:crypto";
import { publish } from "@exdate/runtime";
import { openCluster, rebuildCluster } from "@exdate/runtime/cluster";
import { describe, expect, it, onTestFinished } from "vitest";
import { all, deployment, lacksCluster } from "../support/cluster.ts";
import { fillUp, lacksSmallDisk, smallDisk } from "../support/disk.ts";
import { startExdate } from "../support/exdate.ts";
import { freePorts } from "../support/ports.ts";
import { silent } from "../support/replay.ts";
import { announcement, isinOf, rehearsal } from "./market.ts";
import { eventually, serviceProcess, until, watch } from "./processes.ts";
import { redisServer, sentinelGroup, sentinelOf } from "./redis-servers.ts";

const exdate = (env, ...args: string[]) => startExdate(args, { env }).finished;
const place = (scope: string) => ({ service: "s", scope });
const BEHIND = /is behind the changelog.*exdate rebuild/;

async function commit(store, scope: string, change) {
  const { version } = await store.open(place(scope), []);
  const nothing = { inbox: [], rows: [], timers: [], messages: [] };
  return store.commit("s", [{ scope, version, ...nothing, ...change }]);
}
const put = (store, scope, value) => commit(store, scope, { rows: [["t:a", value]] });
const get = async (store, scope) => (await eventually(() => store.get(place(scope), ["t:a"])))[0];

async function onOwnRedis() {
  const redis = await redisServer();
  return { redis, ...(await deployment({ redisUrl: redis.url })) };
}

describe.skipIf(lacksCluster())(
  "a Redis that is behind the changelog",
  { timeout: 300_000 },
  () => {
    it("is found out by status and rebuild, and repaired by a service", async () => {
      const { redis, bus, env: settings } = await onOwnRedis();
      const env = { ...settings, ...rehearsal(36_000), EXDATE_RUNTIME: "cluster" };
      const seen = watch(bus, ["action-changed"]);
      const shares = Array.from({ length: 20 }, (_, number) => isinOf(number));
      const workflow = serviceProcess("workflow", env);
      await workflow.joined();
      const copy = redis.backUp();
      await publish(
        bus,
        shares.map((isin) => announcement(isin)),
      );
      await until(() => new Set(seen("action-changed").map(({ data }) => data.isin)).size === 20);
      workflow.child.kill("SIGTERM");
      await workflow.finished;
      const listed = async () => JSON.parse((await exdate(env, "status", "--json")).stdout).length;

      await redis.restore(copy);
      expect(await exdate(env, "status")).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(BEHIND),
      });
      expect((await exdate(env, "rebuild")).stdout).toContain("Redis is rebuilt");
      expect(await listed()).toBe(20);

      await redis.restore(copy);
      await serviceProcess("notice-publisher", env).joined();
      expect(await listed()).toBe(20);
      expect((await exdate(env, "rebuild")).stdout).toContain("in step");
    });

    it("is found out by one commit of one share, however much came after it", async () => {
      const { redis, open, bus, settings } = await onOwnRedis();
      const first = await open();
      await put(first.store, "A", "1");
      const copy = redis.backUp();
      await put(first.store, "A", "2");
      await first.close();
      await bus.send(Array(3000).fill({ topic: "changelog", key: "a stranger's", value: "-" }));
      await redis.restore(copy);
      await expect(openCluster(settings, { log: silent, readOnly: true })).rejects.toThrow(BEHIND);
      expect(await get((await open()).store, "A")).toBe("2");
    });

    it("is repaired under a running copy, with deletions, timers, inbox and unsent messages", async () => {
      const { redis, open, bus } = await onOwnRedis();
      const { store } = await open();
      const message = (value) => ({ topic: "lifecycle", value });
      const both = Object.entries({ "t:a": "1", "t:b": "1" });
      for (const scope of ["A", "LARGE"])
        await commit(store, scope, { rows: both, timers: [["old", 1]] });
      const { outbox } = await commit(store, "SENT", { messages: [message("sent")] });
      const copy = redis.backUp();
      await bus.send([message("sent")]);
      await store.acknowledge("s", outbox);

      const change = { inbox: ["id"], timers: Object.entries({ old: null, new: 2 }) };
      await commit(store, "A", { ...change, rows: [["t:a", null]], messages: [message("unsent")] });
      // So large that a snapshot replaces the scope's entries.
      const large = JSON.stringify(randomBytes(1_500_000).toString("base64"));
      await commit(store, "LARGE", {
        ...change,
        rows: Object.entries({ "t:a": null, "t:b": large }),
      });
      await redis.restore(copy);

      expect([await get(store, "A"), await get(store, "LARGE")]).toEqual([undefined, undefined]);
      expect(await store.get(place("A"), ["t:b"])).toEqual(["1"]);
      expect((await store.get(place("LARGE"), ["t:b"]))[0] === large).toBe(true);
      expect((await store.nextTimers("s", 9)).map(({ name }) => name)).toEqual(["new", "new"]);
      expect((await store.unsent("s", 9)).map(({ message }) => message.value)).toEqual(["unsent"]);
      expect((await store.open(place("LARGE"), ["id"])).seen.size).toBe(1);
    });

    it("is compared only from its checkpoint on", async () => {
      const { redis, open, bus } = await onOwnRedis();
      const { store } = await open();
      for (let scope = 0; scope < 50; scope++) await put(store, `S${scope}`, "1");
      await open();
      await put(store, "S0", "2");
      await redis.call("CONFIG", "RESETSTAT");
      await open();
      expect((await all(bus.read(["changelog"]))).length).toBeGreaterThan(50);
      expect(await redis.call("INFO", "commandstats")).toContain("cmdstat_hget:calls=1,");
    });

    it("is found out with no reconnection too, by the audit that moves the checkpoint on", async () => {
      const { redis, settings, prefix } = await onOwnRedis();
      const { store, close } = await openCluster(settings, { log: silent, auditMs: 200 });
      onTestFinished(close);
      const checkpoint = () => redis.call("HGET", `${prefix}{0}:store`, "checkpoint");
      const first = await checkpoint();
      await put(store, "A", "1");
      await eventually(async () => expect(await checkpoint()).not.toBe(first));
      await redis.call("SAVE");
      await put(store, "A", "2");
      await redis.call("DEBUG", "RELOAD", "NOSAVE");
      await eventually(async () => expect(await get(store, "A")).toBe("2"));
    });

    it("is kept as it is by a rebuild that finds a gap in the changelog", async () => {
      const { redis, open, bus, settings, prefix } = await onOwnRedis();
      const first = await open();
      await put(first.store, "A", "1");
      const { key } = (await all(bus.read(["changelog"]))).at(-1);
      await put(first.store, "A", "2");
      const copy = redis.backUp();
      await put(first.store, "B", "1");
      await first.close();
      await bus.send([{ topic: "changelog", key, value: "" }]);
      await redis.restore(copy);
      await expect(rebuildCluster(settings, silent)).rejects.toThrow(/lacks version .* of s's A/);
      expect(await redis.call("KEYS", `${prefix}*:s:rows:A`)).toHaveLength(1);
    });
  },
);

describe.skipIf(lacksCluster())("a failover", { timeout: 300_000 }, () => {
  it("that drops the last writes is repaired by the copies, side by side", async () => {
    const group = await sentinelGroup();
    const { open } = await deployment({ redisUrl: group.url });
    const stores = (await Promise.all([open(), open(), open()])).map(({ store }) => store);
    for (const [round, how] of ["kill", "freeze"].entries()) {
      const writeAll = () =>
        Promise.all(stores.map((store, n) => eventually(() => put(store, `S${n}`, `${round}`))));
      await group.failOverDropping(writeAll, how);
      const values = stores.flatMap((store) => stores.map((_, n) => get(store, `S${n}`)));
      expect(await Promise.all(values)).toEqual(Array(9).fill(`${round}`));
    }
  });

  it("lets no copy finish a commit on an old primary that still answers", async () => {
    const { redis: old, open, settings } = await onOwnRedis();
    const { store: cutOff } = await open();
    await put(cutOff, "A", "0");
    const promoted = await redisServer();
    await promoted.restore(old.backUp());

    // The copy that is cut off counts on, while another starts on the new primary.
    let accepted = 0;
    const counting = (async () => {
      for (; accepted < 100_000; accepted++) await put(cutOff, "A", `${accepted + 1}`);
    })().catch(async (error) => {
      await old.kill();
      return error;
    });
    const onPromoted = { ...settings, redis: { url: promoted.url } };
    const { store, close } = await openCluster(onPromoted, { log: silent });
    expect((await counting).message).toMatch(/another Redis may have taken over/);
    expect(Number(await get(store, "A"))).toBeGreaterThanOrEqual(accepted);

    await put(store, "A", '"after"');
    await close();
    await old.start();
    expect(await get(cutOff, "A")).toBe('"after"');
  });
});

describe.skipIf(lacksCluster())("Redis's address", { timeout: 300_000 }, () => {
  const opening = async (redis) =>
    openCluster({ ...(await deployment()).settings, redis }, { log: silent });

  it("is refused if it leads to a Redis Cluster", async () => {
    // By default its second port lies among those that the system hands to clients.
    const [port] = await freePorts(1);
    const { url } = await redisServer({
      settings: ["cluster-enabled yes", `cluster-port ${port}`],
    });
    await expect(opening({ url })).rejects.toThrow(/is a Redis Cluster.*with Sentinel/);
  });

  it("says what is wrong with a Sentinel's", async () => {
    const primary = await redisServer();
    await expect(opening(await sentinelOf(primary))).rejects.toThrow(/give it as redis\+sentinel/);
    const { port } = await sentinelOf(primary, ["requirepass right"]);
    const [nobody, url] = [await redisServer(), `127.0.0.1:${port}`];
    await nobody.kill();
    const as = (name, password) =>
      opening({
        url: `redis+sentinel://127.0.0.1:${nobody.port},${url}/${name}`,
        sentinelLogin: { password },
      });
    await expect(as("exdate", "wrong")).rejects.toThrow(/Sentinel refused the login/);
    await expect(as("other", "right")).rejects.toThrow(/knows no primary of that name/);
    await (await as("exdate", "right")).close();
  });
});

it.skipIf(lacksCluster() || lacksSmallDisk())(
  "/healthz is 503 while Redis's disk is full",
  { timeout: 300_000 },
  async () => {
    const home = smallDisk();
    const redis = await redisServer({ home, settings: ["appendonly yes", 'save ""'] });
    const { env } = await deployment({ redisUrl: redis.url });
    const gateway = serviceProcess("gateway", env);
    await gateway.joined();
    const [api] = await eventually(() => /http\S+/.exec(gateway.output.stdout));
    const statuses = async () => [
      (await gateway.get("/healthz")).status,
      (await fetch(new URL("/healthz", api))).status,
    ];
    expect(await statuses()).toEqual([200, 200]);
    fillUp(home);
    await redis.call("SET", "filler", "x".repeat(100_000));
    await eventually(async () => expect(await statuses()).toEqual([503, 503]));
  },
);
