import type { AuditEntry, AuditKind } from "@exdate/schemas";
import type { VNode } from "preact";
import { address, type Query } from "../api/client.ts";
import { DownloadButton } from "../parts/download-button.tsx";
import { Empty, Loaded } from "../parts/feedback.tsx";
import { Select, TextField } from "../parts/fields.tsx";
import { useGrowingList } from "../parts/paging.tsx";
import { Panel } from "../parts/panel.tsx";
import { type Column, Table } from "../parts/table.tsx";
import { actionLink, linkTo, useTitle } from "../state/route.ts";
import { addDays, CLOCK_ZONE, instantOf, moment } from "../text/time.ts";
import { entriesOf } from "../text/words.ts";

const KINDS: Record<AuditKind, string> = {
  notice: "Notice",
  "market-data": "Market data",
  orders: "Orders",
  decision: "Decision",
  "sign-in": "Sign-in",
  token: "Token",
};

const ISIN = /^[A-Z]{2}[A-Z\d]{9}\d$/;

type Filters = Readonly<Record<string, string>>;

function moreOf({ what, actionId, document }: AuditEntry): VNode | undefined {
  if (actionId) return <a href={actionLink(actionId)}>Open the action</a>;
  if (document)
    return <DownloadButton url={address(`documents/${document}`)} text="Original" of={what} />;
  return undefined;
}

function columnsFor(filters: Filters): Column<AuditEntry>[] {
  const only = (name: string, value: string): VNode => (
    <a href={linkTo(["audit"], { ...filters, [name]: value })}>{value}</a>
  );
  const nobody = <span class="muted">not named</span>;
  return [
    { title: "Time", cell: ({ at }) => moment(at, CLOCK_ZONE, { seconds: true }) },
    { title: "Person", cell: ({ by }) => (by ? only("person", by) : nobody) },
    { title: "Kind", isMinor: true, cell: ({ kind }) => KINDS[kind] },
    { title: "Share", kind: "code", cell: ({ isin }) => isin && only("isin", isin) },
    { title: "What happened", kind: "prose", cell: ({ what }) => what },
    { title: "More", cell: moreOf },
  ];
}

/** The days are the desk's, as the times on the page are. An ISIN counts once it is whole. */
function queryOf({ person, isin = "", kind, from, to }: Filters): Query {
  const startOf = (day: string): string | undefined => instantOf(`${day}T00:00`, CLOCK_ZONE);
  const end = to && !Number.isNaN(Date.parse(to)) ? startOf(addDays(to, 1)) : undefined;
  return {
    person: person?.trim(),
    isin: ISIN.test(isin) ? isin : undefined,
    kind,
    from: from && startOf(from),
    to: end && new Date(Date.parse(end) - 1).toISOString(),
  };
}

export function AuditPage({ query }: { query: URLSearchParams }): VNode {
  const filters = Object.fromEntries(query);
  const asked = queryOf(filters);
  const [lines, more] = useGrowingList<AuditEntry>("audit", asked);
  useTitle("Audit");

  function filter(name: string, tidy = (typed: string) => typed) {
    return {
      value: filters[name] ?? "",
      onChange: (value: string) =>
        location.replace(linkTo(["audit"], { ...filters, [name]: tidy(value) })),
    };
  }

  const empty =
    query.size > 0 ? (
      <Empty>
        Nothing matches. A name must be whole. <a href="#/audit">Show everything</a>
      </Empty>
    ) : (
      <Empty>Nothing has happened yet.</Empty>
    );
  return (
    <>
      <h1>Audit</h1>
      <Panel
        title="Who did what, newest first"
        tools={<DownloadButton url={address("audit.csv", asked)} text="CSV" of="these lines" />}
      >
        <div class="filters">
          <TextField label="Person" maxLength={200} {...filter("person")} />
          <TextField
            label="Share’s ISIN"
            maxLength={12}
            fault={filters.isin && !asked.isin ? "Not a whole ISIN yet." : undefined}
            {...filter("isin", (typed) => typed.trim().toUpperCase())}
          />
          <Select label="Kind" options={[["", "Any"], ...entriesOf(KINDS)]} {...filter("kind")} />
          <TextField label="From" type="date" {...filter("from")} />
          <TextField label="To" type="date" {...filter("to")} />
        </div>
        <Loaded answer={lines} keepsLatest={!lines.error}>
          {({ items }) =>
            items.length > 0 ? (
              <div class="audit">
                <Table label="Audit trail" columns={columnsFor(filters)} rows={items} />
              </div>
            ) : (
              empty
            )
          }
        </Loaded>
        {more}
      </Panel>
    </>
  );
}
