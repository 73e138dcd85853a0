import { join } from "node:path";
import { Refusal } from "@exdate/domain";
import { readMarketFolder } from "@exdate/formats/tables";
import type { Announcement, OrdersEntered, Snapshot } from "@exdate/schemas";
import { readAnnouncementFile } from "../../inputs/announcement-file.ts";
import { examplesFolder } from "./demo-examples.ts";

/** The made-up spin-off from Lindarel. Its dates are the demo's already. */
export interface DemoSpinOff {
  readonly announcement: Announcement;
  /** Of the last cum date, and then of the effective date. */
  readonly snapshots: readonly Snapshot[];
  readonly orders: OrdersEntered;
}

export async function openSpinOff(): Promise<DemoSpinOff> {
  const folder = join(examplesFolder(), "spin-off");
  const { kind, data } = await readAnnouncementFile(join(folder, "notices/lindarel-spin-off.txt"));
  if (kind !== "announced") throw new Refusal("the examples no longer announce a spin-off");
  const market = await readMarketFolder(join(folder, "market"));
  const orders = [];
  for await (const batch of market.orders()) orders.push(...batch.map(({ order }) => order));
  return {
    announcement: data,
    snapshots: market.snapshots.filter(({ date }) => date <= data.effectiveDate),
    orders: { isin: data.isin, orders },
  };
}
