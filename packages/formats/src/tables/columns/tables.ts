import type { Table } from "./column.ts";
import { ORDERS } from "./order-table.ts";
import { POSITIONS } from "./position-table.ts";
import { HISTORY, PRICES, RATES, SERIES } from "./price-tables.ts";
import { CONTRACTS, DIVIDENDS } from "./reference-tables.ts";

export const TABLES: readonly Table[] = [
  PRICES,
  SERIES,
  ORDERS,
  POSITIONS,
  DIVIDENDS,
  CONTRACTS,
  RATES,
  HISTORY,
];
