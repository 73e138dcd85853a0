import type { Clock } from "@exdate/runtime";

/** Simulated time, and what is to happen in it. */
export interface Agenda extends Clock {
  at(instant: number, task: () => unknown): void;
  /** Runs one task after another, each in a millisecond of its own, until none is left. */
  run(): Promise<void>;
}

/** A year takes a few thousand at the most. */
const MAX_TASKS = 50_000;

export function createAgenda(): Agenda {
  /** The next task is the last. */
  const tasks: { instant: number; task: () => unknown }[] = [];
  let now = 0;
  return {
    kind: "replay",
    speed: 0,
    now: () => now,
    at(instant, task) {
      tasks.splice(tasks.findLastIndex((each) => each.instant > instant) + 1, 0, { instant, task });
    },
    async run() {
      for (let count = 0; tasks.length > 0; count++) {
        if (count === MAX_TASKS) throw new Error("the simulation does not come to rest");
        const { instant, task } = tasks.pop();
        now = Math.max(now + 1, instant);
        await task();
      }
    },
  };
}
