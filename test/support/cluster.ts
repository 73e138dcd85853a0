import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { openCluster } from "@exdate/runtime/cluster";
import { openKafka } from "@exdate/runtime/kafka";
import { Redis } from "ioredis";
import { inject, onTestFinished } from "vitest";
import { lacksProgram, ROOT } from "./needs.ts";
import { silent } from "./replay.ts";

// For the tests under test/cluster, which share the broker and the Redis that
// test/cluster/servers.ts starts.

export function lacksCluster() {
  const programs = [["java", "default-jre-headless"], ["mvn", "maven"], ["redis-server"]];
  return (
    programs.filter(([program, debianPackage]) => lacksProgram(program, debianPackage)).length > 0
  );
}

export function servers() {
  return inject("servers");
}

/** Runs `infra/local` on the shared instance. */
export async function local(args: string[], input = "") {
  const options = { env: { ...process.env, ...servers().env }, maxBuffer: 100_000_000 };
  const running = promisify(execFile)(join(ROOT, "infra/local"), args, options);
  running.child.stdin.on("error", () => undefined).end(input);
  return (await running).stdout;
}

export function signalServer(name: "kafka" | "redis", signal: NodeJS.Signals) {
  process.kill(
    Number(readFileSync(join(servers().env.EXDATE_LOCAL_DIR, `${name}.pid`), "utf8")),
    signal,
  );
}

/** A prefix of the running test's own, with its topics unless `partitions` is 0. */
export async function deployment({ partitions = 2, redisUrl = servers().redisUrl } = {}) {
  const { brokers } = servers();
  const prefix = `test-${randomBytes(4).toString("hex")}.`;
  const settings = { kafka: { brokers: [brokers], prefix }, redis: { url: redisUrl } };
  const kafka = await openKafka(settings.kafka);
  onTestFinished(() => kafka.close());
  if (partitions > 0) await kafka.createTopics({ partitions });

  return {
    prefix,
    settings,
    bus: kafka.bus,
    env: { EXDATE_KAFKA_BROKERS: brokers, EXDATE_REDIS_URL: redisUrl, EXDATE_TOPIC_PREFIX: prefix },
    async open(log = silent) {
      const runtime = await openCluster(settings, { log });
      onTestFinished(() => runtime.close());
      return runtime;
    },
  };
}

/** A plain client of the shared Redis, for the running test. */
export function redisClient() {
  const client = new Redis(servers().redisUrl).on("error", () => undefined);
  onTestFinished(() => client.disconnect());
  return client;
}

export async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}
