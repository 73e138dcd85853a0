import type { ExtraHolidays, IsoDate, Market, Policy } from "@exdate/schemas";
import { fingerprint } from "../basics/fingerprint.ts";
import { compareText } from "../basics/ordering.ts";
import { Refusal } from "../basics/refusal.ts";
import {
  BUILT_IN_CALENDARS,
  type Calendars,
  calendarOf,
  marketInWords,
} from "../calendar/markets.ts";
import { EUREX } from "./eurex.ts";
import { EURONEXT } from "./euronext.ts";
import { LIFFE } from "./liffe.ts";
import { OCC } from "./occ.ts";
import { type KnownRulebook, policyOf } from "./rulebook.ts";

/** Every market that an engine knows: the built-in ones, and those of the user's files. */
export interface Markets extends Calendars {
  readonly rulebooks: readonly KnownRulebook[];
  /** Stands for all of it in the fingerprint of `exdate run`'s settings, where a `Map` is empty. */
  toJSON(): string;
}

export const BUILT_IN_MARKETS: Markets = {
  ...BUILT_IN_CALENDARS,
  rulebooks: [...EURONEXT, ...LIFFE, ...EUREX, ...OCC],
  toJSON: () => "built-in",
};

export function marketsOf(
  calendars: Markets["calendars"],
  rulebooks: Markets["rulebooks"],
): Markets {
  let id: string | undefined;
  const toJSON = (): string => (id ??= fingerprint([[...calendars.values()], rulebooks]));
  return { calendars, rulebooks, toJSON };
}

/** The same markets, closed on these further days. */
export function withHolidays(extra: ExtraHolidays = {}, known = BUILT_IN_MARKETS): Markets {
  if (Object.keys(extra).length === 0) return known;
  const calendars = new Map(known.calendars);
  for (const [mic, days = []] of Object.entries(extra)) {
    const calendar = calendarOf(mic, known);
    calendars.set(mic, { ...calendar, holidays: [...calendar.holidays, ...days] });
  }
  return marketsOf(calendars, known.rulebooks);
}

/** A market's rulebooks, the earliest first. It has none if only shares are traded there. */
export function rulebooksOf(market: Market, known = BUILT_IN_MARKETS): KnownRulebook[] {
  return known.rulebooks
    .filter(({ markets }) => markets.includes(market))
    .sort((a, b) => compareText(a.from ?? "", b.from ?? ""));
}

/** The contracts' market and the effective date, which between them choose the rulebook. */
export interface MarketDay {
  readonly market: Market;
  readonly effectiveDate: IsoDate;
}

export function rulebookFor(
  { market, effectiveDate }: MarketDay,
  known?: Markets,
): KnownRulebook | undefined {
  return rulebooksOf(market, known).findLast(({ from = "" }) => from <= effectiveDate);
}

/** What an engine is told of the rules. `policy` and `cutOffMinutes` override every rulebook. */
export interface RuleSettings {
  readonly markets: Markets;
  readonly policy?: Policy | undefined;
  readonly cutOffMinutes?: number | undefined;
}

export function policyFor(day: MarketDay, { markets, policy }: Partial<RuleSettings> = {}): Policy {
  const rulebook = rulebookFor(day, markets);
  if (policy === undefined && rulebook === undefined) throw noRulebook(day, markets);
  if (policy === undefined) return policyOf(rulebook as KnownRulebook);
  // A market that has a method of its own keeps it, since no rounding can stand in for that.
  if (rulebook?.rules.method) return { ...policyOf(rulebook), ...policy };
  // Versions are how a market names its series, whichever way they are rounded.
  return rulebook?.rules.seriesVersions?.value ? { ...policy, seriesVersions: true } : policy;
}

export function cutOffMinutesFor(day: MarketDay, settings: RuleSettings): number | undefined {
  return settings.cutOffMinutes ?? rulebookFor(day, settings.markets)?.rules.cutOffMinutes?.value;
}

function noRulebook({ market, effectiveDate }: MarketDay, known?: Markets): Refusal {
  calendarOf(market, known);
  const name = marketInWords(market, known);
  const [first] = rulebooksOf(market, known);
  return new Refusal(
    first === undefined
      ? `${name} has no rulebook for contracts. If it is the share's market, give it as ` +
          "homeMarket, and the contracts' as market; if not, add its rules with --rulebooks FILE"
      : `the rulebooks of ${name} begin on ${first.from}, after the effective date ` +
          `${effectiveDate}; add an earlier one with --rulebooks FILE`,
  );
}

/** Lends its clock to a replay of an action that has no market, and so will be held. */
export const DEFAULT_MARKET: Market = "XPAR";
