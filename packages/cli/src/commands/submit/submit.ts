import { checkedEvent } from "@exdate/client/checked-event";
import { fingerprint, Refusal, refuseFutureCloses, utcDateOf } from "@exdate/domain";
import type { MarketTables } from "@exdate/formats/tables";
import { claimedClock, publish } from "@exdate/runtime";
import {
  type ExdateEvent,
  Isin,
  type KeptDocument,
  type Market,
  type Rates,
  type Reading,
} from "@exdate/schemas";
import { counted, listed } from "@exdate/schemas/words";
import { asRefusal, describeEngine, RUN_AGAIN, SOURCE, withTopics } from "../../engine/connect.ts";
import { readDocuments } from "../../inputs/documents.ts";
import { flagValue } from "../../inputs/flag-values.ts";
import { withFlatRate } from "../../inputs/flat-rate.ts";
import { loadMarkets, micFlag } from "../../inputs/markets.ts";
import { orderBatches } from "../../inputs/order-batches.ts";
import { currenciesIn, placesIn } from "../../inputs/readings.ts";
import { currencyFlag, quotedIn } from "../../inputs/share-currency.ts";
import { tableOptionsOf } from "../../inputs/table-options.ts";
import type { CurrencyFlags, MarketFlags, TableFlags } from "../../options/inputs.ts";
import type { RateFlags } from "../../options/model.ts";
import type { RuntimeFlags } from "../../options/runtime.ts";
import { complain, print } from "../../terminal/output.ts";
import { readMarketTables, type TableFiles } from "./market-tables.ts";
import { originalsOf } from "./originals.ts";

export interface SubmitFlags
  extends RateFlags,
    RuntimeFlags,
    MarketFlags,
    CurrencyFlags,
    TableFlags,
    TableFiles {
  readonly market?: string;
  readonly number?: number;
  readonly isin?: string;
  readonly mic?: string;
  readonly by?: string;
  readonly original?: string;
  readonly dryRun?: boolean;
}

const EVENTS_A_SEND = 500;

type Send = (events: readonly ExdateEvent[]) => Promise<void>;

export async function submit(paths: readonly string[], flags: SubmitFlags): Promise<void> {
  const markets = await loadMarkets(flags);
  const currency = currencyFlag(flags);
  const documents = await readDocuments(paths, markets);
  const readings = quotedIn(
    currency,
    documents.map(({ reading }) => reading),
  );
  const currencyOf = currency ? () => currency : currenciesIn(readings, markets);
  const options = {
    ...(await tableOptionsOf(flags)),
    markets,
    marketOf: marketsIn(readings),
    placeOfListing: placesIn(readings),
    currencyOf,
    defaults: {
      isin: flags.isin && flagValue("--isin", flags.isin, Isin),
      market: micFlag(flags, markets),
    },
  };
  const tables = await readMarketTables(flags, options)
    .then((read) => withFlatRate(read, flags))
    .catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      complain(error.message);
    });
  // Each refusal has been reported, and has set the exit code.
  if (tables === undefined || process.exitCode) throw new Refusal("nothing was sent");
  const notices = { readings, originals: await originalsOf(documents, readings, flags.original) };

  if (flags.dryRun) {
    const summary = await sendAll(notices, tables, flags, async () => undefined).catch(asRefusal);
    return print(`Checked ${summary}. Nothing was sent.`);
  }
  await withTopics(flags, async ({ bus, store }) => {
    // On Kafka, asking means a search of the changelog, so it is done only for a close that is ahead.
    const today = utcDateOf(Date.now());
    const mustAsk = flags.runtime === "embedded" || tables.closes.some(({ date }) => date > today);
    const clock = mustAsk ? await claimedClock(store) : undefined;
    // A replay's clock goes on to its inputs.
    if (typeof clock === "object") refuseFutureCloses(tables.closes, clock.now());
    const summary = await sendAll(notices, tables, flags, (events) => publish(bus, events));
    print(`Sent ${summary} to ${describeEngine(flags)}.`);
    if (clock === "replay") print(RUN_AGAIN);
  });
}

/**
 * Only orders have ids that follow from their content. Every other event says how things stand, so
 * a second copy changes nothing, while a price that is corrected back to an earlier value must not
 * be dropped as a repeat.
 */
async function sendAll(
  { readings, originals }: { readings: readonly Reading[]; originals: readonly KeptDocument[] },
  tables: MarketTables,
  { by: author, number = 1, isin }: SubmitFlags,
  send: Send,
): Promise<string> {
  const { listings, closes, snapshots, history, orders } = tables;
  const rates = ratesToSend(readings, tables, isin);
  const origin = { source: SOURCE, author };
  // Announcements go before the days, since the workflow keeps old days only for the actions that
  // it knows.
  const events: ExdateEvent[] = [
    ...listings.map((data) => checkedEvent("contracts-listed", data, origin)),
    ...originals.map((data) => checkedEvent("document-kept", data, origin)),
    ...readings.map(({ kind, data }) => checkedEvent(kind, data, origin)),
    ...closes.map((data) => checkedEvent("close-reported", { ...data, number }, origin)),
    ...rates.map((data) => checkedEvent("rates-reported", { ...data, number }, origin)),
    ...history.map((data) => checkedEvent("history-reported", { ...data, number }, origin)),
    ...snapshots.map((data) => checkedEvent("snapshot-taken", { ...data, number }, origin)),
  ];

  let orderCount = 0;
  for await (const batches of orderBatches(orders())) {
    await send(
      batches.map((data) =>
        checkedEvent("orders-entered", data, { ...origin, id: fingerprint(data) }),
      ),
    );
    for (const batch of batches) orderCount += batch.orders.length;
  }
  while (events.length > 0) await send(events.splice(0, EVENTS_A_SEND));

  return summaryOf({
    announcement: readings.length,
    "contract list": listings.length,
    close: closes.length,
    snapshot: snapshots.length,
    "rate curve": rates.length,
    "history day": history.length,
    order: orderCount,
  });
}

/** Rates that name no share are for those that come with them, on the latest day of their series. */
function ratesToSend(
  readings: readonly Reading[],
  { rates, snapshots }: MarketTables,
  isin: Isin | undefined,
): Rates[] {
  if (rates === undefined) return [];
  const others = [...readings.map(({ data }) => data), ...snapshots].map((each) => each.isin);
  const shares = new Set([...rates.shares, ...(isin ? [isin] : others)]);
  if (shares.size === 0) throw new Refusal("the rates name no share; give it with --isin");
  const latest = new Map(snapshots.map((snapshot) => [snapshot.isin, [snapshot.date]]));
  return [...shares].flatMap((share) => rates.of(share, latest.get(share) ?? []));
}

function summaryOf(counts: Readonly<Record<string, number>>): string {
  const phrases = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => counted(count, noun));
  if (phrases.length === 0) throw new Refusal("the files hold no records");
  return listed(phrases);
}

function marketsIn(readings: readonly Reading[]): (isin: Isin) => Market | undefined {
  const markets = new Map<Isin, Set<Market>>();
  for (const { kind, data } of readings) {
    if (kind !== "withdrawn" && data.market)
      markets.set(data.isin, new Set(markets.get(data.isin)).add(data.market));
  }
  return (isin) => {
    const [only, another] = markets.get(isin) ?? [];
    return another === undefined ? only : undefined;
  };
}
