import { gateway } from "@exdate/gateway";
import type { Host } from "@exdate/runtime";
import type { RuntimeFlags } from "../options/runtime.ts";
import { idleLoop } from "./idle-loop.ts";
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
    return await work(idleLoop(gateway(), runtime));
  } finally {
    await runtime.close();
  }
}
