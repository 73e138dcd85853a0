import { addDays, isTradingDay } from "@exdate/domain";
import {
  type CompleteAnnouncement,
  type Contracts,
  Isin,
  type Market,
  type Terms,
} from "@exdate/schemas";
import type { Dice } from "./dice.ts";

export type Facts = CompleteAnnouncement & { issueDate: string };

/**
 * Made up, to trip a reader: digits, labels, number words, the trade's own words, and a contract's
 * code.
 */
const COMPANIES = [
  "Valmont SA",
  "Société Générale d'Étain",
  "Groupe 3 Rivières",
  "4Winds N.V.",
  "K2 & Fils",
  "Details Company plc",
  "Special Dividend Holdings",
  "Fair Value Method ASA",
  "Ten Peaks S.p.A.",
  "Saint-Orme",
  "Nord 2000",
  "Options et Futures SE",
  "May Orders NV",
  "ZQ1",
];
const ROOTS = ["ZQ", "SA", "AH", "EU", "NO", "PX", "US", "KR"];
const TYPES = [
  "rights-issue",
  "special-dividend",
  "bonus-issue",
  "split",
  "capital-return",
  "share-merger",
  "demerger",
] as const;

export function randomFacts(dice: Dice): Facts {
  const market = dice.pick(["XPAR", "XAMS", "XBRU", "XLIS", "XMIL", "XOSL"]);
  const lastCumDate = nextTradingDay(market, addDays("2012-01-01", dice.between(0, 6000)));
  const effectiveDate = nextTradingDay(market, lastCumDate);
  const issueDate = addDays(lastCumDate, -dice.between(0, 90));
  const contracts = randomContracts(dice);
  const codes = Object.values(contracts).flat();
  const cancelOrdersIn = dice.flip()
    ? codes
    : codes.filter((_, index) => index === 0 || dice.flip());
  const until = dice.pick([
    { until: "order-book-close" },
    { until: `${dice.between(13, 18)}:30`, timeZone: "CET" },
  ]);
  return {
    notice: dice.pick([
      `CA${issueDate.slice(2).replaceAll("-", "")}DE${dice.pick(["", "2"])}`,
      `CA/2015/${dice.between(200, 999)}/A`,
    ]),
    ...(dice.between(0, 4) === 0 && { replaces: `CA/2015/${dice.between(100, 199)}/A` }),
    market,
    company: dice.pick(COMPANIES),
    isin: randomIsin(dice),
    currency: market === "XOSL" ? "NOK" : "EUR",
    issueDate,
    lastCumDate,
    effectiveDate,
    terms: randomTerms(dice, dice.pick(TYPES)),
    contracts,
    cancelOrdersIn,
    ...(dice.flip() && { blockTrades: { contracts: cancelOrdersIn, ...until } }),
    ...(contracts["dividend-future"] && {
      dividendFutureMaturities: [`${effectiveDate.slice(0, 4)}-12`],
    }),
  };
}

export function nextTradingDay(market: Market, date: string): string {
  const next = addDays(date, 1);
  return isTradingDay(market, next) ? next : nextTradingDay(market, next);
}

export function randomIsin(dice: Dice): string {
  const stem = `${dice.pick(["FR", "NL", "BE", "IT", "NO"])}00${dice.between(1_000_000, 9_999_999)}`;
  return (
    [..."0123456789"].map((digit) => stem + digit).find((isin) => Isin.safeParse(isin).success) ??
    ""
  );
}

export function randomAmount(dice: Dice): string {
  return `${dice.pick([0, 0, dice.between(1, 60), dice.between(1000, 3000)])}.${dice.between(10, 99)}${dice.pick(["", "", "25"])}`;
}

function randomContracts(dice: Dice): Contracts {
  const root = dice.pick(ROOTS);
  return {
    option: [`${root}1`, `${root}O`, `${root}3`, `6${root}`].slice(0, dice.between(1, 4)),
    ...(dice.flip() && { future: [`${root}6`, `Y${root}`].slice(0, dice.between(1, 2)) }),
    ...(dice.flip() && { "dividend-future": [`${root}8`] }),
  };
}

function randomTerms(dice: Dice, type: Terms["type"]): Terms {
  const count = dice.between(1, 12);
  const [few, many] = [String(count), String(count + dice.between(1, 30))];
  const isinChange = dice.flip() && { newIsin: randomIsin(dice) };
  const consolidation = dice.between(0, 2) === 0 && {
    oldShares: many,
    newShares: few,
    ...isinChange,
  };
  const foreign = dice.between(0, 4) === 0 && {
    currency: "USD",
    exchangeRate: `0.${dice.between(8001, 9999)}`,
  };
  const amount = randomAmount(dice);
  switch (type) {
    case "rights-issue": {
      const missed = dice.between(0, 3) === 0 && { dividendDisadvantage: randomAmount(dice) };
      return { type, newShares: few, heldShares: many, subscriptionPrice: amount, ...missed };
    }
    case "special-dividend":
      return {
        type,
        ...(dice.flip() && { ordinary: randomAmount(dice) }),
        special: amount,
        ...consolidation,
        ...foreign,
      };
    case "bonus-issue":
      return { type, newShares: few, heldShares: many };
    case "split":
      return {
        type,
        ...dice.pick([
          { oldShares: few, newShares: many },
          { oldShares: many, newShares: few },
        ]),
        ...isinChange,
      };
    case "capital-return":
      return { type, cash: amount, ...consolidation, ...foreign };
    case "share-merger":
      return {
        type,
        ...dice.pick([
          { offeredShares: few, heldShares: many },
          { offeredShares: "0.6275", heldShares: "1" },
        ]),
        ...isinChange,
      };
    case "demerger":
      return { type, demergedValue: amount };
  }
}
