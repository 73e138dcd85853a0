import { orderBookPurge } from "@exdate/order-book-purge";
import { createEvent } from "@exdate/runtime";
import { replayOf } from "../support/replay.ts";
import { CUT_OFF, ISIN, idsOf } from "./builders.ts";

/** The purge with its built-in book, on a clock that stands at the cut-off. */
export async function bookDesk() {
  const desk = await replayOf([orderBookPurge()], CUT_OFF);
  let count = 0;
  return {
    ...desk,
    rest: (orders, isin = ISIN) => desk.send("orders-entered", { isin, orders }),
    confirmed: () => desk.sent("purge-confirmed"),
    cancelled: async () => idsOf(await desk.sent("orders-cancelled")),
    reopening: async () => (await desk.sent("closure-changed")).at(-1).reopenedAt,
    /** As after a restart: all of the events wait on the topics before any timer can fire. */
    async backlog(...events) {
      const origin = (time) => ({
        id: `${++count}`,
        source: "backlog",
        time: time ? Date.parse(time) : desk.clock.now(),
      });
      await desk.replay.publish(
        events.map(([name, data, time]) => createEvent(name, data, origin(time))),
      );
      await desk.replay.settle();
    },
    /** The names of the tables in which the share has rows. */
    async tables() {
      const all = { above: "", below: "~", limit: undefined, reverse: false };
      const rows = await desk.store.scan({ service: "order-book-purge", scope: ISIN }, all);
      return [...new Set(rows.map(([key]) => key.split(":")[0]))];
    },
  };
}

export function entered(...orders) {
  return ["orders-entered", { isin: ISIN, orders }];
}

export function closed(...orderIds: string[]) {
  const orders = orderIds.map((orderId) => ({
    orderId,
    contract: "FT1",
    closedAt: "2021-06-14T15:00:00Z",
  }));
  return ["orders-closed", { isin: ISIN, orders }];
}
