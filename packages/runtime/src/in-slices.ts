import { setImmediate as yieldToEvents } from "node:timers/promises";

const SLICE_MS = 10;

/** Runs long work to its end, and lets the process answer requests and heartbeats at its pauses. */
export async function inSlices<Result>(steps: Iterator<unknown, Result>): Promise<Result> {
  for (let sliceStart = performance.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - sliceStart < SLICE_MS) continue;
    await yieldToEvents();
    sliceStart = performance.now();
  }
}
