import { randomBytes } from "node:crypto";
import { createEvent, startReplay } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { pino } from "pino";
import { MORNING } from "./data.ts";

export const log = pino({ level: "silent" });

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export function eventOf(name, data, time = MORNING) {
  return createEvent(name, data, { id: randomBytes(8).toString("hex"), source: "bench", time });
}

export async function openFresh({ runtime = "embedded", folder, brokers, redisUrl }) {
  if (runtime === "embedded") return openEmbedded(folder);
  const { openCluster } = await import("@exdate/runtime/cluster");
  const prefix = `bench-${randomBytes(4).toString("hex")}.`;
  const settings = { kafka: { brokers: [brokers], prefix }, redis: { url: redisUrl } };
  return { ...(await openCluster(settings, { log, createTopics: true })), prefix };
}

/** The services in one process, on a clock that stands at the morning of the last cum date. */
export async function replayOn(runtime, services) {
  // It does not claim the store, so that `exdate serve` can open it afterwards.
  let now = MORNING;
  const clock = { kind: "replay", speed: 0, now: () => now, set: (instant) => (now = instant) };
  const replay = await startReplay(services, { ...runtime, clock, log });
  await replay.settle();
  return { ...replay, clock, close: () => replay.stop().then(runtime.close) };
}
