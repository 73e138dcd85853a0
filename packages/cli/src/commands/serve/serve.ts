import type { Surroundings } from "@exdate/runtime";
import { type Component, startComponents, untilSignalled } from "../../engine/component.ts";
import { gatewayComponent } from "../../engine/gateway.ts";
import { createLog } from "../../engine/log.ts";
import { openClock, openRuntime } from "../../engine/open-runtime.ts";
import { publisherComponent } from "../../engine/publisher.ts";
import { purgeComponent } from "../../engine/purge.ts";
import { workflowComponent } from "../../engine/workflow.ts";
import type { GatewayFlags } from "../../options/gateway.ts";
import type { ClockFlags, LogFlags, RuntimeFlags, UpgradeFlags } from "../../options/runtime.ts";
import type { VenueOptions } from "../../options/venue.ts";
import type { WorkflowFlags } from "../../options/workflow.ts";
import { print } from "../../terminal/output.ts";

export type ServeFlags = RuntimeFlags &
  ClockFlags &
  LogFlags &
  UpgradeFlags &
  WorkflowFlags &
  VenueOptions &
  GatewayFlags;

export async function serve(flags: ServeFlags): Promise<void> {
  const components = await everyComponent(flags);
  const log = createLog(flags);
  const runtime = await openRuntime(flags, { log });
  try {
    await runUntilStopped(components, {
      ...runtime,
      log,
      laterVersions: flags.laterVersions,
      clock: await openClock(runtime.store, flags),
    });
  } finally {
    await runtime.close();
  }
}

/** The gateway is last: it takes requests only once the others run, and stops taking them first. */
export async function everyComponent(flags: ServeFlags, banner?: string): Promise<Component[]> {
  const onListening = (url: string): void =>
    print(`exdate is at ${url}${banner ? `\n${banner}` : ""}`);
  return [
    await workflowComponent(flags),
    await purgeComponent(flags),
    publisherComponent(),
    await gatewayComponent(flags, { banner, onListening }),
  ];
}

export async function runUntilStopped(
  components: readonly Component[],
  surroundings: Surroundings,
): Promise<void> {
  const signalled = untilSignalled();
  const running = await startComponents(components, surroundings);
  await signalled;
  await running.stop();
}
