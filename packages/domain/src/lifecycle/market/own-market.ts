import type { ContractCode, Listing, Market } from "@exdate/schemas";
import { type Action, isWithdrawn } from "../record/action.ts";
import { byRank, type Daily, type Share } from "../record/share.ts";
import type { World } from "../record/world.ts";

// A share's row holds the series of all its markets. Series that name their market are that
// market's alone. Those that name none belong to whichever market has their contracts' codes.

type Contract = Pick<Listing, "market" | "contract">;

/** Every contract that the reference data or an action names. */
export function contractsOfShare({ listings }: Share, actions: readonly Action[]): Contract[] {
  const announced = actions.flatMap((action) => {
    if (action.announcement === undefined || isWithdrawn(action) || action.archived) return [];
    const { market, contracts } = action.announcement;
    return Object.values(contracts).flatMap((codes) =>
      codes.map((contract) => ({ market, contract })),
    );
  });
  return [...listings, ...announced];
}

export function marketsWith(codes: readonly ContractCode[], known: readonly Contract[]): Market[] {
  const having = known.filter(({ contract }) => codes.includes(contract));
  return [...new Set(having.map(({ market }) => market))].sort();
}

/**
 * The one of the share's several markets that has all of these codes. Without this, two feeds that
 * never name their markets would replace each other's series.
 */
export function marketOfCodes(
  codes: readonly ContractCode[],
  known: readonly Contract[],
): Market | undefined {
  const [only, another] = marketsWith(codes, known);
  const areKnown = codes.every((code) => known.some(({ contract }) => contract === code));
  const hasOthers = known.some(({ market }) => market !== only);
  return areKnown && hasOthers && another === undefined ? only : undefined;
}

/** The world as one action sees it: for each day, the one set of prices that is its market's. */
export function onOwnMarket(action: Action, world: World): World {
  const { announcement, published } = action;
  if (announcement === undefined) return world;
  const { share, others } = world;
  const elsewhere = contractsOfShare(share, others).filter(
    ({ market }) => market !== announcement.market,
  );
  const codes = Object.values(announcement.contracts).flat();
  const twinIn = ({ contracts = codes }: Daily): Contract | undefined =>
    elsewhere.find(({ contract }) => codes.includes(contract) && contracts.includes(contract));

  function isOwn(day: Daily & { readonly id: string }): boolean {
    if (day.market !== undefined) return day.market === announcement?.market;
    if (elsewhere.length === 0 || day.id === published?.basis.snapshot) return true;
    const { contracts = codes } = day;
    return contracts.some((code) => codes.includes(code)) && twinIn(day) === undefined;
  }
  function own<Day extends Daily & { readonly id: string }>(days: readonly Day[]): readonly Day[] {
    const latest = new Map<string, Day>();
    for (const day of days.filter(isOwn)) {
      const known = latest.get(day.date);
      if (known === undefined || byRank(known, day) <= 0) latest.set(day.date, day);
    }
    return [...latest.values()];
  }

  const snapshots = own(share.snapshots);
  const unclear = share.snapshots.filter(
    (day) => !day.market && twinIn(day) && !snapshots.some(({ date }) => date === day.date),
  );
  const twin = unclear[0] && twinIn(unclear[0]);
  return {
    ...world,
    share: {
      ...share,
      snapshots,
      forwardedSnapshots: own(share.forwardedSnapshots),
      pastPrices: own(share.pastPrices ?? []),
      history: own(share.history ?? []),
    },
    unplaced: twin && {
      dates: unclear.map(({ date }) => date),
      why: `${twin.contract} is a contract on both ${announcement.market} and ${twin.market}`,
    },
  };
}
