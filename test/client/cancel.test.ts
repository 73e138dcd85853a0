import { setTimeout as sleep } from "node:timers/promises";
import { orderBookPurge } from "@exdate/order-book-purge";
import { liveClock, startService } from "@exdate/runtime";
import { describe, expect, it, onTestFinished } from "vitest";
import { connect } from "../../packages/client/src/index.ts";
import { order } from "../purge/builders.ts";
import { scratchFolder } from "../support/exdate.ts";
import { silent } from "../support/replay.ts";
import { dataFolder, ORANGE } from "./engine.ts";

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
  return { client, startPurge };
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
