import {
  createEvent,
  type ReplayClock,
  rehearsalClock,
  type Service,
  type Surroundings,
  startReplay,
} from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { createLog } from "../../engine/log.ts";
import { DEMO_NOW, playDemo } from "./demo-story.ts";
import type { ServeFlags } from "./serve.ts";
import { everyComponent, runUntilStopped } from "./serve.ts";

const BANNER =
  "A demo. The notices are real, but all except Orange's are moved to June 2021. " +
  "Lindarel, Valmorin, prices, orders, positions and custodians' messages are made up, and nothing is kept.";

export async function serveDemo({
  port,
  speed = 1,
  logLevel,
  rateLimit,
}: ServeFlags): Promise<void> {
  const flags = {
    runtime: "embedded",
    host: "127.0.0.1",
    approve: "publication",
  } as const;
  const components = await everyComponent({ ...flags, port, logLevel, rateLimit }, BANNER);
  const runtime = openEmbedded();
  const surroundings = { ...runtime, log: createLog({ logLevel }) };
  try {
    await replayThePast(
      components.map(({ service }) => service),
      surroundings,
    );
    const clock = await rehearsalClock(runtime.store, Date.parse(DEMO_NOW), speed);
    await runUntilStopped(components, { ...surroundings, clock });
  } finally {
    await runtime.close();
  }
}

/**
 * The real services live through the days before the demo opens, so every state that it shows was
 * really reached.
 */
async function replayThePast(
  services: readonly Service[],
  surroundings: Omit<Surroundings, "clock">,
): Promise<void> {
  // Not `replayClock`, which would tie the store to replays.
  let now = 0;
  const clock: ReplayClock = {
    kind: "rehearsal",
    speed: 0,
    now: () => now,
    set(instant) {
      now = instant;
    },
  };
  const replay = await startReplay(services, { ...surroundings, clock });
  let sent = 0;
  try {
    await playDemo({
      bus: surroundings.bus,
      goTo: (instant) => replay.advanceTo(Date.parse(instant)),
      send: (name, items, author) =>
        replay.publish(
          items.map((data) =>
            createEvent(name, data, { id: `${++sent}`, source: "demo", time: now, author }),
          ),
        ),
    });
    await replay.advanceTo(Date.parse(DEMO_NOW));
  } finally {
    await replay.stop();
  }
}
