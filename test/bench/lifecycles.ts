import assert from "node:assert/strict";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { readEvents } from "@exdate/runtime";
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

/** From the first announcement sent to the last Final Notice and re-entry price stored. */
export async function lifecycles(options) {
  const workload = workloadOf(options);
  if (options.from) await copyStore(options.from, options.folder);
  const runtime = await openFresh(options);
  const replay = await replayOn(runtime, [workflow(), orderBookPurge(), noticePublisher()]);
  const ms = await timed(async () => {
    await replay.publish(workload.map(({ announcement }) => eventOf("announced", announcement)));
    await replay.settle();
    await replay.publish(
      workload.flatMap(({ batches }) => batches.map((batch) => eventOf("orders-entered", batch))),
    );
    await replay.publish(
      workload.flatMap(({ close, snapshot }) => [
        eventOf("close-reported", close),
        eventOf("snapshot-taken", snapshot),
      ]),
    );
    await replay.advanceTo(CUT_OFF);
  });

  const own = new Set(workload.map(({ close }) => close.isin));
  const notices = [];
  let priced = 0;
  for await (const { data } of readEvents(runtime.bus, [
    "adjustment-published",
    "reentries-priced",
  ])) {
    if (!own.has(data.isin)) continue;
    if (data.finalNotice) notices.push(data.finalNotice);
    else priced += data.reentries.filter(({ after }) => after).length;
  }
  checkLifecycles(notices, priced, options);
  await replay.close();
  return { value: ms };
}
