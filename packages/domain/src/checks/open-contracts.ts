import { listOf } from "../basics/phrases.ts";
import type { Check } from "./check.ts";

/** A mixed offer's notice may spare some contracts' orders, as it expects the ratio method. */
export const openContracts: Check = {
  name: "open-contracts",
  confirms: "Orders are cancelled in every contract that closes",
  appliesTo: ({ notice }) => notice.method === "fair-value",
  remedy: "Send an announcement that cancels the orders in every contract",

  lastCumDay({ notice: { method, series, cancelOrdersIn } }) {
    if (method !== "fair-value") return [];
    const contracts = new Set(series.map(({ contract }) => contract));
    const open = [...contracts].filter((contract) => !cancelOrdersIn.includes(contract));
    if (open.length === 0) return [];
    return [{ text: `every contract closes, but the orders in ${listOf(open)} are not cancelled` }];
  },
};
