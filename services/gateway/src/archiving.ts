import type { Archivist, Holding, Host, Leaving, Table } from "@exdate/runtime";
import { documentsOf, dropLink } from "./documents/kept.ts";
import { keyOf, under } from "./keys.ts";
import { fileArchived } from "./projection/actions.ts";
import {
  ACTIONS,
  ALERTS,
  ANSWERS,
  CANCELLATIONS,
  CANCELLED,
  CANCELLED_TALLIES,
  DELIVERY,
  DOCUMENT_LINKS,
  DOCUMENT_SLICES,
  DOCUMENTS,
  GROUNDS,
  HISTORY,
  NOTICE_INPUTS,
  NOTICES,
  ONLY,
  OVERVIEW,
  PAYMENT_PAGES,
  PAYMENT_TALLIES,
  PAYMENTS,
  POSITION_PAGES,
  POSITION_TALLIES,
  RATIOS,
  REENTRIES,
  REVISIONS,
  SERIES_PAGES,
  STATE_COUNTS,
  UNAPPROVED,
  WEBHOOK,
} from "./tables.ts";
import { actionsOfShare } from "./views/lists.ts";

/** Those whose keys start with the action's id. */
const OF_THE_OVERVIEW = [HISTORY, REVISIONS];
const OF_THE_SHARE = [
  ...[CANCELLED_TALLIES, CANCELLED, REENTRIES, NOTICE_INPUTS, GROUNDS],
  ...[PAYMENTS, PAYMENT_PAGES, PAYMENT_TALLIES, POSITION_PAGES, POSITION_TALLIES],
];

/**
 * The action's last status, its closures and its published terms stay: a share's cumulative ratio,
 * its current terms and its contracts' status are read from them.
 */
export const gatewayArchivist: Archivist = {
  async obstacleTo({ status, sequence }, host) {
    const overview = host.rows(OVERVIEW);
    // Where no gateway has ever run, there is none to wait for.
    if ((await overview.get(STATE_COUNTS, ONLY)) === undefined) return undefined;
    const row = await overview.get(ACTIONS, status.actionId);
    return (row?.sequence ?? 0) >= sequence
      ? undefined
      : "the gateway has not read all of its history: check that it is running";
  },

  holdings: async (actions, host) => [
    ...actions.flatMap(keyedByAction),
    holding(OVERVIEW, ANSWERS, ({ actionId }) => actionId),
    await settledAlerts(host),
    ...(await Promise.all(actions.map((action) => documentHoldings(action, host)))).flat(),
  ],

  async close(action, host) {
    await host.transact(OVERVIEW, (tx) => fileArchived(action, tx));
    await dropDocuments(action, host);
  },
};

function holding<Row>(
  scope: string,
  table: Table<Row>,
  ownerOf: (row: Row) => string | undefined,
): Holding<Row> {
  return { scope, table, ownerOf: ({ value }) => ownerOf(value) };
}

function keyedByAction({ status: { isin, actionId } }: Leaving): Holding[] {
  const own = { ...under(actionId), ownerOf: () => actionId };
  const unapproved = { ...own, scope: isin, prefix: keyOf(actionId, UNAPPROVED) };
  return [
    ...OF_THE_OVERVIEW.map((table) => ({ ...own, scope: OVERVIEW, table })),
    ...OF_THE_SHARE.map((table) => ({ ...own, scope: isin, table })),
    ...[NOTICES, SERIES_PAGES].map((table) => ({ ...unapproved, table })),
    { ...own, scope: OVERVIEW, table: RATIOS, prefix: actionId },
    holding(isin, CANCELLATIONS, (row) => (row.actionId === actionId ? actionId : undefined)),
  ];
}

/** An alert stays while it needs a person, or a channel has yet to take it. */
async function settledAlerts(host: Host): Promise<Holding> {
  const deliveries = await host.rows(WEBHOOK).scan(DELIVERY);
  const nextToSend = Math.min(...deliveries.map(({ value }) => value.alert));
  return holding(OVERVIEW, ALERTS, ({ open, alertId, actionId }) =>
    open || Number(alertId) >= nextToSend ? undefined : actionId,
  );
}

/** Another action may rest on the same document, so `dropDocuments` decides what leaves. */
async function documentHoldings({ status }: Leaving, host: Host): Promise<Holding[]> {
  const own = { scope: DOCUMENTS, stays: true, ownerOf: () => status.actionId };
  const linked = await documentsOf(host.rows(DOCUMENTS), status);
  const hashes = new Set(linked.map(({ document }) => document.sha256));
  return [
    ...linked.map(({ key }) => ({ ...own, table: DOCUMENT_LINKS, prefix: key })),
    ...[...hashes].map((sha256) => ({ ...own, table: DOCUMENT_SLICES, ...under(sha256) })),
  ];
}

async function dropDocuments({ status }: Leaving, host: Host): Promise<void> {
  const live = (await actionsOfShare(host.rows(OVERVIEW), status.isin)).filter(
    (row) => !row.archived,
  );
  await host.transact(DOCUMENTS, async (tx) => {
    const needed = (await Promise.all(live.map((row) => documentsOf(tx, row.status)))).flat();
    for (const linked of await documentsOf(tx, status))
      if (!needed.some(({ key }) => key === linked.key)) await dropLink(linked, tx);
  });
}
