import { describe, expect, it } from "vitest";
import {
  ISIN,
  idsOf,
  lift,
  MIDNIGHT,
  manyOrders,
  OPEN,
  operatorsRequest,
  order,
  publication,
  request,
} from "../purge/builders.ts";
import { itPurges } from "../purge/port.ts";
import { fixDesk } from "./desk.ts";
import { fieldsOf, lacksQuickFix, until, useQuickFix } from "./venue.ts";

const ORDERS = [...manyOrders(10), ...manyOrders(4, { contract: "FT6" }, "p")];
const IDS = idsOf([{ orders: ORDERS }]);

describe.skipIf(lacksQuickFix())("a FIX venue", () => {
  const openVenue = useQuickFix();

  /** The venue has ORDERS, and commits the fault at the first mass cancel in FT1. */
  async function withFault(fault = "none", parameters = "") {
    const venue = await openVenue();
    await venue.rest(ORDERS);
    await venue.tell("fault", "FT1", fault);
    const desk = await fixDesk(venue.url(parameters));
    await venue.logons(1);
    return { venue, desk };
  }

  itPurges(async () => {
    const venue = await openVenue();
    return { ...(await fixDesk(venue.url())), rest: venue.rest };
  });

  it("sends no mass cancel for a market that the session does not reach", async () => {
    const { desk } = await withFault();
    await desk.send("cancellation-requested", request({ market: "XEUR" }));
    expect((await desk.failed(1))[0].detail).toContain("nothing was sent for XEUR");
    expect(await desk.cancelled()).toEqual([]);
  });

  it.each(["report-first", "twice", "uncounted"])(
    "counts each order once from a venue that answers %s",
    async (fault) => {
      const { venue, desk } = await withFault(fault);
      await desk.send("cancellation-requested", request());
      expect(await desk.confirmed(1)).toMatchObject([{ cancelledOrders: 14 }]);
      expect(await desk.cancelled()).toEqual(IDS);
      expect(venue.massCancels).toMatchObject([
        { 530: "1", 55: "FT1", 11: expect.stringMatching(/^[0-9a-f]{10}-FT1-1$/) },
        { 530: "1", 55: "FT6", 11: expect.stringMatching(/^[0-9a-f]{10}-FT6-1$/) },
      ]);
      expect([...venue.sent("3"), ...venue.sent("j")]).toEqual([]);
    },
  );

  it("takes orders that come after the confirmation, but not one that a member pulls after the reopening", async () => {
    const { venue, desk } = await withFault("uncounted-report-first");
    await desk.send("cancellation-requested", request());
    expect(await desk.confirmed(1)).toMatchObject([{ cancelledOrders: 8 }]);
    await desk.send("adjustment-published", publication());
    await desk.advanceTo(OPEN);
    await venue.tell("pull", `${fieldsOf(order("valid"))}|60=20990101-09:00:00`);
    await venue.tell("release");
    await until(async () => expect(await desk.cancelled()).toEqual(IDS));
  });

  it.each([
    [
      "reject",
      "rejected",
      /^FT1: .*MsgType "r", MassCancelResponse "0", MassCancelRejectReason "1", Text "halted"$/,
    ],
    ["session-reject", "rejected", /^FT1: .*MsgType "3".*RefTagID "55"/],
    ["business-reject", "rejected", /^FT1: .*MsgType "j"/],
    ["silent", "silent", /^no report for FT1 within 2 s$/],
  ])(
    "fails on %s, and asks again for that contract alone at a retry",
    async (fault, cause, detail) => {
      const { venue, desk } = await withFault(fault, fault === "silent" ? "&timeout=2" : "");
      await desk.send("cancellation-requested", request());
      expect(await desk.failed(1)).toMatchObject([
        { attempt: 1, cause, detail: expect.stringMatching(detail) },
      ]);
      await until(async () => expect(await desk.cancelled()).toEqual(IDS.slice(10)));
      expect(await desk.sent("purge-confirmed")).toEqual([]);

      await desk.send("cancellation-requested", request({ attempt: 2 }));
      expect(await desk.confirmed(1)).toMatchObject([{ cancelledOrders: 14 }]);
      expect(await desk.cancelled()).toEqual(IDS);
      expect(venue.massCancels.map((message) => message[11].slice(11))).toEqual([
        "FT1-1",
        "FT6-1",
        "FT1-2",
      ]);
    },
  );

  it.each([
    ["overcount", "1 fewer"],
    ["undercount", "1 more"],
  ])("fails on an %s, and a retry does not hide it", async (fault, difference) => {
    const { desk } = await withFault(fault, "&timeout=2");
    const failure = {
      cause: "miscounted",
      detail: expect.stringContaining(`FT1: the venue reported ${difference}`),
    };
    await desk.send("cancellation-requested", request());
    await desk.failed(1);
    await desk.send("cancellation-requested", request({ attempt: 2 }));
    expect(await desk.failed(2)).toMatchObject([failure, failure]);
    expect(await desk.sent("purge-confirmed")).toEqual([]);
  });

  it("fails when the line drops in mid-purge, gets the rest by a resend, and confirms only at a retry", async () => {
    const { venue, desk } = await withFault("drop");
    await desk.send("cancellation-requested", request({ contracts: ["FT1"] }));
    expect(await desk.failed(1)).toMatchObject([{ cause: "disconnected" }]);
    await until(async () => expect(await desk.cancelled()).toEqual(IDS.slice(0, 10)));
    expect(venue.received("2")).toHaveLength(1);
    expect(await desk.sent("purge-confirmed")).toEqual([]);

    await desk.send("cancellation-requested", request({ contracts: ["FT1"], attempt: 2 }));
    expect(await desk.confirmed(1)).toMatchObject([{ cancelledOrders: 10 }]);
    expect(venue.massCancels).toHaveLength(1);
  });

  it("stops listening for a purge that was confirmed by hand while the venue was still silent", async () => {
    const { venue, desk } = await withFault("silent");
    await desk.send("cancellation-requested", request({ contracts: ["FT1"] }));
    await until(() => expect(venue.massCancels).toHaveLength(1));
    await desk.send("adjustment-published", publication());
    await desk.advanceTo(OPEN);
    await venue.tell("pull", `${fieldsOf(order("valid"))}|60=20210615-07:00:00`);
    await venue.tell("pull", `${fieldsOf(order("in-closure"))}|60=20210614-21:59:59`);
    await until(async () => expect(await desk.cancelled()).toEqual(["in-closure"]));
  });

  it("fails on a cancelled order that it cannot read", async () => {
    const { venue, desk } = await withFault();
    await venue.rest([order("odd-price", { price: "2,50" })]);
    await desk.send("cancellation-requested", request());
    expect(await desk.failed(1)).toMatchObject([
      { cause: "miscounted", detail: expect.not.stringContaining("odd-price") },
    ]);
  });

  it("sends nothing once trading has opened, until an operator accepts the risk", async () => {
    const { venue, desk } = await withFault();
    await desk.advanceTo(OPEN);
    await desk.send("cancellation-requested", request());
    await desk.failed(1);
    await desk.send("cancellation-requested", request({ attempt: 2 }));
    expect(await desk.failed(2)).toMatchObject([
      { cause: "after-open" },
      { attempt: 2, cause: "after-open" },
    ]);
    expect(venue.received("q")).toEqual([]);
    await desk.send("cancellation-requested", request({ attempt: 3, evenAfterOpen: true }));
    expect(await desk.confirmed(1)).toMatchObject([{ cancelledOrders: 14 }]);
  });

  it("sends nothing for a closure that has ended, or for an operator's request that has gone stale", async () => {
    const { venue, desk } = await withFault();
    await desk.advanceTo(MIDNIGHT);
    await desk.send("adjustment-published", publication({ requestId: "by-hand" }));
    await desk.send(
      "cancellation-requested",
      request({ requestId: "by-hand", evenAfterOpen: true }),
    );
    await desk.send("closure-lifted", lift());
    await desk.send("cancellation-requested", request({ evenAfterOpen: true }));
    await desk.send("cancellation-requested", operatorsRequest(), {
      time: Date.parse(MIDNIGHT) - 60_000,
    });
    expect((await desk.failed(2)).map(({ requestId }) => requestId).sort()).toEqual(["op1", "r1"]);
    expect(venue.received("q")).toEqual([]);
  });

  it("uses the venue's symbols, and takes from the book what a report does not say", async () => {
    const venue = await openVenue();
    const known = order("o", { seriesId: "S-77", member: "M09" });
    await venue.rest([order("o", { contract: "ORA.OPT" })], "|14=2|9001=own-tag");
    const symbols = { FT1: "WRONG", [`${ISIN}/FT1`]: "ORA.OPT", FT6: "ORA.FUT" };
    const desk = await fixDesk(venue.url(), { symbols });
    await desk.send("orders-entered", { isin: ISIN, orders: [known] });
    await desk.send("cancellation-requested", request());
    await desk.confirmed(1);
    expect(venue.massCancels.map((message) => message[55])).toEqual(["ORA.OPT", "ORA.FUT"]);
    expect(await desk.sent("orders-cancelled")).toMatchObject([
      { orders: [{ ...known, quantity: "5" }] },
    ]);
  });
});
