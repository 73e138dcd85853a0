import { orderBookPurge } from "@exdate/order-book-purge";
import { fixSettings, fixVenue } from "@exdate/order-book-purge/fix";
import { expect, onTestFinished } from "vitest";
import { CUT_OFF, idsOf } from "../purge/builders.ts";
import { replayOf } from "../support/replay.ts";
import { until } from "./venue.ts";

/**
 * The purge with a FIX session, on a clock that stands at the cut-off. `beside` are further
 * services.
 */
export async function fixDesk(
  url: string,
  { beside = [], startAt = CUT_OFF, runtime = undefined, ...options } = {},
) {
  const fix = fixVenue(fixSettings(url, options));
  const desk = await replayOf([orderBookPurge({ venue: fix.venue }), ...beside], startAt, runtime);

  async function attach() {
    const session = await fix.attach(desk.replay.host("order-book-purge"));
    onTestFinished(() => session.stop());
    return session;
  }

  const awaited = (name: string, count: number) =>
    until(async () => {
      await desk.replay.settle();
      const sent = await desk.sent(name);
      expect(sent).toHaveLength(count);
      return sent;
    });

  return {
    ...desk,
    attach,
    session: await attach(),
    awaited,
    confirmed: (count: number) => awaited("purge-confirmed", count),
    failed: (count: number) => awaited("purge-failed", count),
    /** Waits for `count` ends of attempts: "confirmed", or the failure's cause and detail. */
    outcomes: (count = 1) =>
      until(async () => {
        await desk.replay.settle();
        const ends = await desk.events("purge-confirmed", "purge-failed");
        expect(ends).toHaveLength(count);
        return ends.map(({ data }) => (data.cause ? `${data.cause}: ${data.detail}` : "confirmed"));
      }),
    cancelled: async () => idsOf(await desk.sent("orders-cancelled")).sort(),
  };
}
