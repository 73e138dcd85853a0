// Writes examples/market and examples/made-up/market, or the first alone into FOLDER. Every run
// gives the same bytes. Usage: node scripts/make-example-market.mjs [FOLDER]
// The closes of Orange on 2021-06-14 and TF1 on
// 2016-04-21, and the ordinary dividends that go ex on an effective date, are real. Every other
// figure is made up, so floating point is good enough here.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * `closes` end on the last cum date. `ratio` gives the futures their lots and prices on the
 * effective date. `step` parts the strikes. `weekly` and `flex` contracts list their own expiries;
 * a flex one may have none.
 */
const SHARES = [
  {
    isin: "FR0000125486", // Vinci
    closes: { "2014-11-05": 44.86, "2014-11-06": 45.12, "2014-11-07": 44.53, "2014-11-10": 44.91 },
    effectiveDate: "2014-11-11",
    ratio: 0.98985573,
    offset: "+01:00",
    step: 1,
    months: ["2014-12", "2015-01", "2015-03", "2015-06", "2015-12"],
    options: ["DG1", "DG2", "DG7"],
    futures: ["DG6"],
    dividends: { "2014-04-25": "1.22", "2014-11-11": "0.55" },
  },
  {
    isin: "FR0000054900", // TF1
    closes: { "2016-04-18": 11.71, "2016-04-19": 11.86, "2016-04-20": 11.98, "2016-04-21": 11.92 },
    effectiveDate: "2016-04-22",
    ratio: 0.95532646,
    offset: "+02:00",
    step: 0.5,
    months: ["2016-05", "2016-06", "2016-09", "2016-12", "2017-06"],
    options: ["TF1", "TF3"],
    flexOptions: { "6TF": ["2016-07-29"], "7TF": ["2016-10-31"], "8TF": [], "9TF": [] },
    futures: ["TF6"],
    flexFutures: { YTF: ["2016-08-31"] },
    dividends: { "2016-04-22": "0.28" },
  },
  {
    isin: "FR0012435121", // Elis
    closes: { "2017-01-17": 17.42, "2017-01-18": 17.55, "2017-01-19": 17.18, "2017-01-20": 17.26 },
    effectiveDate: "2017-01-23",
    ratio: 0.94946569,
    offset: "+01:00",
    step: 0.5,
    months: [
      "2017-02",
      "2017-03",
      "2017-04",
      "2017-06",
      "2017-09",
      "2017-12",
      "2018-06",
      "2018-12",
    ],
    options: ["EW1"],
  },
  {
    isin: "FR0010242511", // EDF
    closes: { "2017-03-02": 9.68, "2017-03-03": 9.74, "2017-03-06": 9.59, "2017-03-07": 8.85 },
    effectiveDate: "2017-03-08",
    ratio: 0.93481095,
    offset: "+01:00",
    step: 0.25,
    months: ["2017-04", "2017-05", "2017-06", "2017-09", "2017-12"],
    options: ["DF1", "DF3"],
    flexOptions: {
      "6DF": ["2017-05-31"],
      "7DF": ["2017-07-31"],
      "8DF": ["2017-10-31"],
      "9DF": ["2018-01-31"],
    },
    futures: ["DF6"],
    flexFutures: { YDF: ["2017-08-31"] },
    dividendFutures: { DF8: { "2017-12": 0.61, "2018-12": 0.44 } },
    dividends: { "2016-09-30": "0.50", "2017-06-06": "0.40" },
  },
  {
    isin: "FR0000133308", // Orange
    closes: { "2021-06-09": 10.51, "2021-06-10": 10.48, "2021-06-11": 10.42, "2021-06-14": 10.45 },
    effectiveDate: "2021-06-15",
    ratio: 0.98029557,
    offset: "+02:00",
    step: 0.25,
    months: ["2021-07", "2021-08", "2021-09", "2021-12", "2022-06"],
    options: ["FT1", "FT3"],
    weekly: {
      "1FO": ["2021-07-02"],
      "2FO": ["2021-07-09"],
      "4FO": ["2021-06-25"],
      "5FO": ["2021-07-30"],
    },
    futures: ["FT6", "FT7"],
    dividendFutures: { FT8: { "2021-12": 0.6, "2022-12": 0.7 } },
    dividends: { "2020-12-07": "0.30", "2021-06-15": "0.30", "2021-12-13": "0.30" },
    /** The figures of the worked example in the docs. */
    settled: { "FT1,2021-12-17,call,10.00": "2.50", "FT6,2021-12-17,,": "10.1780" },
  },
  {
    isin: "FR0000120271", // TotalEnergies has no action here: its orders must all survive.
    closes: { "2021-06-11": 40.35, "2021-06-14": 40.82 },
    offset: "+02:00",
    step: 2,
    months: ["2021-09", "2021-12"],
    options: ["TO1"],
    futures: ["TO6"],
  },
];

/** Companies that do not exist, for the methods that have no ratio. */
const MADE_UP = [
  {
    isin: "FR00MADEUP16", // Valmorin is taken over at 31.50.
    closes: { "2021-06-08": 31.38, "2021-06-09": 31.45 },
    offset: "+02:00",
    step: 1,
    middleStrike: 27,
    months: ["2021-06", "2021-09", "2021-12", "2022-06"],
    options: ["VM1"],
    futures: ["VM6"],
    dividendFutures: { VM8: { "2021-12": 0.48, "2022-12": 0.5 } },
    dividends: { "2021-11-22": "0.50" },
    forecasts: { "2022-11-21": "0.55" },
    /** The closes of the ten trading days before the offer. */
    history: {
      ...{ "2021-04-01": 24.1, "2021-04-06": 24.35, "2021-04-07": 24.2, "2021-04-08": 24.55 },
      ...{ "2021-04-09": 24.8, "2021-04-12": 24.6, "2021-04-13": 24.75, "2021-04-14": 25.05 },
      ...{ "2021-04-15": 24.9, "2021-04-16": 25.2 },
    },
    rates: { 30: "-0.56", 90: "-0.54", 180: "-0.51", 360: "-0.48" },
  },
];

const HEADERS = {
  prices: "date,isin,close",
  series: "date,isin,contract,expiry,right,strike,lot_size,settlement_price",
  orders:
    "order_id,member,isin,contract,expiry,right,strike,side,price,quantity,time_in_force,entered_at",
  positions: "date,account,isin,contract,expiry,right,strike,quantity",
  dividends: "isin,ex_date,amount",
  contracts: "isin,market,contract,kind",
};
const MADE_UP_HEADERS = {
  ...HEADERS,
  dividends: "isin,ex_date,amount,status",
  history: "date,isin,contract,expiry,right,strike,settlement_price,close",
  rates: "date,days,rate",
};
let rows;

let seed = 20210614;
/** Park and Miller's generator: a whole number from 0 to `count` - 1. */
function random(count) {
  seed = (seed * 48271) % 2147483647;
  return seed % count;
}
const pick = (values) => values[random(values.length)];
const twoDigits = (value) => String(value).padStart(2, "0");

function thirdFriday(month) {
  return `${month}-${15 + ((12 - new Date(`${month}-15`).getUTCDay()) % 7)}`;
}

/** Black and Scholes at 25% volatility, with a logistic curve for the normal distribution. */
function optionPrice(right, forward, strike, years) {
  const normal = (x) => 1 / (1 + Math.exp(-1.702 * x));
  const spread = 0.25 * Math.sqrt(years);
  const d = Math.log(forward / strike) / spread + spread / 2;
  const call = Math.max(forward * normal(d) - strike * normal(d - spread), forward - strike, 0);
  return Math.max(right === "call" ? call : call - forward + strike, 0.01);
}

/** Each series as `terms` (contract, expiry, right and strike, as CSV), `lot` and `price`. */
function chainOf(share, date, close) {
  const yearsTo = (expiry) => (Date.parse(expiry) - Date.parse(date)) / (365 * 86_400_000);
  const standard = (contracts = []) =>
    contracts.map((contract) => [contract, share.months.map(thirdFriday)]);
  const atTheMoney = share.middleStrike ?? Math.round(close / share.step) * share.step;
  // Where volatilities are implied from these prices, they must agree with the dividends.
  const forwardTo = (expiry) =>
    share.history
      ? Object.entries(share.dividends).reduce(
          (price, [exDate, amount]) => price - (exDate <= expiry ? amount : 0),
          close,
        )
      : close * 0.98;
  const strikesAround = (count, middle) =>
    Array.from({ length: 2 * count + 1 }, (_, index) => middle + (index - count) * share.step);
  const options = (contracts, strikes) =>
    contracts.flatMap(([contract, expiries]) =>
      expiries.flatMap((expiry) =>
        strikes.flatMap((strike) =>
          ["call", "put"].map((right) => ({
            terms: `${contract},${expiry},${right},${strike.toFixed(2)}`,
            lot: contract.endsWith("3") ? 10 : 100,
            price: optionPrice(right, forwardTo(expiry), strike, yearsTo(expiry)).toFixed(2),
          })),
        ),
      ),
    );
  const future = (contract, expiry, lot, price) => ({
    terms: `${contract},${expiry},,`,
    lot,
    price: price.toFixed(4),
  });

  return [
    ...options(standard(share.options), strikesAround(7, atTheMoney)),
    ...options(Object.entries(share.weekly ?? {}), strikesAround(3, atTheMoney)),
    ...options(Object.entries(share.flexOptions ?? {}), strikesAround(1, atTheMoney + 0.13)),
    ...[...standard(share.futures), ...Object.entries(share.flexFutures ?? {})].flatMap(
      ([contract, expiries]) =>
        expiries.map((expiry) =>
          future(
            contract,
            expiry,
            100,
            share.history ? forwardTo(expiry) : close * (0.98 - 0.012 * yearsTo(expiry)),
          ),
        ),
    ),
    ...Object.entries(share.dividendFutures ?? {}).flatMap(([contract, prices]) =>
      Object.entries(prices).map(([month, price]) =>
        future(contract, thirdFriday(month), 10_000, price),
      ),
    ),
  ].map((series) => ({ ...series, price: share.settled?.[series.terms] ?? series.price }));
}

const isFuture = ({ terms }) => terms.endsWith(",,");
const contractOf = ({ terms }) => terms.split(",")[0];

function addOrder(share, series, date) {
  const side = pick(["buy", "sell"]);
  const price = Math.max(
    Number(series.price) + (side === "buy" ? -0.01 : 0.01) * (1 + random(8)),
    0.01,
  );
  const time = `${twoDigits(9 + random(8))}:${twoDigits(1 + random(59))}:${twoDigits(random(60))}`;
  const isLastDay = date >= Object.keys(share.closes).at(-1);
  rows.orders.push([
    `O${100_001 + rows.orders.length}`,
    `M${twoDigits(1 + random(12))}`,
    share.isin,
    series.terms,
    side,
    price.toFixed(2),
    pick([1, 2, 5, 10, 20, 25, 50, 100, 250, 1500]),
    pick(isLastDay ? ["DAY", "GTC", "GTD"] : ["GTC", "GTD"]),
    `${date}T${time}${share.offset}`,
  ]);
}

/** Two accounts on one side and a third on the other, so that each series sums to zero. */
function addPositions(share, series, date) {
  const [first, sign] = [random(12), pick([1, -1])];
  const quantities = [1 + random(900), 1 + random(400)];
  for (const [index, quantity] of [...quantities, -quantities[0] - quantities[1]].entries()) {
    const account = `M${twoDigits(1 + ((first + 5 * index) % 12))}-${pick(["HOUSE", "CLIENT"])}`;
    rows.positions.push([date, account, share.isin, series.terms, sign * quantity]);
  }
}

/** The day after: the futures' prices for variation margin, and orders that must survive. */
function addEffectiveDate(share, futures) {
  const { isin, effectiveDate, ratio } = share;
  for (const series of futures) {
    const price = (Number(series.price) * ratio * (1 + (random(21) - 10) / 2000)).toFixed(4);
    rows.series.push([effectiveDate, isin, series.terms, Math.round(series.lot / ratio), price]);
    if (random(3) === 0) addOrder(share, { ...series, price }, effectiveDate);
  }
}

/** What a takeover's fair values rest on. */
function addValuation(share, lastCumDate) {
  const { isin } = share;
  for (const [exDate, amount] of Object.entries(share.forecasts))
    rows.dividends.push([isin, exDate, amount, "forecast"]);
  for (const [days, rate] of Object.entries(share.rates))
    rows.rates.push([lastCumDate, days, rate]);
  for (const [date, close] of Object.entries(share.history)) {
    const options = chainOf(share, date, close).filter((series) => !isFuture(series));
    for (const { terms, price } of options)
      rows.history.push([date, isin, terms, price, close.toFixed(2)]);
  }
}

function addShare(share) {
  const { isin } = share;
  const closes = Object.entries(share.closes);
  const [date, close] = closes.at(-1);
  const chain = chainOf(share, date, close);
  const byContract = [...new Set(chain.map(contractOf))].map((code) =>
    chain.filter((one) => contractOf(one) === code),
  );

  for (const [day, price] of closes) rows.prices.push([day, isin, price.toFixed(2)]);
  for (const { terms, lot, price } of chain) rows.series.push([date, isin, terms, lot, price]);
  const declared = rows.history ? ["declared"] : [];
  for (const [exDate, amount] of Object.entries(share.dividends ?? {}))
    rows.dividends.push([isin, exDate, amount, ...declared]);
  if (share.history) addValuation(share, date);
  for (const series of chain) {
    if (isFuture(series) || share.settled?.[series.terms] || random(6) === 0)
      addPositions(share, series, date);
  }
  for (const contract of byContract) {
    for (let count = 0; count < 3 + contract.length; count++)
      addOrder(share, pick(contract), pick(closes)[0]);
  }
  if (share.effectiveDate) addEffectiveDate(share, chain.filter(isFuture));

  const kinds = {
    option: [...share.options, ...Object.keys({ ...share.weekly, ...share.flexOptions })],
    future: [...(share.futures ?? []), ...Object.keys(share.flexFutures ?? {})],
    "dividend-future": Object.keys(share.dividendFutures ?? {}),
  };
  for (const [kind, contracts] of Object.entries(kinds)) {
    for (const contract of contracts) rows.contracts.push([isin, "XPAR", contract, kind]);
  }
}

function writeMarket(folder, shares, headers) {
  rows = Object.fromEntries(Object.keys(headers).map((table) => [table, []]));
  shares.forEach(addShare);
  mkdirSync(folder, { recursive: true });
  for (const [table, header] of Object.entries(headers)) {
    writeFileSync(join(folder, `${table}.csv`), `${[header, ...rows[table]].join("\n")}\n`);
  }
}

const inExamples = (path) => fileURLToPath(new URL(`../examples/${path}`, import.meta.url));
const [, , folder] = process.argv;
writeMarket(folder ?? inExamples("market"), SHARES, HEADERS);
if (folder === undefined) writeMarket(inExamples("made-up/market"), MADE_UP, MADE_UP_HEADERS);
