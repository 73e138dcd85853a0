import type { RulebookInWords } from "@exdate/schemas";
import type { ActionDetail } from "@exdate/schemas/api";
import type { VNode } from "preact";
import { Empty } from "../parts/feedback.tsx";
import { Panel } from "../parts/panel.tsx";
import { type Column, Table } from "../parts/table.tsx";
import { day } from "../text/time.ts";

const COLUMNS: Column<RulebookInWords["rules"][number]>[] = [
  { title: "Rule", cell: ({ rule }) => rule },
  { title: "Value", kind: "prose", cell: ({ value }) => value },
  { title: "Mark", cell: ({ mark }) => (mark === "assumed" ? <mark>{mark}</mark> : mark) },
  { title: "Source", kind: "prose", isMinor: true, cell: ({ source }) => source },
];

export function Rulebook({ detail: { rulebook, status } }: { detail: ActionDetail }): VNode {
  if (rulebook === undefined) {
    return (
      <Panel title="Rulebook">
        <Empty>
          {status.announcement
            ? "This action is rounded by a policy file, which has no marks."
            : "The rulebook is chosen once the announcement has passed its checks."}
        </Empty>
      </Panel>
    );
  }
  const { name, exchange, from, rules } = rulebook;
  return (
    <Panel title={`${exchange}: ${name}${from ? `, from ${day(from)}` : ""}`}>
      <p class="muted">
        A rule is published if it reproduces the exchange’s own figures, stated if a source says so,
        and assumed if neither.
      </p>
      <Table label="Rules" columns={COLUMNS} rows={rules} />
    </Panel>
  );
}
