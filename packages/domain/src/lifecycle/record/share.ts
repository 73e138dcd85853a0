import type {
  Advice,
  Amount,
  ContractCode,
  Dividend,
  FairValueModel,
  Instant,
  Isin,
  IsoDate,
  Listing,
  Market,
  Package,
  Rates,
  Series,
  Source,
  Withdrawal,
} from "@exdate/schemas";
import type { Half } from "../../announcement/rights-halves.ts";
import { Exact } from "../../basics/amount.ts";
import { fingerprint } from "../../basics/fingerprint.ts";
import { compareText } from "../../basics/ordering.ts";
import type { RowCounts } from "../../checks/check.ts";
import type { Action } from "./action.ts";
import { isWithdrawn } from "./action.ts";
import { historySpansOf } from "./offer.ts";
import { statedBy } from "./sources.ts";

/** Besides these, a share keeps the days that its actions rest on. */
const CLOSES_KEPT = 30;
const SNAPSHOTS_KEPT = 5;
const RATES_KEPT = 15;
/** A history may overtake its offer, and may be longer than the days that count. */
const HISTORY_KEPT = 100;
const MESSAGES_KEPT = 100;
const REPLACED_KEPT = 20;

/** One day's market data. Of two for one day, the higher number counts, then the later time. */
export interface Daily {
  readonly date: IsoDate;
  readonly number: number;
  readonly sentAt: Instant;
  readonly by?: string;
  /** For the prices of contracts: their market, if that is known, and their codes. */
  readonly market?: Market | undefined;
  readonly contracts?: readonly ContractCode[] | undefined;
  /** The values, or their hashes, that were sent for this day before. */
  readonly replaced?: readonly string[];
  /**
   * When the day went back to one of those values with no higher number. That is what an old file
   * does if it is sent again, so the action is held.
   */
  readonly restoredAt?: Instant;
}

export interface KnownClose extends Daily {
  readonly close: Amount;
}

export interface KnownSnapshot extends Daily {
  readonly id: string;
  readonly dividends: readonly Dividend[];
  /** The most rows that an earlier snapshot of this day had. */
  readonly replacedCounts?: RowCounts;
  /** One series for each package that its contracts say they deliver. */
  readonly onPackages?: readonly Pick<Series, "contract" | "deliverable">[];
}

export interface KnownRates extends Daily, Pick<Rates, "curve" | "currency"> {}

/** One day's settlement prices of the share's options. The prices are stored apart, under `id`. */
export interface KnownPrices extends Daily {
  readonly id: string;
}

export interface KnownHistoryDay extends KnownPrices {
  readonly close: Amount;
}

/** An action under `oldIsin` gives its share this share's ISIN. */
export interface IsinLink {
  readonly oldIsin: Isin;
  readonly termsType: string;
  readonly effectiveDate: IsoDate;
  readonly notices: readonly string[];
}

/** What is known of one share besides its actions. Lists of days are sorted, oldest first. */
export interface Share {
  readonly listings: readonly Listing[];
  readonly closes: readonly KnownClose[];
  readonly snapshots: readonly KnownSnapshot[];
  /** Effective dates whose series came under the share's new ISIN. */
  readonly forwardedSnapshots: readonly KnownSnapshot[];
  /** What is left of older snapshots. An offer may come any day, and its volatilities need them. */
  readonly pastPrices?: readonly KnownPrices[];
  /** Days that were sent as an offer's history. */
  readonly history?: readonly KnownHistoryDay[];
  readonly rates?: readonly KnownRates[];
  readonly ordinaryDividends: readonly Advice[];
  /** Kept because a withdrawal may overtake its announcement. */
  readonly withdrawals: readonly Withdrawal[];
  readonly links: readonly IsinLink[];
  /** Under the ISIN of a right: the messages that distribute it, and that exercise it. */
  readonly rightsHalves?: readonly { readonly half: Half; readonly by?: string | undefined }[];
  /** The packages that are under this ISIN, or that have held this share, in order of arrival. */
  readonly packages?: readonly Package[];
  /** Messages that concerned only a package, in case the share gets contracts of its own. */
  readonly passedOn?: readonly Source[];
  /** The closes of the bidders and components that this share's actions need. */
  readonly otherCloses?: Readonly<Record<Isin, readonly KnownClose[]>>;
  /** The other shares whose actions need this one's closes, each up to a day. */
  readonly watchers?: readonly { readonly isin: Isin; readonly until: IsoDate }[];
}

export const UNKNOWN_SHARE: Share = {
  listings: [],
  closes: [],
  snapshots: [],
  forwardedSnapshots: [],
  ordinaryDividends: [],
  withdrawals: [],
  links: [],
};

/** Sorts the reports of one day so that the one that counts comes last. */
export function byRank(a: Daily, b: Daily): number {
  return a.number - b.number || Date.parse(a.sentAt) - Date.parse(b.sentAt);
}

/** What was known of the same day and market. */
export function sameDayIn<Day extends Daily>(days: readonly Day[], day: Daily): Day | undefined {
  return days.find(({ date, market }) => date === day.date && market === day.market);
}

/**
 * Adds or replaces a day. Of each market it keeps the latest `kept` days, and those that are needed.
 * Undefined if a report that outranks this one is known already.
 */
function withDay<Day extends Daily>(
  days: readonly Day[],
  day: Day,
  kept: number,
  neededAmong: (all: readonly Day[]) => Iterable<Day>,
): Day[] | undefined {
  const known = sameDayIn(days, day);
  if (known && byRank(known, day) > 0) return undefined;
  const all = [...days.filter((each) => each !== known), day].sort((a, b) =>
    compareText(a.date, b.date),
  );
  const own = all.filter(({ market }) => market === day.market);
  const needed = new Set([...own.slice(-kept), ...neededAmong(own)]);
  return all.filter((each) => each.market !== day.market || needed.has(each));
}

/** For each action: its last cum date, the day before, its cum price's date and its ex-date. */
function neededBy<Day extends Daily>(actions: readonly Action[], all: readonly Day[]): Set<Day> {
  const needed = new Set<Day>();
  for (const action of actions) {
    const { effectiveDate } = statedBy(action);
    if (effectiveDate === undefined || isWithdrawn(action) || action.archived?.digest) continue;
    // A feed may send days on which the market is closed, so counting back from the effective date
    // is not enough.
    const lastCumDate = action.announcement?.lastCumDate ?? effectiveDate;
    // The home market may trade for a day longer than the contracts'.
    const later = [action.announcement?.cumPriceDate, effectiveDate];
    const upToLastCum = all
      .filter(({ date }) => date <= lastCumDate)
      .slice(action.announcement ? -2 : -3);
    for (const each of [...upToLastCum, ...all.filter(({ date }) => later.includes(date))])
      needed.add(each);
  }
  return needed;
}

function neededByOffers<Day extends Daily>(actions: readonly Action[], all: readonly Day[]): Day[] {
  const spans = historySpansOf(actions);
  return all.filter(({ date }) => spans.some(({ from, to }) => from <= date && date < to));
}

function neededByAny<Day extends Daily>(actions: readonly Action[], all: readonly Day[]): Day[] {
  return [...neededBy(actions, all), ...neededByOffers(actions, all)];
}

/**
 * `day` in place of `known`, with a note of what it replaced. `was` and `now` are the values of the
 * two, or their hashes.
 */
export function replacing<Day extends Daily>(known: Day, day: Day, was: string, now: string): Day {
  const { replaced = [] } = known;
  const hasHigherNumber = day.number > known.number;
  if (was === now)
    return { ...day, replaced, restoredAt: hasHigherNumber ? undefined : known.restoredAt };
  return {
    ...day,
    replaced: [...new Set([...replaced, was])].slice(-REPLACED_KEPT),
    restoredAt: replaced.includes(now) && !hasHigherNumber ? day.sentAt : undefined,
  };
}

export function withClose(share: Share, close: KnownClose, actions: readonly Action[]): Share {
  const known = share.closes.find(({ date }) => date === close.date);
  const day = known
    ? replacing(known, close, `${new Exact(known.close)}`, `${new Exact(close.close)}`)
    : close;
  const closes = withDay(share.closes, day, CLOSES_KEPT, (all) => neededByAny(actions, all));
  return { ...share, closes: closes ?? share.closes };
}

export function withOtherClose(
  share: Share,
  isin: Isin,
  close: KnownClose,
  actions: readonly Action[],
): Share {
  const { closes } = withClose(
    { ...share, closes: share.otherCloses?.[isin] ?? [] },
    close,
    actions,
  );
  return { ...share, otherCloses: { ...share.otherCloses, [isin]: closes } };
}

export function withWatcher(share: Share, isin: Isin, until: IsoDate): Share {
  const others = (share.watchers ?? []).filter(
    (each) => each.isin !== isin || each.until !== until,
  );
  return { ...share, watchers: [...others, { isin, until }].slice(-MESSAGES_KEPT) };
}

/** A correction takes the place of its earlier version. */
export function withPackage(share: Share, linked: Package): Share {
  const { packages: known = [] } = share;
  const isSame = ({ formedBy }: Package): boolean => formedBy === linked.formedBy;
  const packages = known.some(isSame)
    ? known.map((each) => (isSame(each) ? linked : each))
    : [...known, linked];
  return { ...share, packages: packages.slice(-MESSAGES_KEPT) };
}

export function withPassedOn(share: Share, sources: readonly Source[]): Share {
  const all = new Map([...(share.passedOn ?? []), ...sources].map((each) => [each.id, each]));
  return { ...share, passedOn: [...all.values()].slice(-MESSAGES_KEPT) };
}

export function withRates(share: Share, rates: KnownRates, actions: readonly Action[]): Share {
  const { rates: days = [] } = share;
  const known = days.find(({ date }) => date === rates.date);
  const contentOf = ({ curve }: KnownRates): string => fingerprint(curve).slice(0, 16);
  const day = known ? replacing(known, rates, contentOf(known), contentOf(rates)) : rates;
  const kept = withDay(days, day, RATES_KEPT, (all) => neededByAny(actions, all));
  return { ...share, rates: kept ?? days };
}

export function withHistoryDay(
  known: readonly KnownHistoryDay[],
  day: KnownHistoryDay,
  actions: readonly Action[],
): readonly KnownHistoryDay[] {
  return withDay(known, day, HISTORY_KEPT, (all) => neededByOffers(actions, all)) ?? known;
}

/**
 * One history's worth is kept behind the snapshots. So the history is whole even if we hear of an
 * offer up to `SNAPSHOTS_KEPT` days late.
 */
export function withPastPrices(
  known: readonly KnownPrices[],
  day: KnownPrices,
  actions: readonly Action[],
  { historyDays }: FairValueModel,
): readonly KnownPrices[] {
  return withDay(known, day, historyDays, (all) => neededByOffers(actions, all)) ?? known;
}

/** Drops the days of history that no offer rests on. */
export function withoutSpareHistory(share: Share, actions: readonly Action[]): Share {
  const { history = [], pastPrices = [] } = share;
  return {
    ...share,
    history: neededByOffers(actions, history),
    pastPrices: neededByOffers(actions, pastPrices),
  };
}

export function withSnapshot(
  known: readonly KnownSnapshot[],
  snapshot: KnownSnapshot,
  actions: readonly Action[],
): readonly KnownSnapshot[] {
  return withDay(known, snapshot, SNAPSHOTS_KEPT, (all) => neededBy(actions, all)) ?? known;
}

/** Drops the snapshots of these dates, except those that an action still rests on. */
export function withoutSnapshotsOf(
  share: Share,
  dates: readonly IsoDate[],
  actions: readonly Action[],
): Share {
  const rest = (days: readonly KnownSnapshot[]): KnownSnapshot[] => {
    const isNeeded = (day: KnownSnapshot): boolean =>
      neededBy(
        actions,
        days.filter(({ market }) => market === day.market),
      ).has(day);
    return days.filter((day) => !dates.includes(day.date) || isNeeded(day));
  };
  const { snapshots, forwardedSnapshots } = share;
  return { ...share, snapshots: rest(snapshots), forwardedSnapshots: rest(forwardedSnapshots) };
}

export function withWithdrawal(share: Share, withdrawal: Withdrawal): Share {
  const others = share.withdrawals.filter(({ notice }) => notice !== withdrawal.notice);
  return { ...share, withdrawals: [...others, withdrawal].slice(-MESSAGES_KEPT) };
}

export function withOrdinaryDividend(share: Share, advice: Advice): Share {
  const known = share.ordinaryDividends.find(({ notice }) => notice === advice.notice);
  const isOlder = Date.parse(advice.preparedAt ?? "") < Date.parse(known?.preparedAt ?? "");
  const isNewer = Date.parse(advice.preparedAt ?? "") > Date.parse(known?.preparedAt ?? "");
  const isReplaced = known?.replaces !== undefined && advice.replaces === undefined && !isNewer;
  if (isOlder || isReplaced) return share;
  const others = share.ordinaryDividends.filter(
    (each) => each !== known && each.notice !== advice.replaces,
  );
  return { ...share, ordinaryDividends: [...others, advice].slice(-MESSAGES_KEPT) };
}

export function withRightsHalf(share: Share, half: Half, by: string | undefined): Share {
  const { rightsHalves = [] } = share;
  return { ...share, rightsHalves: [...rightsHalves, { half, by }].slice(-MESSAGES_KEPT) };
}

export function withLink(share: Share, link: IsinLink): Share {
  const isSame = (each: IsinLink): boolean =>
    each.oldIsin === link.oldIsin && each.effectiveDate === link.effectiveDate;
  const notices = [...new Set([...(share.links.find(isSame)?.notices ?? []), ...link.notices])];
  return {
    ...share,
    links: [...share.links.filter((each) => !isSame(each)), { ...link, notices }].slice(
      -MESSAGES_KEPT,
    ),
  };
}
