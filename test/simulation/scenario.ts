import type { Listing, Order, Series, Snapshot } from "@exdate/schemas";
import { inventEvent, KINDS, type Plan } from "./corporate-events.ts";
import { closeOn, cutOffFor, midnightOf, openDayBefore, plusDays, YEARS } from "./paris.ts";
import { DAY, HOUR, MINUTE, type Random } from "./random.ts";
import {
  AUTHORS,
  dayKey,
  type Input,
  type MarketDay,
  type Scenario,
  type TrueOrder,
} from "./truth.ts";

const SHARES = [
  { isin: "FR0000133308", renamed: "FR0000054900" },
  { isin: "FR0000125486", renamed: "FR0010242511" },
];
const LISTINGS: Listing[] = [
  { market: "XPAR", contract: "OPT", kind: "option" },
  { market: "XPAR", contract: "FUT", kind: "future" },
];
const EXPIRY = "2035-12-21";

/** A year on one or two shares. Every price in it is made up. */
export function inventScenario(random: Random): Scenario {
  const year = random.pick(YEARS);
  const forcesParts = random.chance(0.06);
  const settings = {
    approveAnnouncements: random.chance(0.25),
    approvePublication: random.chance(0.3),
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
    return plansFor(random, share, year).map((plan, number) =>
      inventEvent(random, { ...plan, name: `${"AB"[index]}${number + 1}` }, taken),
    );
  });
  const events = invented.map(({ event }) => event);
  const inputs = invented.flatMap((each) => each.inputs);
  for (const isin of new Set(events.flatMap(({ isin, newIsin }) => [isin, newIsin ?? isin]))) {
    inputs.push({
      at: Date.UTC(year - 1, 10),
      name: "contracts-listed",
      data: { isin, listings: LISTINGS },
    });
  }

  const days = new Map<string, MarketDay>();
  const orders: TrueOrder[] = [];
  for (const { isin, newIsin, versions } of events) {
    for (const effectiveDate of new Set(versions.map((version) => version.effectiveDate))) {
      const lastCumDate = openDayBefore(effectiveDate);
      const around = [
        [isin, lastCumDate],
        ...(random.chance(0.5) ? [[isin, openDayBefore(lastCumDate)]] : []),
        ...(random.chance(0.7) ? [[newIsin ?? isin, effectiveDate]] : []),
      ];
      for (const [share, date] of around) {
        if (days.has(dayKey(share, date))) continue;
        days.set(
          dayKey(share, date),
          inventDay(random, { isin: share, date, strikes: forcesParts ? 45 : 1 }, inputs),
        );
      }
      for (let count = random.between(1, 4); count > 0; count--) {
        orders.push(
          inventOrder(random, { isin, effectiveDate, orderId: `O${orders.length + 1}` }, inputs),
        );
      }
    }
  }
  return { settings, desk, forcesParts, events, days, orders, inputs };
}

function plansFor(
  random: Random,
  { isin, renamed }: (typeof SHARES)[number],
  year: number,
): Omit<Plan, "name">[] {
  const anyDay = (): string => plusDays(`${year}-01-01`, random.between(0, 364));
  if (random.chance(0.15)) {
    return [
      {
        isin,
        newIsin: renamed,
        type: random.pick(["split", "share-merger"] as const),
        date: anyDay(),
      },
    ];
  }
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

function inventDay(
  random: Random,
  day: { isin: string; date: string; strikes: number },
  inputs: Input[],
): MarketDay {
  const { isin, date, strikes } = day;
  const numbers = (corrections: number): number[] => (random.chance(corrections) ? [1, 2] : [1]);
  const closes = numbers(0.2).map((number, _index, all) => {
    const isFatFinger = number < all.length && random.chance(0.4);
    return {
      isin,
      date,
      number,
      close: isFatFinger ? random.amount(380, 420) : random.amount(38, 42),
    };
  });
  const snapshots = numbers(0.12).map((number) =>
    inventSnapshot(random, { isin, date, number }, strikes),
  );
  const feed = random.chance(0.88)
    ? "prompt"
    : random.pick(["on-request", "on-request", "lost"] as const);

  const timeOf = (number: number): number =>
    closeOn(date) + 5 * MINUTE + random.delay(number === 1 ? 4 * HOUR : 2 * DAY);
  const sendsClose = feed === "prompt" || random.chance(0.5);
  for (const data of sendsClose ? closes : []) {
    inputs.push({
      at: timeOf(data.number),
      name: "close-reported",
      data,
      author: random.pick(AUTHORS),
    });
  }
  for (const data of feed === "prompt" || !sendsClose ? snapshots : []) {
    inputs.push({
      at: timeOf(data.number),
      name: "snapshot-taken",
      data,
      author: random.pick(AUTHORS),
    });
  }
  return { closes, snapshots, feed };
}

function inventSnapshot(
  random: Random,
  heading: Pick<Snapshot, "isin" | "date" | "number">,
  strikes: number,
): Snapshot {
  const common = { expiry: EXPIRY, lotSize: "100" };
  const series: Series[] = Array.from({ length: strikes }, (_, index) => ({
    ...common,
    seriesId: `OPT-${index}`,
    contract: "OPT",
    right: "call",
    strike: `${40 + index}.00`,
    settlementPrice: random.amount(1, 5),
  }));
  series.push({
    ...common,
    seriesId: "FUT-0",
    contract: "FUT",
    settlementPrice: random.amount(38, 42),
  });
  const positions = ["OPT-0", "FUT-0"].flatMap((seriesId) => [
    { account: "long", seriesId, quantity: "10" },
    { account: "short", seriesId, quantity: "-10" },
  ]);
  const counts = { series: series.length, positions: positions.length, dividends: 0 };
  return { ...heading, counts, series, positions, dividends: [] };
}

/** Entered close to one of the two instants that matter. No announcement names the contract OTH. */
function inventOrder(
  random: Random,
  { isin, effectiveDate, orderId }: { isin: string; effectiveDate: string; orderId: string },
  inputs: Input[],
): TrueOrder {
  const edge = random.pick([cutOffFor(effectiveDate), midnightOf(effectiveDate)]);
  const enteredAt = edge + random.pick([-1, 1]) * random.delay(2 * DAY);
  const contract = random.pick(["OPT", "OPT", "FUT", "FUT", "OTH"]);
  const order: Order = {
    ...{
      orderId,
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
    const closed = { orderId, contract, closedAt: new Date(at).toISOString() };
    inputs.push({
      at: at + random.delay(HOUR),
      name: "orders-closed",
      data: { isin, orders: [closed] },
    });
  }
  return { isin, order, isClosed };
}
