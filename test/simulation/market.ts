import type { FinalNotice, Series } from "@exdate/schemas";
import type { Site } from "./deployment.ts";
import { closeOn } from "./paris.ts";
import { DAY, HOUR, MINUTE } from "./random.ts";
import { ratesOn, VOLATILITY } from "./takeovers.ts";
import {
  AUTHORS,
  CLOSE_FAULTS,
  eventOf,
  type Fault,
  type Input,
  type MarketDay,
  type Scenario,
  SNAPSHOT_FAULTS,
  type TrueEvent,
} from "./truth.ts";

const EXPIRY = "2035-12-21";
/** Made-up prices stay near this, except on a day whose futures start from a reference price. */
const USUAL_PRICE = 40;

export function optionOf(contract: string, index: number): Series {
  const terms = { contract, expiry: EXPIRY, right: "call", lotSize: "100" } as const;
  return { seriesId: `${contract}-${index}`, strike: `${USUAL_PRICE + index}.00`, ...terms };
}

export interface Market {
  sendClose(day: MarketDay, fault?: Fault): void;
  sendSnapshot(day: MarketDay, fault?: Fault): void;
}

/**
 * The exchange's feeds. Like real ones, they list each series on the terms that exdate last
 * published.
 */
export function openMarket(
  scenario: Scenario,
  { random, agenda, topics }: Site,
  send: (input: Input) => void,
): Market {
  const takeoverOf = ({ isin }: MarketDay): TrueEvent | undefined =>
    scenario.events.find(
      (event) => event.isin === isin && event.versions[0].terms.type === "cash-takeover",
    );

  /** The notices that have taken effect by that day, in the order in which they apply. */
  function noticesBy({ isin, date }: MarketDay): FinalNotice[] {
    const latest = new Map<string, FinalNotice>();
    for (const { data } of topics.all("adjustment-published")) {
      const isWithdrawn = topics
        .all("adjustment-withdrawn")
        .some(
          (each) =>
            each.data.actionId === data.actionId && each.data.version >= data.finalNotice.version,
        );
      if (!isWithdrawn) latest.set(data.actionId, data.finalNotice);
    }
    const all = [...latest.values()].filter(
      (notice) =>
        [notice.isin, ...eventOf(scenario, notice.notice).newIsins].includes(isin) &&
        notice.effectiveDate <= date,
    );
    const depthOf = (notice: FinalNotice, left = all.length): number => {
      const first = all.find((each) => each.notice === notice.inputs.follows);
      return first && left > 0 ? 1 + depthOf(first, left - 1) : 0;
    };
    return all.sort(
      (a, b) => a.effectiveDate.localeCompare(b.effectiveDate) || depthOf(a) - depthOf(b),
    );
  }

  function priceOn(day: MarketDay): string {
    const last = noticesBy(day).findLast(({ effectiveDate }) => effectiveDate === day.date);
    const level = +(
      last?.series.find(({ contract }) => contract === "FUT").after.referencePrice ?? USUAL_PRICE
    );
    return ((level * +random.amount(38, 42)) / USUAL_PRICE).toFixed(4);
  }

  function sendClose(day: MarketDay, fault?: Fault): void {
    const factor = { "a slipped digit": 10, cents: 100 }[fault] ?? 1;
    const data = {
      isin: day.isin,
      date: day.date,
      number: day.closes.length + 1,
      close: (+priceOn(day) * factor).toFixed(4),
    };
    day.closes.push({ data, at: agenda.now(), fault });
    send({ at: agenda.now(), name: "close-reported", data, author: random.pick(AUTHORS) });
  }

  function seriesOn(day: MarketDay, notices: readonly FinalNotice[]): Series[] {
    const isGiven = takeoverOf(day) && takeoverOf(day).offerDate === undefined;
    const option = (contract: string, index: number): Series => ({
      ...optionOf(contract, index),
      settlementPrice: random.amount(1, 5),
      ...(isGiven && { volatility: `${VOLATILITY}` }),
    });
    const standard = [
      ...Array.from({ length: scenario.forcesParts ? 45 : 1 }, (_, index) => option("OPT", index)),
      option("OP2", 0),
      {
        seriesId: "FUT-0",
        contract: "FUT",
        expiry: EXPIRY,
        lotSize: "100",
        settlementPrice: priceOn(day),
      },
    ];
    const adjusted = new Map(
      notices.flatMap(({ series }) =>
        series.map(({ seriesId, after }) => [seriesId, after] as const),
      ),
    );
    return standard.map((series) => {
      const { lotSize, strike } = adjusted.get(series.seriesId) ?? series;
      // Where a lot has rounded to nothing, the exchange lists a standard series again.
      return +lotSize === 0 ? series : { ...series, lotSize, strike };
    });
  }

  function sendSnapshot(day: MarketDay, wanted?: Fault): void {
    const notices = noticesBy(day);
    const [sound, stale] = [seriesOn(day, notices), seriesOn(day, notices.slice(0, -1))];
    // Old terms that equal the new ones are no fault.
    const fault =
      wanted === "old terms" && +sound.at(-1).lotSize === +stale.at(-1).lotSize
        ? undefined
        : wanted;
    const series = fault === "old terms" ? stale : sound;
    const [option, future] = [series[0], series.at(-1)];
    if (fault === "a future in cents")
      future.settlementPrice = (+future.settlementPrice * 100).toFixed(2);
    if (fault === "a future at zero") future.settlementPrice = "0";
    if (fault === "no option price") option.settlementPrice = undefined;
    const book = ["OPT-0", "FUT-0"].flatMap((seriesId) => [
      { account: "long", seriesId, quantity: "10" },
      { account: "short", seriesId, quantity: "-10" },
    ]);
    const positions = fault === "repeated positions" ? [...book, ...book] : book;
    const counts = { series: series.length, positions: positions.length, dividends: 0 };
    const data = {
      isin: day.isin,
      market: scenario.namesMarket ? scenario.market : undefined,
      date: day.date,
      number: day.snapshots.length + 1,
      counts,
      series,
      positions,
      dividends: [],
    };
    day.snapshots.push({ data, at: agenda.now(), fault });
    send({ at: agenda.now(), name: "snapshot-taken", data, author: random.pick(AUTHORS) });
    if (takeoverOf(day)) send(ratesOn(day.isin, day.date, agenda.now() + random.delay(HOUR)));
  }

  /** A feed sends a day once, and sometimes corrects it. It always corrects a fault. */
  function schedule(day: MarketDay, sendDay: Market["sendClose"], faults: readonly Fault[]): void {
    const fault = !scenario.isClean && random.chance(0.25) ? random.pick(faults) : undefined;
    const at = closeOn(day.date) + 5 * MINUTE + random.delay(4 * HOUR);
    agenda.at(at, () => sendDay(day, fault));
    if (fault || random.chance(0.12))
      agenda.at(at + MINUTE + random.delay(2 * DAY), () => sendDay(day));
  }

  for (const day of scenario.days.values()) {
    const sendsClose = day.feed === "prompt" || random.chance(0.5);
    // The share has one close, which its home market sends.
    if (sendsClose && scenario.market === "XPAR") schedule(day, sendClose, CLOSE_FAULTS);
    if (day.feed === "prompt" || !sendsClose) schedule(day, sendSnapshot, SNAPSHOT_FAULTS);
  }
  return { sendClose, sendSnapshot };
}
