import { closesContracts, mayBeOneMarket } from "@exdate/domain";
import type { Host } from "@exdate/runtime";
import type { ActionStatus, Closure, ContractCode, Instant, Isin, Market } from "@exdate/schemas";
import type { ContractStatus, Gate } from "@exdate/schemas/api";
import { CLOSURES, OVERVIEW } from "../tables.ts";
import { actionsOfShare } from "./lists.ts";

/** A time during which some contracts take nothing. */
interface Stoppage extends Omit<Gate, "open"> {
  readonly contracts: readonly ContractCode[];
  readonly closedFrom: Instant;
  /**
   * Set where `reopensAt` is not known yet: when it will be, if the action keeps to its schedule.
   */
  readonly dueToReopenAt?: Instant | undefined;
}

export async function contractStatus(
  host: Host,
  isin: Isin,
  contract: ContractCode,
  { at: asked, market }: { readonly at?: Instant; readonly market?: Market } = {},
): Promise<ContractStatus> {
  const now = host.clock.now();
  const at = asked === undefined ? now : Date.parse(asked);
  const all = (await actionsOfShare(host.rows(OVERVIEW), isin)).map(({ status }) => status);
  const actions = all.filter((action) => mayBeOneMarket(action.market, market));
  const closures = (await host.rows(isin).scan(CLOSURES))
    .map(({ value }) => value)
    .filter((closure) => mayBeOneMarket(closure.market, market));
  const forOrders = [
    ...closures.map((closure) => reported(closure, actions)),
    ...actions.flatMap((action) => scheduled(action, closures)),
  ];
  const forBlockTrades = [
    ...forOrders,
    ...forOrders.flatMap((stoppage) => blockTradesUnder(stoppage, actions)),
  ];

  const holdsThen = ({ contracts, closedFrom, reopensAt, dueToReopenAt }: Stoppage): boolean => {
    // Once a reopening is overdue, nobody can say when it will come.
    const end =
      reopensAt ?? (dueToReopenAt && Date.parse(dueToReopenAt) > now ? dueToReopenAt : undefined);
    return (
      contracts.includes(contract) && Date.parse(closedFrom) <= at && (!end || at < Date.parse(end))
    );
  };
  return {
    isin,
    contract,
    at: new Date(at).toISOString(),
    forecast: at > now,
    orders: gateOf(forOrders.filter(holdsThen)),
    blockTrades: gateOf(forBlockTrades.filter(holdsThen)),
  };
}

/** Of several stoppages, the one that ends last. */
function gateOf(stoppages: readonly Stoppage[]): Gate {
  const endOf = ({ reopensAt }: Stoppage): number =>
    reopensAt ? Date.parse(reopensAt) : Number.MAX_SAFE_INTEGER;
  const last =
    stoppages.find(({ forGood }) => forGood) ??
    stoppages.toSorted((a, b) => endOf(b) - endOf(a))[0];
  if (last === undefined) return { open: true };
  const { reason, actionId, closedFrom, reopensAt, forGood } = last;
  return { open: false, reason, actionId, closedFrom, reopensAt, forGood };
}

function reported(closure: Closure, actions: readonly ActionStatus[]): Stoppage {
  const { contracts, reason, actionId, closedFrom, reopenedAt } = closure;
  const action = actions.find((each) => each.actionId === actionId);
  const stoppage = { contracts, reason, actionId, closedFrom };
  const willClose = reopenedAt === undefined && action !== undefined && closesContracts(action);
  return closure.forGood || willClose
    ? { ...stoppage, forGood: true }
    : { ...stoppage, reopensAt: reopenedAt, dueToReopenAt: action?.schedule?.reopensAt };
}

/** A closure that is yet to come, or of which word from the purge is still on its way. */
function scheduled(action: ActionStatus, closures: readonly Closure[]): Stoppage[] {
  const { actionId, notice, state, holds, announcement, schedule, requestId } = action;
  if (
    announcement === undefined ||
    schedule === undefined ||
    state === "announced" ||
    state === "withdrawn"
  )
    return [];
  const isComing =
    state === "effectiveDatePending"
      ? holds.length === 0
      : !closures.some((each) => each.requestId === requestId);
  if (!isComing) return [];
  const stoppage = {
    contracts: announcement.cancelOrdersIn,
    reason: `Corporate action ${notice}`,
    actionId,
    closedFrom: schedule.cutOffAt,
  };
  if (closesContracts(action)) return [{ ...stoppage, forGood: true }];
  const reopensAt = state === "finalNoticePublished" ? schedule.reopensAt : undefined;
  return [{ ...stoppage, reopensAt, dueToReopenAt: schedule.reopensAt }];
}

/** A notice may stop block trades earlier than orders. They resume together. */
function blockTradesUnder(stoppage: Stoppage, actions: readonly ActionStatus[]): Stoppage[] {
  const { announcement, schedule } =
    actions.find(({ actionId }) => actionId === stoppage.actionId) ?? {};
  const contracts = announcement?.blockTrades?.contracts;
  const closedFrom = schedule?.blockTradesCloseAt;
  return contracts && closedFrom ? [{ ...stoppage, contracts, closedFrom }] : [];
}
