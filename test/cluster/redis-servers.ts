import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Redis } from "ioredis";
import { onTestFinished } from "vitest";
import { scratchFolder } from "../support/exdate.ts";
import { freePorts } from "../support/ports.ts";
import { eventually } from "./processes.ts";

// Redis servers of the running test's own, which it may kill, restore and fail over.

const DURABLE = ["appendonly yes", "appendfsync always", 'save ""', "repl-diskless-sync-delay 0"];
const NAME = "exdate";

export async function redisServer({ settings = DURABLE, flags = [], home = scratchFolder() } = {}) {
  const [port] = await freePorts(1);
  const folder = join(home, `${port}`);
  const [config, data] = [join(folder, "redis.conf"), join(folder, "appendonlydir")];
  mkdirSync(folder);
  writeFileSync(
    config,
    [
      "bind 127.0.0.1",
      "enable-debug-command local",
      `port ${port}`,
      `dir "${folder}"`,
      ...settings,
    ].join("\n"),
  );
  let child: ChildProcess;

  /** One command on a connection of its own, since the server may have been restarted. */
  async function call(...words) {
    const client = new Redis({ port, host: "127.0.0.1", retryStrategy: null, protocol: 2 });
    client.on("error", () => undefined);
    return client.call(...words).finally(() => client.disconnect());
  }
  async function start() {
    child = spawn("redis-server", [config, ...flags], { stdio: "ignore" });
    // A server that wants a password is up too.
    await eventually(() =>
      call("PING").catch((e) => /NOAUTH/.test(e.message) || Promise.reject(e)),
    );
  }
  async function kill() {
    if (child.kill("SIGKILL")) await once(child, "exit");
  }
  onTestFinished(kill);
  await start();

  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    call,
    start,
    kill,
    signal: (name) => child.kill(name),
    /** A copy of its files, as a snapshot of the disk would take it. */
    backUp() {
      const copy = join(scratchFolder(), "copy");
      child.kill("SIGSTOP");
      cpSync(data, copy, { recursive: true });
      child.kill("SIGCONT");
      return copy;
    },
    async restore(copy: string) {
      await kill();
      rmSync(data, { recursive: true });
      cpSync(copy, data, { recursive: true });
      await start();
    },
  };
}

/** A primary, a replica, and three Sentinels that watch them. */
export async function sentinelGroup() {
  const first = await redisServer();
  const pair = [first, await redisServer({ settings: [...DURABLE, replicaOf(first)] })];
  const sentinels = [];
  for (let count = 0; count < 3; count++) sentinels.push(await sentinelOf(first));

  const masterPort = async (sentinel) =>
    Number((await sentinel.call("SENTINEL", "get-master-addr-by-name", NAME))[1]);
  const viewOf = async (sentinel, what) =>
    (await sentinel.call("SENTINEL", what, NAME)).map((fields) => fields.join(" "));

  /** Waits until all agree on the roles, and a failover is possible. */
  function settled() {
    return eventually(async () => {
      const ports = await Promise.all(sentinels.map(masterPort));
      const primary = pair.find(({ port }) => ports.every((each) => each === port));
      const replica = pair.find((server) => server !== primary);
      const views = await Promise.all(
        sentinels.map(async (each) => [
          (await viewOf(each, "sentinels")).length === 2,
          /flags slave .*master-link-status ok/.test(await viewOf(each, "replicas")),
        ]),
      );
      const isLinked = (await replica.call("INFO", "replication")).includes("link_status:up");
      if (!primary || !isLinked || !views.flat().every(Boolean)) throw new Error("not settled");
      return { primary, replica };
    });
  }
  await settled();

  return {
    url: `redis+sentinel://${sentinels.map(({ port }) => `127.0.0.1:${port}`)}/${NAME}`,
    settled,
    /**
     * Cuts the replica off while `work` runs, then kills or freezes the primary, so that the
     * failover drops what was written. The old primary comes back afterwards.
     */
    async failOverDropping(work: () => Promise<unknown>, how: "kill" | "freeze" = "kill") {
      const { primary, replica } = await settled();
      await replica.call("CONFIG", "SET", "masterauth", "wrong");
      await primary.call("CLIENT", "KILL", "TYPE", "replica");
      await work();
      await (how === "kill" ? primary.kill() : primary.signal("SIGSTOP"));
      await replica.call("CONFIG", "SET", "masterauth", "");
      await eventually(async () => {
        if ((await masterPort(sentinels[0])) !== replica.port) throw new Error("no failover yet");
      });
      await (how === "kill" ? primary.start() : primary.signal("SIGCONT"));
    },
  };
}

function replicaOf({ port }) {
  return `replicaof 127.0.0.1 ${port}`;
}

export function sentinelOf({ port }, settings = []) {
  const watching = [
    `sentinel monitor ${NAME} 127.0.0.1 ${port} 2`,
    // Sentinel promotes no replica that was cut off for ten times as long.
    `sentinel down-after-milliseconds ${NAME} 3000`,
    `sentinel failover-timeout ${NAME} 5000`,
  ];
  return redisServer({ settings: [...watching, ...settings], flags: ["--sentinel"] });
}
