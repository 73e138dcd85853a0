import {
  AWAITED,
  closesContracts,
  describeTerms,
  eventFor,
  lateId,
  outcomeInWords,
} from "@exdate/domain";
import type { Host } from "@exdate/runtime";
import type {
  ActionStatus,
  Announcement,
  DecisionKind,
  Difference,
  Hold,
  Schedule,
} from "@exdate/schemas";
import type { CancellationOrder, Consequence, DecisionRequest } from "@exdate/schemas/api";
import { fieldInWords } from "@exdate/schemas/field-names";
import { acceptanceOf, holdsReleased, nameOfProposal } from "@exdate/schemas/holds";
import { counted } from "@exdate/schemas/words";
import type { Caller } from "../access/callers.ts";
import { countOf } from "../projection/pages.ts";
import type { Context } from "../settings.ts";
import { ACTIONS, OVERVIEW } from "../tables.ts";
import { checkAnnouncement } from "./checks.ts";
import { movesTheDay, unapprovedHead } from "./notices.ts";
import { countCancelled, openOrders } from "./orders.ts";

const CLOSES_FOR_GOOD = "The contracts close for good, and every position is settled in cash.";

/** What a decision says of the holds that it ends. */
type Ending = { readonly kind: DecisionKind; readonly holds?: readonly string[] };

const APPROVAL: Ending = { kind: "approve" };

function saying(...effects: string[]): Consequence {
  return { effects, irreversible: false, orders: [] };
}

function together(...parts: readonly Consequence[]): Consequence {
  const weightiestFirst = parts.toSorted((a, b) => Number(b.irreversible) - Number(a.irreversible));
  return {
    effects: weightiestFirst.flatMap(({ effects }) => effects),
    irreversible: parts.some(({ irreversible }) => irreversible),
    orders: parts.flatMap(({ orders }) => orders),
  };
}

export async function consequenceOfCancellation(
  host: Host,
  order: CancellationOrder,
): Promise<Consequence> {
  const orders = await openOrders(host.rows(order.isin), order.contracts, order.market);
  const closure = order.reopensAt
    ? `The contracts stay closed until ${order.reopensAt}.`
    : "The contracts stay open.";
  const isAhead = order.closedFrom !== undefined && Date.parse(order.closedFrom) > host.clock.now();
  const cancels = isAhead
    ? `Cancels the orders that rest at ${order.closedFrom}. Now there are ${ordersInWords(orders)}.`
    : `Cancels ${ordersInWords(orders)} at once.`;
  return { effects: [cancels, closure], irreversible: true, orders };
}

/**
 * What the decision would do, as far as the action's status tells. The workflow has the last word.
 */
export async function consequenceOfDecision(
  context: Context,
  status: ActionStatus,
  decision: DecisionRequest,
  caller: Caller,
): Promise<Consequence> {
  const consequence = await consequenceOnceApproved(context, status, decision, caller);
  const isProposal = context.settings.fourEyes?.decisions
    ? ["release", "withdraw", "confirm-purge"].includes(decision.kind)
    : decision.kind === "withdraw" && status.publishedVersion !== undefined;
  if (!isProposal) return consequence;
  return {
    ...consequence,
    effects: ["Proposes this, for someone else to approve:", ...consequence.effects],
    irreversible: false,
  };
}

async function consequenceOnceApproved(
  context: Context,
  status: ActionStatus,
  decision: DecisionRequest,
  caller: Caller,
): Promise<Consequence> {
  const { host } = context;
  const thenFollows = (announcement?: Announcement): Promise<Consequence> =>
    whatFollows(context, status, decision, announcement);
  switch (decision.kind) {
    case "approve":
      return approval(context, status, caller);
    case "withdraw":
      return withdrawal(host, status, caller);
    case "reject":
      return together(
        saying(
          `Turns the proposed ${status.proposal ? nameOfProposal(status.proposal) : "change"} down.`,
        ),
        await thenFollows(),
      );
    case "release": {
      const released = holdsReleased(status.holds, decision.holds);
      const paysMargin = released.some(({ withholdsMargin }) => withholdsMargin);
      const margin = "Sends the variation margin that was withheld, at these prices.";
      return together(
        paysMargin ? { ...saying(margin), irreversible: true } : saying(),
        saying(...released.map((hold) => `Accepts that ${acceptanceOf(hold)}`)),
        await thenFollows(),
      );
    }
    case "choose-source": {
      const source = status.sources.find(
        ({ id, notice }) => id === decision.source || notice === decision.source,
      );
      const { terms, currency } = source?.announcement ?? {};
      const its = terms && currency ? ` (${describeTerms(terms, currency)})` : "";
      const choice = saying(
        `Goes by ${source?.notice ?? decision.source}${its}, and sets the other sources aside.`,
      );
      return together(choice, await thenFollows(source?.announcement));
    }
    case "order": {
      const rows = await host.rows(OVERVIEW).getMany(ACTIONS, decision.actions);
      const notices = decision.actions.map(
        (actionId, index) => rows[index]?.status.notice ?? actionId,
      );
      return together(
        saying(`Applies ${notices.join(", then ")}, each to the results of the one before.`),
        await thenFollows(),
      );
    }
    case "correct":
      return saying(
        "Proposes a correction. The action is held until someone else approves or rejects it.",
      );
    case "declare-ordinary-dividend": {
      const declared = saying(
        `Takes the ordinary dividend of ${status.effectiveDate} to be ${decision.amount}.`,
      );
      return together(
        declared,
        await thenFollows(
          status.sources.find(({ standing }) => standing === "current")?.announcement,
        ),
      );
    }
    case "retry-purge": {
      const orders = await openOrders(
        host.rows(status.isin),
        status.announcement?.cancelOrdersIn ?? [],
        status.market,
      );
      const risk = decision.evenAfterOpen
        ? ["If trading has opened, valid new orders are cancelled too."]
        : [];
      return {
        effects: [`Asks the venue again to cancel ${ordersInWords(orders)}.`, ...risk],
        irreversible: true,
        orders,
      };
    }
    case "confirm-purge":
      return together(
        saying("Takes your word that no order is left at the venue. Nothing is cancelled."),
        await thenFollows(),
      );
  }
}

async function approval(
  context: Context,
  status: ActionStatus,
  caller: Caller,
): Promise<Consequence> {
  const { proposal, requestId, state } = status;
  if (proposal?.kind === "withdrawal") return withdrawal(context.host, status, caller);
  if (proposal?.decision !== undefined) {
    const rest = {
      ...status,
      holds: status.holds.filter(({ code }) => code !== "change-proposed"),
    };
    const { decision: kind, reason, holds } = proposal;
    return consequenceOnceApproved(context, rest, { kind, reason, holds }, caller);
  }
  const changes = saying(...(proposal?.differences ?? []).map(describeDifference));
  const results = (await unapprovedHead(context.host, status))?.results;
  if (results !== undefined) {
    const { version, seriesCount } = results;
    const what = `version ${version} of the Final Notice: ${outcomeInWords(results)}, ${counted(seriesCount, "series", "series")}`;
    if (holdsLeft(status, APPROVAL).length > 0)
      return together(saying(`Approves ${what}.`), staysHeld(status, APPROVAL));
    const addsContracts = proposal?.differences.some(({ field }) => field === "cancelOrdersIn");
    const purge = saying(
      ...(addsContracts ? ["First cancels the orders in any contract that it adds."] : []),
    );
    const closes = closesContracts(results) ? [CLOSES_FOR_GOOD] : [];
    const publishes = { ...saying(`Publishes ${what}.`, ...closes), irreversible: true };
    return together(publishes, purge, changes);
  }
  if (proposal === undefined) {
    const approved = saying(
      state === "adjustmentComputed" ? "Approves the results." : `Approves ${status.notice}.`,
    );
    return together(approved, await whatFollows(context, status, APPROVAL));
  }
  if (status.publishedVersion !== undefined && movesTheDay(proposal)) {
    return together(
      reversal(context.host, status),
      changes,
      saying("Orders are cancelled at the new cut-off."),
    );
  }
  if (eventFor(proposal.differences, "afterPurge") !== "purgeMoved") {
    return together(changes, await whatFollows(context, status, APPROVAL));
  }
  const reopening = requestId ? ["The contracts reopen, and cancelled orders stay cancelled."] : [];
  return together(changes, saying(...reopening, "Orders are cancelled at the new cut-off."));
}

function reversal(host: Host, { publishedVersion, schedule }: ActionStatus): Consequence {
  const hasOpened = host.clock.now() >= Date.parse(schedule?.tradingOpensAt ?? "");
  const risk =
    "Trading has opened on the new terms, and exdate does not undo those orders or trades.";
  const effects = [
    `Withdraws version ${publishedVersion} of the Final Notice, tells subscribers, and reverses its payments.`,
    "The contracts reopen on their old terms, and cancelled orders stay cancelled.",
    ...(hasOpened ? [risk] : []),
  ];
  return { effects, irreversible: true, orders: [] };
}

async function withdrawal(host: Host, status: ActionStatus, caller: Caller): Promise<Consequence> {
  const ending = {
    ...saying(`Ends ${status.notice} for good: nothing is adjusted.`),
    irreversible: true,
  };
  if (status.publishedVersion !== undefined) return together(ending, reversal(host, status));
  if (status.requestId === undefined) return together(ending, saying("No order is cancelled."));
  const cancelled = await countCancelled(
    host.rows(status.isin),
    { actionId: status.actionId },
    caller,
  );
  return together(
    ending,
    saying(
      `The contracts reopen. What was cancelled stays cancelled: ${counted(cancelled, "order")}.`,
    ),
  );
}

/**
 * What follows once the decision has ended its holds. `stated` is the announcement that would then
 * be in force.
 */
async function whatFollows(
  context: Context,
  status: ActionStatus,
  decision: Ending,
  stated?: Announcement,
): Promise<Consequence> {
  const { state, waitingFor, releases = [] } = status;
  const { kind } = decision;
  if (holdsLeft(status, decision).length > 0) return staysHeld(status, decision);
  if (state === "finalNoticePublished" || state === "withdrawn") return saying();
  if (state === "orderCancellation" || state === "adjustmentComputed")
    return publishing(context, status, kind);

  const { complete = status.announcement, schedule = status.schedule } = stated
    ? await checkAnnouncement(context, stated, status.market)
    : {};
  if (complete === undefined || schedule === undefined)
    return saying("The action is checked again.");
  const orders = await openOrders(
    context.host.rows(status.isin),
    complete.cancelOrdersIn,
    complete.market,
  );
  if (context.host.clock.now() < Date.parse(schedule.cutOffAt)) {
    return {
      ...saying(
        `At the cut-off, ${cutOffOf(schedule)}, cancels what then rests: now ${ordersInWords(orders)}.`,
      ),
      orders,
    };
  }
  // If its lateness was released earlier, whichever decision comes last sets the purge off.
  if (kind !== "release" && !releases.some(({ id }) => id === lateId({ schedule })))
    return {
      ...saying(`Its cut-off has passed. Once released, it cancels ${ordersInWords(orders)}.`),
      orders,
    };
  if (kind !== "approve" && waitingFor.includes("approval"))
    return { ...saying(`Once approved, it cancels ${ordersInWords(orders)} at once.`), orders };
  const closure = closesContracts(status)
    ? CLOSES_FOR_GOOD
    : "The contracts stay closed until the Final Notice is out.";
  const notice = context.settings.fourEyes?.publication
    ? "Its results then wait for approval."
    : "It is published as soon as its market data is in and passes its checks, which may be at once.";
  const effects = [`Cancels ${ordersInWords(orders)} at once.`, closure, notice];
  return { effects, irreversible: true, orders };
}

function publishing(
  { settings }: Context,
  { waitingFor, proposal }: ActionStatus,
  kind: DecisionKind,
): Consequence {
  const given = { approve: "approval", "confirm-purge": "purge" }[kind as string];
  const awaited = waitingFor.filter((each) => each !== given && each !== "approval");
  // Approving a change is not approving the results that follow from it.
  const approvesResults = kind === "approve" && proposal === undefined;
  const needsApproval =
    !approvesResults && (settings.fourEyes?.publication || waitingFor.includes("approval"));
  const outcome = needsApproval ? "The results wait for approval" : "The Final Notice is published";
  if (awaited.length > 0) {
    const inputs = awaited.map((each) => AWAITED[each]).join(" and ");
    return saying(`It still waits for ${inputs}. ${outcome} after that, if the checks pass.`);
  }
  return {
    ...saying(`${outcome} next, unless another check holds it.`),
    irreversible: !needsApproval,
  };
}

function holdsLeft({ holds }: ActionStatus, decision: Ending): Hold[] {
  const ended =
    decision.kind === "release"
      ? holdsReleased(holds, decision.holds)
      : holds.filter(({ decisions }) => decisions.includes(decision.kind));
  return holds.filter((hold) => !ended.includes(hold));
}

function staysHeld(status: ActionStatus, decision: Ending): Consequence {
  return saying(...holdsLeft(status, decision).map(({ reason }) => `It stays held: ${reason}.`));
}

function describeDifference({ field, was = "none", now = "none" }: Difference): string {
  return `Changes the ${fieldInWords(field)} from ${was} to ${now}.`;
}

function cutOffOf({ cutOffAt, timeZone }: Schedule): string {
  const format = {
    timeZone,
    day: "numeric",
    month: "short",
    hour: "2-digit",
    minute: "2-digit",
    timeZoneName: "short",
  } as const;
  return new Date(cutOffAt).toLocaleString("en-GB", format);
}

/** "1,204 orders in DF1, DF3": the contracts that have any or, if none has, all of them. */
function ordersInWords(orders: Consequence["orders"]): string {
  const occupied = orders.filter(({ count }) => count > 0);
  const contracts = (occupied.length > 0 ? occupied : orders).map(({ contract }) => contract);
  return (
    counted(countOf(orders), "order") + (contracts.length > 0 ? ` in ${contracts.join(", ")}` : "")
  );
}
