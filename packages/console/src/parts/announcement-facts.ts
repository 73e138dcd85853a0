import type { Announcement, BlockTrades, Schedule } from "@exdate/schemas";
import { nameOfMarket } from "../text/markets.ts";
import { day, moment } from "../text/time.ts";
import { CONTRACT_KINDS, entriesOf } from "../text/words.ts";
import { memoFacts } from "./memo-fields.tsx";
import type { Fact } from "./panel.tsx";

function blockTradesOf({ contracts, until, timeZone }: BlockTrades): string {
  const end =
    until === "order-book-close"
      ? "the order book closes"
      : `${until} ${timeZone ?? "market time"}`;
  return `${contracts.join(", ")} until ${end}`;
}

/** An announcement's dates and contracts, worded alike before it is submitted and after. */
export function announcementFacts(
  announcement: Announcement,
  schedule: Schedule | undefined,
): Fact[] {
  const {
    market,
    issueDate,
    lastCumDate,
    contracts = {},
    cancelOrdersIn,
    blockTrades,
  } = announcement;
  return [
    ["Market", [market && nameOfMarket(market), announcement.currency].filter(Boolean).join(", ")],
    ["Home market", announcement.homeMarket && nameOfMarket(announcement.homeMarket)],
    ["Component", announcement.component],
    ["Replaces", announcement.replaces],
    ["Issued", issueDate && day(issueDate)],
    ["Last cum date", lastCumDate && day(lastCumDate)],
    ["Cut-off", schedule && moment(schedule.cutOffAt, schedule.timeZone)],
    ["Effective date", day(announcement.effectiveDate)],
    ...entriesOf(CONTRACT_KINDS).map(([kind, name]): Fact => [name, contracts[kind]?.join(", ")]),
    ...memoFacts(announcement),
    [
      "O-class",
      Object.entries(announcement.oClass ?? {})
        .map(([contract, second]) => `${second} for ${contract}`)
        .join(", ") || undefined,
    ],
    ["Maturities", announcement.dividendFutureMaturities?.join(", ")],
    ["Cancels orders in", cancelOrdersIn && (cancelOrdersIn.join(", ") || "No contract")],
    ["Block trades", blockTrades && blockTradesOf(blockTrades)],
  ];
}
