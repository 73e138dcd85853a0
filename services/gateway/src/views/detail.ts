import { availableDecisions, differencesBetween, nextStepOf, whyBarred } from "@exdate/domain";
import type { Host } from "@exdate/runtime";
import type { ActionStatus, DecisionKind, Difference } from "@exdate/schemas";
import type { ActionDetail, Results, Revision } from "@exdate/schemas/api";
import { type Caller, isStaff, OPERATORS } from "../access/callers.ts";
import { under } from "../keys.ts";
import type { Context } from "../settings.ts";
import { HISTORY, type NoticeHead, OVERVIEW, REVISIONS } from "../tables.ts";
import { publicHistory, publicStatus } from "./members.ts";
import { publishedHeads, unapprovedHead } from "./notices.ts";
import { countCancelled, openOrders } from "./orders.ts";
import { onOtherMarkets } from "./other-markets.ts";
import { paymentHeads } from "./payments.ts";
import { rulebookOfAction } from "./rulebooks.ts";
import { actionRow, summaryOf } from "./summaries.ts";

export async function actionDetail(
  { host, settings }: Context,
  actionId: string,
  caller: Caller,
): Promise<ActionDetail> {
  const overview = host.rows(OVERVIEW);
  const row = await actionRow(overview, actionId);
  const share = host.rows(row.status.isin);
  const history = (await overview.scan(HISTORY, under(actionId))).map(({ value }) => value);
  const status = isStaff(caller) ? row.status : publicStatus(row.status);
  const heads = await publishedHeads(host, status);
  const forAll: ActionDetail = {
    summary: await summaryOf(overview, row, caller),
    status,
    decisions: [],
    history: publicHistory(history),
    revisions: await revisionsOf(host, actionId),
    sourceDifferences: sourceDifferencesOf(status),
    versions: versionsOf(heads),
    rulebook: rulebookOfAction(status, heads.at(-1)?.results, settings),
    otherMarkets: await onOtherMarkets(overview, status, caller),
    hasUnapprovedResults: false,
    cancelledOrders: await countCancelled(share, { actionId }, caller),
    paymentKinds: (await paymentHeads(share, actionId)).map(({ kind }) => kind),
  };
  if (!isStaff(caller)) return forAll;

  const { state, announcement, requestId } = status;
  const isBeforePurge = requestId === undefined && state !== "withdrawn";
  return {
    ...forAll,
    history,
    nextStep: nextStepOf(status),
    decisions: availableDecisions(status).map((kind) => ({
      kind,
      refusal: roleRefusal(kind, caller) ?? authorRefusal(kind, status, caller),
    })),
    hasUnapprovedResults: (await unapprovedHead(host, status)) !== undefined,
    openOrders:
      isBeforePurge && announcement
        ? await openOrders(share, announcement.cancelOrdersIn, announcement.market)
        : undefined,
  };
}

/** Roles are the gateway's to enforce: the workflow knows only names. */
export function roleRefusal(kind: DecisionKind, { role }: Caller): string | undefined {
  if (kind === "approve") return role === "approver" ? undefined : "Only an approver may approve.";
  return OPERATORS.includes(role) ? undefined : "Only an operator or an approver may decide.";
}

/** The workflow has the last word on four eyes. This tells a person before they try. */
export function authorRefusal(
  kind: DecisionKind,
  { barredApprovers }: ActionStatus,
  { name }: Caller,
): string | undefined {
  const refusal = kind === "approve" ? whyBarred(name, barredApprovers) : undefined;
  return refusal && `${refusal}.`;
}

async function revisionsOf(host: Host, actionId: string): Promise<Revision[]> {
  const revisions = (await host.rows(OVERVIEW).scan(REVISIONS, under(actionId))).map(
    ({ value }) => value,
  );
  return revisions.map(({ revision, at, announcement }, index) => {
    const before = revisions[index - 1]?.announcement;
    const differences = before ? differencesBetween(before, announcement) : [];
    return { revision, notice: announcement.notice, at, differences };
  });
}

function sourceDifferencesOf({ sources, notice }: ActionStatus): ActionDetail["sourceDifferences"] {
  const current = sources.filter(
    ({ standing, announcement }) => standing === "current" && announcement,
  );
  const reference = (current.find((source) => source.notice === notice) ?? current[0])
    ?.announcement;
  return sources.flatMap(({ id, announcement }) =>
    reference && announcement && announcement !== reference
      ? { sourceId: id, differences: differencesBetween(reference, announcement) }
      : [],
  );
}

function versionsOf(heads: readonly NoticeHead[]): ActionDetail["versions"] {
  return heads.map(({ results, at }, index) => {
    const { version, method, ratio, cumPrice, seriesCount } = results;
    const before = heads[index - 1]?.results;
    const differences = before ? resultDifferences(before, results) : [];
    return { version, publishedAt: at, method, ratio, cumPrice, seriesCount, differences };
  });
}

function resultDifferences(before: Results, after: Results): Difference[] {
  return (["notice", "policy", "cumPrice", "ratio", "seriesCount"] as const)
    .filter((field) => before[field] !== after[field])
    .map((field) => ({ field, was: before[field]?.toString(), now: after[field]?.toString() }));
}
