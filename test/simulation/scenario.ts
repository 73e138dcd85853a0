import type { Listing, Order } from "@exdate/schemas";
import { inventEvent, KINDS, type Plan } from "./corporate-events.ts";
import { optionOf } from "./market.ts";
import { cutOffFor, midnightOf, openDayBefore, plusDays, YEARS } from "./paris.ts";
import { DAY, HOUR, type Random } from "./random.ts";
import { openingOf } from "./takeovers.ts";
import { dayKey, type Input, type MarketDay, type Scenario, type TrueOrder } from "./truth.ts";

const SHARES = [
  { isin: "FR0000133308", newIsins: ["FR0000054900", "FR0000120271"] },
  { isin: "FR0000125486", newIsins: ["FR0010242511", "FR0012435121"] },
];

/** Both markets use the same codes, series ids and order ids, so only the market tells them apart. */
function listingsOn(market: Scenario["market"]): Listing[] {
  const home = market === "XEUR" && { homeMarket: "XPAR" };
  return [
    { market, contract: "OPT", kind: "option", ...home },
    { market, contract: "FUT", kind: "future", ...home },
  ];
}

/** A year on one or two shares, in Paris and maybe on Eurex too. Every price in it is made up. */
export function inventScenarios(random: Random, hasEurex: boolean): Scenario[] {
  const paris = inventParis(random, hasEurex);
  return hasEurex ? [paris, onEurex(random, paris)] : [paris];
}

/** Eurex issues notices of its own, at other times. A custodian's one message serves both markets. */
function onEurex(random: Random, paris: Scenario): Scenario {
  const market = "XEUR";
  const inputs = paris.inputs.flatMap((input): Input[] =>
    ["announced", "advised", "history-reported"].includes(input.name) &&
    input.data.source === undefined
      ? [
          {
            ...input,
            at: input.at + random.delay(6 * HOUR),
            data: { ...input.data, market, homeMarket: "XPAR" },
          },
        ]
      : [],
  );
  const dates = paris.events.flatMap(({ isin, versions }) =>
    versions.map(({ effectiveDate }) => ({ isin, effectiveDate })),
  );
  const orders = paris.orders.map(({ order: { orderId } }) =>
    inventOrder(random, { ...random.pick(dates), orderId, market }, inputs),
  );
  const days = new Map([...paris.days].map(([key, day]) => [key, { ...day, snapshots: [] }]));
  return { ...paris, market, days, orders, inputs };
}

function inventParis(random: Random, hasEurex: boolean): Scenario {
  const year = random.pick(YEARS);
  const wantsParts = random.chance(0.06);
  const settings = {
    approveAnnouncements: random.chance(0.25),
    approvePublication: random.chance(0.3),
    approveDecisions: random.chance(0.2),
  };
  const desk = random.pick([
    "sensible",
    "sensible",
    "sensible",
    "silly",
    "silly",
    "absent",
  ] as const);

  const invented = SHARES.slice(0, random.chance(0.2) ? 2 : 1).flatMap((share, index) => {
    const taken = new Set<string>();
    return plansFor(random, share, year, hasEurex).map((plan, number) =>
      inventEvent(random, { ...plan, name: `${"AB"[index]}${number + 1}` }, taken),
    );
  });
  const events = invented.map(({ event }) => event);
  // A long chain's implied volatilities would take most of the year's time.
  const forcesParts = wantsParts && !events.some(({ offerDate }) => offerDate);
  const inputs = invented.flatMap((each) => each.inputs);
  for (const event of events.filter(({ offerDate }) => offerDate))
    inputs.push(...openingOf(random, event, [optionOf("OPT", 0), optionOf("OP2", 0)]));
  for (const isin of new Set(events.flatMap(({ isin, newIsins }) => [isin, ...newIsins]))) {
    inputs.push({
      at: Date.UTC(year - 1, 10),
      name: "contracts-listed",
      data: { isin, listings: [...listingsOn("XPAR"), ...(hasEurex ? listingsOn("XEUR") : [])] },
    });
  }

  const days = new Map<string, MarketDay>();
  const orders: TrueOrder[] = [];
  for (const { isin, versions } of events) {
    for (const effectiveDate of new Set(versions.map((version) => version.effectiveDate))) {
      const { newIsin } = versions.findLast(
        (version) => version.effectiveDate === effectiveDate,
      ).terms;
      const lastCumDate = openDayBefore(effectiveDate);
      const around = [
        [isin, lastCumDate],
        ...(random.chance(0.5) ? [[isin, openDayBefore(lastCumDate)]] : []),
        ...(random.chance(0.7) ? [[newIsin ?? isin, effectiveDate]] : []),
      ];
      for (const [share, date] of around) {
        if (days.has(dayKey(share, date))) continue;
        const feed = random.chance(0.88)
          ? "prompt"
          : random.pick(["on-request", "on-request", "lost"] as const);
        days.set(dayKey(share, date), { isin: share, date, feed, closes: [], snapshots: [] });
      }
      for (let count = random.between(1, 4); count > 0; count--) {
        orders.push(
          inventOrder(
            random,
            {
              isin,
              effectiveDate,
              orderId: `O${orders.length + 1}`,
              market: hasEurex ? "XPAR" : undefined,
            },
            inputs,
          ),
        );
      }
    }
  }
  return {
    market: "XPAR",
    namesMarket: hasEurex,
    settings,
    isClean: random.chance(0.4),
    desk,
    forcesParts,
    events,
    days,
    orders,
    inputs,
  };
}

function plansFor(
  random: Random,
  { isin, newIsins }: (typeof SHARES)[number],
  year: number,
  hasEurex: boolean,
): Omit<Plan, "name">[] {
  // The two calendars differ only at the year's end, which no postponement reaches from here.
  const [first, last] = hasEurex ? [15, 130] : [0, 364];
  const anyDay = (): string => plusDays(`${year}-01-01`, random.between(first, last));
  if (random.chance(0.15)) {
    return [
      {
        isin,
        newIsins,
        type: random.pick(["split", "share-merger"] as const),
        date: anyDay(),
      },
    ];
  }
  if (random.chance(0.14)) return [{ isin, type: "cash-takeover", date: anyDay() }];
  const plans = [{ isin, type: random.pick(KINDS), date: anyDay() }];
  for (let more = random.pick([0, 1, 1, 2]); more > 0; more--) {
    const { type, date } = random.pick(plans);
    const sameDay = { isin, type: random.pick(KINDS), date };
    const nearTwin = { isin, type, date: plusDays(date, random.between(1, 35)) };
    plans.push(
      random.pick([sameDay, nearTwin, { isin, type: random.pick(KINDS), date: anyDay() }]),
    );
  }
  return plans;
}

/** Entered close to one of the two instants that matter. No announcement names the contract OTH. */
function inventOrder(
  random: Random,
  {
    isin,
    effectiveDate,
    orderId,
    market,
  }: Record<"isin" | "effectiveDate" | "orderId", string> & { market?: string },
  inputs: Input[],
): TrueOrder {
  const edge = random.pick([cutOffFor(effectiveDate), midnightOf(effectiveDate)]);
  const enteredAt = edge + random.pick([-1, 1]) * random.delay(2 * DAY);
  const contract = random.pick(["OPT", "OP2", "OP2", "FUT", "FUT", "OTH"]);
  const order: Order = {
    ...{
      orderId,
      market,
      member: "M1",
      contract,
      seriesId: `${contract}-0`,
      side: "buy",
      price: "2.00",
      quantity: "1",
    },
    timeInForce: "GTC",
    enteredAt: new Date(enteredAt).toISOString(),
  };
  inputs.push({
    at: enteredAt + random.delay(2 * DAY),
    name: "orders-entered",
    data: { isin, orders: [order] },
  });

  const isClosed = random.chance(0.25);
  if (isClosed) {
    const at = enteredAt + random.delay(DAY);
    const closed = { orderId, market, contract, closedAt: new Date(at).toISOString() };
    inputs.push({
      at: at + random.delay(HOUR),
      name: "orders-closed",
      data: { isin, orders: [closed] },
    });
  }
  return { isin, order, isClosed };
}
