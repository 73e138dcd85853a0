import { createEvent, EVENT_NAMES, readEvents, replayClock, startReplay } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { pino } from "pino";
import { expect, onTestFinished } from "vitest";
import { refusalsByRelease } from "./released-reader.ts";

export const silent = pino({ level: "silent" });

/** The given services on the real loop and an in-memory store, with a clock that the test moves. */
export async function replayOf(services, startAt: string, runtime = openEmbedded()) {
  const clock = await replayClock(runtime.store, Date.parse(startAt));
  const replay = await startReplay(services, { ...runtime, clock, log: silent });
  onTestFinished(async () => {
    await replay.stop();
    // Some tests close the store, or break it, on purpose.
    const sent = await events(...EVENT_NAMES).catch(() => []);
    await runtime.close();
    expect([...new Set(sent.flatMap(refusalsByRelease))]).toEqual([]);
  });
  let count = 0;

  async function events(...names) {
    const all = [];
    for await (const event of readEvents(runtime.bus, names)) all.push(event);
    return all;
  }

  return {
    ...runtime,
    clock,
    replay,
    events,
    /** Publishes one event and waits for all that follows from it. */
    async send(name, data, origin = {}) {
      await replay.publish([
        createEvent(name, data, { id: `${++count}`, source: "test", time: clock.now(), ...origin }),
      ]);
      await replay.settle();
    },
    advanceTo: (instant: string) => replay.advanceTo(Date.parse(instant)),
    /** The data of every event of that name so far. */
    sent: async (name) => (await events(name)).map(({ data }) => data),
  };
}
