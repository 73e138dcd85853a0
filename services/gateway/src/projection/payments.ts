import { netOf } from "@exdate/domain";
import type { Received, Transaction } from "@exdate/runtime";
import type { PaymentsComputed } from "@exdate/schemas";
import { keyOf, under } from "../keys.ts";
import {
  PAYMENT_PAGES,
  PAYMENT_TALLIES,
  PAYMENTS,
  type PaymentsHead,
  UNAPPROVED,
} from "../tables.ts";
import { tellOverview } from "./feed.ts";
import { groups, inPages } from "./pages.ts";

export async function filePayments(
  event: Received<"payments-computed">,
  tx: Transaction,
): Promise<void> {
  const { isin, actionId, kind, sequence } = event.data;
  const known = await tx.get(PAYMENTS, keyOf(actionId, kind));
  if (known !== undefined && known.sequence >= sequence) return;
  if (known !== undefined) dropPayments(known, tx);
  const accounts = putPayments(event.data, tx);
  tellOverview(event, { type: "payments-computed", isin, actionId, accounts }, tx);
}

/** Payments that await approval are stored as the others are, with this for their action's id. */
export function unapprovedOf(actionId: string): string {
  return keyOf(actionId, UNAPPROVED);
}

export async function dropUnapprovedPayments(actionId: string, tx: Transaction): Promise<void> {
  for (const { value } of await tx.scan(PAYMENTS, under(unapprovedOf(actionId))))
    dropPayments(value, tx);
}

function dropPayments({ actionId, kind, pageSizes }: PaymentsHead, tx: Transaction): void {
  tx.delete(PAYMENTS, keyOf(actionId, kind));
  for (const page of pageSizes.keys()) {
    tx.delete(PAYMENT_PAGES, keyOf(actionId, kind, page));
    tx.delete(PAYMENT_TALLIES, keyOf(actionId, kind, page));
  }
}

/** Returns the accounts that they are for. */
export function putPayments({ payments, ...head }: PaymentsComputed, tx: Transaction): string[] {
  const key = keyOf(head.actionId, head.kind);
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
  return byAccount.map(({ fields }) => fields.account);
}
