import { setTimeout as sleep } from "node:timers/promises";
import { orderBookPurge } from "@exdate/order-book-purge";
import { liveClock, startService } from "@exdate/runtime";
import { describe, expect, it, onTestFinished } from "vitest";
import { connect } from "../../packages/client/src/index.ts";
import { order } from "../purge/builders.ts";
import { scratchFolder } from "../support/exdate.ts";
import { silent } from "../support/replay.ts";
import { BY, command, dataFolder, ORANGE } from "./engine.ts";

const REQUEST = {
  isin: ORANGE,
  contracts: ["FT1"],
  by: "night-desk",
  reason: "Suspended",
  requestId: "r1",
};

async function desk() {
  const { data, runtime } = dataFolder();
  const client = await connect({ data });
  onTestFinished(() => client.close());
  async function startPurge() {
    const purge = await startService(orderBookPurge(), {
      ...runtime,
      clock: await liveClock(runtime.store),
      log: silent,
    });
    onTestFinished(() => purge.stop());
  }
  return { client, data, startPurge };
}

describe("a cancellation", () => {
  it("that the purge reads late leaves alone an order entered after it was asked for", async () => {
    const { client, startPurge } = await desk();
    await expect(client.cancel(REQUEST, { timeoutMs: 10 })).rejects.toMatchObject({
      code: "unconfirmed",
    });
    const orders = [order("before"), order("meanwhile", { enteredAt: new Date().toISOString() })];
    await client.submit("orders-entered", { isin: ORANGE, orders });
    await sleep(10);
    await startPurge();
    expect(await client.cancel(REQUEST)).toMatchObject({ cancelledOrders: 1 });
  });

  it("waits for a closedFrom that lies ahead, and says so if that is past the timeout", async () => {
    const { client, startPurge } = await desk();
    await startPurge();
    await client.submit("orders-entered", { isin: ORANGE, orders: [order("resting")] });
    const nextWeek = new Date(Date.now() + 7 * 86_400_000).toISOString();
    for (const closedFrom of [nextWeek, undefined]) {
      await expect(client.cancel({ ...REQUEST, closedFrom })).rejects.toMatchObject({
        code: "unconfirmed",
        message: expect.stringContaining(`will be carried out at ${nextWeek}`),
      });
    }
    const soon = Date.now() + 500;
    const closedFrom = new Date(soon).toISOString();
    expect(await client.cancel({ ...REQUEST, requestId: "r2", closedFrom })).toEqual({
      isin: ORANGE,
      requestId: "r2",
      contracts: ["FT1"],
      cancelledOrders: 1,
    });
    expect(Date.now()).toBeGreaterThanOrEqual(soon);
  });

  it("is scheduled by the command", async () => {
    const { data, startPurge } = await desk();
    await startPurge();
    const flags = [...BY, "--data", data, "--request-id", "r1", "--from", "2099-01-01T00:00:00Z"];
    expect(await command("cancel", ORANGE, "FT1", ...flags)).toEqual({
      code: 0,
      stdout: "The orders in FT1 will be cancelled at 2099-01-01T00:00:00Z (request r1).\n",
      stderr: "",
    });
  });

  it("is refused under an id that was used for other contracts", async () => {
    const { client, startPurge } = await desk();
    await startPurge();
    await client.cancel(REQUEST);
    await expect(client.cancel({ ...REQUEST, contracts: ["FT6"] })).rejects.toMatchObject({
      code: "invalid",
      message: expect.stringContaining("r1 was used for FT1"),
    });
  });
});

it("gives an engine that cannot be reached a code of its own", async () => {
  await expect(connect({ data: scratchFolder() })).rejects.toMatchObject({
    name: "ClientError",
    code: "unavailable",
  });
});
