import { capitalised } from "@exdate/schemas/words";
import type { VNode } from "preact";
import type { ActionSummary } from "../api/contract.ts";
import { Badge } from "../parts/feedback.tsx";
import { type Column, Table } from "../parts/table.tsx";
import { actionLink } from "../state/route.ts";
import { figure } from "../text/figures.ts";
import { nameOfMarket } from "../text/markets.ts";
import { day } from "../text/time.ts";
import { ATTENTION, companyOf, eventName, STATES, spelledOut } from "../text/words.ts";

export function StateBadges({ action }: { action: ActionSummary }): VNode {
  const need = action.attention?.kind ?? (action.held ? "held" : undefined);
  return (
    <span class="badges">
      <Badge {...STATES[action.state]} /> {need && <Badge {...ATTENTION[need]} />}
    </span>
  );
}

export const RATIO: Column<ActionSummary> = {
  title: "Ratio",
  kind: "figure",
  isMinor: true,
  cell: ({ ratio, method, publishedVersion, state }) =>
    ratio ? (
      <>
        {ratio.indicative ? <i>{figure(ratio.value)}</i> : <strong>{figure(ratio.value)}</strong>}
        <small>{ratio.indicative ? "indicative" : `version ${publishedVersion}`}</small>
      </>
    ) : method !== undefined && method !== "ratio" ? (
      <>
        {spelledOut(method)}
        {publishedVersion && <small>version {publishedVersion}</small>}
      </>
    ) : (
      state === "adjustmentComputed" && <small>not yet published</small>
    ),
};

const COLUMNS: Column<ActionSummary>[] = [
  {
    title: "Share",
    kind: "prose",
    cell: (action) => (
      <>
        <a class="row-link" href={actionLink(action.actionId)}>
          {companyOf(action)}
        </a>
        <small>
          <span class="code">{action.isin}</span>
          {action.market && ` · ${nameOfMarket(action.market)}`}
        </small>
      </>
    ),
  },
  {
    title: "Event",
    kind: "prose",
    isMinor: true,
    cell: ({ termsType, termsInWords }) => (
      <>
        {termsType ? eventName(termsType) : "No terms yet"}
        <small>{termsInWords && capitalised(termsInWords)}</small>
      </>
    ),
  },
  { title: "Effective", cell: ({ effectiveDate }) => effectiveDate && day(effectiveDate) },
  { title: "State", kind: "prose", cell: (action) => <StateBadges action={action} /> },
  RATIO,
];

const NOTICE: Column<ActionSummary> = {
  title: "Notice and contracts",
  kind: "prose",
  isMinor: true,
  cell: ({ notice, contracts }) => (
    <>
      <span class="code">{notice}</span>
      <small>{contracts.join(", ")}</small>
    </>
  ),
};

export function ActionTable(props: {
  actions: readonly ActionSummary[];
  withNotices?: boolean;
}): VNode {
  const columns = props.withNotices ? COLUMNS.toSpliced(1, 0, NOTICE) : COLUMNS;
  return <Table label="Actions" columns={columns} rows={together(props.actions)} />;
}

/** Puts one event's actions on several markets side by side, where the first of them stood. */
function together(actions: readonly ActionSummary[]): ActionSummary[] {
  const events = new Map<string, ActionSummary[]>();
  for (const action of actions) {
    const key = `${action.isin} ${action.effectiveDate}`;
    events.set(key, [...(events.get(key) ?? []), action]);
  }
  return [...events.values()].flat();
}
