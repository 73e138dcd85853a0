import { AWAITED, nextStepOf } from "@exdate/domain";
import type { ActionStatus } from "@exdate/schemas";
import { counted } from "@exdate/schemas/words";
import type { Outcome } from "../../action-folders/folders.ts";
import type { Document } from "../../inputs/documents.ts";
import { localTimeIn } from "../../terminal/local-time.ts";
import { complain, print, warn } from "../../terminal/output.ts";
import { renderTable } from "../../terminal/table.ts";

/** With more actions than this, the timelines are left to each folder's events.jsonl. */
const TIMELINES_SHOWN = 20;

const WHERE_IT_GOES: Readonly<Record<string, string>> = {
  "missing-rates": " Add --rate, or rates.csv to the market folder.",
  "missing-volatility": " The history goes in history.csv, or in series.csv and prices.csv.",
};

export function report(
  outcomes: readonly Outcome[],
  documents: readonly Document[],
  out: string,
): void {
  const inOrder = outcomes.toSorted((a, b) =>
    (a.action.effectiveDate ?? "").localeCompare(b.action.effectiveDate ?? ""),
  );
  if (inOrder.length <= TIMELINES_SHOWN)
    for (const outcome of inOrder) print(`${timelineOf(outcome)}\n`);
  if (inOrder.length > 0) print(`${summaryOf(inOrder)}\n`);
  const published = inOrder.filter((outcome) => outcome.published).length;
  print(
    published === 0
      ? "No Final Notice was published."
      : `${counted(published, "Final Notice is", "Final Notices are")} in ${out}`,
  );

  const files = new Map(
    documents.map(({ file, reading: { data } }) => [`${data.isin}/${data.notice}`, file]),
  );
  for (const { action, payments, refused } of inOrder) {
    const place = `${files.get(`${action.isin}/${action.notice}`) ?? action.company}: ${action.notice}`;
    for (const { kind, warnings } of payments.values())
      for (const text of warnings) warn(`${place}: ${kind}: ${text}`);
    const causes = whyUnfinished(action);
    for (const cause of causes) complain(`${place} ${cause}`);
    if (refused && causes.length > 0)
      complain(`${place}: ${refused.kind} by ${refused.by} was refused: ${refused.refusal}`);
  }
}

function whyUnfinished(action: ActionStatus): string[] {
  const { holds, waitingFor, announcement, actionId } = action;
  // An action that is held up to its cut-off becomes late too; the first cause is the one to mend.
  const causes = holds.filter(
    ({ code }) => code !== "late" || (holds.length === 1 && waitingFor.length === 0),
  );
  if (causes.length > 0)
    return causes.map(({ check, reason, nextStep, decisions }) => {
      const flag =
        check && decisions.includes("release")
          ? ` To release it, add --release ${check}.`
          : (WHERE_IT_GOES[check ?? ""] ?? "");
      return `(action ${actionId}) is held: ${reason}. ${nextStep}${flag}`;
    });
  // Variation margin and cash in lieu follow the Final Notice only if their prices come.
  const awaited = waitingFor.filter(
    (each) => !["settlement-prices", "cash-in-lieu"].includes(each),
  );
  if (awaited.length === 0) return [];
  const tables = [
    awaited.includes("cum-price") && "prices",
    awaited.includes("series") && "series",
  ].filter(Boolean);
  const homeDay = announcement?.cumPriceDate
    ? ` (its close is that of ${announcement.cumPriceDate})`
    : "";
  const remedy =
    tables.length > 0 && action.awaitedCloses === undefined
      ? `The market folder has no ${tables.join(" and no ")} for ${action.isin} on ${announcement?.lastCumDate}${homeDay}.`
      : (nextStepOf(action) ?? "");
  return [
    `(action ${actionId}) waits for ${awaited.map((each) => AWAITED[each]).join(" and ")}. ${remedy}`,
  ];
}

function timelineOf({ action, history }: Outcome): string {
  const timeZone = action.schedule?.timeZone ?? "UTC";
  const at = localTimeIn(timeZone);
  const steps = history.toSorted((a, b) => a.sequence - b.sequence);
  const rows = steps.map(({ time, state, cause }, index) => [
    at(time),
    state === steps[index - 1]?.state ? "" : state,
    cause,
  ]);
  const table = renderTable([timeZone, "State", "Step"], rows);
  return `${[action.notice, action.company, action.isin, action.market].filter(Boolean).join("  ").replaceAll("\n", " ")}\n${table}`;
}

function summaryOf(outcomes: readonly Outcome[]): string {
  const figures = ["Ratio", "Series", "Cancelled"].map((title) => ({
    title,
    align: "right" as const,
  }));
  const columns = ["Notice", "Company", "Effective", "State", ...figures, "Folder"];
  const rows = outcomes.map(({ action, published, cancelledOrders, folder }) => [
    action.notice,
    action.company ?? "",
    action.effectiveDate ?? "",
    action.holds.length > 0 ? `${action.state}, held` : action.state,
    published?.ratio ?? published?.method ?? "",
    published?.series.toLocaleString("en") ?? "",
    cancelledOrders.toLocaleString("en"),
    folder,
  ]);
  return renderTable(columns, rows);
}
