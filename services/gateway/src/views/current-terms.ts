import type { Host } from "@exdate/runtime";
import type { AdjustedSeries, ContractCode, Isin } from "@exdate/schemas";
import type { CurrentTerms, SeriesTerms, TermsQuery } from "@exdate/schemas/api";
import { keyOf } from "../keys.ts";
import { countOf } from "../projection/pages.ts";
import { NOTICE_INPUTS, OVERVIEW, SERIES_PAGES } from "../tables.ts";
import { actionsNaming, actionsOfShare } from "./lists.ts";
import { type NoticeInForce, noticeInForce } from "./notices.ts";
import { passes, windowOf } from "./window.ts";

// A Final Notice lists every live series of the contracts that it adjusts. So a contract's terms
// are those of the last notice that lists it, and earlier notices add nothing.

export async function currentTerms(
  host: Host,
  isin: Isin,
  query: TermsQuery,
): Promise<CurrentTerms> {
  const { on, market } = query;
  const lastOf = new Map<string, NoticeInForce>();
  for (const notice of await inTurn(host, await noticesAround(host, isin))) {
    const { results } = notice.head;
    if (!passes(market, results.market) || (on !== undefined && results.effectiveDate > on))
      continue;
    const concernsShare = results.isin === isin || results.newIsin === isin;
    // Under a later ISIN, such as a bidder's, only the contracts that came from this one count.
    const contracts = results.contracts
      .map(({ contract }) => contract)
      .filter((contract) => concernsShare || lastOf.has(keyOf(results.market, contract)));
    for (const contract of contracts) lastOf.delete(keyOf(results.market, contract));
    for (const contract of contracts)
      lastOf.set(keyOf(results.market, codeAfter(notice, contract)), notice);
  }

  function isWanted(notice: NoticeInForce, { contract, expiry }: Tallied): boolean {
    const code = codeAfter(notice, contract);
    return (
      lastOf.get(keyOf(notice.head.results.market, code)) === notice &&
      passes(query.contract, code) &&
      (on === undefined || expiry >= on)
    );
  }
  const pages = [...new Set(lastOf.values())].flatMap((notice) =>
    notice.head.tallies.map((lines, page) => ({
      key: { notice, page },
      count: countOf(lines.filter((line) => isWanted(notice, line))),
    })),
  );
  const window = await windowOf(pages, query, async ({ notice, page }) =>
    (await seriesOnPage(host, notice, page))
      .filter((series) => isWanted(notice, series))
      .map((series) => termsOf(series, notice)),
  );
  return { isin, ...window };
}

type Tallied = Pick<AdjustedSeries, "contract" | "expiry">;

function codeAfter({ head }: NoticeInForce, contract: ContractCode): ContractCode {
  return head.newCodes?.[contract] ?? contract;
}

async function seriesOnPage(
  host: Host,
  { status: { isin, actionId }, head: { results } }: NoticeInForce,
  page: number,
): Promise<readonly AdjustedSeries[]> {
  const series = await host.rows(isin).get(SERIES_PAGES, keyOf(actionId, results.version, page));
  if (series === undefined)
    throw new Error(`version ${results.version} of ${actionId} has lost a page`);
  return series;
}

function termsOf(
  { seriesId, contract, kind, expiry, right, after, firstDay, closed }: AdjustedSeries,
  { status: { actionId }, head: { results } }: NoticeInForce,
): SeriesTerms {
  const { notice, version, market, currency, effectiveDate, isin, newIsin = isin } = results;
  const { referencePrice: _price, fairValue: _value, contractsFactor: _factor, ...terms } = after;
  return {
    ...{ seriesId, kind, right, ...terms, firstDay, closed },
    contract: after.contract ?? contract,
    expiry: after.expiry ?? expiry,
    ...{ isin: newIsin, market, currency, effectiveDate, actionId, notice, noticeVersion: version },
  };
}

/** The share's own, those that moved contracts onto it, and those of the ISINs that it became. */
async function noticesAround(host: Host, isin: Isin): Promise<NoticeInForce[]> {
  const overview = host.rows(OVERVIEW);
  const found = new Map<string, NoticeInForce>();
  for (const { status } of await actionsNaming(overview, isin)) {
    const notice = await noticeInForce(host, status);
    if (notice?.head.results.newIsin === isin) found.set(status.actionId, notice);
  }
  const isins = new Set([isin]);
  for (const each of isins) {
    for (const { status } of await actionsOfShare(overview, each)) {
      const notice = await noticeInForce(host, status);
      if (notice === undefined) continue;
      found.set(status.actionId, notice);
      isins.add(notice.head.results.newIsin ?? each);
    }
  }
  return [...found.values()];
}

/** By effective date and, within a day, each after the notice whose results it starts from. */
async function inTurn(host: Host, notices: readonly NoticeInForce[]): Promise<NoticeInForce[]> {
  const dayOf = ({ head }: NoticeInForce): string => head.results.effectiveDate;
  const earlierOf = new Map<NoticeInForce, NoticeInForce | undefined>();
  for (const notice of notices) {
    const sameDay = notices.filter((other) => other !== notice && dayOf(other) === dayOf(notice));
    const follows = sameDay.length > 0 ? await followedBy(host, notice) : undefined;
    earlierOf.set(
      notice,
      sameDay.find(({ numbers }) => numbers.some((number) => number === follows)),
    );
  }
  function placeInDay(notice: NoticeInForce): number {
    const chain = new Set([notice]);
    for (const each of chain) chain.add(earlierOf.get(each) ?? each);
    return chain.size;
  }
  return [...notices].sort(
    (a, b) => dayOf(a).localeCompare(dayOf(b)) || placeInDay(a) - placeInDay(b),
  );
}

/** Release 0.1.0 kept this only among the inputs. */
async function followedBy(
  host: Host,
  { status: { isin, actionId }, head }: NoticeInForce,
): Promise<string | undefined> {
  const key = keyOf(actionId, head.results.version);
  return head.follows ?? (await host.rows(isin).get(NOTICE_INPUTS, key))?.follows;
}
