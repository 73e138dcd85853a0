import type { VNode } from "preact";
import type { Results } from "../api/contract.ts";
import { type Column, Table } from "../parts/table.tsx";
import { deliveredBy } from "../text/deliverable.ts";

type Contract = Results["contracts"][number];

const COLUMNS: Column<Contract>[] = [
  { title: "Root", kind: "code", cell: ({ contract }) => contract },
  { title: "New root", kind: "code", cell: ({ after }) => after?.contract },
  { title: "Positions ×", kind: "result", cell: ({ after }) => after?.contractsFactor },
  { title: "Multiplier", kind: "result", cell: ({ after }) => after?.lotSize },
  { title: "Delivers", kind: "prose", cell: ({ after }) => after && deliveredBy(after) },
];

/** What each root becomes, under the deliverable method. */
export function Deliverables({ contracts }: Pick<Results, "contracts">): VNode | null {
  const rows = contracts.filter(({ after }) => after !== undefined);
  return rows.length === 0 ? null : <Table label="Deliverables" columns={COLUMNS} rows={rows} />;
}
