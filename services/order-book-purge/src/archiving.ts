import type { Archivist, Holding, Leaving, Rows } from "@exdate/runtime";
import { closuresOf, saveClosure } from "./closures.ts";
import { keyOf, prefixOf } from "./keys.ts";
import { REENTRY_EXPIRY_TIMER } from "./reentry.ts";
import {
  CHUNK_IDS,
  CHUNK_ORDERS,
  CHUNK_SPANS,
  CLOSURES,
  type ClosureRow,
  NOTICES,
  type NoticeRow,
} from "./tables.ts";

/** Each closure stays, so that a request that is sent again cancels none of today's orders. */
export const purgeArchivist: Archivist = {
  async obstacleTo(action, host) {
    const closures = await closuresFor(action, host.rows(action.status.isin));
    return closures.every(isOver)
      ? undefined
      : "order-book-purge has not finished with its orders: check that it is running";
  },

  async holdings(actions, host) {
    const holdings: Holding[] = [];
    for (const action of actions) {
      const { isin: scope, actionId } = action.status;
      const notices: Holding<NoticeRow> = {
        scope,
        table: NOTICES,
        ownerOf: ({ value }) => (value.actionId === actionId ? actionId : undefined),
      };
      const closures: Holding<ClosureRow> = {
        scope,
        table: CLOSURES,
        ownerOf: ({ value }) => (value.request.actionId === actionId ? actionId : undefined),
        stays: true,
      };
      holdings.push(notices, closures);
      for (const { request } of await closuresFor(action, host.rows(scope))) {
        const chunks = { scope, prefix: prefixOf(request.requestId), ownerOf: () => actionId };
        for (const table of [CHUNK_SPANS, CHUNK_IDS, CHUNK_ORDERS])
          holdings.push({ ...chunks, table });
      }
    }
    return holdings;
  },

  close: (action, host) =>
    host.transact(action.status.isin, async (tx) => {
      for (const closure of await closuresFor(action, tx)) {
        saveClosure({ ...closure, reentryExpired: true }, tx);
        tx.clearTimer(keyOf(REENTRY_EXPIRY_TIMER, closure.request.requestId));
      }
    }),
};

async function closuresFor({ status }: Leaving, rows: Rows): Promise<ClosureRow[]> {
  return (await closuresOf(rows)).filter(({ request }) => request.actionId === status.actionId);
}

function isOver(closure: ClosureRow): boolean {
  const { reopenedAt, sweep, ending, priced, chunks, reentryExpired } = closure;
  const isPriced = ending.effectiveDate === undefined || reentryExpired || priced.chunks >= chunks;
  const hasEnded = reopenedAt !== undefined || closure.forGood === true;
  return hasEnded && sweep?.dueAt === undefined && isPriced;
}
