import { Refusal } from "@exdate/domain";
import {
  ColumnsRefusal,
  readOrders,
  type ShareOrder,
  type TableSource,
  tableBytes,
} from "@exdate/formats/tables";
import { ColumnMapping } from "@exdate/schemas";

export const ORANGE = "FR0000133308";
export const VINCI = "FR0000125486";

/** A file of these lines, in which `@` stands for Orange's ISIN. */
export function file(name: string, ...lines: string[]): TableSource {
  return tableBytes(name, Buffer.from(lines.join("\n").replaceAll("@", ORANGE)));
}

export async function allOrders(...input: Parameters<typeof readOrders>): Promise<ShareOrder[]> {
  const orders: ShareOrder[] = [];
  for await (const batch of readOrders(...input)) orders.push(...batch);
  return orders;
}

/** Any outcome but a refusal fails the test. */
async function caught(work: Promise<unknown>): Promise<Refusal> {
  try {
    await work;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
  throw new Error("the input was accepted");
}

/** What the user is told, less the mapping that may follow. */
export async function refusalOf(work: Promise<unknown>): Promise<string> {
  const refusal = await caught(work);
  const { message } = refusal instanceof ColumnsRefusal ? new Refusal(refusal.causes) : refusal;
  return message.replaceAll(ORANGE, "@");
}

/** The mapping that a refusal prints, with each "?" replaced by the next answer. */
export async function completedMapping(work: Promise<unknown>, ...answers: string[]) {
  const { message } = await caught(work);
  const json = message
    .slice(message.indexOf("\n  {"))
    .replaceAll('"?"', () => `"${answers.shift()}"`);
  if (answers.length > 0) throw new Error(`too few questions in ${message}`);
  return ColumnMapping.parse(JSON.parse(json));
}
