import assert from "node:assert/strict";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { readEvents, topicsOf } from "@exdate/runtime";
import { workflow } from "@exdate/workflow";
import { announcementOf, CUT_OFF, closeOf, ordersOf, RATIO, range, snapshotOf } from "./data.ts";
import { eventOf, openFresh, replayOn, timed } from "./engine.ts";
import { copyStore } from "./purge.ts";

export function workloadOf({ actions, series = 20, orders = 20, first = 0 }) {
  return range(actions, first).map((share) => ({
    announcement: announcementOf(share),
    close: closeOf(share),
    snapshot: snapshotOf(share, series),
    batches: [...ordersOf(share, orders)],
  }));
}

/** Both sides' results are held to the same check. */
export function checkLifecycles(notices, cancelled, { actions, series = 20, orders = 20 }) {
  assert.equal(new Set(notices.map(({ isin }) => isin)).size, actions);
  assert.ok(notices.every((notice) => notice.ratio === RATIO && notice.series.length === series));
  assert.equal(cancelled, actions * orders);
}

const SHARES_AT_A_TIME = 2000;
const RESULTS = ["adjustment-published", "reentries-priced"];

/** Each stage's events for one share, in the order in which the stages are sent. */
const STAGES = [
  ({ share }) => [eventOf("announced", announcementOf(share))],
  ({ share, orders = 20 }) =>
    Array.from(ordersOf(share, orders), (batch) => eventOf("orders-entered", batch)),
  ({ share, series = 20 }) => [
    eventOf("close-reported", closeOf(share)),
    eventOf("snapshot-taken", snapshotOf(share, series)),
  ],
];

/**
 * From the first announcement sent to the last Final Notice and re-entry price stored. The inputs
 * are made a few thousand at a time, with the watch stopped, so that peak memory is the engine's.
 */
export async function playLifecycles(replay, { actions, first = 0, ...sizes }) {
  let ms = 0;
  for (const stage of STAGES) {
    for (let done = 0; done < actions; done += SHARES_AT_A_TIME) {
      const shares = range(Math.min(SHARES_AT_A_TIME, actions - done), first + done);
      const events = shares.flatMap((share) => stage({ share, ...sizes }));
      ms += await timed(async () => {
        while (events.length > 0) await replay.publish(events.splice(0, 250));
        await replay.settle();
      });
    }
  }
  return ms + (await timed(() => replay.advanceTo(CUT_OFF)));
}

export async function lifecycles(options) {
  if (options.from) await copyStore(options.from, options.folder);
  const runtime = await openFresh(options);
  const services = [workflow(), orderBookPurge(), noticePublisher()];
  if (options.withGateway) services.push((await import("@exdate/gateway")).gateway());
  const replay = await replayOn(runtime, services);
  const after = await runtime.bus.mark(topicsOf(RESULTS));
  const ms = await playLifecycles(replay, options);
  const peakMb = process.resourceUsage().maxRSS / 1024;

  const notices = [];
  let priced = 0;
  for await (const { data } of readEvents(runtime.bus, RESULTS, { after })) {
    const { isin, ratio, series } = data.finalNotice ?? {};
    if (series) notices.push({ isin, ratio, series: { length: series.length } });
    else priced += data.reentries.filter(({ after }) => after).length;
  }
  checkLifecycles(notices, priced, options);
  await replay.close();
  return { value: ms, peakMb };
}
