import { laterMarketOf, withFirstMarkets } from "@exdate/domain";
import type { Transaction } from "@exdate/runtime";
import type { Order } from "@exdate/schemas";
import { keyOf } from "../keys.ts";
import {
  DEPARTED,
  DEPARTED_LIFETIME_MS,
  MARKETS_OF_CODES,
  ONLY,
  OPEN_ORDERS,
  ORDERS,
} from "../tables.ts";
import { tally } from "./pages.ts";

// The gateway keeps no book: it notes only whether each order rests, so as to count it once.

const DAY_MS = 86_400_000;
const FORGET_TIMER = "forget-departed";
const LISTS_FORGOTTEN_AT_A_TIME = 10;

type OrderName = Pick<Order, "contract" | "orderId" | "market">;

export async function countEntries(orders: readonly OrderName[], tx: Transaction): Promise<void> {
  const unknown = (await lookUp(orders, tx)).filter(({ rests }) => rests === undefined);
  for (const { key } of unknown) tx.put(ORDERS, key, 1);
  await addToCounts(unknown, 1, tx);
}

/** Orders that were filled, pulled or cancelled. */
export async function countDepartures(
  orders: readonly OrderName[],
  tx: Transaction,
): Promise<void> {
  const departing = (await lookUp(orders, tx)).filter(({ rests }) => rests !== 0);
  const keys = departing.map(({ key }) => key);
  if (keys[0] === undefined) return;
  for (const key of keys) tx.put(ORDERS, key, 0);
  await addToCounts(
    departing.filter(({ rests }) => rests === 1),
    -1,
    tx,
  );
  const expiresAt = tx.now + DEPARTED_LIFETIME_MS;
  tx.put(DEPARTED, keyOf(expiresAt, keys[0]), { expiresAt, keys });
  // One timer a day: each sweeps all that has expired by then.
  const day = Math.ceil(expiresAt / DAY_MS);
  tx.setTimer(keyOf(FORGET_TIMER, day), day * DAY_MS);
}

export async function forgetDeparted(tx: Transaction): Promise<void> {
  const oldest = await tx.scan(DEPARTED, { limit: LISTS_FORGOTTEN_AT_A_TIME });
  const expired = oldest.filter(({ value }) => value.expiresAt <= tx.now);
  for (const { key, value } of expired) {
    for (const order of value.keys) tx.delete(ORDERS, order);
    tx.delete(DEPARTED, key);
  }
  if (expired.length === LISTS_FORGOTTEN_AT_A_TIME) tx.setTimer(FORGET_TIMER, tx.now);
}

/** `contract` is the key in `OPEN_ORDERS`. */
async function lookUp(
  orders: readonly OrderName[],
  tx: Transaction,
): Promise<{ key: string; contract: string; rests: 0 | 1 | undefined }[]> {
  const known = (await tx.get(MARKETS_OF_CODES, ONLY)) ?? {};
  const first = withFirstMarkets(known, orders);
  if (first !== known) tx.put(MARKETS_OF_CODES, ONLY, first);
  const contractByKey = new Map(
    orders.map((order) => {
      const later = laterMarketOf(order, first);
      return [keyOf(order.contract, order.orderId, ...later), keyOf(order.contract, ...later)];
    }),
  );
  const states = await tx.getMany(ORDERS, [...contractByKey.keys()]);
  return Array.from(contractByKey, ([key, contract], index) => ({
    key,
    contract,
    rests: states[index],
  }));
}

async function addToCounts(
  orders: readonly { contract: string }[],
  sign: 1 | -1,
  tx: Transaction,
): Promise<void> {
  for (const { contract, count } of tally(orders, ({ contract }) => ({ contract }))) {
    tx.put(OPEN_ORDERS, contract, ((await tx.get(OPEN_ORDERS, contract)) ?? 0) + sign * count);
  }
}
