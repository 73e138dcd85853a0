import { netOf } from "@exdate/domain";
import type { DatedPayments } from "@exdate/formats/final-notice";
import type { Rows } from "@exdate/runtime";
import { Payments } from "@exdate/schemas";
import type { PaymentsFilter, PaymentsPage, PaymentsQuery } from "@exdate/schemas/api";
import { type Caller, isStaff, seesAccount } from "../access/callers.ts";
import { keyOf, under } from "../keys.ts";
import { countOf } from "../projection/pages.ts";
import { PAYMENT_PAGES, PAYMENT_TALLIES, PAYMENTS, type PaymentsHead } from "../tables.ts";
import { type CountedPage, EVERY_ROW, passes, windowOf } from "./window.ts";

export async function paymentHeads(share: Rows, actionId: string): Promise<PaymentsHead[]> {
  const keys = Payments.shape.kind.options.map((kind) => keyOf(actionId, kind));
  return (await share.getMany(PAYMENTS, keys)).filter((head) => head !== undefined);
}

export async function paymentsPage(
  share: Rows,
  actionId: string,
  query: PaymentsQuery,
  caller: Caller,
): Promise<PaymentsPage> {
  const { kind, offset } = query;
  const head = await share.get(PAYMENTS, keyOf(actionId, kind));
  if (head === undefined)
    return { items: [], offset, total: 0, kind, net: netOf([]), warnings: [] };

  const matches = ({ account, contract }: { account: string; contract: string }): boolean =>
    seesAccount(caller, account) &&
    passes(query.account, account) &&
    passes(query.contract, contract);
  const isWhole = isStaff(caller) && query.account === undefined && query.contract === undefined;
  const { pages, net } = isWhole ? wholeOf(head) : await partOf(share, head, matches);
  const window = await windowOf(pages, query, async (key) =>
    ((await share.get(PAYMENT_PAGES, key)) ?? []).filter(matches),
  );
  // A warning can speak of other accounts, or of the whole book.
  const warnings = isStaff(caller) ? head.warnings : [];
  return { ...window, kind, currency: head.currency, version: head.version, net, warnings };
}

/** All the payments that pass the filter, and that the caller may see. */
export async function allPayments(
  share: Rows,
  actionId: string,
  filter: PaymentsFilter,
  caller: Caller,
): Promise<DatedPayments[]> {
  return Promise.all(
    (await paymentHeads(share, actionId))
      .filter(({ kind }) => passes(filter.kind, kind))
      .map(async ({ pageSizes: _pageSizes, ...head }) => {
        const { items, net, warnings } = await paymentsPage(
          share,
          actionId,
          { ...filter, kind: head.kind, ...EVERY_ROW },
          caller,
        );
        return { ...head, payments: items, total: net, warnings };
      }),
  );
}

interface Selection {
  readonly pages: readonly CountedPage<string>[];
  readonly net: string;
}

function wholeOf({ actionId, kind, pageSizes, total }: PaymentsHead): Selection {
  return {
    pages: pageSizes.map((count, page) => ({ key: keyOf(actionId, kind, page), count })),
    net: total,
  };
}

async function partOf(
  share: Rows,
  { actionId, kind }: PaymentsHead,
  matches: (line: { account: string; contract: string }) => boolean,
): Promise<Selection> {
  const tallies = await share.scan(PAYMENT_TALLIES, under(actionId, kind));
  const wanted = tallies.map(({ key, value }) => ({ key, lines: value.filter(matches) }));
  return {
    pages: wanted.map(({ key, lines }) => ({ key, count: countOf(lines) })),
    net: netOf(wanted.flatMap(({ lines }) => lines.map(({ net }) => net))),
  };
}
