import { describe, expect, it } from "vitest";
import { ISIN, OPEN, OTHER_ISIN, operatorsRequest, order, request } from "../purge/builders.ts";
import { fixDesk } from "./desk.ts";
import { cancelled, cancelReject, execution, massCancelReport } from "./messages.ts";
import { lacksQuickFix, until, useQuickFix } from "./venue.ts";

const FT1 = { contracts: ["FT1"] };
const PENDING_CANCEL = execution("x", { 150: 6, 39: 6 });

/** Each is a venue's way to say at once that the purge has left an order, x, in its book. */
const REFUSALS = Object.entries({
  "an OrderCancelReject": cancelReject("x"),
  "an OrderCancelReject under the order's own ClOrdID": cancelReject("x", { 11: "own-x" }),
  "an OrderCancelReject that names no order": cancelReject("NONE", { 39: 8, 102: 4 }),
  "a rejected ExecutionReport": execution("x", { 150: 8, 39: 0 }),
  "an ExecutionReport that rejects the mass cancel": execution("x", { 150: 8, 39: 8, 11: "$ID" }),
  "a BusinessMessageReject by ClOrdID": "35=j|372=q|379=$ID|380=0",
  "a BusinessMessageReject by number": "35=j|45=$NUMBER|372=q|380=4",
  "a BusinessMessageReject that names only the order": "35=j|372=q|379=x|380=0",
  "a Reject": "35=3|45=$NUMBER|373=99",
  "a second report, which refuses": massCancelReport(undefined, { 531: 0, 532: 99 }),
});

describe.skipIf(lacksQuickFix())("an order that the venue says is live", () => {
  const openVenue = useQuickFix();

  /** Purges FT1 at a venue that answers with these steps. */
  async function purge(steps: string[], parameters = "", asked = request(FT1)) {
    const venue = await openVenue();
    await venue.tell("script", "FT1", ...steps);
    const desk = await fixDesk(venue.url(parameters));
    await desk.send("cancellation-requested", asked);
    async function retry(...answers: string[]) {
      await venue.tell("script", "FT1", ...answers);
      await desk.send("cancellation-requested", request({ ...FT1, attempt: 2 }));
      return (await desk.outcomes(2))[1];
    }
    return { venue, desk, retry };
  }

  describe.each([
    ["before", (refusal) => [refusal, cancelled("a"), massCancelReport(1)]],
    ["after", (refusal) => [cancelled("a"), massCancelReport(1), refusal]],
  ])("%s a report whose count adds up", (_when, stepsOf) => {
    it.each(REFUSALS)("fails on %s, and a retry cancels the order", async (_name, refusal) => {
      const { desk, retry } = await purge(stepsOf(refusal));
      expect(await desk.outcomes()).toEqual([expect.stringMatching(/^rejected: FT1: /)]);
      expect(await retry(cancelled("x"), massCancelReport(1))).toBe("confirmed");
      expect(await desk.cancelled()).toEqual(["a", "x"]);
    });
  });

  it.each(REFUSALS.slice(0, 2).concat(REFUSALS.slice(5, 6)))(
    "is not confirmed when %s comes only in a resend",
    async (_name, refusal) => {
      const { venue, desk } = await purge([cancelled("a"), massCancelReport(1), "drop", refusal]);
      await desk.failed(1);
      await until(() => expect(venue.received("2")).toHaveLength(1));
      await venue.tell("script", "FT1", massCancelReport(0), refusal);
      await desk.send("cancellation-requested", request({ ...FT1, attempt: 2 }));
      expect((await desk.outcomes(2))[1]).toMatch(/^rejected: FT1: /);
      expect(venue.massCancels).toHaveLength(2);
    },
  );

  it.each([
    ["pending cancel", PENDING_CANCEL],
    ["already pending cancel", cancelReject("x", { 39: 6, 102: 3 })],
    ["new", execution("x", { 150: 0, 39: 0 })],
    ["partly filled", execution("x", { 150: "F", 39: 1, 14: 2, 151: 5 })],
    ["cancelled in part", execution("x", { 150: 4, 39: 1, 14: 2, 151: 3 })],
    ["done for the day, but good till cancelled", execution("x", { 150: 3, 39: 3, 151: 0 })],
  ])("waits for an order that is %s, and then fails", async (_state, report) => {
    const { desk } = await purge([massCancelReport(undefined), report], "&timeout=1");
    expect(await desk.outcomes()).toEqual([
      expect.stringMatching(/^rejected: FT1: the venue says that 1 order is still live/),
    ]);
    expect(await desk.cancelled()).toEqual([]);
  });

  it("confirms once a pending cancel has gone through", async () => {
    const { venue, desk } = await purge([PENDING_CANCEL, massCancelReport(undefined)]);
    await until(() => expect(venue.received("1")).not.toEqual([]));
    await venue.tell("send", cancelled("x"));
    expect(await desk.confirmed(1)).toMatchObject([{ cancelledOrders: 1 }]);
  });

  it.each([
    ["was filled first", [PENDING_CANCEL, cancelReject("x", { 39: 2, 102: 0 })]],
    ["expired", [PENDING_CANCEL, execution("x", { 150: "C", 39: "C", 151: 0 })]],
    ["is unknown to the venue", [cancelReject("NONE", { 39: 8, 102: 1 })]],
    ["was refused at entry", [execution("NONE", { 150: 8, 39: 8, 151: 0 })]],
    ["is in another contract", [execution("x", { 150: 6, 39: 6, 55: "FT8" })]],
    ["was pending in a stale repeat", [execution("a", { 150: 6, 39: 6 }).replace("|", "|97=Y|")]],
  ])("confirms, and does not report as cancelled, an order that %s", async (_fate, reports) => {
    const { desk } = await purge([cancelled("a"), massCancelReport(1), ...reports]);
    expect(await desk.outcomes()).toEqual(["confirmed"]);
    expect(await desk.cancelled()).toEqual(["a"]);
  });

  it("believes a refusal that follows the order's cancellation", async () => {
    const { desk } = await purge([cancelled("x"), massCancelReport(1), cancelReject("x")]);
    expect(await desk.outcomes()).toEqual([expect.stringMatching(/^rejected: FT1: /)]);
  });

  it("takes a rejected ExecutionReport as a refusal if the order rests in the book", async () => {
    const venue = await openVenue();
    const rejected = execution("x", { 150: 8, 39: 8, 151: 0 });
    await venue.tell("script", "FT1", massCancelReport(0), rejected);
    const desk = await fixDesk(venue.url());
    await desk.send("orders-entered", { isin: ISIN, orders: [order("x")] });
    await desk.send("cancellation-requested", request(FT1));
    expect(await desk.outcomes()).toEqual([expect.stringMatching(/^rejected: FT1: /)]);
  });

  it("is not forgotten by a retry that says nothing of it", async () => {
    const { desk, retry } = await purge([cancelReject("x"), massCancelReport(0)], "&timeout=1");
    await desk.failed(1);
    expect(await retry(massCancelReport(0))).toMatch(/1 order is still live/);
  });

  it("may be counted by both attempts", async () => {
    const { desk, retry } = await purge([cancelled("a"), cancelReject("x"), massCancelReport(2)]);
    await desk.failed(1);
    expect(await retry(cancelled("x"), massCancelReport(1))).toBe("confirmed");
  });

  it("is not named in the failure, which all may read", async () => {
    const refusal = cancelReject("secret-7", { 58: "secret-7 is locked" });
    const { desk } = await purge([massCancelReport(0), refusal]);
    expect(await desk.outcomes()).toEqual([
      'rejected: FT1: the venue says that 1 order is still live (MsgType "9", OrdStatus "0", CxlRejReason "2")',
    ]);
  });

  it("does not hold another share's purge", async () => {
    const { desk } = await purge([massCancelReport(0), cancelReject("x")]);
    const other = request({ isin: OTHER_ISIN, requestId: "r2", contracts: ["DF1"] });
    await desk.send("cancellation-requested", other);
    expect(await desk.confirmed(1)).toMatchObject([{ requestId: "r2" }]);
    expect(await desk.failed(1)).toMatchObject([{ requestId: "r1" }]);
  });

  it("is heard of in time if the venue's session answers faster than its book", async () => {
    const { venue, desk } = await purge([massCancelReport(0)], "&settle=3");
    await until(() => expect(venue.sent("r")).toHaveLength(1));
    await new Promise((resolve) => setTimeout(resolve, 300));
    await venue.tell("send", cancelReject("x", { 11: venue.massCancels[0][11] }));
    expect(await desk.outcomes()).toEqual([expect.stringMatching(/^rejected: FT1: /)]);
  });

  it("is reported as a failure even after the confirmation", async () => {
    const { venue, desk } = await purge([massCancelReport(0)]);
    await desk.confirmed(1);
    await venue.tell("send", cancelReject("x", { 11: venue.massCancels[0][11] }));
    expect((await desk.outcomes(2))[1]).toMatch(/^rejected: after the confirmation, FT1: /);
  });

  it("still counts after the reopening, if the report dates from before it", async () => {
    const entered = execution("x", { 150: 0, 39: 0, 60: "20210614-16:29:59" });
    const { desk } = await purge(
      [massCancelReport(0), entered],
      "&timeout=1",
      operatorsRequest(FT1),
    );
    expect(await desk.outcomes()).toEqual([expect.stringMatching(/1 order is still live/)]);
  });

  it("is a valid new order once its contract has reopened", async () => {
    const entered = execution("x", { 150: 0, 39: 0 });
    const { venue, desk } = await purge([massCancelReport(0), entered], "", operatorsRequest(FT1));
    expect(await desk.outcomes()).toEqual(["confirmed"]);
    await desk.advanceTo(OPEN);
    await venue.tell("send", PENDING_CANCEL, cancelled("marker", { 11: venue.massCancels[0][11] }));
    await until(async () => expect(await desk.cancelled()).toEqual(["marker"]));
    expect(await desk.outcomes()).toEqual(["confirmed"]);
  });
});
