import type { Bus } from "../../ports.ts";
import { SetupError } from "../../setup-error.ts";
import { keyOf } from "./entries.ts";

/**
 * A store's claim, for those who have no Redis. Undefined also for a login that may not read the
 * changelog.
 */
export async function loggedClaim(bus: Bus, name: string): Promise<string | undefined> {
  try {
    for await (const message of bus.read(["changelog"])) {
      const key = keyOf(message);
      if (key?.kind === "claim" && key.name === name) return message.value.toString();
    }
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
  }
  return undefined;
}
