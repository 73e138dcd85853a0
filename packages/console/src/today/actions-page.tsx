import { sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import type { ActionSummary, RecordedAdvice } from "../api/contract.ts";
import { Empty, Loaded } from "../parts/feedback.tsx";
import { Select, TextField } from "../parts/fields.tsx";
import { useGrowingList } from "../parts/paging.tsx";
import { Panel } from "../parts/panel.tsx";
import { type Column, Table } from "../parts/table.tsx";
import { linkTo, useTitle } from "../state/route.ts";
import { marketOptions } from "../text/markets.ts";
import { day } from "../text/time.ts";
import { companyOf, entriesOf, STATES } from "../text/words.ts";
import { ActionTable } from "./action-table.tsx";

const ANY = ["", "Any"] as const;
const STATE_OPTIONS = [
  ANY,
  ...entriesOf(STATES).map(([state, { text }]) => [state, text] as const),
];

const ADVICE_COLUMNS: Column<RecordedAdvice>[] = [
  { title: "Share", kind: "prose", cell: ({ advice }) => companyOf(advice) },
  { title: "Notice", kind: "code", isMinor: true, cell: ({ advice }) => advice.notice },
  { title: "Effective", cell: ({ advice }) => advice.effectiveDate && day(advice.effectiveDate) },
  {
    title: "Why nothing is adjusted",
    kind: "prose",
    cell: ({ advice }) => sentence(advice.detail),
  },
];

function Advices(): VNode | null {
  const [advices, more] = useGrowingList<RecordedAdvice>("advices", {});
  if (!advices.latest?.items.length) return null;
  return (
    <Panel title="Recorded, with no adjustment">
      <Table label="Recorded events" columns={ADVICE_COLUMNS} rows={advices.latest.items} />
      {more}
    </Panel>
  );
}

export function ActionsPage({ query }: { query: URLSearchParams }): VNode {
  const filters = Object.fromEntries(query);
  const isFiltered = query.size > 0;
  const [actions, more] = useGrowingList<ActionSummary>("actions", filters);
  useTitle("Actions");

  function filter(name: string): { value: string; onChange(value: string): void } {
    return {
      value: filters[name] ?? "",
      onChange: (value) => location.replace(linkTo(["actions"], { ...filters, [name]: value })),
    };
  }

  const tools = (
    <>
      <Select label="State" options={STATE_OPTIONS} {...filter("state")} />
      <Select label="Market" options={[ANY, ...marketOptions("contracts")]} {...filter("market")} />
      <TextField label="From" type="date" {...filter("from")} />
      <TextField label="To" type="date" {...filter("to")} />
    </>
  );
  const empty = isFiltered ? (
    <Empty>
      No action matches. <a href="#/actions">Show them all</a>
    </Empty>
  ) : (
    <Empty>No notice has been received yet.</Empty>
  );
  return (
    <>
      <h1>Actions</h1>
      <Panel
        title={filters.q ? `Matching “${filters.q}”` : "Latest effective date first"}
        tools={tools}
      >
        <Loaded answer={actions} keepsLatest>
          {({ items }) => (items.length > 0 ? <ActionTable actions={items} withNotices /> : empty)}
        </Loaded>
        {more}
      </Panel>
      {!isFiltered && <Advices />}
    </>
  );
}
