import { mayBeOneMarket, reentryTermsOf } from "@exdate/domain";
import type { Rows, Transaction } from "@exdate/runtime";
import type { EventData, IsoDate } from "@exdate/schemas";
import { keyOf, prefixOf } from "./keys.ts";
import { CLOSURES, NOTICES, type NoticeRow } from "./tables.ts";

/** Keeps the notice, unless it is no news or comes too late to price anything. */
export async function keepNotice(
  published: EventData<"adjustment-published">,
  tx: Transaction,
): Promise<void> {
  const { requestId, actionId, finalNotice } = published;
  const { notice, market, version, effectiveDate, inputs } = finalNotice;
  const key = keyOf(effectiveDate, requestId);
  const [closure, known] = await Promise.all([tx.get(CLOSURES, requestId), tx.get(NOTICES, key)]);
  if (closure?.reentryExpired || (known !== undefined && known.version >= version)) return;
  const formerNotices = known === undefined ? [] : [...known.formerNotices, known.notice];
  const terms = reentryTermsOf(finalNotice);
  tx.put(NOTICES, key, {
    requestId,
    actionId,
    notice,
    market,
    formerNotices,
    version,
    follows: inputs.follows,
    terms,
  });
}

/** A withdrawn notice stays, with no series, so that its orders lose their new terms. */
export async function keepWithdrawal(
  withdrawn: EventData<"adjustment-withdrawn">,
  tx: Transaction,
): Promise<void> {
  const { actionId, requestIds, notice, version, effectiveDate } = withdrawn;
  for (const requestId of requestIds) {
    const closure = await tx.get(CLOSURES, requestId);
    if (closure?.reentryExpired) continue;
    tx.put(NOTICES, keyOf(effectiveDate, requestId), {
      requestId,
      actionId,
      notice,
      market: closure?.request.market,
      formerNotices: [],
      version,
    });
  }
}

export async function noticesOn(effectiveDate: IsoDate, rows: Rows): Promise<NoticeRow[]> {
  return (await rows.scan(NOTICES, { prefix: prefixOf(effectiveDate) })).map(({ value }) => value);
}

/**
 * The request's Final Notice among those that it follows, or that follow it, on the same day, in
 * their order. Empty while it or an earlier one is missing.
 */
export async function noticesInTurn(
  requestId: string,
  effectiveDate: IsoDate,
  rows: Rows,
): Promise<NoticeRow[]> {
  const ofDay = await noticesOn(effectiveDate, rows);
  const inTurn = ofDay.filter((each) => each.requestId === requestId);
  const other = (fits: (each: NoticeRow) => boolean): NoticeRow | undefined =>
    ofDay.find((each) => !inTurn.includes(each) && fits(each));

  for (let first = inTurn[0]; first?.follows !== undefined; first = inTurn[0]) {
    const earlier = other((each) => follows(first, each));
    if (earlier === undefined) return [];
    inTurn.unshift(earlier);
  }
  for (;;) {
    const last = inTurn.at(-1);
    const later = last?.terms && other((each) => follows(each, last));
    if (later === undefined) return inTurn;
    inTurn.push(later);
  }
}

function follows(later: NoticeRow, { notice, market, formerNotices }: NoticeRow): boolean {
  // One custodian's message is the notice of every market that lists the share.
  return (
    mayBeOneMarket(market, later.market) &&
    [notice, ...formerNotices].some((each) => each === later.follows)
  );
}
