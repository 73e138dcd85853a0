import { z } from "zod";
import type { Store } from "./ports.ts";
import { SetupError } from "./setup-error.ts";

export interface Clock {
  readonly kind: "live" | "rehearsal" | "replay";
  /** How many of its seconds pass in a real one; 0 for a clock that moves only when it is set. */
  readonly speed: number;
  /** Milliseconds since 1970. */
  now(): number;
}

export interface ReplayClock extends Clock {
  set(instant: number): void;
}

const Anchor = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("live") }),
  z.object({ kind: z.literal("replay") }),
  z.object({
    kind: z.literal("rehearsal"),
    startAt: z.number(),
    speed: z.number(),
    anchoredAt: z.number(),
  }),
]);
type Anchor = z.infer<typeof Anchor>;

const CLAIM = "clock";
/** Unlike `liveClock`, this claims no store. It is for commands that only work on rows. */
export const WALL_CLOCK: Clock = { kind: "live", speed: 1, now: () => Date.now() };
const USES = { live: "live", rehearsal: "on a rehearsal clock", replay: "as a replay" } as const;

/**
 * A store keeps to the kind of clock that it first ran on, so that no rehearsal can touch live
 * actions.
 */
async function claim<Wanted extends Anchor>(store: Store, wanted: Wanted): Promise<Wanted> {
  const anchor = Anchor.parse(JSON.parse(await store.claim(CLAIM, JSON.stringify(wanted))));
  if (anchor.kind === wanted.kind) return anchor as Wanted;
  throw new SetupError(
    `this store has run ${USES[anchor.kind]}, so it cannot run ${USES[wanted.kind]}: use another data folder or topic prefix`,
  );
}

export async function liveClock(store: Store): Promise<Clock> {
  await claim(store, { kind: "live" });
  return WALL_CLOCK;
}

/**
 * Every copy of every service reads the same time, across restarts, because the anchor is kept in
 * the store.
 */
export async function rehearsalClock(store: Store, startAt: number, speed: number): Promise<Clock> {
  const anchor = await claim(store, { kind: "rehearsal", startAt, speed, anchoredAt: Date.now() });
  if (anchor.startAt !== startAt || anchor.speed !== speed) {
    const start = new Date(anchor.startAt).toISOString();
    throw new SetupError(
      `this store rehearses from ${start} at speed ${anchor.speed}: give those, or use a new store`,
    );
  }
  return rehearsing(anchor);
}

function rehearsing({
  kind,
  startAt,
  speed,
  anchoredAt,
}: Extract<Anchor, { kind: "rehearsal" }>): Clock {
  return { kind, speed, now: () => Math.floor(startAt + (Date.now() - anchoredAt) * speed) };
}

/**
 * The clock that a store's services run on, without claiming it. A replay's time is known to that
 * replay alone.
 */
export async function claimedClock(store: Pick<Store, "claimed">): Promise<Clock | "replay"> {
  const claimed = await store.claimed(CLAIM);
  const anchor = claimed === undefined ? undefined : Anchor.parse(JSON.parse(claimed));
  if (anchor?.kind === "replay") return "replay";
  return anchor?.kind === "rehearsal" ? rehearsing(anchor) : WALL_CLOCK;
}

export async function replayClock(store: Store, startAt = 0): Promise<ReplayClock> {
  await claim(store, { kind: "replay" });
  let now = startAt;
  return {
    kind: "replay",
    speed: 0,
    now: () => now,
    set(instant) {
      now = instant;
    },
  };
}
