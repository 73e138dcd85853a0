import type { VNode } from "preact";
import type { ActionDetail, ActionSummary } from "../api/contract.ts";
import { Panel } from "../parts/panel.tsx";
import { type Column, Table } from "../parts/table.tsx";
import { actionLink } from "../state/route.ts";
import { nameOfMarket } from "../text/markets.ts";
import { moment } from "../text/time.ts";
import { RATIO, StateBadges } from "../today/action-table.tsx";

/** One event on each market that lists the share. */
export function OtherMarkets({ detail }: { detail: ActionDetail }): VNode | null {
  const { summary, otherMarkets = [] } = detail;
  if (otherMarkets.length === 0) return null;
  const nameOf = ({ market }: ActionSummary): string =>
    market ? nameOfMarket(market) : "Not known";
  const columns: Column<ActionSummary>[] = [
    {
      title: "Market",
      kind: "prose",
      cell: (action) => (
        <>
          {action === summary ? (
            <strong aria-current="page">{nameOf(action)}</strong>
          ) : (
            <a href={actionLink(action.actionId)}>{nameOf(action)}</a>
          )}
          <small>{action.contracts.join(", ")}</small>
        </>
      ),
    },
    {
      title: "Cut-off",
      kind: "prose",
      isMinor: true,
      cell: ({ schedule }) => schedule && moment(schedule.cutOffAt, schedule.timeZone),
    },
    { title: "State", kind: "prose", cell: (action) => <StateBadges action={action} /> },
    RATIO,
  ];
  const rows = [summary, ...otherMarkets].sort((a, b) => nameOf(a).localeCompare(nameOf(b)));
  return (
    <Panel title="This event on each market">
      <Table label="Markets" columns={columns} rows={rows} />
    </Panel>
  );
}
