import {
  type Announcement,
  CompleteAnnouncement,
  type ContractCode,
  type Contracts,
  type ExtraHolidays,
  type IsoDate,
  type Listing,
  type Market,
} from "@exdate/schemas";
import { Refusal } from "../basics/refusal.ts";
import { yearOf } from "../calendar/dates.ts";
import { MARKETS } from "../calendar/markets.ts";
import { blockTradesZone } from "../calendar/schedule.ts";
import { isTradingDay, previousTradingDay } from "../calendar/trading-days.ts";
import { canonicalContracts, kindsOf } from "./contracts.ts";
import { moneyOf } from "./currency.ts";

/** A date outside these years is a slip or a placeholder, such as 9999-12-31. */
const YEARS = { first: 1990, last: 2099 };

function marketOf(
  { market, isin, contracts = {} }: Announcement,
  listings: readonly Listing[],
): Market {
  if (market !== undefined) return market;
  const named = kindsOf(contracts);
  const relevant = listings.filter(({ contract }) => named.size === 0 || named.has(contract));
  const [only, ...others] = [...new Set(relevant.map((listing) => listing.market))].sort();
  if (only === undefined) {
    throw new Refusal(
      `the announcement names no market, and no listing of ${isin} gives one; ` +
        "name it, or supply the share's contracts as reference data (contracts.csv)",
    );
  }
  if (others.length === 0) return only;
  throw new Refusal(
    `${isin} has contracts on ${[only, ...others].join(" and ")}; ` +
      "the announcement must name its market. " +
      "Each of them is without a Final Notice until it has an announcement of its own",
  );
}

function contractsOf(
  { isin, contracts = {} }: Announcement,
  market: Market,
  listings: readonly Listing[],
): Contracts {
  if (kindsOf(contracts).size > 0) return canonicalContracts(contracts);
  const listed: Contracts = {};
  for (const { kind, contract } of listings.filter((listing) => listing.market === market)) {
    listed[kind] = [...(listed[kind] ?? []), contract].sort();
  }
  if (kindsOf(listed).size > 0) return canonicalContracts(listed);
  throw new Refusal(
    `the announcement names no contracts, and none is listed for ${isin} on ${market}; ` +
      "name them, or supply them as reference data (contracts.csv)",
  );
}

function lastCumDateOf(
  { effectiveDate, lastCumDate }: Announcement,
  market: Market,
  extra: ExtraHolidays,
): IsoDate {
  const { name } = MARKETS[market];
  if (yearOf(effectiveDate) < YEARS.first || yearOf(effectiveDate) > YEARS.last) {
    throw new Refusal(
      `the effective date ${effectiveDate} is not between ${YEARS.first} and ${YEARS.last}`,
    );
  }
  if (!isTradingDay(market, effectiveDate, extra)) {
    throw new Refusal(`the effective date ${effectiveDate} is not a trading day in ${name}`);
  }
  const byCalendar = previousTradingDay(market, effectiveDate, extra);
  if (lastCumDate === undefined || lastCumDate === byCalendar) return byCalendar;
  throw new Refusal(
    `the last cum date is given as ${lastCumDate}, ` +
      `but the trading day before ${effectiveDate} in ${name} is ${byCalendar}`,
  );
}

function checkAmong(
  codes: readonly ContractCode[],
  named: readonly ContractCode[],
  purpose: string,
): void {
  const strangers = named.filter((code) => !codes.includes(code));
  if (strangers.length === 0) return;
  throw new Refusal(
    `${purpose} ${strangers.join(", ")}, but the contracts adjusted are ${codes.join(", ")}`,
  );
}

/**
 * Checks an announcement, and fills in what it leaves to the calendar and to the share's listings.
 */
export function completeAnnouncement(
  announcement: Announcement,
  {
    listings = [],
    holidays = {},
  }: { readonly listings?: readonly Listing[]; readonly holidays?: ExtraHolidays } = {},
): CompleteAnnouncement {
  const market = marketOf(announcement, listings);
  const lastCumDate = lastCumDateOf(announcement, market, holidays);

  const contracts = contractsOf(announcement, market, listings);
  const codes = [...kindsOf(contracts).keys()];
  // A takeover for cash ends every contract, so no order may stay in any of them.
  const named = announcement.terms.type === "cash-takeover" ? [] : announcement.cancelOrdersIn;
  const cancelOrdersIn = named?.length ? [...new Set(named)] : codes;
  checkAmong(codes, announcement.cancelOrdersIn ?? [], "orders are to be cancelled in");
  if (announcement.blockTrades) {
    checkAmong(codes, announcement.blockTrades.contracts, "block trades have a cut-off in");
    blockTradesZone(market, announcement.blockTrades);
  }

  const { currency, terms } = moneyOf(announcement, market, listings);

  const company = announcement.company ?? announcement.isin;
  const filled = { market, company, currency, lastCumDate, terms, contracts, cancelOrdersIn };
  // Parsing drops how the announcement was delivered, and puts the keys in order.
  const complete = CompleteAnnouncement.safeParse({ ...announcement, ...filled });
  if (complete.success) return complete.data;
  throw new Refusal(
    complete.error.issues.map(({ path, message }) => ({
      message: `${path.join(".")}: ${message}`,
    })),
  );
}
