import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { readEvents } from "@exdate/runtime";
import { workflow } from "@exdate/workflow";
import { expect } from "vitest";
import { RATIO } from "../bench/data.ts";
import { replayOn } from "../bench/engine.ts";
import { playLifecycles } from "../bench/lifecycles.ts";

// What one of the benchmark's lifecycles costs, in counts that are the same on every machine.
// docs/performance.md gives them. A change that needs more must say why, there and here.

/** `countCalls` is how many calls the runtime has made so far to what is under it. */
export async function countsOfOneLifecycle(runtime, countCalls) {
  const counts = { commits: {}, events: 0, eventBytes: 0, rowBytes: 0, reads: 0, parsed: [] };
  const { store, bus } = runtime;
  const read =
    (method) =>
    (...args) => {
      counts.reads++;
      return store[method](...args);
    };
  const counted = {
    store: {
      ...store,
      get: read("get"),
      scan: read("scan"),
      commit(service, changes) {
        counts.commits[service] = (counts.commits[service] ?? 0) + changes.length;
        for (const [, json] of changes.flatMap(({ rows }) => rows))
          counts.rowBytes += json?.length ?? 0;
        return store.commit(service, changes);
      },
    },
    bus: {
      ...bus,
      send(messages) {
        counts.events += messages.length;
        for (const { value } of messages) counts.eventBytes += value.length;
        return bus.send(messages);
      },
      subscribe: (interest, handle) =>
        bus.subscribe(interest, (batch) => {
          for (const { built, value } of batch)
            if (built === undefined) counts.parsed.push(JSON.parse(value).type);
          return handle(batch);
        }),
    },
  };
  const services = [workflow(), orderBookPurge(), noticePublisher()];
  const replay = await replayOn({ ...runtime, ...counted }, services);
  const before = countCalls();
  await playLifecycles(replay, { actions: 1 });
  const calls = Object.entries(countCalls()).map(([name, now]) => [name, now - before[name]]);
  const ratios = [];
  for await (const { data } of readEvents(bus, ["adjustment-published"]))
    ratios.push(data.finalNotice.ratio);
  await replay.close();
  expect(ratios).toEqual([RATIO]);
  return { ...counts, ...Object.fromEntries(calls) };
}

export function expectTheDesignsCounts(counts): void {
  expect(counts.commits).toEqual({
    // The announcement, the market data, the cut-off, the purge's answer, and the publisher's.
    workflow: 5,
    // The orders, the request, the sweep, the Final Notice, and the re-entry prices.
    "order-book-purge": 5,
    "notice-publisher": 1,
  });
  expect(counts.parsed).toEqual(
    ["announced", "orders-entered", "close-reported", "snapshot-taken"].map(
      (name) => `exdate.${name}.v1`,
    ),
  );
  expect(counts.reads).toBe(0);
  expect(counts.events).toBe(20);
  expect(counts.eventBytes).toBeLessThan(54_000);
  expect(counts.rowBytes).toBeLessThan(40_000);
}
