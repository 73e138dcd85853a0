import { type Bus, type Clock, readEvents, SetupError, type Store } from "@exdate/runtime";
import { z } from "zod";
import type { Topics } from "./engine.ts";

/** What the runtime's clocks leave in a store when they claim it. */
const Anchor = z.union([
  z.object({ kind: z.enum(["live", "replay"]) }),
  z.object({ kind: z.literal("rehearsal"), startAt: z.number(), speed: z.number(), anchoredAt: z.number() }),
]);
type Anchor = z.infer<typeof Anchor>;

const LIVE = JSON.stringify({ kind: "live" });
const SERVICES = ["workflow", "order-book-purge", "gateway", "replay"];

/** The time as the services see it. A replay's clock stands at its last step. An unused engine counts as live. */
export async function engineClock(topics: Topics): Promise<{ readonly kind: Clock["kind"]; readonly now: number }> {
  const anchor = await anchorOf(topics);
  if (anchor.kind === "rehearsal") {
    return { kind: anchor.kind, now: Math.floor(anchor.startAt + (Date.now() - anchor.anchoredAt) * anchor.speed) };
  }
  return { kind: anchor.kind, now: anchor.kind === "live" ? Date.now() : await lastStepAt(topics.bus) };
}

export async function isReplay(topics: Topics): Promise<boolean> {
  return (await anchorOf(topics)).kind === "replay";
}

async function anchorOf({ store, bus }: Topics): Promise<Anchor> {
  return Anchor.parse(JSON.parse(await (store === undefined ? loggedClaim(bus) : storedClaim(store))));
}

/** To ask an unused store would claim it. One that holds rows was claimed before they were written. */
async function storedClaim(store: Store): Promise<string> {
  for (const service of SERVICES) if ((await store.scopes(service)).length > 0) return store.claim("clock", LIVE);
  return LIVE;
}

/** Each start copies the claim to the changelog. A login that may not read that topic must still be able to cancel. */
async function loggedClaim(bus: Bus): Promise<string> {
  try {
    for await (const { key, value } of bus.read(["changelog"])) {
      if (key?.includes('"kind":"claim","name":"clock"')) return value.toString();
    }
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
  }
  return LIVE;
}

async function lastStepAt(bus: Bus): Promise<number> {
  let latest = 0;
  for await (const { time } of readEvents(bus, ["action-changed"]))
    latest = Math.max(latest, Date.parse(time ?? "") || 0);
  return latest;
}
