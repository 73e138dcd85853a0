import {
  addDays,
  closeOf,
  DEFAULT_MARKET,
  fingerprint,
  type Half,
  isHalf,
  type Markets,
  marketInstant,
  mayBeExerciseOf,
  nameOneIssue,
  newIsinOf,
  previousTradingDay,
} from "@exdate/domain";
import type { WorkflowSettings } from "@exdate/domain/lifecycle";
import type { MarketTables } from "@exdate/formats/tables";
import type {
  Advice,
  Announcement,
  EventData,
  EventName,
  Isin,
  IsoDate,
  Market,
  Reading,
} from "@exdate/schemas";
import { offerData } from "./offer-data.ts";

/** The cum price, the close that it is checked against, and one more for the preview. */
const CLOSES_FED = 3;
/** When a notice is taken to arrive on its day of issue, in market time. */
const MORNING = "08:00";
/** When one with no date is taken to arrive, before the earliest last cum date. */
const LEAD_DAYS = 7;

/**
 * One event of the replay. Two inputs with one `subject` are versions of one thing, such as a day's
 * close.
 */
export type Input = {
  [Name in EventName]: {
    readonly name: Name;
    readonly data: EventData<Name>;
    readonly subject: string;
    readonly at: number;
  };
}[EventName];

/** What the announcements say of one share, under its old or its new ISIN. */
export interface ShareDays {
  readonly market?: Market;
  readonly effectiveDates: readonly IsoDate[];
}

/** The ISINs that an announcement ties to its own: a new one, a bidder, a package and its parts. */
function isinsIn({ kind, data }: Reading): Isin[] {
  if (kind !== "announced") return [data.isin];
  const { isin, component, terms } = data;
  const parts = terms.type === "package" ? terms.components.map((each) => each.isin) : [];
  const removed = terms.type === "component-removal" ? terms.removedIsin : undefined;
  return [isin, newIsinOf(terms), component, removed, ...parts].filter(
    (each) => each !== undefined,
  );
}

export function sharesOf(readings: readonly Reading[]): Map<Isin, ShareDays> {
  const shares = new Map<Isin, ShareDays>();
  // An event on one of a package's shares needs that day's series and closes of all of them.
  const groups = new Map<Isin, Set<Isin>>();
  const isOnPackage = ({ kind, data }: Reading): boolean =>
    kind === "announced" &&
    (data.terms.type === "package" || data.component !== undefined || groups.has(data.isin));
  const dateOf = ({ kind, data }: Reading): string =>
    (kind !== "withdrawn" && data.effectiveDate) || "";
  for (const reading of readings.toSorted((a, b) => dateOf(a).localeCompare(dateOf(b)))) {
    if (!isOnPackage(reading)) continue;
    const group = new Set(isinsIn(reading).flatMap((isin) => [...(groups.get(isin) ?? [isin])]));
    for (const isin of group) groups.set(isin, group);
  }
  for (const reading of readings) {
    const { market, effectiveDate } = reading.kind === "withdrawn" ? {} : reading.data;
    for (const isin of new Set([...isinsIn(reading), ...(groups.get(reading.data.isin) ?? [])])) {
      const known = shares.get(isin);
      const effectiveDates = [
        ...(known?.effectiveDates ?? []),
        ...(effectiveDate ? [effectiveDate] : []),
      ];
      shares.set(isin, { market: known?.market ?? market, effectiveDates });
    }
  }
  return shares;
}

/**
 * The announcements and the market data that bear on them, each at the time at which it would have
 * arrived.
 */
export function timelineOf(
  readings: readonly Reading[],
  folder: MarketTables,
  { markets, model }: Pick<WorkflowSettings, "markets" | "model">,
): Input[] {
  const shares = sharesOf(readings);
  const listings = new Map(folder.listings.map((each) => [each.isin, each]));
  const marketOf = (isin: Isin): Market =>
    shares.get(isin)?.market ?? listings.get(isin)?.listings[0]?.market ?? DEFAULT_MARKET;
  const atClose = ({ isin, date }: Day): number =>
    Date.parse(closeOf(marketOf(isin), date, markets));

  const announced = arrivalsOf(readings, marketOf, markets);
  const start = announced.reduce(
    (earliest, { at }) => Math.min(earliest, at),
    Number.POSITIVE_INFINITY,
  );
  const inputs: Input[] = [];
  for (const data of [...shares.keys()].flatMap((isin) => listings.get(isin) ?? [])) {
    inputs.push({ name: "contracts-listed", data, subject: data.isin, at: start });
  }
  for (const input of announced) inputs.push(input);
  for (const isin of shares.keys()) {
    const { history, rates } = offerData(isin, readings, folder, {
      market: marketOf(isin),
      markets,
      model,
    });
    // The days before an offer are over by the time that it is announced.
    const first = announced.find(({ data }) => "isin" in data && data.isin === isin);
    const at = (first?.at ?? start) - 1;
    for (const data of history)
      inputs.push({ name: "history-reported", data, subject: keyOfDay(data), at });
    for (const data of rates)
      inputs.push({ name: "rates-reported", data, subject: `${isin}/${data.date}`, at });
  }
  for (const data of relevant(folder.closes, shares, { before: CLOSES_FED, onTheDay: false })) {
    inputs.push({
      name: "close-reported",
      data,
      subject: `${data.isin}/${data.date}`,
      at: atClose(data),
    });
  }
  for (const data of relevant(folder.snapshots, shares, { before: 1, onTheDay: true })) {
    inputs.push({
      name: "snapshot-taken",
      data,
      subject: keyOfDay(data),
      at: atClose(data),
    });
  }
  return inputs.sort((a, b) => a.at - b.at);
}

interface Day {
  readonly market?: Market | undefined;
  readonly isin: Isin;
  readonly date: IsoDate;
}

function keyOfDay({ isin, date, market }: Day): string {
  return market === undefined ? `${isin}/${date}` : `${isin}/${date}/${market}`;
}

function relevant<Row extends Day>(
  rows: readonly Row[],
  shares: ReadonlyMap<Isin, ShareDays>,
  { before, onTheDay }: { before: number; onTheDay: boolean },
): Row[] {
  const byMarket = new Map<string, Row[]>();
  for (const row of rows.filter(({ isin }) => shares.has(isin))) {
    const key = row.isin + (row.market ?? "");
    if (byMarket.get(key)?.push(row) === undefined) byMarket.set(key, [row]);
  }
  const chosen = [...byMarket.values()].flatMap((days) => {
    days.sort((a, b) => (a.date < b.date ? -1 : 1));
    return (shares.get(days[0]?.isin ?? "")?.effectiveDates ?? []).flatMap((effectiveDate) => [
      ...days.filter(({ date }) => date < effectiveDate).slice(-before),
      ...days.filter(({ date }) => onTheDay && date === effectiveDate),
    ]);
  });
  return [...new Set(chosen)];
}

/** An exercise of rights has no ex-date of its own, so it is due by that of its rights issue. */
function issueOf(exercise: Half, readings: readonly Reading[]): Announcement | Advice | undefined {
  const dated = readings
    .flatMap(({ kind, data }) => (kind !== "withdrawn" && data.effectiveDate ? [data] : []))
    .sort((a, b) => `${a.effectiveDate}`.localeCompare(`${b.effectiveDate}`));
  return dated.find(
    (each) =>
      (isHalf(each) && (each.notice === exercise.notice || nameOneIssue(each, exercise))) ||
      (each.isin === exercise.isin && mayBeExerciseOf(exercise, each)),
  );
}

/**
 * History is not late: whatever date a message bears, it arrives by the morning of its last cum
 * date.
 */
function arrivalsOf(
  readings: readonly Reading[],
  marketOf: (isin: Isin) => Market,
  markets: Markets,
): Input[] {
  const days = readings.map(({ kind, data }) => {
    if (kind === "withdrawn") return {};
    const { isin, effectiveDate } = isHalf(data, "exercise")
      ? (issueOf(data, readings) ?? data)
      : data;
    const lastCumDate = effectiveDate && previousTradingDay(marketOf(isin), effectiveDate, markets);
    const issued = data.issueDate ?? data.preparedAt?.slice(0, 10);
    return {
      lastCumDate,
      arrival: issued && lastCumDate && lastCumDate < issued ? lastCumDate : issued,
    };
  });
  const [first = "2000-01-01"] = days
    .flatMap(
      ({ lastCumDate, arrival }) =>
        arrival ?? (lastCumDate ? addDays(lastCumDate, -LEAD_DAYS) : []),
    )
    .sort();
  const timed = readings.map((reading, index) => ({
    reading,
    at: Date.parse(
      marketInstant(marketOf(reading.data.isin), days[index]?.arrival ?? first, MORNING, markets),
    ),
  }));

  // A withdrawal bears no date, so it follows at once the last message that it withdraws.
  const lastWord = new Map<string, number>();
  for (const { reading, at } of timed)
    lastWord.set(reading.data.notice, Math.max(at, lastWord.get(reading.data.notice) ?? at));
  return timed
    .sort((a, b) => Number(a.reading.kind === "withdrawn") - Number(b.reading.kind === "withdrawn"))
    .map(({ reading: { kind, data }, at }) => {
      const arrival = kind === "withdrawn" ? (lastWord.get(data.notice) ?? at) : at;
      return { name: kind, data, subject: fingerprint(data).slice(0, 32), at: arrival } as Input;
    });
}
