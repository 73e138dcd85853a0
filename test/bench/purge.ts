import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { orderBookPurge } from "@exdate/order-book-purge";
import { readEvents } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { CUT_OFF, isinOf, ordersOf, range } from "./data.ts";
import { eventOf, median, replayOn, timed } from "./engine.ts";

const BARE_ROWS_A_COMMIT = 5000;

/** Fills a store, which each trial then copies. `books` lists how many orders each share has. */
export async function fillBook({ folder, books }) {
  const replay = await replayOn(openEmbedded(folder), [orderBookPurge()]);
  let events = [];
  for (const [share, count] of books.entries()) {
    for (const batch of ordersOf(share, count)) {
      if (events.push(eventOf("orders-entered", batch)) < 20) continue;
      await replay.publish(events);
      await replay.settle();
      events = [];
    }
  }
  await replay.publish(events);
  await replay.settle();
  await replay.close();
  return {};
}

/** The copy is flushed first, so that the trial's first fsync does not pay for it. */
export async function copyStore(from: string, folder: string) {
  cpSync(from, folder, { recursive: true });
  const file = await open(join(folder, "exdate.db"), "r+");
  await file.sync().finally(() => file.close());
}

/** The median over the first `shares` shares, from the request sent to the confirmation stored. */
export async function purge({ from, folder, shares = 1, orders }) {
  await copyStore(from, folder);
  const runtime = openEmbedded(folder);
  const replay = await replayOn(runtime, [orderBookPurge()]);
  replay.clock.set(CUT_OFF);
  const times = [];
  for (const share of range(shares)) {
    const closedFrom = new Date(CUT_OFF).toISOString();
    const request = {
      isin: isinOf(share),
      requestId: `r${share}`,
      actionId: `a${share}`,
      contracts: ["OPT", "FUT"],
      reason: "benchmark",
      closedFrom,
    };
    times.push(
      await timed(() =>
        replay.publish([eventOf("cancellation-requested", request, CUT_OFF)]).then(replay.settle),
      ),
    );
  }
  let cancelled = 0;
  for await (const { data } of readEvents(runtime.bus, ["orders-cancelled"]))
    cancelled += data.orders.length;
  assert.equal(cancelled, shares * orders);
  await replay.close();
  return { value: median(times) };
}

/**
 * The store alone: it reads the same rows as text and deletes them, in commits of the purge's size.
 */
export async function barePurge({ from, folder, orders }) {
  await copyStore(from, folder);
  const { store, close } = openEmbedded(folder);
  const place = { service: "order-book-purge", scope: isinOf(0) };
  let deleted = 0;
  const ms = await timed(async () => {
    for (let { version } = await store.open(place, []); ; version++) {
      const rows = await store.scan(place, {
        above: "book:",
        below: "book;",
        limit: BARE_ROWS_A_COMMIT,
        reverse: false,
      });
      if (rows.length === 0) return;
      await store.commit(place.service, [
        {
          ...place,
          version,
          inbox: [],
          timers: [],
          messages: [],
          rows: rows.map(([key]) => [key, null]),
        },
      ]);
      deleted += rows.length;
    }
  });
  assert.equal(deleted, orders);
  await close();
  return { value: ms };
}
