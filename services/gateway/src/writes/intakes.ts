import { refuseFutureCloses } from "@exdate/domain";
import type { EventData } from "@exdate/schemas";
import {
  CONTRACTS_FILE,
  HISTORY_FILE,
  ORDERS_FILE,
  PRICES_FILE,
  RATES_FILE,
  SNAPSHOT_FILES,
  type TableReader,
} from "./table-files.ts";

export type RecordEvent =
  | "close-reported"
  | "snapshot-taken"
  | "contracts-listed"
  | "rates-reported"
  | "history-reported"
  | "orders-entered"
  | "orders-closed";

/** How one kind of record comes in, by the API or by the inbox. */
export interface Intake<Name extends RecordEvent> {
  readonly event: Name;
  /** Absent where only JSON is taken. */
  readonly table?: TableReader<EventData<Name>>;
  /** How many records one event holds. */
  sizeOf(data: EventData<Name>): number;
  /** Throws a `Refusal` for records that are well formed, and still cannot be right. */
  check?(items: readonly EventData<Name>[], now: number): void;
}

function intake<Name extends RecordEvent>(
  event: Name,
  rest: Omit<Intake<Name>, "event">,
): Intake<Name> {
  return { event, ...rest };
}

export const INTAKES = {
  prices: intake("close-reported", {
    table: PRICES_FILE,
    sizeOf: () => 1,
    check: refuseFutureCloses,
  }),
  snapshots: intake("snapshot-taken", {
    table: SNAPSHOT_FILES,
    sizeOf: ({ series }) => series.length,
  }),
  contracts: intake("contracts-listed", {
    table: CONTRACTS_FILE,
    sizeOf: ({ listings }) => listings.length,
  }),
  rates: intake("rates-reported", { table: RATES_FILE, sizeOf: ({ curve }) => curve.length }),
  history: intake("history-reported", {
    table: HISTORY_FILE,
    sizeOf: ({ prices }) => prices.length,
  }),
  orders: intake("orders-entered", { table: ORDERS_FILE, sizeOf: ({ orders }) => orders.length }),
  closedOrders: intake("orders-closed", { sizeOf: ({ orders }) => orders.length }),
};
