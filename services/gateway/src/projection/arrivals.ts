import type { Received, Transaction } from "@exdate/runtime";
import { keyOf, under } from "../keys.ts";
import { ARRIVALS, type ArrivalRow, DAYS_KEPT } from "../tables.ts";

export type ArrivingList = "close" | "series" | "positions" | "dividends" | "rates" | "history";

/** Notes who sent each list of a day, and when. As in the workflow, the highest number counts. */
export async function fileArrival(event: Received, tx: Transaction): Promise<void> {
  const { data, time: at, author: by } = event;
  if (!("date" in data)) return;
  const { date, number = 1 } = data;
  for (const [list, content] of listsIn(event)) {
    const key = keyOf(list, date, content.market ?? content.contracts?.[0] ?? "");
    const known = await tx.get(ARRIVALS, key);
    if (known && (known.number - number || Date.parse(known.at) - Date.parse(at)) > 0) continue;
    tx.put(ARRIVALS, key, { date, number, at, by, ...content });
    if (known !== undefined) continue;
    const days = await tx.scan(ARRIVALS, under(list));
    for (const { key } of days.slice(0, -DAYS_KEPT)) tx.delete(ARRIVALS, key);
  }
}

function listsIn({
  name,
  data,
}: Received): [ArrivingList, Pick<ArrivalRow, "close" | "rows" | "market" | "contracts">][] {
  switch (name) {
    case "close-reported":
      return [["close", { close: data.close }]];
    case "rates-reported":
      return [["rates", { rows: data.curve.length }]];
    case "history-reported":
      return [["history", { rows: data.prices.length, market: data.market }]];
    case "snapshot-taken": {
      const contracts = [...new Set(data.series.map(({ contract }) => contract))].sort();
      return (["series", "positions", "dividends"] as const)
        .filter((list) => !data.unchanged?.some((unsent) => unsent === list))
        .map((list) => [list, { rows: data[list].length, market: data.market, contracts }]);
    }
    default:
      return [];
  }
}
