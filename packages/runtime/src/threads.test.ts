import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { threadPool } from "./threads.ts";

/** Speaks the pool's protocol by hand, which saves loading TypeScript in each thread. */
const THREAD = `
  import { parentPort, threadId } from "node:worker_threads";
  parentPort.on("message", ({ job, answered }) => {
    if (job === "throw") throw new Error("it broke");
    if (job === "exit") process.exit();
    if (job === "ask") parentPort.postMessage({ call: 1, name: "wait", args: [] });
    else parentPort.postMessage({ result: threadId });
  });`;
const ENTRY = new URL(`data:text/javascript,${encodeURIComponent(THREAD)}`);
const offered = { wait: () => sleep(5) };

describe("a pool of threads", () => {
  it("starts no more than its size, however many jobs wait", async () => {
    const run = threadPool(ENTRY, 2);
    const ids = await Promise.all(Array.from({ length: 8 }, () => run("ask", offered)));
    expect(new Set(ids).size).toBe(2);
  });

  it("keeps a thread for the next job, and ends one that stays idle", async () => {
    const run = threadPool(ENTRY, 1, 10);
    const first = await run("id", offered);
    expect(await run("id", offered)).toBe(first);
    await sleep(20);
    expect(await run("id", offered)).not.toBe(first);
  });

  it("fails only the job whose thread dies, whose call fails or that is given up", async () => {
    const run = threadPool(ENTRY, 1);
    const [outage, stopping] = [new RangeError("the store is down"), new AbortController()];
    const outcomes = await Promise.allSettled([
      run("throw", offered),
      run("exit", offered),
      run("ask", { wait: () => Promise.reject(outage) }),
      run("ask", { wait: async () => stopping.abort("stopped") }, stopping.signal),
      run("id", offered, stopping.signal),
      run("id", offered),
    ]);
    expect(outcomes.map((each) => ("reason" in each ? each.reason : "done"))).toEqual([
      expect.objectContaining({ message: "it broke" }),
      expect.objectContaining({ message: expect.stringContaining("ended before") }),
      outage,
      "stopped",
      "stopped",
      "done",
    ]);
  });
});
