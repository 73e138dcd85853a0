import type { Transaction } from "@exdate/runtime";
import type { Order } from "@exdate/schemas";
import { tradesIn } from "../closures.ts";
import { keyOf, partsOf, prefixOf } from "../keys.ts";
import { findInBook } from "./book-lookup.ts";
import { type Purge, withCancelled, withContract, withUnreadableOrder } from "./progress.ts";
import type { MassCancel } from "./session/tables.ts";
import { contractOf, type FixSettings } from "./settings.ts";
import { strategyOrderOf, withReport } from "./strategy-order.ts";
import { STRATEGY_REPORTS } from "./tables.ts";
import type { Message } from "./wire/message.ts";

/** Keeps a cancelled strategy's report for later, since reports of other legs may follow. */
export async function keepStrategyReport(
  report: Message,
  { requestId, contract }: MassCancel,
  tx: Transaction,
): Promise<void> {
  const key = keyOf(requestId, report.OrderID ?? "");
  const known = (await tx.get(STRATEGY_REPORTS, key)) ?? { contract, legs: [] };
  tx.put(STRATEGY_REPORTS, key, withReport(known, report));
}

/** Records the strategies whose reports were kept. Also returns what is wrong with any of them. */
export async function recordStrategies(
  before: Purge,
  settings: FixSettings,
  tx: Transaction,
): Promise<{ purge: Purge; problems: string[] }> {
  const { isin, requestId, contracts, market } = before.closure.request;
  const contractOfSymbol = (symbol?: string) => contractOf(settings, isin, symbol);
  const orders: Order[] = [];
  const problems: string[] = [];
  let purge = before;
  for (const { key, value } of await tx.scan(STRATEGY_REPORTS, { prefix: prefixOf(requestId) })) {
    tx.delete(STRATEGY_REPORTS, key);
    const where = { contract: value.contract, market };
    const [inBook] = (await findInBook(partsOf(key).slice(1), where, tx)).values();
    const context = { contract: value.contract, member: settings.sender, inBook };
    const order = strategyOrderOf(value, { ...context, contractOf: contractOfSymbol });
    if (typeof order === "string") {
      problems.push(order);
      purge = withUnreadableOrder(purge, value.contract);
      continue;
    }
    orders.push(order);
    for (const contract of new Set(contracts)) {
      if (contract !== value.contract && !tradesIn([contract], order)) continue;
      const legs = value.legs.filter((leg) => contractOfSymbol(leg.Symbol) === contract);
      purge = withContract(purge, contract, ({ strategies = 0 }) => ({
        strategies: strategies + Math.max(1, legs.length),
      }));
    }
  }
  return { purge: orders.length === 0 ? purge : await withCancelled(purge, orders, tx), problems };
}
