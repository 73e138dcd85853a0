import { publish } from "@exdate/runtime";
import { describe, expect, it, onTestFinished } from "vitest";
import { deployment, lacksCluster, local, signalServer } from "../support/cluster.ts";
import { announcement, book, isinOf, marketData, RATIO, rehearsal } from "./market.ts";
import { distinct, eventually, SERVICES, serviceProcess, until, watch } from "./processes.ts";

const SHARES = Array.from({ length: 200 }, (_, number) => isinOf(number));

describe.skipIf(lacksCluster())("two copies of each service", () => {
  it("end 200 actions right, while everything is killed and copies are frozen", {
    timeout: 900_000,
  }, async () => {
    const { bus, env: settings } = await deployment({ partitions: 4 });
    onTestFinished(() => local(["up"]));
    const env = {
      ...settings,
      ...rehearsal(15),
      EXDATE_SESSION_TIMEOUT: "6",
      EXDATE_START_TIMEOUT: "300",
    };
    const seen = watch(bus);
    const startAll = () => SERVICES.map((name) => serviceProcess(name, env));
    const signal = (copies, name) => copies.map(({ child }) => child.kill(name));
    const published = () => new Set(seen("adjustment-published").map(({ data }) => data.isin)).size;
    const prices = (from, to) =>
      publish(
        bus,
        SHARES.slice(from, to).flatMap((isin) => marketData(isin)),
      );
    async function crash(server) {
      signalServer(server, "SIGKILL");
      await local(["down", server]);
      await local(["up", server]);
    }

    await publish(bus, SHARES.flatMap(book));
    let [first, second] = [startAll(), startAll()];
    await Promise.all([...first, ...second].map((copy) => copy.joined()));

    // Each fault comes at the first sign of the work that it is meant to interrupt.
    await publish(
      bus,
      SHARES.map((isin) => announcement(isin)),
    );
    await until(() => seen("action-changed").length > 0);
    signal(first, "SIGKILL");
    first = startAll();

    await until(() => seen("cancellation-requested").length > 0);
    await crash("redis");

    await prices(0, 50);
    await until(() => seen("adjustment-computed").length > 0);
    await crash("kafka");
    await until(() => published() === 50);
    await Promise.all(first.map((copy) => copy.joined()));

    await prices(50, 100);
    signal(second, "SIGSTOP");
    await prices(100, 130);
    await until(() => published() === 130);
    const joins = second.map((copy) => copy.logged("joined the group").length);
    await prices(130, 160);
    signal(second, "SIGCONT");
    await until(() =>
      second.every((copy, index) => copy.logged("joined the group").length > joins[index]),
    );

    await prices(160, 200);
    await until(() => published() > 160);
    signal(second, "SIGKILL");
    second = startAll();

    await eventually(async () => {
      for (const copy of first)
        expect((await copy.get("/metrics")).text).toMatch(/^exdate_lag_messages.* 0$/m);
      const ended = seen("action-changed").filter(
        ({ data }) => data.action.state === "finalNoticePublished",
      );
      expect(new Set(ended.map(({ data }) => data.isin)).size).toBe(200);
    });

    const of = (isin, name) =>
      distinct(seen(name).filter(({ data }) => data.isin === isin)).map(({ data }) => data);
    for (const isin of SHARES) {
      expect(of(isin, "adjustment-published")).toMatchObject([
        { finalNotice: { version: 1, ratio: RATIO } },
      ]);
      const cancelled = of(isin, "orders-cancelled").flatMap(({ orders }) =>
        orders.map(({ orderId }) => orderId),
      );
      expect(cancelled.sort()).toEqual(["a", "b"]);
      expect(of(isin, "cancellation-requested")).toHaveLength(1);
      expect(of(isin, "purge-confirmed")).toMatchObject([{ cancelledOrders: 2 }]);
    }
    expect(seen("dead-lettered")).toEqual([]);
    const api = /http\S+/.exec(first[SERVICES.indexOf("gateway")].output.stdout)[0];
    await eventually(async () => {
      const page = await (
        await fetch(new URL("/v1/actions?state=finalNoticePublished&limit=200", api))
      ).json();
      expect(page.items.map(({ isin }) => isin).sort()).toEqual(SHARES);
    });
    for (const copy of first) expect((await copy.get("/readyz")).status).toBe(200);
  });
});
