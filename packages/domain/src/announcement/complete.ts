import {
  type Announcement,
  CompleteAnnouncement,
  type ContractCode,
  type Contracts,
  type Listing,
  type Market,
} from "@exdate/schemas";
import { Refusal } from "../basics/refusal.ts";
import { blockTradesZone } from "../calendar/schedule.ts";
import { type Markets, rulebookFor } from "../rulebooks/markets.ts";
import { policyOf } from "../rulebooks/rulebook.ts";
import { canonicalContracts, kindsOf } from "./contracts.ts";
import { moneyOf } from "./currency.ts";
import { completeForDelivery, isTooSmall } from "./delivery.ts";
import { lastCumDaysOf } from "./last-cum-date.ts";
import { checkOneHome, homeMarketOf, isAboutShare, marketsListing } from "./markets-concerned.ts";

function marketOf(
  { market, isin, contracts = {} }: Announcement,
  listings: readonly Listing[],
): Market {
  if (market !== undefined) return market;
  const named = kindsOf(contracts);
  const relevant = listings.filter(({ contract }) => named.size === 0 || named.has(contract));
  const [only, ...others] = marketsListing(relevant);
  if (only === undefined) {
    throw new Refusal(
      `the announcement names no market, and no listing of ${isin} gives one; ` +
        "name it, or supply the share's contracts as reference data (contracts.csv)",
    );
  }
  if (others.length === 0) return only;
  throw new Refusal(
    `${isin} has contracts on ${[only, ...others].join(" and ")}; ` +
      "the announcement must name its market",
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

function checkOClass({ oClass = {} }: Announcement, { option = [] }: Contracts): void {
  const seconds = Object.values(oClass);
  for (const [contract, second] of Object.entries(oClass)) {
    if (!option.includes(contract))
      throw new Refusal(`oClass names ${contract}, which is not among the options adjusted`);
    if (second in oClass || seconds.indexOf(second) !== seconds.lastIndexOf(second))
      throw new Refusal(
        `the O-class of ${contract} needs a code of its own, and ${second} is taken`,
      );
  }
}

interface Surroundings {
  readonly listings?: readonly Listing[] | undefined;
  readonly markets?: Markets | undefined;
  /** For a message about the share: the one of its markets that is meant. */
  readonly market?: Market | undefined;
}

/**
 * Checks an announcement, and fills in what it leaves to the calendar and to the share's listings.
 */
export function completeAnnouncement(
  stated: Announcement,
  { listings = [], markets, market: meant }: Surroundings = {},
): CompleteAnnouncement {
  const market = (isAboutShare(stated) && meant) || marketOf(stated, listings);
  const announcement = { ...stated, homeMarket: homeMarketOf(stated, market, listings, markets) };
  const days = lastCumDaysOf(announcement, market, markets);
  if (isAboutShare(stated) && announcement.homeMarket === undefined)
    checkOneHome(stated, market, listings, markets);

  const contracts = contractsOf(announcement, market, listings);
  const codes = [...kindsOf(contracts).keys()];
  // A takeover for cash ends every contract, so no order may stay in any of them.
  const named = announcement.terms.type === "cash-takeover" ? [] : announcement.cancelOrdersIn;
  const cancelOrdersIn = named?.length ? [...new Set(named)] : codes;
  checkAmong(codes, announcement.cancelOrdersIn ?? [], "orders are to be cancelled in");
  if (announcement.blockTrades) {
    checkAmong(codes, announcement.blockTrades.contracts, "block trades have a cut-off in");
    blockTradesZone(announcement.blockTrades);
  }

  checkOClass(announcement, contracts);

  const { currency, terms } = moneyOf(announcement, market, listings, markets);

  const company = announcement.company ?? announcement.isin;
  const filled = { market, company, currency, ...days, terms, contracts, cancelOrdersIn };
  // Parsing drops how the announcement was delivered, and puts the keys in order.
  const fields = Object.entries({ ...announcement, ...filled });
  const complete = CompleteAnnouncement.safeParse(
    Object.fromEntries(fields.filter(([, value]) => value !== undefined)),
  );
  if (complete.success) return underItsRulebook(complete.data, announcement, markets);
  throw new Refusal(
    complete.error.issues.map(({ path, message }) => ({
      message: `${path.join(".")}: ${message}`,
    })),
  );
}

function underItsRulebook(
  complete: CompleteAnnouncement,
  stated: Announcement,
  markets?: Markets,
): CompleteAnnouncement {
  const rulebook = rulebookFor(complete, markets);
  const policy = rulebook && policyOf(rulebook);
  if (policy?.method === "deliverable") {
    const checked = completeForDelivery(complete, policy, markets);
    // Orders keep their place where no contract changes.
    const keepsOrders = isTooSmall(checked, policy) && !stated.cancelOrdersIn?.length;
    return keepsOrders ? { ...checked, cancelOrdersIn: [] } : checked;
  }
  const { terms } = complete;
  if (terms.type !== "package" || terms.components.length > 0) return complete;
  throw new Refusal('on this market a package needs a component; cash alone is a "cash-takeover"');
}
