import { join } from "node:path";
import { Refusal } from "@exdate/domain";
import { readMarketFolder } from "@exdate/formats/tables";
import type {
  Advice,
  Announcement,
  Close,
  HistoryDay,
  OrdersEntered,
  Rates,
  Snapshot,
} from "@exdate/schemas";
import { readAnnouncementFile } from "../../inputs/announcement-file.ts";
import { examplesFolder } from "./demo-examples.ts";

/** The made-up offer for Valmorin. Its dates are the demo's already. */
export interface DemoTakeover {
  /** Conditional, and with no date. */
  readonly offer: Advice;
  /** At a raised price. */
  readonly settlement: Announcement;
  readonly history: readonly HistoryDay[];
  readonly rates: readonly Rates[];
  readonly closes: readonly Close[];
  readonly snapshots: readonly Snapshot[];
  readonly orders: OrdersEntered;
}

export async function openTakeover(): Promise<DemoTakeover> {
  const folder = join(examplesFolder(), "made-up");
  const read = (name: string) => readAnnouncementFile(join(folder, "notices", `${name}.txt`));
  const [offer, settlement] = [await read("valmorin-offer"), await read("valmorin-settlement")];
  if (offer.kind !== "advised" || settlement.kind !== "announced")
    throw new Refusal("the examples no longer announce an offer for Valmorin, and its settlement");

  const { isin } = settlement.data;
  const market = await readMarketFolder(join(folder, "market"), { shares: new Set([isin]) });
  const orders = [];
  for await (const batch of market.orders()) orders.push(...batch);
  const own = <Row extends { isin: string }>(rows: readonly Row[]): Row[] =>
    rows.filter((row) => row.isin === isin);
  return {
    offer: offer.data,
    settlement: settlement.data,
    history: own(market.history),
    rates: market.rates?.of(isin, []) ?? [],
    closes: own(market.closes),
    snapshots: own(market.snapshots),
    orders: { isin, orders: own(orders).map(({ order }) => order) },
  };
}
