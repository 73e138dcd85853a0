import { AWAITED, describeTerms, nextStepOf } from "@exdate/domain";
import type { Host, Rows } from "@exdate/runtime";
import type { ActionStatus } from "@exdate/schemas";
import type { ActionSummary, Attention } from "@exdate/schemas/api";
import { type Caller, isStaff } from "../access/callers.ts";
import { ApiProblem } from "../http/problems.ts";
import { keyOf } from "../keys.ts";
import { contractsOf } from "../projection/indexes.ts";
import {
  ACTIONS,
  type ActionRow,
  OPEN_ALERTS,
  OVERVIEW,
  RATIOS,
  WATCHED_ALERTS,
} from "../tables.ts";

export async function actionRow(overview: Rows, actionId: string): Promise<ActionRow> {
  const row = await overview.get(ACTIONS, actionId);
  if (row === undefined)
    throw new ApiProblem("not-found", `No action has the id ${JSON.stringify(actionId)}.`);
  if (row.archived)
    throw new ApiProblem("not-found", `${actionId} is archived: see \`exdate archive show\`.`);
  return row;
}

export async function statusOf(
  host: Host,
  { actionId }: { readonly actionId: string },
): Promise<ActionStatus> {
  return (await actionRow(host.rows(OVERVIEW), actionId)).status;
}

export async function summariesOf(
  overview: Rows,
  actionIds: readonly string[],
  caller: Caller,
): Promise<ActionSummary[]> {
  const rows = (await overview.getMany(ACTIONS, actionIds)).filter((row) => row !== undefined);
  return Promise.all(
    rows.filter(({ archived }) => !archived).map((row) => summaryOf(overview, row, caller)),
  );
}

export async function summaryOf(
  overview: Rows,
  row: ActionRow,
  caller: Caller,
): Promise<ActionSummary> {
  const { status, sequence, changedAt } = row;
  const {
    actionId,
    isin,
    notice,
    company,
    market,
    state,
    effectiveDate,
    schedule,
    publishedVersion,
  } = status;
  const announcement =
    status.announcement ?? status.sources.findLast((source) => source.announcement)?.announcement;
  return {
    ...{
      actionId,
      isin,
      notice,
      company,
      market,
      state,
      effectiveDate,
      schedule,
      publishedVersion,
    },
    held: status.holds.length > 0,
    termsType: announcement?.terms.type,
    termsInWords:
      announcement?.currency && describeTerms(announcement.terms, announcement.currency),
    contracts: contractsOf(status),
    lastCumDate: announcement?.lastCumDate,
    waitingFor: status.waitingFor.map((input) => ({ input, inWords: AWAITED[input] })),
    attention: isStaff(caller) ? await attentionOf(overview, status) : undefined,
    method: status.method,
    ratio: await ratioOf(overview, status),
    sequence,
    changedAt,
  };
}

async function ratioOf(overview: Rows, status: ActionStatus): Promise<ActionSummary["ratio"]> {
  const { actionId, publishedVersion, preview, state } = status;
  if (publishedVersion === undefined) {
    return preview && state !== "withdrawn"
      ? { value: preview.ratio, indicative: true }
      : undefined;
  }
  const published = await overview.get(RATIOS, actionId);
  return published?.ratio === undefined ? undefined : { value: published.ratio, indicative: false };
}

async function attentionOf(overview: Rows, status: ActionStatus): Promise<Attention | undefined> {
  const need = needOf(status);
  const numbers = (await overview.get(WATCHED_ALERTS, status.actionId)) ?? [];
  const alerts = await overview.getMany(
    OPEN_ALERTS,
    numbers.map((number) => keyOf(number)),
  );
  const overdue = alerts.findLast(
    (alert) => alert?.kind === "input-missing" || alert?.kind === "not-published",
  );
  if (overdue === undefined) return need;
  const nextStep = need?.nextStep ?? "Check that every service is running.";
  return { kind: "late", reason: need?.kind === "held" ? need.reason : overdue.message, nextStep };
}

function needOf(status: ActionStatus): Attention | undefined {
  const { holds, waitingFor } = status;
  const [hold] = holds;
  if (hold !== undefined) {
    return {
      kind: hold.code === "change-proposed" ? "approval" : "held",
      reason: hold.reason,
      nextStep: hold.nextStep,
    };
  }
  const nextStep = nextStepOf(status) ?? "Open the action.";
  if (waitingFor.includes("approval"))
    return { kind: "approval", reason: `it waits for ${AWAITED.approval}`, nextStep };
  const missing = waitingFor.filter((input) => input === "cum-price" || input === "series");
  if (waitingFor.includes("cash-in-lieu"))
    return { kind: "waiting", reason: `it waits for ${AWAITED["cash-in-lieu"]}`, nextStep };
  if (status.state !== "orderCancellation" || missing.length === 0) return undefined;
  return {
    kind: "waiting",
    reason: `it waits for ${missing.map((input) => AWAITED[input]).join(" and ")}`,
    nextStep,
  };
}
