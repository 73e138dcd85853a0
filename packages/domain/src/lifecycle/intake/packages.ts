import type { Advice, Announcement, IsoDate, Listing, Package, Source } from "@exdate/schemas";
import {
  contractsHolding,
  forContracts,
  onlyContracts,
} from "../../announcement/component-events.ts";
import { kindsOf } from "../../announcement/contracts.ts";
import { addDays } from "../../calendar/dates.ts";
import { packagesOn } from "../../methods/package/known-packages.ts";
import type { Action } from "../record/action.ts";
import type { Share } from "../record/share.ts";
import { messageOf } from "../record/sources.ts";
import { areClose } from "./likeness.ts";
import { matchesOf } from "./matching.ts";

// An event on a share concerns the contracts on that share, and those on each package that holds
// it. A package's contracts are under another ISIN, so they get an action of their own there.

type Message = Announcement | Advice;

/** The packages under other ISINs that hold the share just before an event. */
function packagesHolding(message: Message, share: Share, today?: IsoDate): Package[] {
  const { isin, component, effectiveDate } = message;
  const date = effectiveDate === undefined ? today : addDays(effectiveDate, -1);
  if (share.packages === undefined || component !== undefined || date === undefined) return [];
  return packagesOn(date, share.packages).filter(
    (one) => one.packageIsin !== isin && kindsOf(contractsHolding(isin, one)).size > 0,
  );
}

/** A late message about the demerger that made a package must not adjust that package again. */
function isOfFormation(source: Source, formation: Action | undefined): boolean {
  if (formation?.announcement === undefined) return false;
  const { terms, effectiveDate } = formation.announcement;
  const type = source.announcement?.terms.type;
  const isAlike = type === terms.type || (type === "demerger" && terms.type === "package");
  return (
    matchesOf(source, [formation]).length > 0 ||
    (isAlike && areClose(messageOf(source).effectiveDate, effectiveDate))
  );
}

/** The packages to which a source must be passed. `today` stands for a date that it lacks. */
export function packagesConcerned(
  source: Source,
  share: Share,
  actions: readonly Action[],
  today: IsoDate,
): Package[] {
  return packagesHolding(messageOf(source), share, today).filter(
    ({ formedBy }) =>
      !isOfFormation(
        source,
        actions.find(({ id }) => id === formedBy),
      ),
  );
}

function isOn(packages: readonly Package[], { market, contract }: Partial<Listing>): boolean {
  return packages.some(
    (one) =>
      (market ?? one.market) === one.market &&
      one.baskets.some((basket) => basket.contract === contract),
  );
}

/** Whether the message, or the listings if it names none, has a contract besides the packages'. */
export function hasOwnContracts(
  message: Message,
  packages: readonly Package[],
  { listings }: Share,
): boolean {
  const named = [...kindsOf(("terms" in message && message.contracts) || {}).keys()];
  const { market } = message;
  const concerned = named.length > 0 ? named.map((contract) => ({ market, contract })) : listings;
  return concerned.some((each) => !isOn(packages, each));
}

/**
 * An announcement and the listings, without the contracts that have moved to a package's ISIN, and
 * with those that have moved to this one. Reference data is often slow to show either.
 */
export function withContractsMoved(
  stated: Announcement,
  listings: readonly Listing[],
  share: Share,
): { given: Announcement; listings: readonly Listing[] } {
  if (share.packages === undefined) return { given: stated, listings };
  const { isin, market, contracts = {}, effectiveDate } = stated;
  const elsewhere = packagesHolding(stated, share);
  const own = onlyContracts(contracts, (contract) => !isOn(elsewhere, { market, contract }));
  const isCut = kindsOf(own).size > 0 && kindsOf(own).size < kindsOf(contracts).size;
  const arrived = packagesOn(addDays(effectiveDate, -1), share.packages)
    .filter(({ packageIsin }) => packageIsin === isin)
    .flatMap(({ market, currency, baskets }) =>
      baskets.map(({ contract, kind }) => ({ market, contract, kind, currency })),
    )
    .filter((one) => !listings.some((l) => l.market === one.market && l.contract === one.contract));
  return {
    given: isCut ? forContracts(stated, own) : stated,
    listings: [...listings.filter((listing) => !isOn(elsewhere, listing)), ...arrived],
  };
}
