import { cumulativeRatio, describeTerms, methodNameOf, Refusal } from "@exdate/domain";
import type { Host } from "@exdate/runtime";
import type { ActionStatus, Isin } from "@exdate/schemas";
import type { Adjustment, AdjustmentHistory, AdjustmentsQuery } from "@exdate/schemas/api";
import { OVERVIEW } from "../tables.ts";
import { actionsOfShare } from "./lists.ts";
import { noticeInForce } from "./notices.ts";
import { passes } from "./window.ts";

export async function adjustmentHistory(
  host: Host,
  isin: Isin,
  query: AdjustmentsQuery,
): Promise<AdjustmentHistory> {
  const { from = "0000-01-01", to = "9999-12-31", market } = query;
  if (from > to) throw new Refusal(`from (${from}) is after to (${to})`);
  const adjustments = (await adjustmentsFrom(host, isin))
    .filter(
      (each) =>
        passes(market, each.market) && each.effectiveDate > from && each.effectiveDate <= to,
    )
    .sort((a, b) => a.effectiveDate.localeCompare(b.effectiveDate));
  const markets = [...new Set(adjustments.map((each) => each.market))];
  if (markets.length > 1) {
    throw new Refusal(
      `${isin} was adjusted on ${markets.join(" and ")}; name one market, or an event would count twice`,
    );
  }
  const ratios = adjustments.flatMap(({ ratio }) => ratio ?? []);
  const areAllRatios = ratios.length === adjustments.length;
  return { isin, adjustments, cumulativeRatio: areAllRatios ? cumulativeRatio(ratios) : undefined };
}

/** The share's own and, where one gave it a new ISIN, the later ones under that. */
async function adjustmentsFrom(host: Host, isin: Isin): Promise<Adjustment[]> {
  const found: Adjustment[] = [];
  const knownSince = new Map([[isin, ""]]);
  for (const [each, since] of knownSince) {
    for (const { status } of await actionsOfShare(host.rows(OVERVIEW), each)) {
      const adjustment = await adjustmentOf(host, status);
      if (adjustment === undefined || adjustment.effectiveDate <= since) continue;
      found.push(adjustment);
      const { newIsin, effectiveDate } = adjustment;
      if (newIsin !== undefined && !knownSince.has(newIsin)) knownSince.set(newIsin, effectiveDate);
    }
  }
  return found;
}

async function adjustmentOf(host: Host, status: ActionStatus): Promise<Adjustment | undefined> {
  const { actionId, announcement } = status;
  const results = (await noticeInForce(host, status))?.head.results;
  if (results === undefined || announcement === undefined) return undefined;
  const { notice, version, market, effectiveDate, ratio, isin, newIsin } = results;
  const termsInWords = describeTerms(announcement.terms, announcement.currency);
  const method = methodNameOf(results);
  return {
    actionId,
    notice,
    version,
    market,
    effectiveDate,
    termsInWords,
    method,
    ratio,
    isin,
    newIsin,
  };
}
