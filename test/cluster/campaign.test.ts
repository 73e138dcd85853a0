import { setTimeout as sleep } from "node:timers/promises";
import { publish } from "@exdate/runtime";
import { rebuildCluster } from "@exdate/runtime/cluster";
import { describe, expect, it, onTestFinished } from "vitest";
import { deployment, lacksCluster, local, signalServer } from "../support/cluster.ts";
import { silent } from "../support/replay.ts";
import { announcement, book, isinOf, marketData, RATIO, rehearsal } from "./market.ts";
import { distinct, eventually, SERVICES, serviceProcess, until, watch } from "./processes.ts";
import { sentinelGroup } from "./redis-servers.ts";

// `npm run campaign` runs this with 2,000 actions, and so with many more faults.

const ACTIONS = Number(process.env.EXDATE_CAMPAIGN_ACTIONS ?? 120);
const SHARES = Array.from({ length: ACTIONS }, (_, number) => isinOf(number));
/** Each wave of announcements, and of prices, is struck by one fault. Larger waves mean fewer. */
const WAVE = Number(process.env.EXDATE_CAMPAIGN_WAVE ?? Math.min(100, Math.ceil(ACTIONS / 3)));
const WAVES = Array.from({ length: Math.ceil(ACTIONS / WAVE) }, (_, wave) =>
  SHARES.slice(wave * WAVE, (wave + 1) * WAVE),
);
const SECONDS_A_WAVE = 15;

/** Two copies of each service, on Kafka and on Redis under Sentinel, and what can befall them. */
async function system() {
  const redis = await sentinelGroup();
  const cluster = await deployment({ partitions: 4, redisUrl: redis.url });
  onTestFinished(() => local(["up"]));
  const env = {
    ...cluster.env,
    ...rehearsal(WAVES.length * SECONDS_A_WAVE),
    EXDATE_SESSION_TIMEOUT: "6",
    EXDATE_START_TIMEOUT: "300",
  };
  const everyCopy = [];
  function startAll() {
    everyCopy.push(...SERVICES.map((name) => serviceProcess(name, env)));
    return everyCopy.slice(-SERVICES.length);
  }
  const sets = [startAll(), startAll()];
  const signal = (copies, name) => copies.map(({ child }) => child.kill(name));
  await Promise.all(everyCopy.map((copy) => copy.joined()));
  const backups = [(await redis.settled()).primary.backUp()];

  // Each starts some work, and strikes at the first sign of it.
  const faults = {
    async "services killed"(begin) {
      await begin();
      signal(sets.shift(), "SIGKILL");
      sets.push(startAll());
    },
    "primary killed, with its last writes lost": (begin) => redis.failOverDropping(begin, "kill"),
    async "older Redis restored"(begin) {
      const { primary, replica } = await redis.settled();
      backups.push(primary.backUp());
      await begin();
      await replica.kill();
      // By turns, a copy of a moment ago and one from before several repairs.
      await primary.restore(backups.at(backups.length % 2 === 0 ? -1 : -3));
      await replica.start();
    },
    async "Kafka killed"(begin) {
      await begin();
      signalServer("kafka", "SIGKILL");
      await local(["down", "kafka"]);
      await local(["up", "kafka"]);
    },
    async "services frozen"(begin) {
      await begin();
      signal(sets[0], "SIGSTOP");
      // Past the session timeout, and past the lease on a pending commit.
      await sleep(11_000);
      signal(sets[0], "SIGCONT");
    },
    "primary frozen, with its last writes lost": (begin) => redis.failOverDropping(begin, "freeze"),
  };
  return { ...cluster, redis, faults, everyCopy, running: () => sets.flat() };
}

function expectEachDoneOnce(seen) {
  const byShare = (name) => {
    const events = new Map(SHARES.map((isin) => [isin, []]));
    for (const { data } of distinct(seen(name))) events.get(data.isin).push(data);
    return [...events.values()];
  };
  for (const notices of byShare("adjustment-published"))
    expect(notices).toMatchObject([{ finalNotice: { version: 1, ratio: RATIO } }]);
  for (const chunks of byShare("orders-cancelled")) {
    const ids = chunks.flatMap(({ orders }) => orders.map(({ orderId }) => orderId));
    expect(ids.sort()).toEqual(["a", "b"]);
  }
  for (const requests of byShare("cancellation-requested")) expect(requests).toHaveLength(1);
  for (const confirmations of byShare("purge-confirmed"))
    expect(confirmations).toMatchObject([{ cancelledOrders: 2 }]);
  expect(seen("dead-lettered")).toEqual([]);
}

async function publishedInApi(gateway) {
  const [api] = /http\S+/.exec(gateway.output.stdout);
  const shares = [];
  for (let after = ""; ; ) {
    const url = new URL(`/v1/actions?state=finalNoticePublished&limit=200${after}`, api);
    const { items, next } = await (await fetch(url)).json();
    shares.push(...items.map(({ isin }) => isin));
    if (!next) return shares.sort();
    after = `&cursor=${encodeURIComponent(next)}`;
  }
}

async function everyRow({ store }) {
  const range = { above: "", below: "~", limit: undefined, reverse: false };
  const rows = new Map();
  for (const service of SERVICES)
    for (const scope of await store.scopes(service))
      rows.set(`${service} ${scope}`, JSON.stringify(await store.scan({ service, scope }, range)));
  return rows;
}

describe.skipIf(lacksCluster())("two copies of each service", () => {
  it(`end ${ACTIONS} actions right, while everything is killed, frozen and restored`, {
    timeout: 600_000 + 2000 * ACTIONS,
  }, async () => {
    const startedAt = Date.now();
    const { bus, redis, faults, everyCopy, running, settings, open } = await system();
    const seen = watch(bus);
    const struck = {};
    let turn = 0;
    async function strike(begin) {
      const [name, fault] = Object.entries(faults)[turn++ % Object.keys(faults).length];
      struck[name] = (struck[name] ?? 0) + 1;
      await fault(begin);
    }
    const sending = (wave, events, sign) => async () => {
      await eventually(() => publish(bus, events));
      await until(() => seen(sign).some(({ data }) => wave.includes(data.isin)));
    };

    for (const wave of WAVES) {
      const events = [...wave.flatMap(book), ...wave.map((isin) => announcement(isin))];
      await strike(sending(wave, events, "action-changed"));
    }
    // All the actions have one cut-off. Faults go on for as long as its purges do.
    await until(() => seen("cancellation-requested").length > 0, WAVES.length * SECONDS_A_WAVE);
    do await strike(() => sleep(1000));
    while (distinct(seen("purge-confirmed")).length < ACTIONS && turn < 2 * WAVES.length - 2);
    for (const wave of WAVES) {
      const events = wave.flatMap((isin) => marketData(isin));
      await strike(sending(wave, events, "adjustment-computed"));
    }

    const gateway = running().findLast(({ name }) => name === "gateway");
    await eventually(async () => {
      for (const copy of running()) {
        expect((await copy.get("/metrics")).text).toMatch(/^exdate_lag_messages.* 0$/m);
        expect((await copy.get("/readyz")).status).toBe(200);
      }
      expect(await publishedInApi(gateway)).toEqual(SHARES);
      expect(distinct(seen("reentries-priced"))).toHaveLength(ACTIONS);
    });
    expectEachDoneOnce(seen);
    const repairs = everyCopy.flatMap((copy) =>
      copy.logged("brought Redis in step with the changelog"),
    );
    expect(repairs.filter(({ scopes }) => scopes > 0).length).toBeGreaterThanOrEqual(2);

    // Kafka is the record: what it alone restores is what Redis held.
    for (const { child } of running()) child.kill("SIGTERM");
    for (const { finished } of running()) expect((await finished).code).toBe(0);
    const held = await everyRow(await open());
    await (await redis.settled()).primary.call("FLUSHALL");
    await rebuildCluster(settings, silent);
    expect(await everyRow(await open())).toEqual(held);

    const figures = {
      actions: ACTIONS,
      seconds: Math.round((Date.now() - startedAt) / 1000),
      faults: struck,
      repairs: repairs.length,
      scopesRestored: repairs.reduce((sum, { scopes }) => sum + scopes, 0),
      finalNoticesSentAgain: seen("adjustment-published").length - ACTIONS,
    };
    process.stdout.write(`${JSON.stringify(figures, null, 2)}\n`);
  });
});
