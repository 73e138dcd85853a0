import { fingerprint, utcDateOf } from "@exdate/domain";
import { fileNameOf } from "@exdate/formats/final-notice";
import type { Host } from "@exdate/runtime";
import type { ActionStatus } from "@exdate/schemas";
import { keyOf, under } from "./keys.ts";
import { lastNumberIn } from "./projection/feed.ts";
import { INDEX } from "./projection/indexes.ts";
import {
  ACTIONS,
  CANCELLED_TALLIES,
  FEED,
  FOLDER_NAMES,
  HANDED_OVER,
  type HandedOver,
  INDEXES,
  ONLY,
  OUTBOX,
  OUTBOX_OPENED,
  OVERVIEW,
  REENTRIES,
  type ResultsState,
} from "./tables.ts";
import { actionsOfShare } from "./views/lists.ts";
import { paymentHeads } from "./views/payments.ts";

// Which actions have results that the outbox has not yet had. The record of it is in the store,
// because a downstream system may remove a folder as soon as it appears.

/** An action's results as they stand, where they differ from its last folder. */
export interface News {
  readonly status: ActionStatus;
  readonly state: ResultsState;
  /** False while the payments or the re-entry prices of this version are still to come. */
  readonly isWhole: boolean;
  readonly last: HandedOver | undefined;
}

export async function newsOf(host: Host, actionId: string): Promise<News | undefined> {
  const row = await host.rows(OVERVIEW).get(ACTIONS, actionId);
  if (row === undefined || row.archived) return undefined;
  const { status } = row;
  const { isin, publishedVersion: version, withdrawnVersion } = status;
  const share = host.rows(isin);
  const isFinal = version !== undefined || status.state === "withdrawn";
  if (!isFinal && withdrawnVersion === undefined) return undefined;
  const last = await host.rows(OUTBOX).get(HANDED_OVER, actionId);
  const chunks = (await share.scan(CANCELLED_TALLIES, under(actionId))).map(({ key }) => key);
  // One that was withdrawn before it touched an order leaves nothing to act on.
  if (version === undefined && withdrawnVersion === undefined && chunks.length === 0)
    return undefined;

  const payments = await paymentHeads(share, actionId);
  const reentries = await share.getMany(REENTRIES, chunks);
  const state = {
    notice: `${version}/${withdrawnVersion}`,
    payments: payments.map(({ kind, sequence }) => `${kind} ${sequence}`).join(),
    // A postponed action's next orders go with its next Final Notice.
    orders:
      isFinal || last === undefined
        ? fingerprint([chunks, reentries.map((each) => each?.sequence)]).slice(0, 16)
        : last.state.orders,
  };
  if (last !== undefined && fingerprint(last.state) === fingerprint(state)) return undefined;

  const isCurrent = (priced: (typeof reentries)[number], chunk: string | undefined): boolean =>
    // Orders that were cancelled before a postponement get no prices.
    priced === undefined
      ? !chunk?.startsWith(under(actionId, status.requestId ?? "").prefix)
      : (priced.version ?? version) === version || (priced.version ?? 0) <= (withdrawnVersion ?? 0);
  const isWhole =
    version === undefined
      ? withdrawnVersion === undefined || payments.some(({ reversed }) => reversed)
      : payments.some((head) => head.version === version) &&
        reentries.every((priced, index) => isCurrent(priced, chunks[index]));
  return { status, state, isWhole, last };
}

/** Returns what lists the actions that may have changed since it was last called. At first, all. */
export function followActions(host: Host): () => Promise<string[]> {
  const overview = host.rows(OVERVIEW);
  let position: number | undefined;
  return async () => {
    const after = position;
    if (after !== undefined) {
      const entries = await overview.scan(FEED, { after: keyOf(after) });
      if (entries[0] === undefined || Number(entries[0].key) === after + 1) {
        position = after + entries.length;
        return entries.flatMap(({ value }) => ("actionId" in value && value.actionId) || []);
      }
    }
    position = await lastNumberIn(FEED, overview);
    return (await overview.scan(INDEXES, under(INDEX.all))).map(({ value }) => value.actionId);
  };
}

/**
 * When a store gets its first outbox, the actions that have taken effect were paid some other way.
 * They count as handed over, and get a folder only if they change.
 */
export async function passOverHistory(host: Host): Promise<void> {
  if (await host.rows(OUTBOX).get(OUTBOX_OPENED, ONLY)) return;
  const today = utcDateOf(host.clock.now());
  const past: News[] = [];
  for (const actionId of await followActions(host)()) {
    const news = await newsOf(host, actionId);
    if (news !== undefined && (news.status.effectiveDate ?? "") < today) past.push(news);
  }
  await host.transact(OUTBOX, async (tx) => {
    for (const { status, state } of past) tx.put(HANDED_OVER, status.actionId, { count: 0, state });
    tx.put(OUTBOX_OPENED, ONLY, true);
  });
}

/** An action keeps the name of its first folder. No notice's name can hold a tilde. */
export function folderOf({ name, count }: Pick<HandedOver, "name" | "count">): string | undefined {
  return name === undefined || count === 1 ? name : `${name}~${count}`;
}

/** The name of an action's folders. `isFree` says whether the outbox itself allows it. */
export async function nameFor(
  host: Host,
  { status: { isin, notice, actionId, market }, last }: News,
  isFree: (name: string) => boolean,
): Promise<string> {
  if (last?.name !== undefined) return last.name;
  // As with `run`, a notice that has an action on several markets gives each a name of its own.
  const isShared = (await actionsOfShare(host.rows(OVERVIEW), isin)).some(
    ({ status }) => status.notice === notice && status.market !== market,
  );
  const name = fileNameOf(notice) + (isShared && market ? `-${market}` : "");
  const owner = await host.rows(OUTBOX).get(FOLDER_NAMES, name.toLowerCase());
  return owner === undefined && isFree(name) ? name : `${name}-${actionId}`;
}

/** False if another copy has handed something over meanwhile. */
export function recordHandOver(host: Host, news: News, next: HandedOver): Promise<boolean> {
  const { actionId } = news.status;
  return host.transact(OUTBOX, async (tx) => {
    if ((await tx.get(HANDED_OVER, actionId))?.count !== news.last?.count) return false;
    tx.put(HANDED_OVER, actionId, next);
    if (next.name !== undefined) tx.put(FOLDER_NAMES, next.name.toLowerCase(), actionId);
    return true;
  });
}

export function lastHandOver(host: Host, actionId: string): Promise<HandedOver | undefined> {
  return host.rows(OUTBOX).get(HANDED_OVER, actionId);
}
