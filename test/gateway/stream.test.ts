import { createEvent } from "@exdate/runtime";
import { describe, expect, it } from "vitest";
import { example, feed, ORANGE, ORANGE_CUT_OFF, openDesk, serverOf, streamOf } from "./desk.ts";

const isLast = ({ type }) => type === "advice-recorded";
const advice = (notice: string) => ({
  notice,
  isin: ORANGE,
  event: "MEET",
  reason: "no-adjustment",
  detail: "A meeting.",
});

describe("the event stream", () => {
  it("resumes on another copy with nothing lost or repeated", async () => {
    const desk = await openDesk();
    const other = await serverOf(desk);
    const [whole, cut] = [await streamOf(other.api), await streamOf(desk.api)];
    await desk.api.post("/v1/announcements", example("notices/orange-2021.txt"));
    await cut.until(({ state }) => state === "effectiveDatePending");
    await desk.server.stop();
    await cut.ended;

    await feed(other.api, ORANGE);
    await desk.advanceTo(ORANGE_CUT_OFF);
    await desk.send("advised", advice("last"));
    const resumed = await streamOf(other.api, "/v1/events", {
      "last-event-id": String(cut.events.at(-1).id),
    });
    await Promise.all([whole.until(isLast), resumed.until(isLast)]);
    expect([...cut.events, ...resumed.events]).toEqual(whole.events);
    expect(whole.events.map(({ id }) => id)).toEqual(whole.events.map((_, index) => index + 1));
    expect(whole.events.map(({ type }) => type)).toEqual(
      expect.arrayContaining([
        "orders-cancelled",
        "notice-published",
        "payments-computed",
        "reentries-priced",
      ]),
    );
  });

  it("starts from now without a position", async () => {
    const { api, send } = await openDesk();
    await send("advised", advice("earlier"));
    const stream = await streamOf(api);
    await send("advised", advice("later"));
    await stream.until(isLast);
    expect(stream.events).toMatchObject([{ id: 2 }]);
  });

  it("says when a position is too old, or was never given", async () => {
    const { api, replay, clock } = await openDesk();
    const filing = { type: "results-computed", isin: ORANGE, actionId: "a" };
    await replay.publish(
      Array.from({ length: 10_002 }, (_, id) =>
        createEvent("results-filed", filing, { id: `${id}`, source: "test", time: clock.now() }),
      ),
    );
    await replay.settle();
    for (const position of ["1", "99999", "x"]) {
      const stream = await streamOf(api, "/v1/events", { "last-event-id": position });
      await stream.until(() => true);
      expect(stream.events).toMatchObject([{ type: "reset", id: 10_002 }]);
    }
    const oldest = await streamOf(api, "/v1/events?after=2");
    await oldest.until(() => true);
    expect(oldest.events[0]).toMatchObject({ type: "results-computed", id: 3 });
  });
});
