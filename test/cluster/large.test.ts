import { publish } from "@exdate/runtime";
import { describe, expect, it } from "vitest";
import { deployment, lacksCluster } from "../support/cluster.ts";
import { announcement, event, isinOf, marketData, order, RATIO, rehearsal } from "./market.ts";
import { distinct, eventually, SERVICES, serviceProcess, until, watch } from "./processes.ts";

const isin = isinOf(0);

describe.skipIf(lacksCluster())("an action with 50,000 series and 200,000 orders", () => {
  it("passes at the broker's default message limit, with no rebalance", {
    timeout: 900_000,
  }, async () => {
    const { bus, env } = await deployment();
    const seen = watch(bus, [
      "action-changed",
      "adjustment-published",
      "orders-cancelled",
      "dead-lettered",
    ]);
    const series = Array.from({ length: 50_000 }, (_, n) => ({
      ...{ seriesId: `S${n}`, contract: "FT1", expiry: "2030-12-20", right: "call" },
      ...{ strike: `${n + 1}.00`, lotSize: "100", settlementPrice: "2.50" },
    }));
    await publish(bus, [announcement(isin), ...marketData(isin, { series, positions: [] })]);
    for (let batch = 0; batch < 20; batch++) {
      const orders = Array.from({ length: 10_000 }, (_, n) => ({
        ...order(`${batch}-${n}`),
        seriesId: `S${n}`,
      }));
      await publish(bus, [event("orders-entered", { isin, orders }, `orders/${batch}`)]);
    }

    const copies = SERVICES.map((name) => serviceProcess(name, { ...env, ...rehearsal(5) }));
    await until(() => seen("adjustment-published").length > 0);
    await eventually(async () => {
      for (const copy of copies)
        expect((await copy.get("/metrics")).text).toMatch(/^exdate_lag_messages.* 0$/m);
    });

    const [{ data }, ...others] = distinct(seen("adjustment-published"));
    expect(others).toEqual([]);
    expect(data.finalNotice.ratio).toBe(RATIO);
    expect(data.finalNotice.series).toHaveLength(50_000);
    // 50,000 x 0.98029557 = 49,014.7785
    expect(data.finalNotice.series.find(({ seriesId }) => seriesId === "S49999").after.strike).toBe(
      "49014.78",
    );
    const cancelled = distinct(seen("orders-cancelled")).flatMap((each) =>
      each.data.orders.map(({ orderId }) => orderId),
    );
    expect([cancelled.length, new Set(cancelled).size]).toEqual([200_000, 200_000]);
    expect(seen("dead-lettered")).toEqual([]);
    expect(copies.map((copy) => copy.logged("joined the group").length)).toEqual([1, 1, 1, 1]);
  });
});
