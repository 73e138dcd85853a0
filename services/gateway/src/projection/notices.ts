import type { Received, Transaction } from "@exdate/runtime";
import type { AdjustedSeries, FinalNotice, Instant } from "@exdate/schemas";
import type { Results } from "@exdate/schemas/api";
import { keyOf } from "../keys.ts";
import {
  GROUNDS,
  NOTICE_INPUTS,
  NOTICES,
  type NoticeHead,
  SERIES_PAGES,
  UNAPPROVED,
} from "../tables.ts";
import { tellOverview } from "./feed.ts";
import { groups, inPages, tally } from "./pages.ts";
import { dropUnapprovedPayments, putPayments, unapprovedOf } from "./payments.ts";

export interface PagedNotice {
  readonly head: NoticeHead;
  readonly pages: readonly (readonly AdjustedSeries[])[];
}

function sharedTerms({ after }: AdjustedSeries): Results["contracts"][number]["after"] {
  const { strike: _strike, expiry: _expiry, ...ofContract } = after;
  return ofContract;
}

export function paged(
  notice: FinalNotice,
  standing: Results["standing"],
  at: Instant,
): PagedNotice {
  const { series, inputs, ...heading } = notice;
  const contracts = groups(series, ({ contract, kind }) => ({ contract, kind })).map(
    ({ fields, rows }) => ({
      ...fields,
      seriesCount: rows.length,
      expiries: [...new Set(rows.map(({ expiry }) => expiry))].sort(),
      ...(rows[0]?.after.contract && { after: sharedTerms(rows[0]) }),
    }),
  );
  const pages = inPages(series);
  const tallies = pages.map((page) =>
    tally(page, ({ contract, expiry, right }) => ({ contract, expiry, right })),
  );
  const results = { ...heading, standing, seriesCount: series.length, contracts };
  const newCodes = Object.fromEntries(
    series.flatMap(({ contract, after }) => (after.contract ? [[contract, after.contract]] : [])),
  );
  return { head: { results, at, follows: inputs.follows, newCodes, tallies }, pages };
}

export async function filePublished(
  event: Received<"adjustment-published">,
  tx: Transaction,
): Promise<void> {
  const { isin, actionId, finalNotice } = event.data;
  const { version, ratio, inputs } = finalNotice;
  const [known, unapproved] = await tx.getMany(NOTICES, [
    keyOf(actionId, version),
    keyOf(actionId, UNAPPROVED),
  ]);
  if (known !== undefined) return;
  if (unapproved !== undefined && unapproved.results.version <= version)
    await dropUnapproved(actionId, unapproved, tx);
  put(keyOf(actionId, version), paged(finalNotice, "published", event.time), tx);
  tx.put(NOTICE_INPUTS, keyOf(actionId, version), inputs);
  tellOverview(event, { type: "notice-published", isin, actionId, version, ratio }, tx);
}

/** Approved results are left out: they are about to be published. */
export async function fileUnapproved(
  event: Received<"adjustment-computed">,
  tx: Transaction,
): Promise<void> {
  const { isin, actionId, finalNotice, approved, grounds } = event.data;
  if (approved) return;
  const key = keyOf(actionId, UNAPPROVED);
  const [published, known] = await tx.getMany(NOTICES, [keyOf(actionId, finalNotice.version), key]);
  if (
    published !== undefined ||
    (known !== undefined && Date.parse(known.at) > Date.parse(event.time))
  )
    return;
  if (known !== undefined) await dropUnapproved(actionId, known, tx);
  put(key, paged(finalNotice, "unapproved", event.time), tx);
  if (grounds !== undefined) {
    const { payments, ...kept } = grounds;
    const { notice, version, inputsHash } = finalNotice;
    tx.put(GROUNDS, keyOf(actionId, version, inputsHash), kept);
    const draft = { isin, actionId: unapprovedOf(actionId), notice, version, sequence: 1 };
    putPayments({ ...payments, ...draft }, tx);
  }
  tellOverview(event, { type: "results-computed", isin, actionId }, tx);
}

function put(key: string, { head, pages }: PagedNotice, tx: Transaction): void {
  tx.put(NOTICES, key, head);
  for (const [page, series] of pages.entries()) tx.put(SERIES_PAGES, keyOf(key, page), series);
}

async function dropUnapproved(
  actionId: string,
  { tallies }: NoticeHead,
  tx: Transaction,
): Promise<void> {
  await dropUnapprovedPayments(actionId, tx);
  tx.delete(NOTICES, keyOf(actionId, UNAPPROVED));
  for (const page of tallies.keys()) tx.delete(SERIES_PAGES, keyOf(actionId, UNAPPROVED, page));
}
