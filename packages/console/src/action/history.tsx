import { capitalised } from "@exdate/schemas/words";
import type { VNode } from "preact";
import type { ActionDetail, HistoryLine } from "../api/contract.ts";
import { Badge } from "../parts/feedback.tsx";
import { Panel } from "../parts/panel.tsx";
import { type Column, Table } from "../parts/table.tsx";
import { clockTime, dateIn, day, zoneOf } from "../text/time.ts";
import { STATES } from "../text/words.ts";

/** The lines at which the action entered a state. */
export function milestonesOf(history: readonly HistoryLine[]): HistoryLine[] {
  return history.filter(({ state }, index) => state !== history[index - 1]?.state);
}

export function History({ detail }: { detail: ActionDetail }): VNode {
  const zone = zoneOf(detail.status.market);
  const milestones = milestonesOf(detail.history);
  const columns: Column<HistoryLine>[] = [
    {
      title: "When",
      cell: ({ at }) => (
        <time dateTime={at}>
          <span>{day(dateIn(at, zone))}</span> {clockTime(at, zone, { seconds: true })}
        </time>
      ),
    },
    { title: "What", kind: "prose", cell: ({ cause }) => capitalised(cause) },
    { title: "Who", kind: "prose", cell: ({ by }) => by && <strong>{by}</strong> },
    {
      title: "Entered",
      isMinor: true,
      cell: (line) => milestones.includes(line) && <Badge {...STATES[line.state]} />,
    },
  ];
  return (
    <div class="history">
      <Panel title="History">
        <Table label="History, newest first" columns={columns} rows={detail.history.toReversed()} />
      </Panel>
    </div>
  );
}
