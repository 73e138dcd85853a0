import { gateway } from "@exdate/gateway";
import { describe, expect, it } from "vitest";
import { replayOf } from "../support/replay.ts";
import {
  example,
  feed,
  ORANGE,
  ORANGE_CUT_OFF,
  ORANGE_MORNING,
  openDesk,
  rowsOf,
  serverOf,
  tableOf,
} from "./desk.ts";

const orange = example("notices/orange-2021.txt");
const closeOf = (close: string) => ({ isin: ORANGE, date: "2021-06-14", close });
const approval = { kind: "approve", reason: "Checked" };

async function pendingOrange(options = {}) {
  const desk = await openDesk(options);
  const { actionId } = await desk.named("day-desk").post("/v1/announcements", orange);
  const action = `/v1/actions/${actionId}`;
  const latestClose = async () => (await desk.api.get(`${action}/preview`)).latestClose.close;
  return { ...desk, action, decisions: `${action}/decisions`, latestClose };
}

describe("a write that is sent again", () => {
  it("makes one action of a notice, and counts each order once", async () => {
    const { api, action } = await pendingOrange();
    const before = await api.get(action);
    await api.post("/v1/announcements", orange);
    expect((await api.get("/v1/actions")).items).toHaveLength(1);
    expect((await api.get(action)).history).toEqual(before.history);

    for (let time = 0; time < 2; time++) await feed(api, ORANGE);
    expect((await api.get(action)).openOrders.reduce((sum, { count }) => sum + count, 0)).toBe(
      rowsOf("orders", ORANGE).length,
    );
  });

  it("does not swallow a price that is corrected back", async () => {
    const { api, latestClose, action } = await pendingOrange();
    for (const close of ["10.45", "10.30", "10.45"]) {
      await api.post("/v1/market-data/closes", closeOf(close));
      expect(await latestClose()).toBe(close);
    }
    expect((await api.get(action)).status.preview.ratio).toBe("0.98029557");
  });

  it("lets a table correct a close that came with a number", async () => {
    const { api, action } = await pendingOrange();
    await api.post("/v1/market-data/closes", { ...closeOf("10.30"), number: 3 });
    await api.post("/v1/market-data/closes", tableOf("prices", ORANGE));
    expect((await api.get(action)).status.preview.close).toBe("10.45");
  });

  it("with its key, does not undo a later correction", async () => {
    const { api, latestClose } = await pendingOrange();
    const first = { "idempotency-key": "one" };
    await api.post("/v1/market-data/closes", closeOf("10.45"), first);
    await api.post("/v1/market-data/closes", closeOf("10.30"), { "idempotency-key": "two" });
    await api.post("/v1/market-data/closes", closeOf("10.45"), first);
    expect(await latestClose()).toBe("10.30");
    expect((await api.call("POST", "/v1/market-data/closes", closeOf("9"), first)).json.type).toBe(
      "urn:exdate:problem:idempotency-key-reused",
    );
  });

  it.each([
    ["a key", () => [approval, { "idempotency-key": "k" }], 200],
    ["the fingerprint", ({ fingerprint }) => [{ ...approval, fingerprint }], 200],
    ["neither", () => [approval], 409],
  ])(
    "never approves the results with a retried approval of the notice: with %s",
    async (_name, requestFor, retryStatus) => {
      const desk = await pendingOrange({
        settings: { approveAnnouncements: true, approvePublication: true },
      });
      const request = requestFor((await desk.api.get(desk.action)).status);
      const approve = () => desk.named("night-desk").call("POST", desk.decisions, ...request);
      expect((await approve()).json.outcome).toBe("carried-out");
      await feed(desk.api, ORANGE);
      await desk.advanceTo(ORANGE_CUT_OFF);

      expect((await approve()).status).toBe(retryStatus);
      const { status } = await desk.api.get(desk.action);
      expect(status.state).toBe("adjustmentComputed");
      await desk
        .named("night-desk")
        .post(desk.decisions, { ...approval, fingerprint: status.fingerprint });
      expect((await desk.api.get(desk.action)).status.state).toBe("finalNoticePublished");
    },
  );

  it("carries out a decision that was refused earlier", async () => {
    const desk = await pendingOrange({ settings: { approvePublication: true } });
    const approve = () => desk.named("night-desk").call("POST", desk.decisions, approval);
    expect((await approve()).json).toMatchObject({
      status: 409,
      detail: expect.stringContaining("does not apply"),
    });
    await feed(desk.api, ORANGE);
    await desk.advanceTo(ORANGE_CUT_OFF);
    const [first, retry] = [await approve(), await approve()];
    expect(first.json.outcome).toBe("carried-out");
    expect(retry.json).toEqual(first.json);
  });

  it("is not answered as taken while the bus fails, and is taken afterwards", async () => {
    const { api, bus, latestClose } = await pendingOrange();
    const { send } = bus;
    const report = () =>
      api.call("POST", "/v1/market-data/closes", closeOf("10.45"), { "idempotency-key": "k" });
    bus.send = () => Promise.reject(new Error("the disk is full"));
    expect((await report()).json).toMatchObject({
      status: 503,
      type: "urn:exdate:problem:unavailable",
    });
    bus.send = send;
    expect((await report()).status).toBe(202);
    expect(await latestClose()).toBe("10.45");
  });

  it("keeps a decision's id while the workflow is away", async () => {
    const { sent } = await pendingOrange();
    const alone = await replayOf([gateway()], ORANGE_MORNING);
    for (const change of await sent("action-changed")) await alone.send("action-changed", change);
    const { api } = await serverOf(alone, { answerWaitMs: 50 });
    const [{ actionId }] = (await api.get("/v1/actions")).items;
    const withdraw = () =>
      api.call("POST", `/v1/actions/${actionId}/decisions`, {
        kind: "withdraw",
        reason: "Called off",
      });
    const [first, retry] = [await withdraw(), await withdraw()];
    expect(first).toMatchObject({ status: 202, json: { outcome: "pending" } });
    expect(retry.json).toEqual(first.json);
    expect(new Set((await alone.events("decided")).map(({ id }) => id))).toEqual(
      new Set([first.json.decisionId]),
    );
  });

  it("does not cancel the orders entered since the first cancellation", async () => {
    const { api, advanceTo } = await openDesk({ at: "2021-06-14T18:00:00+02:00" });
    await api.post("/v1/orders", tableOf("orders", ORANGE));
    const order = { isin: ORANGE, contracts: ["FT6"], reason: "Wrong prices" };
    const resting = async () =>
      (await api.post("/v1/cancellations?dryRun=true", order)).consequence.orders[0].count;
    const count = rowsOf("orders", ORANGE).filter(({ contract }) => contract === "FT6").length;
    expect(await resting()).toBe(count);

    const { requestId } = await api.post("/v1/cancellations", order);
    const path = `/v1/shares/${ORANGE}/cancellations/${requestId}`;
    expect(await api.get(path)).toMatchObject({ state: "confirmed", cancelledOrders: count });
    const [{ order: cancelled }] = (await api.get(`${path}/orders`)).items;
    await advanceTo("2021-06-14T18:00:30+02:00");
    await api.post("/v1/orders", {
      isin: ORANGE,
      orders: [{ ...cancelled, orderId: "new", enteredAt: "2021-06-14T18:00:20+02:00" }],
    });

    expect(await api.post("/v1/cancellations", order)).toEqual({ outcome: "repeat", requestId });
    expect(await resting()).toBe(1);
    await advanceTo("2021-06-14T18:02:00+02:00");
    expect((await api.post("/v1/cancellations", order)).outcome).toBe("requested");
    expect(await resting()).toBe(0);
  });
});
