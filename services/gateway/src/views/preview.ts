import {
  basketsOn,
  bidderToPrice,
  calculateInSteps,
  chooseMethod,
  computeRatio,
  Exact,
  fingerprint,
  isDistribution,
  MissingInput,
  needsOf,
  policyFor,
  Refusal,
  subjectOf,
  withBaskets,
} from "@exdate/domain";
import { type Host, inSlices, type Rows } from "@exdate/runtime";
import type {
  ActionStatus,
  Amount,
  CompleteAnnouncement,
  ContractBasket,
  Isin,
  Policy,
} from "@exdate/schemas";
import type { Preview } from "@exdate/schemas/api";
import { ApiProblem } from "../http/problems.ts";
import { type PagedNotice, paged } from "../projection/notices.ts";
import type { Context } from "../settings.ts";
import { CLOSES, LATEST_SERIES, ONLY, PACKAGES, RATE_DAYS } from "../tables.ts";

/** The plot runs from 25% below the price to 25% above it. */
const PLOT_PERCENTS = Array.from({ length: 51 }, (_, step) => 75 + step);

export async function preview(
  { host, settings }: Context,
  status: ActionStatus,
  asked?: Amount,
): Promise<Preview> {
  const announcement = checkedAnnouncement(status);
  const policy = policyFor(announcement, settings);
  const { terms, currency } = announcement;
  const series = await basketsOf(host, announcement);
  // A mixed offer's ratio depends on the bidder's price, and so does whether it has one.
  if (chooseMethod({ announcement, policy, series }).name !== "ratio")
    return { indicative: true, policy: policy.name, dependsOnCumPrice: false, points: [] };
  const [bidder] = bidderToPrice(terms);
  const dependsOnCumPrice = isDistribution(terms) || bidder !== undefined;
  const latestClose = await latestCloseFor(host, announcement, bidder);
  const cumPrice = asked ?? latestClose?.close;
  const prices = { cumPrice, bidderPrice: cumPrice };
  const ratioAt = () => ({ cumPrice, ...computeRatio(terms, { ...prices, currency, policy }) });
  // A price that the caller gave is refused with its reason; a close that gives no ratio leaves the
  // plot to show why.
  const at = asked === undefined ? unlessRefused(ratioAt) : ratioAt();
  const points =
    dependsOnCumPrice && cumPrice !== undefined ? pointsAround(cumPrice, announcement, policy) : [];
  return {
    indicative: true,
    policy: policy.name,
    dependsOnCumPrice,
    latestClose,
    at,
    points,
  };
}

/** Paging through a large chain asks for the same results again and again. */
const lastComputed = new WeakMap<Host, { readonly basis: string; readonly notice: PagedNotice }>();

/** The adjustment as it would be on the latest close and series known. */
export async function indicativeResults(
  { host, settings }: Context,
  status: ActionStatus,
): Promise<PagedNotice> {
  const announcement = checkedAnnouncement(status);
  if (status.publishedVersion !== undefined || status.state === "withdrawn") {
    throw new ApiProblem("not-found", "Only an action that is under way has indicative results.");
  }
  const share = host.rows(status.isin);
  const cumPrice = (await latestCloseFor(host, announcement))?.close;
  const rates = (await share.get(RATE_DAYS, ONLY))?.[0]?.curve;
  const snapshot = await latestSeriesOf(share, announcement);
  const policy = policyFor(announcement, settings);
  const baskets = await basketsOf(host, announcement);
  const series = withBaskets(snapshot?.series ?? [], baskets);
  const needs = needsOf({ announcement, policy, series });
  const otherCloses = await latestClosesOf(needs.closesOf, host, announcement);
  const basis = fingerprint([announcement, cumPrice, otherCloses, baskets, snapshot?.day, rates]);
  const known = lastComputed.get(host);
  if (known?.basis === basis) return known.notice;

  const needsClose = needs.cumPrice === "required";
  if (snapshot === undefined || (cumPrice === undefined && needsClose)) {
    throw new ApiProblem(
      "not-found",
      `No ${snapshot ? "close" : "series"} of ${snapshot ? subjectOf(announcement) : status.isin} has come in yet.`,
    );
  }
  const { dividends } = snapshot;
  const valuation = { model: settings.model, rates };
  const inputs = { announcement, policy, cumPrice, otherCloses, valuation, series, dividends };
  const steps = calculateInSteps(inputs, { positions: [], markets: settings.markets });
  const { finalNotice } = await inSlices(steps).catch(notYetKnown);
  const notice = paged(finalNotice, "indicative", new Date(host.clock.now()).toISOString());
  lastComputed.set(host, { basis, notice });
  return notice;
}

/** Only the workflow keeps the history, so volatilities are not implied ahead of the day. */
function notYetKnown(error: unknown): never {
  if (!(error instanceof MissingInput)) throw error;
  throw new ApiProblem(
    "not-found",
    error.check === "missing-volatility"
      ? "Some options have no volatility. The history will imply theirs on the last cum date."
      : `There are no indicative results yet: ${error.message}`,
  );
}

/** The market's own, unless later ones came that name no market. */
async function latestSeriesOf(
  share: Rows,
  { market, contracts }: CompleteAnnouncement,
): Promise<typeof LATEST_SERIES.row | undefined> {
  const [own, unnamed] = await share.getMany(LATEST_SERIES, [market, ONLY]);
  const codes = Object.values(contracts).flat();
  const isLater = (unnamed?.day?.date ?? "") > (own?.day?.date ?? "");
  const serves = isLater && unnamed?.series.some(({ contract }) => codes.includes(contract));
  return serves ? unnamed : (own ?? unnamed);
}

function checkedAnnouncement({ announcement }: ActionStatus): CompleteAnnouncement {
  if (announcement !== undefined) return announcement;
  throw new ApiProblem("not-yet", "This action has no terms that passed their checks.");
}

async function basketsOf(
  host: Host,
  announcement: CompleteAnnouncement,
): Promise<ContractBasket[]> {
  return basketsOn(announcement, await host.rows(announcement.isin).get(PACKAGES, ONLY));
}

async function latestClosesOf(
  isins: readonly Isin[],
  host: Host,
  announcement: CompleteAnnouncement,
): Promise<{ isin: Isin; close: Amount }[]> {
  const closes = isins.map(async (isin) => {
    const latest = await latestCloseFor(host, announcement, isin);
    return latest ? [{ isin, close: latest.close }] : [];
  });
  return (await Promise.all(closes)).flat();
}

async function latestCloseFor(
  host: Host,
  announcement: CompleteAnnouncement,
  isin = subjectOf(announcement),
): Promise<Preview["latestClose"]> {
  const { lastCumDate, cumPriceDate = lastCumDate } = announcement;
  const latest = (await host.rows(isin).get(CLOSES, ONLY))?.find(
    ({ date }) => date <= cumPriceDate,
  );
  return latest && { date: latest.date, close: latest.close };
}

function pointsAround(
  price: Amount,
  { terms, currency }: CompleteAnnouncement,
  policy: Policy,
): Preview["points"] {
  const centre = new Exact(price);
  const places = Math.max(centre.decimalPlaces(), centre.lessThan(1) ? 4 : 2);
  const prices = new Set(
    PLOT_PERCENTS.map((percent) => centre.times(percent).dividedBy(100).toFixed(places)),
  );
  return [...prices].flatMap(
    (cumPrice) =>
      unlessRefused(() => ({
        cumPrice,
        ratio: computeRatio(terms, { cumPrice, bidderPrice: cumPrice, currency, policy }).ratio,
      })) ?? [],
  );
}

function unlessRefused<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
