import { Exact } from "@exdate/domain";
import type { Received, Transaction } from "@exdate/runtime";
import type { Amount } from "@exdate/schemas";
import { keyOf } from "../keys.ts";
import { PAYMENT_PAGES, PAYMENT_TALLIES, PAYMENTS } from "../tables.ts";
import { tellDesk } from "./feed.ts";
import { groups, inPages } from "./pages.ts";

const CASH_PLACES = 2;

export async function filePayments(
  event: Received<"payments-computed">,
  tx: Transaction,
): Promise<void> {
  const { payments, ...head } = event.data;
  const { isin, actionId, kind, sequence } = head;
  const key = keyOf(actionId, kind);
  const known = await tx.get(PAYMENTS, key);
  if (known !== undefined && known.sequence >= sequence) return;
  for (const page of known?.pageSizes.keys() ?? []) {
    tx.delete(PAYMENT_PAGES, keyOf(key, page));
    tx.delete(PAYMENT_TALLIES, keyOf(key, page));
  }

  const byAccount = groups(payments, ({ account }) => ({ account }));
  const pages = inPages(byAccount.flatMap(({ rows }) => rows));
  for (const [page, ofPage] of pages.entries()) {
    const lines = groups(ofPage, ({ account, contract }) => ({ account, contract })).map(
      ({ fields, rows }) => ({
        ...fields,
        count: rows.length,
        net: netOf(rows.map(({ amount }) => amount)),
      }),
    );
    tx.put(PAYMENT_PAGES, keyOf(key, page), ofPage);
    tx.put(PAYMENT_TALLIES, keyOf(key, page), lines);
  }
  tx.put(PAYMENTS, key, { ...head, pageSizes: pages.map(({ length }) => length) });
  const accounts = byAccount.map(({ fields }) => fields.account);
  tellDesk(event, { type: "payments-computed", isin, actionId, accounts }, tx);
}

/** The exact sum, never rounded. */
export function netOf(amounts: readonly Amount[]): Amount {
  const net = amounts.reduce((sum, amount) => sum.plus(amount), new Exact(0));
  return net.toFixed(Math.max(CASH_PLACES, net.decimalPlaces()));
}
