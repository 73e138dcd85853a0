import type { Terms } from "@exdate/schemas";
import { closeOn, cutOffFor, openDayBefore, openDayFrom, plusDays } from "../paris.ts";
import { DAY, HOUR, MINUTE, type Random } from "../random.ts";
import type { Input } from "../truth.ts";

// A made-up year of one package: a spin-off, and then events on its components, each announced
// under the component's own ISIN. A mixed offer for another share runs beside it.

export const OLD = "FR0000133308";
export const TARGET = "FR0010242511";
const [SPUN_OFF, PACKAGE, BIDDER] = ["NL0011585146", "DE000A4AJ0P8", "NL0010877643"];
const NEWCOMERS = ["FI0009014575", "FI0009007835", "DE0007236101"];
const CONTRACTS = { option: ["OPT"], future: ["FUT"] };
const TERMS = { expiry: "2035-12-21", lotSize: "100" };

/** Shares by ISIN, and `cash`, for one contract. */
export type Holding = Record<string, number>;

/** What one Final Notice must say. */
export interface Outcome {
  readonly isin: string;
  readonly effectiveDate: string;
  readonly option?: Holding;
  readonly future?: Holding;
  readonly futureLot: number;
}

export interface Story {
  readonly inputs: Input[];
  readonly outcomes: Outcome[];
}

function dayOfData(random: Random, isin: string, date: string, lot: number, price: number): Input {
  const option = { seriesId: "O", contract: "OPT", right: "call", strike: "40.00" } as const;
  const future = { seriesId: "F", contract: "FUT", lotSize: `${lot}` };
  const series = [
    { ...TERMS, ...option, settlementPrice: "3.00" },
    { ...TERMS, ...future, settlementPrice: price.toFixed(4) },
  ];
  const positions = ["O", "F"].flatMap((seriesId) => [
    { account: "long", seriesId, quantity: "7" },
    { account: "short", seriesId, quantity: "-7" },
  ]);
  const counts = { series: 2, positions: 4, dividends: 0 };
  const data = { isin, date, number: 1, counts, series, positions, dividends: [] };
  return { at: closeOn(date) + MINUTE + random.delay(4 * HOUR), name: "snapshot-taken", data };
}

function closeOf(random: Random, isin: string, date: string, price: number): Input {
  const data = { isin, date, close: price.toFixed(2) };
  return { at: closeOn(date) + MINUTE + random.delay(4 * HOUR), name: "close-reported", data };
}

/** At any time in the year up to a week before its cut-off, and sometimes twice. */
function announce(
  random: Random,
  data: { effectiveDate: string; [field: string]: unknown },
): Input[] {
  return (random.chance(0.3) ? [1, 2] : [1]).map(
    () =>
      ({
        at: cutOffFor(data.effectiveDate) - random.between(7 * DAY, 120 * DAY),
        name: "announced",
        data,
      }) as Input,
  );
}

function exchanged(holding: Holding, isin: string, into: Holding): Holding {
  const { [isin]: held, ...rest } = holding;
  for (const [part, each] of Object.entries(into)) rest[part] = (rest[part] ?? 0) + held * each;
  return rest;
}

function offerStory(random: Random, effectiveDate: string): Story {
  const [price, cash] = [random.between(1500, 2000) / 100, random.between(1, 8)];
  const offer = { offeredShares: "2", heldShares: "1", cash: `${cash}`, newIsin: BIDDER };
  const heading = { notice: "OFFER", market: "XPAR", isin: TARGET, contracts: CONTRACTS };
  const data = { ...heading, effectiveDate, terms: { type: "mixed-offer", ...offer } };
  const date = openDayBefore(effectiveDate);
  return {
    inputs: [
      ...announce(random, data),
      closeOf(random, BIDDER, date, price),
      dayOfData(random, TARGET, date, 100, 2 * price + cash),
    ],
    outcomes: [{ isin: TARGET, effectiveDate, futureLot: Math.round(100 * (2 + cash / price)) }],
  };
}

export function inventStory(random: Random): Story {
  let effectiveDate = openDayFrom(plusDays("2021-03-01", random.between(0, 30)));
  const { inputs, outcomes } = offerStory(random, openDayFrom(plusDays(effectiveDate, 40)));
  const packageIsin = random.pick([PACKAGE, undefined]);
  const home = packageIsin ?? OLD;
  const weight = random.pick([0.25, 1, 4.3]);
  const components = [
    { isin: OLD, shares: "1" },
    { isin: SPUN_OFF, shares: `${weight}` },
  ];
  const heading = { notice: "SPIN", market: "XPAR", isin: OLD, contracts: CONTRACTS };
  const terms = { type: "package", components, packageIsin };
  inputs.push(...announce(random, { ...heading, effectiveDate, terms }));
  inputs.push(dayOfData(random, OLD, openDayBefore(effectiveDate), 100, 40));
  let option: Holding = { [OLD]: 100, [SPUN_OFF]: 100 * weight, cash: 0 };
  let [future, futureLot] = [option, 100];
  outcomes.push({ isin: OLD, effectiveDate, option, future, futureLot });

  for (const [index, newIsin] of NEWCOMERS.slice(0, random.between(1, 3)).entries()) {
    // Further apart than two messages on one event can be.
    effectiveDate = openDayFrom(plusDays(effectiveDate, random.between(35, 60)));
    const date = openDayBefore(effectiveDate);
    const shares = Object.keys(option).filter((part) => part !== "cash");
    const isin = random.pick(shares);
    const prices = Object.fromEntries(
      shares.map((each) => [each, random.between(1900, 2100) / 100]),
    );
    const worth = shares.reduce((sum, each) => sum + future[each] * prices[each], future.cash);
    inputs.push(...shares.map((each) => closeOf(random, each, date, prices[each])));
    inputs.push(dayOfData(random, home, date, futureLot, worth / futureLot));

    const paid = random.between(1, 4);
    const offer = { offeredShares: "3", heldShares: "2", cash: `${paid}`, newIsin };
    const events: [Terms, Holding | undefined][] = [
      [{ type: "special-dividend", special: `${paid}` }, undefined],
      [{ type: "split", oldShares: "2", newShares: "5" }, { [isin]: 2.5 }],
      [
        { type: "mixed-offer", ...offer },
        { [newIsin]: 1.5, cash: paid },
      ],
    ];
    // A package that has no ISIN of its own would move to that of a bidder for the old share.
    const [terms, into] = random.pick(isin === home ? events.slice(0, 2) : events);
    const notice = `LATER${index}`;
    const named = random.chance(0.5) ? { market: "XPAR", contracts: CONTRACTS } : {};
    const said = announce(random, { notice, isin, effectiveDate, terms, ...named });
    inputs.push(...said);
    if (random.chance(0.15)) {
      const at = Math.min(...said.map((each) => each.at)) + random.between(-DAY, DAY);
      inputs.push({ at, name: "withdrawn", data: { isin, notice } });
      continue;
    }

    if (into) [option, future] = [exchanged(option, isin, into), exchanged(future, isin, into)];
    else {
      option = exchanged(option, isin, { [isin]: prices[isin] / (prices[isin] - paid) });
      const lot = Math.round((futureLot * worth) / (worth - future[isin] * paid));
      const scaled = Object.entries(future).map(([part, held]) => [part, (held * lot) / futureLot]);
      [future, futureLot] = [Object.fromEntries(scaled), lot];
    }
    outcomes.push({ isin: home, effectiveDate, option, future, futureLot });
  }
  return { inputs, outcomes };
}
