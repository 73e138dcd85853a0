import type { Exchange, Market, MarketCalendar } from "@exdate/schemas";
import { fingerprint } from "../basics/fingerprint.ts";
import { type Problem, Refusal } from "../basics/refusal.ts";
import { calendarOf } from "../calendar/markets.ts";
import { DEFAULT_CUT_OFF_MINUTES } from "../calendar/schedule.ts";
import { timeZoneNamed } from "../calendar/time-zones.ts";
import { BUILT_IN_MARKETS, type Markets, marketsOf, rulebooksOf } from "./markets.ts";
import { type KnownRulebook, policyOf } from "./rulebook.ts";

export interface ExchangeFile {
  readonly file: string;
  readonly exchange: Exchange;
}

const MINUTES_A_DAY = 1440;

/**
 * The built-in markets with those of the user's files. A file's calendar takes the place of a
 * built-in one. Its rulebook takes the place of a built-in one of the same market and first day.
 */
export function withExchanges(files: readonly ExchangeFile[]): Markets {
  if (files.length === 0) return BUILT_IN_MARKETS;
  const ownCalendars = files.flatMap(({ exchange }) => exchange.markets);
  const own = files.map(({ file, exchange }) => ({
    file,
    calendars: exchange.markets,
    rulebooks: rulebooksIn(exchange),
  }));
  const ownRulebooks = own.flatMap(({ rulebooks }) => rulebooks);
  // One that is replaced on all its markets stays, since published notices and --policy name it.
  const builtIn = BUILT_IN_MARKETS.rulebooks.map((rulebook) => ({
    ...rulebook,
    markets: rulebook.markets.filter((mic) => !ownRulebooks.some(begins(mic, rulebook))),
  }));
  const known = marketsOf(
    new Map([...BUILT_IN_MARKETS.calendars, ...ownCalendars.map((one) => [one.mic, one] as const)]),
    [...ownRulebooks, ...builtIn],
  );
  const problems = own.flatMap(({ file, calendars, rulebooks }): Problem[] =>
    [
      ...calendars.flatMap((calendar, index) =>
        calendarFaults(calendar, ownCalendars).map((fault) => `markets.${index}.${fault}`),
      ),
      ...rulebooks.flatMap((rulebook, index) =>
        rulebookFaults(rulebook, known).map((fault) => `rulebooks.${index}.${fault}`),
      ),
      ...(calendars.length + rulebooks.length === 0 ? ["it has no markets and no rulebooks"] : []),
    ].map((message) => ({ file, message })),
  );
  if (problems.length > 0) throw new Refusal(problems);
  return known;
}

function rulebooksIn({ exchange, markets, rulebooks }: Exchange): KnownRulebook[] {
  const all = markets.map(({ mic }) => mic);
  return rulebooks.map((rulebook) => ({ ...rulebook, exchange, markets: rulebook.markets ?? all }));
}

function begins(mic: Market, { from }: KnownRulebook): (other: KnownRulebook) => boolean {
  return (other) => other.from === from && other.markets.includes(mic);
}

function calendarFaults(calendar: MarketCalendar, all: readonly MarketCalendar[]): string[] {
  const { mic, timeZone, opens, closes, halfDays } = calendar;
  const isZone = timeZone === "UTC" || (timeZone.includes("/") && timeZoneNamed(timeZone));
  return [
    all.some((other) => other.mic === mic && fingerprint(other) !== fingerprint(calendar)) &&
      `mic: ${mic} is given twice, with different calendars; keep one`,
    !isZone && `timeZone: ${JSON.stringify(timeZone)} is not a zone such as Europe/Vienna`,
    closes <= opens && `closes: ${closes} is not after it opens, at ${opens}`,
    halfDays !== undefined &&
      (halfDays.closes <= opens || halfDays.closes > closes) &&
      `halfDays.closes: ${halfDays.closes} is not between ${opens} and ${closes}`,
  ].filter((fault) => fault !== false);
}

function rulebookFaults(rulebook: KnownRulebook, known: Markets): string[] {
  const { name, markets, from = "the start" } = rulebook;
  const others = known.rulebooks.filter((other) => other !== rulebook);
  const differs = (other: KnownRulebook): boolean =>
    fingerprint(policyOf(other)) !== fingerprint(policyOf(rulebook));
  // Every result names its rulebook, so one name must not stand for two sets of rules.
  const namesake = others.find(
    (other) => other.name.toLowerCase() === name.toLowerCase() && differs(other),
  );
  const onMarkets = markets.flatMap((mic) => {
    const calendar = known.calendars.get(mic);
    if (calendar === undefined) return `markets: ${mic} has no calendar; add it under "markets"`;
    const rival = others.filter(begins(mic, rulebook)).find(differs);
    if (rival) return `from: ${name} and ${rival.name} both cover ${mic} from ${from}; date one`;
    const cutOff = rulebook.rules.cutOffMinutes?.value ?? DEFAULT_CUT_OFF_MINUTES;
    return minutesOf(calendar.closes) + cutOff < MINUTES_A_DAY
      ? []
      : `rules.cutOffMinutes: ${cutOff} minutes after ${calendar.closes} is the next day in ${mic}`;
  });
  return [
    ...(namesake ? [`name: another rulebook is called "${name}"; give this one its own name`] : []),
    ...(markets.length === 0 ? ["markets: name the markets that it covers"] : []),
    ...onMarkets,
  ];
}

function minutesOf(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

/**
 * A market, or the markets of a rulebook, as a file that `withExchanges` reads. It has every dated
 * rulebook of those markets, so that no date is left without one.
 */
export function exchangeFileOf(nameOrMic: string, known: Markets): Exchange | undefined {
  const named = rulebookNamed(nameOrMic, known);
  const mic = nameOrMic.toUpperCase();
  if (named === undefined && !known.calendars.has(mic)) return undefined;
  const mics = named?.markets ?? [mic];
  const rulebooks = [...new Set(mics.flatMap((each) => rulebooksOf(each, known)))];
  return {
    exchange: (named ?? rulebooks[0])?.exchange ?? calendarOf(mic, known).name,
    markets: mics.map((each) => calendarOf(each, known)),
    rulebooks: rulebooks.map(({ name, from, markets, rules, practices }) => ({
      name,
      from,
      markets: mics.every((each) => markets.includes(each))
        ? undefined
        : mics.filter((each) => markets.includes(each)),
      rules,
      practices,
    })),
  };
}

export function rulebookNamed(name: string, { rulebooks }: Markets): KnownRulebook | undefined {
  return rulebooks.find((rulebook) => rulebook.name.toLowerCase() === name.toLowerCase());
}
