import { Refusal } from "@exdate/domain";
import { readOrders, type ShareOrder, type TableSource, tableBytes } from "@exdate/formats/tables";

export const ORANGE = "FR0000133308";

/** A file of these lines, in which `@` stands for Orange's ISIN. */
export function file(name: string, ...lines: string[]): TableSource {
  return tableBytes(name, Buffer.from(lines.join("\n").replaceAll("@", ORANGE)));
}

export async function allOrders(...input: Parameters<typeof readOrders>): Promise<ShareOrder[]> {
  const orders: ShareOrder[] = [];
  for await (const batch of readOrders(...input)) orders.push(...batch);
  return orders;
}

/** What the user is told. Any other outcome fails the test. */
export async function refusalOf(work: Promise<unknown>): Promise<string> {
  try {
    await work;
  } catch (error) {
    if (error instanceof Refusal) return error.message.replaceAll(ORANGE, "@");
    throw error;
  }
  throw new Error("the input was accepted");
}
