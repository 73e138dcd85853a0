import { Isin } from "@exdate/schemas";

// Seeded, made-up shares. Each pays Orange's special dividend of 2021 and closes at 10.45, so every
// result can be checked against the published ratio.

export const RATIO = "0.98029557";
export const LAST_CUM_DATE = "2021-06-14";
export const MORNING = Date.parse("2021-06-14T06:00:00Z");
export const CUT_OFF = Date.parse("2021-06-14T16:30:00Z");

function randomFrom(seed: number) {
  let state = seed * 2 + 1;
  return (below: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

export function isinOf(share: number) {
  const body = `FR${String(share).padStart(9, "0")}`;
  return [..."0123456789"]
    .map((digit) => body + digit)
    .find((isin) => Isin.safeParse(isin).success);
}

export function announcementOf(share: number) {
  return {
    notice: `BENCH-${share}`,
    market: "XPAR",
    company: `Company ${share}`,
    isin: isinOf(share),
    currency: "EUR",
    effectiveDate: "2021-06-15",
    terms: { type: "special-dividend", ordinary: "0.30", special: "0.20" },
    contracts: { option: ["OPT"], future: ["FUT"] },
  };
}

export const closeOf = (share: number) => ({
  isin: isinOf(share),
  date: LAST_CUM_DATE,
  close: "10.45",
});

/** Each expiry has one future, and calls and puts at 50 strikes. Settlement prices are random. */
export function chainOf(share: number, count: number) {
  const random = randomFrom(share);
  return Array.from({ length: count }, (_, index) => {
    const expiry = new Date(Date.UTC(2021, 5, 18 + 7 * Math.floor(index / 101)))
      .toISOString()
      .slice(0, 10);
    const place = (index % 101) - 1;
    if (place < 0) {
      const settlementPrice = (10 + random(10_000) / 10_000).toFixed(4);
      return {
        seriesId: `FUT-${expiry}`,
        contract: "FUT",
        expiry,
        lotSize: "100",
        settlementPrice,
      };
    }
    const [right, strike] = [
      place % 2 ? "put" : "call",
      (5 + Math.floor(place / 2) / 5).toFixed(2),
    ];
    const settlementPrice = ((1 + random(600)) / 100).toFixed(2);
    return {
      seriesId: `OPT-${expiry}-${right}-${strike}`,
      contract: "OPT",
      expiry,
      right,
      strike,
      lotSize: "100",
      settlementPrice,
    };
  });
}

export function snapshotOf(share: number, count: number) {
  const counts = { series: count, positions: 0, dividends: 0 };
  return {
    isin: isinOf(share),
    date: LAST_CUM_DATE,
    number: 1,
    counts,
    series: chainOf(share, count),
    positions: [],
    dividends: [],
  };
}

/** One share's orders, a thousand at a time. */
export function* ordersOf(share: number, count: number, seriesCount = 20) {
  const [isin, chain, random] = [isinOf(share), chainOf(share, seriesCount), randomFrom(share)];
  for (let first = 0; first < count; first += 1000) {
    const orders = Array.from({ length: Math.min(1000, count - first) }, (_, index) => {
      const { seriesId, contract, expiry, right, strike, settlementPrice } =
        chain[random(chain.length)];
      const [member, side, quantity] = [
        `M${random(40)}`,
        random(2) ? "buy" : "sell",
        `${1 + random(500)}`,
      ];
      const enteredAt = new Date(MORNING - random(86_400) * 1000).toISOString();
      const orderId = `${share}-${10_000_000 + first + index}`;
      return {
        orderId,
        member,
        contract,
        seriesId,
        expiry,
        right,
        strike,
        side,
        price: settlementPrice,
        quantity,
        timeInForce: "GTC",
        enteredAt,
      };
    });
    yield { isin, orders };
  }
}

export const range = (count: number, first = 0) =>
  Array.from({ length: count }, (_, index) => first + index);
