import { gateway } from "@exdate/gateway";
import { createLoop, type Host, WALL_CLOCK } from "@exdate/runtime";
import type { RuntimeFlags } from "../options/runtime.ts";
import { createLog } from "./log.ts";
import { openRuntime } from "./open-runtime.ts";

/**
 * Opens the gateway's rows without reading its topics, and without tying a new store to a kind of
 * clock.
 */
export async function inGatewayStore<Result>(
  flags: RuntimeFlags,
  { mustExist }: { readonly mustExist: boolean },
  work: (host: Host) => Promise<Result>,
): Promise<Result> {
  const log = createLog({ logLevel: "warn" });
  const runtime = await openRuntime(flags, { mustExist, log });
  try {
    return await work(createLoop(gateway(), { ...runtime, log, clock: WALL_CLOCK }));
  } finally {
    await runtime.close();
  }
}
