import { setTimeout as sleep } from "node:timers/promises";
import type { RunningService, Surroundings } from "@exdate/runtime";
import { type ClusterSettings, openCluster, Unavailable } from "@exdate/runtime/cluster";
import { clusterSettings } from "../../engine/cluster-settings.ts";
import {
  type Component,
  type RunningComponents,
  startComponents,
  untilSignalled,
} from "../../engine/component.ts";
import { createLog } from "../../engine/log.ts";
import { openClock } from "../../engine/open-runtime.ts";
import type { ClockFlags, ClusterFlags, LogFlags, UpgradeFlags } from "../../options/runtime.ts";
import { createMetrics } from "./metrics.ts";
import { startMonitor } from "./monitor.ts";

export interface ServiceFlags extends ClusterFlags, ClockFlags, LogFlags, UpgradeFlags {
  readonly monitorHost: string;
  readonly monitorPort: number;
  /** In seconds. */
  readonly startTimeout: number;
}

const RETRY_MS = 1000;

type Watchers = Pick<Surroundings, "log" | "observer">;

/**
 * Runs until SIGINT or SIGTERM, then finishes the batch in hand, commits its offsets and leaves its
 * group.
 */
export async function runService(
  load: () => Promise<Component>,
  flags: ServiceFlags,
): Promise<void> {
  const settings = clusterSettings(flags);
  const component = await load();
  const service = component.service.name;
  const log = createLog(flags);
  const metrics = createMetrics(service);
  let current: RunningService | undefined;
  const monitor = await startMonitor(flags, metrics, () => current);

  try {
    const running = await startPatiently(component, settings, flags, {
      log,
      observer: metrics.observer,
    });
    const signalled = untilSignalled();
    [current] = running.services;
    log.info(
      { service, prefix: settings.kafka.prefix, clock: current?.clock.kind, monitor: monitor.url },
      "started",
    );
    await signalled;
    current = undefined;
    await running.stop();
    log.info({ service }, "stopped");
  } finally {
    monitor.close();
  }
}

/** Servers that start beside the service are waited for. A wrong setting is not. */
async function startPatiently(
  component: Component,
  settings: ClusterSettings,
  flags: ServiceFlags,
  watchers: Watchers,
): Promise<RunningComponents> {
  const deadline = performance.now() + flags.startTimeout * 1000;
  for (let told = ""; ; await sleep(RETRY_MS)) {
    try {
      return await start(component, settings, flags, watchers);
    } catch (error) {
      if (!(error instanceof Unavailable) || performance.now() >= deadline) throw error;
      if (error.message !== told) watchers.log.warn({ reason: error.message }, "waiting to start");
      told = error.message;
    }
  }
}

async function start(
  component: Component,
  settings: ClusterSettings,
  flags: ServiceFlags,
  watchers: Watchers,
): Promise<RunningComponents> {
  const runtime = await openCluster(settings, watchers);
  try {
    const clock = await openClock(runtime.store, flags);
    const { services, stop } = await startComponents([component], {
      ...runtime,
      ...watchers,
      clock,
      laterVersions: flags.laterVersions,
    });
    return { services, stop: () => stop().finally(runtime.close) };
  } catch (error) {
    await runtime.close();
    throw error;
  }
}
