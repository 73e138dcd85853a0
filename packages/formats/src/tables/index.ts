export { type MarketFolder, readMarketFolder } from "./market-folder.ts";
export type { TableOptions } from "./options.ts";
export { readOrders, type ShareOrder } from "./orders.ts";
export { type PositionsDay, readPositions } from "./positions.ts";
export { readDividends, readListings, readPrices, type ShareDividends } from "./reference-data.ts";
export { readSeries, type SeriesDay } from "./series.ts";
export { snapshotsOf } from "./snapshots.ts";
export { type TableSource, tableBytes, tableFile } from "./source.ts";
