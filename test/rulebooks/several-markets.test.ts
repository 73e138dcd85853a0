import { withExchanges } from "@exdate/domain";
import { Exchange } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { desk, ISIN, LAST_CUM, notice, snapshot } from "../lifecycle/desk.ts";
import { ATLANTIS } from "./made-up-exchange.ts";

// Every price here is made up.

const listingsOn = (market: string, [option, future] = ["FT1", "FT6"], more = {}) => [
  { market, contract: option, kind: "option", ...more },
  { market, contract: future, kind: "future", ...more },
];
const ALIKE = [...listingsOn("XPAR"), ...listingsOn("XEUR")];
const ON_THE_SHARE = { market: undefined, contracts: undefined };
const SPLIT = { type: "split", oldShares: "1", newShares: "2" };
const CUSTODIAN = { notice: "CORP1", source: "iso-15022", contracts: undefined, terms: SPLIT };

/** Paris cuts off at 16:30 UTC in June, and Eurex at 21:00 on a share that is at home in New York. */
const [AFTER_PARIS, AFTER_BOTH] = [`${LAST_CUM}T16:31:00Z`, `${LAST_CUM}T21:59:00Z`];

async function engineWith(listings?: object[], settings = {}) {
  const engine = await desk(settings);
  const list = (all: object[]) => engine.send("contracts-listed", { isin: ISIN, listings: all });
  if (listings) await list(listings);
  const on = async (market: string) =>
    (await engine.actions()).find((each) => each.market === market);
  const order = (orderId: string, market?: string) => ({
    ...{ orderId, market, member: "M", contract: "FT6", seriesId: "future", side: "buy" },
    ...{ price: "10.00", quantity: "1", timeInForce: "GTC", enteredAt: "2021-06-01T08:00:00Z" },
  });
  return {
    ...engine,
    list,
    on,
    markets: async () => (await engine.actions()).map(({ market }) => market).sort(),
    enter: (...orders: [string, string?][]) =>
      engine.send("orders-entered", { isin: ISIN, orders: orders.map((each) => order(...each)) }),
    cancelledOn: async () =>
      (await engine.sent("orders-cancelled")).flatMap(({ orders }) =>
        orders.map(({ orderId, market }) => `${orderId} ${market}`),
      ),
    futures: async () =>
      (await engine.published())
        .map(({ market, series }) => `${market} ${Object.values(series.at(-1).after).join(" ")}`)
        .sort(),
  };
}

describe("a message about a share", () => {
  it.each([
    ["names no market", ON_THE_SHARE],
    ["is a custodian's, with the place of listing", CUSTODIAN],
  ])("that %s starts an action on each market, once", async (_how, message) => {
    const engine = await engineWith(ALIKE);
    await engine.announce(message);
    await engine.announce(message);
    expect(await engine.markets()).toEqual(["XEUR", "XPAR"]);
    expect((await engine.actions()).flatMap(({ holds }) => holds)).toEqual([]);
  });

  it.each([
    ["none", undefined],
    ["one market's", listingsOn("XPAR")],
  ])("reaches the markets that are listed after it, where there were %s", async (_which, first) => {
    const engine = await engineWith(first);
    await engine.announce({ ...CUSTODIAN, market: undefined, effectiveDate: "2021-06-10" });
    await engine.announce({ ...CUSTODIAN, market: undefined, replaces: "CORP1" });
    await engine.list(ALIKE);
    await engine.list(ALIKE);
    expect(await engine.markets()).toEqual(["XEUR", "XPAR"]);
    for (const { announcement } of await engine.actions())
      expect(announcement.effectiveDate).toBe("2021-06-15");
  });

  it("takes the place of listing for the home market, even if that lists no contracts", async () => {
    const engine = await engineWith();
    await engine.announce(CUSTODIAN);
    await engine.list(listingsOn("XEUR"));
    expect((await engine.action()).announcement).toMatchObject({
      market: "XEUR",
      homeMarket: "XPAR",
    });
  });

  it("leaves a Paris contract on its own close and currency, if the share is also in London", async () => {
    const engine = await engineWith(ALIKE);
    await engine.announce({
      ...CUSTODIAN,
      market: undefined,
      homeMarket: "XLON",
      currency: undefined,
    });
    const [paris, eurex] = [await engine.on("XPAR"), await engine.on("XEUR")];
    expect([paris.announcement.homeMarket, paris.announcement.currency]).toEqual([
      undefined,
      "EUR",
    ]);
    expect(eurex.announcement).toMatchObject({ homeMarket: "XLON", currency: "GBX" });
  });

  it("joins an exchange's notice, which concerns no other market", async () => {
    const engine = await engineWith(ALIKE);
    await engine.announce({ market: "XEUR", terms: SPLIT });
    expect(await engine.markets()).toEqual(["XEUR"]);
    await engine.announce(CUSTODIAN);
    expect(await engine.on("XEUR")).toMatchObject({ notice: "N1", holds: [], sources: [{}, {}] });
    expect(await engine.on("XPAR")).toMatchObject({ notice: "CORP1", holds: [] });
  });

  it("is withdrawn on every market, while an operator withdraws it on one for good", async () => {
    const engine = await engineWith(ALIKE);
    await engine.announce(CUSTODIAN);
    const { actionId } = await engine.on("XEUR");
    await engine.send("decided", { isin: ISIN, actionId, kind: "withdraw", by: "a", reason: "no" });
    await engine.list(ALIKE);
    await engine.announce(CUSTODIAN);
    expect(await engine.markets()).toEqual(["XEUR", "XPAR"]);
    expect((await engine.on("XPAR")).state).toBe("effectiveDatePending");
    await engine.withdraw("CORP1");
    expect((await engine.on("XPAR")).state).toBe("withdrawn");
  });

  it("is held where its markets disagree about the cum price's day, until its home is known", async () => {
    // Paris trades on 31 December, and Eurex does not.
    const engine = await engineWith(ALIKE);
    await engine.announce({ ...ON_THE_SHARE, effectiveDate: "2022-01-03" });
    expect((await engine.on("XEUR")).holds[0].reason).toContain(
      "2021-12-30 on XEUR but 2021-12-31 on XPAR",
    );
    await engine.list(ALIKE.map((listing) => ({ ...listing, homeMarket: "XPAR" })));
    expect((await engine.on("XPAR")).holds).toEqual([]);
    expect((await engine.on("XEUR")).holds[0].reason).toContain("the calendars disagree");
  });
});

describe("two markets whose contracts have the same codes", () => {
  async function evening() {
    const engine = await engineWith(ALIKE);
    await engine.announce(ON_THE_SHARE);
    await engine.close();
    return engine;
  }

  it("keep their series, orders and closures apart", async () => {
    const engine = await engineWith();
    await engine.announce();
    await engine.announce({ market: "XEUR", homeMarket: "XNYS" });
    await engine.close();
    await engine.enter(["1", "XPAR"], ["1", "XEUR"], ["2", "XPAR"], ["2", "XEUR"]);
    const filled = {
      orderId: "2",
      contract: "FT6",
      market: "XEUR",
      closedAt: `${LAST_CUM}T10:00:00Z`,
    };
    await engine.send("orders-closed", { isin: ISIN, orders: [filled] });
    await engine.send("snapshot-taken", snapshot({ market: "XEUR" }, "10.20", "10"));
    await engine.send("snapshot-taken", snapshot({ market: "XPAR" }));

    await engine.advanceTo(AFTER_PARIS);
    expect(await engine.cancelledOn()).toEqual(["1 XPAR", "2 XPAR"]);
    expect(await engine.sent("closure-changed")).toMatchObject([
      { market: "XPAR" },
      { market: "XPAR" },
    ]);
    await engine.advanceTo(AFTER_BOTH);
    expect(await engine.cancelledOn()).toEqual(["1 XPAR", "2 XPAR", "1 XEUR"]);
    // R = 0.98029557. 10.20 × R = 9.99901, and 10 / R = 10.201005.
    expect(await engine.futures()).toEqual(["XEUR 9.9990 10.2010 1", "XPAR 9.9774 102"]);
  });

  it("are held at series that name no market", async () => {
    const engine = await evening();
    await engine.send("snapshot-taken", snapshot());
    await engine.advanceTo(AFTER_BOTH);
    expect((await engine.on("XPAR")).holds[0].reason).toContain(
      "FT1 is a contract on both XPAR and XEUR",
    );
    await engine.send("snapshot-taken", snapshot({ market: "XPAR" }));
    expect(await engine.futures()).toEqual(["XPAR 9.9774 102"]);
  });

  it("let no order slip through that names no market", async () => {
    const engine = await evening();
    await engine.enter(["1"]);
    await engine.advanceTo(AFTER_BOTH);
    expect(await engine.cancelled()).toEqual(["1"]);
  });
});

it("tells two feeds that name no market apart by their contracts' codes", async () => {
  const engine = await engineWith([...listingsOn("XPAR"), ...listingsOn("XEUR", ["FTE", "FTEG"])]);
  const eurex = snapshot({}, "10.20", "10");
  [eurex.series[0].contract, eurex.series[1].contract] = ["FTE", "FTEG"];
  await engine.announce(ON_THE_SHARE);
  await engine.close();
  await engine.send("snapshot-taken", eurex);
  await engine.send("snapshot-taken", snapshot());
  await engine.advanceTo(AFTER_BOTH);
  expect(await engine.futures()).toEqual(["XEUR 9.9990 10.2010 1", "XPAR 9.9774 102"]);
});

it("follows one market's feed that names it only at times", async () => {
  const engine = await engineWith();
  await engine.announce();
  await engine.enter(["1", "XPAR"]);
  const filled = { orderId: "1", contract: "FT6", closedAt: `${LAST_CUM}T10:00:00Z` };
  await engine.send("orders-closed", { isin: ISIN, orders: [filled] });
  await engine.close();
  await engine.send("snapshot-taken", snapshot({}, "10.20"));
  await engine.advanceTo(`${LAST_CUM}T16:00:00Z`);
  await engine.send(
    "snapshot-taken",
    snapshot({ market: "XPAR", positions: [], unchanged: ["positions"] }),
  );
  await engine.advanceTo(AFTER_PARIS);
  expect(await engine.cancelled()).toEqual([]);
  expect(await engine.futures()).toEqual(["XPAR 9.9774 102"]);
  expect((await engine.sent("payments-computed"))[0].payments).toHaveLength(2);
});

it("serves Paris, Eurex and a US market in a week when only the US is on summer time", async () => {
  const [APPLE, date, effectiveDate] = ["US0378331005", "2026-03-16", "2026-03-17"];
  const engine = await engineWith(ALIKE, { from: "2026-03-02T08:00:00Z" });
  await engine.announce({ ...ON_THE_SHARE, homeMarket: "XPAR", effectiveDate });
  const split = { notice: "US1", isin: APPLE, market: "XCBO", currency: "USD", effectiveDate };
  await engine.send(
    "announced",
    notice({ ...split, terms: SPLIT, contracts: { option: ["AAPL"] } }),
  );
  await engine.close("10.45", date);
  for (const market of ["XPAR", "XEUR"])
    await engine.send("snapshot-taken", snapshot({ market, date }));
  const call = { ...snapshot().series[0], contract: "AAPL", strike: "250" };
  await engine.send(
    "snapshot-taken",
    snapshot({ isin: APPLE, date, series: [call], positions: [] }),
  );

  const purged = async (time: string) => {
    await engine.advanceTo(`${date}T${time}Z`);
    return (await engine.sent("cancellation-requested")).map(({ market }) => market);
  };
  expect(await purged("17:29:59")).toEqual([]);
  // Europe's 18:30 is 17:30 UTC, and New York's 17:00 is already 21:00 UTC.
  expect(await purged("17:30:00")).toEqual(["XEUR", "XPAR"]);
  expect(await purged("20:59:59")).toEqual(["XEUR", "XPAR"]);
  expect(await purged("21:00:00")).toEqual(["XEUR", "XPAR", "XCBO"]);

  const notices = Object.fromEntries((await engine.published()).map((each) => [each.policy, each]));
  // R = 9.95 / 10.15 = 0.98029557, and 100 / R = 102.010049.
  expect(notices.euronext.series[1].after).toEqual({ referencePrice: "9.9774", lotSize: "102" });
  expect(notices.eurex.series[1].after).toEqual({
    referencePrice: "9.9774",
    lotSize: "102.0100",
    version: 1,
  });
  expect(notices.occ.series[0].after).toMatchObject({ strike: "125.00", contractsFactor: "2" });
});

it("keeps the rulebook of version 1 in a correction, though the market's has changed", async () => {
  const exchange = Exchange.parse({
    exchange: "Euronext",
    rulebooks: [{ ...ATLANTIS.rulebooks[0], markets: ["XPAR"] }],
  });
  const settings = { markets: { ...withExchanges([]) } };
  const engine = await engineWith(undefined, settings);
  await engine.announce();
  await engine.evening();
  // As if the engine were started again with the file.
  Object.assign(settings.markets, withExchanges([{ file: "paris.json", exchange }]));
  await engine.send("close-reported", { isin: ISIN, date: LAST_CUM, close: "10.30", number: 2 });
  expect(await engine.decide("approve")).toBeUndefined();
  expect(await engine.published()).toMatchObject([
    { policy: "euronext", ratio: "0.98029557" },
    { policy: "euronext", ratio: "0.98000000", version: 2 },
  ]);
});
