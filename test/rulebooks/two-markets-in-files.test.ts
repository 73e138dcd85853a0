import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { fileOf } from "../commands/files.ts";
import { formOf, openDesk } from "../gateway/desk.ts";
import { ISIN, LAST_CUM, notice } from "../lifecycle/desk.ts";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { marketFolder } from "./files.ts";

// One future's code, one account and one order id on both markets, at made-up prices.
const TABLES = {
  contracts: [
    "isin,market,contract,kind,home_market",
    `${ISIN},XPAR,FT6,future,`,
    `${ISIN},XEUR,FT6,future,XPAR`,
  ],
  prices: ["isin,date,close", `${ISIN},${LAST_CUM},10.45`],
  series: [
    "isin,date,Exchange,contract,expiry,lot_size,settlement_price",
    `${ISIN},${LAST_CUM},XMON,FT6,2021-12-17,100,10.1780`,
    `${ISIN},${LAST_CUM},Eurex,FT6,2021-12-17,10,10.20`,
  ],
  positions: [
    "isin,date,market,account,contract,expiry,quantity",
    `${ISIN},${LAST_CUM},XPAR,A,FT6,2021-12-17,5`,
    `${ISIN},${LAST_CUM},XEUR,A,FT6,2021-12-17,7`,
  ],
  orders: [
    "isin,market,order_id,member,contract,expiry,side,price,quantity,time_in_force,entered_at",
    `${ISIN},XPAR,1,M,FT6,2021-12-17,buy,10.00,3,GTC,2021-06-14 09:00`,
    `${ISIN},XEUR,1,M,FT6,2021-12-17,sell,11.00,4,GTC,2021-06-14 09:00`,
  ],
};
const MESSAGE = notice({ market: undefined, contracts: undefined });
const withoutMarket = (rows: string[]) =>
  rows.map((row) => row.replace(/(?:Exchange|market|XMON|XPAR|XEUR|Eurex),/, ""));

it("writes a folder for each market, with its own series and orders", async () => {
  const out = scratchFolder();
  const ran = await exdate(
    "run",
    fileOf("n.json", MESSAGE),
    "--market",
    marketFolder(TABLES),
    "--out",
    out,
  );
  expect([ran.code, ran.stderr]).toEqual([0, ""]);
  const read = (file: string) => readFileSync(join(out, file), "utf8");
  // R = 0.98029557. 11.00 × R = 10.78325, and 10.00 × R = 9.80296.
  for (const [market, lotSize, order] of [
    ["XPAR", "102", /buy.*9\.8030/],
    ["XEUR", "10.2010", /sell.*10\.7833/],
  ] as const) {
    expect(JSON.parse(read(`N1-${market}/final-notice.json`)).series).toMatchObject([
      { after: { lotSize } },
    ]);
    expect(read(`N1-${market}/cancelled-orders.csv`).trim().split("\n").slice(1)).toEqual([
      expect.stringMatching(order),
    ]);
  }
  const notices = ["XPAR", "XEUR"].map((market) => join(out, `N1-${market}/final-notice.json`));
  const dividends = fileOf("d.csv", `isin,ex_date,amount\n${ISIN},2021-06-15,0.30`);
  const edsp = await exdate("edsp", ...notices, "--maturity=2021-12", "--dividends", dividends);
  expect(edsp.stderr).toContain("an event would count twice");
});

it("adjusts the one market that is chosen", async () => {
  const folder = marketFolder(TABLES);
  const tables = ["contracts", "series", "positions"].map(
    (name) => `--${name}=${folder}/${name}.csv`,
  );
  const adjust = (...flags: string[]) =>
    exdate("adjust", fileOf("n.json", MESSAGE), "--cum-price=10.45", "--json", ...tables, ...flags);
  expect((await adjust()).stderr).toContain(
    "has contracts on XEUR and XPAR; choose one with --mic",
  );
  expect(JSON.parse((await adjust("--mic=xeur")).stdout).series).toMatchObject([
    { after: { lotSize: "10.2010" } },
  ]);
});

it("answers for each market in the API", async () => {
  const { api } = await openDesk();
  const csv = (rows: string[]) => rows.join("\n");
  await api.post("/v1/market-data/contracts", csv(TABLES.contracts));
  const { markets, actionId } = await api.post("/v1/announcements", MESSAGE);
  expect(markets).toEqual(["XEUR", "XPAR"]);

  const eurex = csv(withoutMarket(TABLES.series.toSpliced(1, 1)));
  const refused = await api.call("POST", "/v1/market-data/snapshots", formOf({ series: eurex }));
  expect(refused.text).toContain("FT6 is listed on both XEUR and XPAR; add a column market");
  await api.post("/v1/market-data/snapshots?market=XEUR", formOf({ series: eurex }));
  await api.post("/v1/market-data/closes", csv(TABLES.prices));
  await api.post("/v1/orders", csv([...TABLES.orders, TABLES.orders[2].replace(",1,", ",2,")]));
  const reopensAt = "2021-06-14T12:00:00+02:00";
  await api.post("/v1/cancellations", {
    isin: ISIN,
    market: "XPAR",
    contracts: ["FT6"],
    reason: "Halted",
    reopensAt,
  });

  const first = await api.get(`/v1/actions/${actionId}`);
  const other = await api.get(`/v1/actions/${first.otherMarkets[0].actionId}`);
  const resting = Object.fromEntries(
    [first, other].map((each) => [each.status.market, each.openOrders[0].count]),
  );
  expect(resting.XEUR).toBe(2);
  const isOpen = async (market: string) =>
    (await api.get(`/v1/shares/${ISIN}/contracts/FT6/status?market=${market}`)).orders.open;
  await expect.poll(() => isOpen("XPAR")).toBe(false);
  expect(await isOpen("XEUR")).toBe(true);
});
