import { createLoop, type Loop, type Runtime, type Service, WALL_CLOCK } from "@exdate/runtime";
import { createLog } from "./log.ts";

/** For a command that only works on a service's rows. It is never run, and claims no clock. */
export function idleLoop(service: Service, runtime: Runtime): Loop {
  const log = createLog({ logLevel: "warn" });
  return createLoop(service, { ...runtime, clock: WALL_CLOCK, log });
}
