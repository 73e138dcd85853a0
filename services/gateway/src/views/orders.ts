import { laterMarketOf } from "@exdate/domain";
import { CANCELLED_ORDERS_HEADER, cancelledOrdersCsvRows } from "@exdate/formats/final-notice";
import type { Rows } from "@exdate/runtime";
import type { ContractCode, Market, OrdersCancelled } from "@exdate/schemas";
import type {
  CancellationProgress,
  CancelledOrder,
  CancelledOrdersFilter,
  CancelledOrdersPage,
  CancelledOrdersQuery,
  Consequence,
} from "@exdate/schemas/api";
import { type Caller, isStaff, seesMember } from "../access/callers.ts";
import { ApiProblem } from "../http/problems.ts";
import { keyOf, under } from "../keys.ts";
import { countOf, groups } from "../projection/pages.ts";
import {
  CANCELLATIONS,
  CANCELLED,
  CANCELLED_TALLIES,
  type CancellationRow,
  MARKETS_OF_CODES,
  ONLY,
  OPEN_ORDERS,
  REENTRIES,
} from "../tables.ts";
import { passes, windowOf } from "./window.ts";

/** Whose cancelled orders: those under all of an action's requests, or under one request. */
export type Purge =
  | { readonly actionId: string }
  | { readonly actionId?: string | undefined; readonly requestId: string };

export async function purgeOf(share: Rows, requestId: string): Promise<Purge & CancellationRow> {
  const cancellation = await share.get(CANCELLATIONS, requestId);
  if (cancellation !== undefined) return { ...cancellation, requestId };
  throw new ApiProblem(
    "not-found",
    `This share has no cancellation with the id ${JSON.stringify(requestId)}.`,
  );
}

export async function cancellationProgress(
  share: Rows,
  requestId: string,
  caller: Caller,
): Promise<CancellationProgress> {
  const purge = await purgeOf(share, requestId);
  const { state, contracts, failure } = purge;
  const cancelledOrders = await countCancelled(share, purge, caller);
  return {
    requestId,
    state,
    contracts,
    cancelledOrders,
    failure: isStaff(caller) ? failure : undefined,
  };
}

/** Without a market, those of every one. */
export async function openOrders(
  share: Rows,
  contracts: readonly ContractCode[],
  market: Market | undefined,
): Promise<Consequence["orders"]> {
  const first = (await share.get(MARKETS_OF_CODES, ONLY)) ?? {};
  const counts = await share.scan(OPEN_ORDERS);
  return contracts.map((contract) => {
    const own = keyOf(contract, ...laterMarketOf({ contract, market }, first));
    const isCounted = (key: string): boolean =>
      key === own || (market === undefined && key.startsWith(under(contract).prefix));
    const count = counts.reduce((sum, { key, value }) => sum + (isCounted(key) ? value : 0), 0);
    return { contract, count };
  });
}

export async function countCancelled(share: Rows, purge: Purge, caller: Caller): Promise<number> {
  return countOf((await talliesOf(share, purge, caller)).flatMap(({ lines }) => lines));
}

export async function cancelledOrdersPage(
  share: Rows,
  purge: Purge,
  query: CancelledOrdersQuery,
  caller: Caller,
): Promise<CancelledOrdersPage> {
  const matches = ({ contract, member }: { contract: string; member: string }): boolean =>
    passes(query.contract, contract) && passes(query.member, member);
  const tallies = await talliesOf(share, purge, caller);
  const chunks = tallies.map(({ key, lines }) => ({ key, count: countOf(lines.filter(matches)) }));
  const window = await windowOf(chunks, query, async (key) =>
    (await chunkAt(share, key, caller)).cancelled.filter(({ order }) => matches(order)),
  );
  const everyLine = tallies.flatMap(({ lines }) => lines);
  const byContract = groups(everyLine, ({ contract }) => ({ contract }))
    .map(({ fields, rows }) => ({ ...fields, count: countOf(rows) }))
    .sort((a, b) => a.contract.localeCompare(b.contract));
  return { ...window, byContract };
}

/** One chunk in memory at a time. */
export async function* cancelledOrdersCsv(
  share: Rows,
  purge: Purge,
  filter: CancelledOrdersFilter,
  caller: Caller,
): AsyncIterable<string> {
  const tallies = await talliesOf(share, purge, caller);
  // Whether a later row has an accent is not known yet; members' names are where one would be.
  const hasAccents = tallies.some(({ lines }) => lines.some(({ member }) => /[^ -~]/.test(member)));
  yield (hasAccents ? "\ufeff" : "") + CANCELLED_ORDERS_HEADER;
  for (const { key } of tallies) {
    const { chunk, cancelled } = await chunkAt(share, key, caller);
    const orders = chunk.orders.filter(
      ({ contract, member }) => passes(filter.contract, contract) && passes(filter.member, member),
    );
    yield cancelledOrdersCsvRows({ ...chunk, orders }, cancelled);
  }
}

/** The chunks in which the caller has an order to see. */
async function talliesOf(
  share: Rows,
  purge: Purge,
  caller: Caller,
): Promise<{ key: string; lines: NonNullable<typeof CANCELLED_TALLIES.row> }[]> {
  const range =
    "requestId" in purge ? under(purge.actionId ?? "", purge.requestId) : under(purge.actionId);
  return (await share.scan(CANCELLED_TALLIES, range))
    .map(({ key, value }) => ({
      key,
      lines: value.filter(({ member }) => seesMember(caller, member)),
    }))
    .filter(({ lines }) => lines.length > 0);
}

async function chunkAt(
  share: Rows,
  key: string,
  caller: Caller,
): Promise<{ chunk: OrdersCancelled; cancelled: CancelledOrder[] }> {
  const [whole, reentries] = await Promise.all([
    share.get(CANCELLED, key),
    share.get(REENTRIES, key),
  ]);
  if (whole === undefined) throw new Error(`the chunk ${key} has a tally and no orders`);
  const [newTerms, newLegs] = [new Map(reentries?.terms), new Map(reentries?.legs)];
  const orders = whole.orders.filter(({ member }) => seesMember(caller, member));
  const cancelled = orders.map((order) => ({
    order,
    after: newTerms.get(order.orderId),
    otherLegsAfter: newLegs.get(order.orderId),
    cancelledAt: whole.cancelledAt,
  }));
  return { chunk: { ...whole, orders }, cancelled };
}
