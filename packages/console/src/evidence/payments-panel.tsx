import type { Payment } from "@exdate/schemas";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { actionAddress } from "../api/client.ts";
import type { PaymentsAtStake, PaymentsPage } from "../api/contract.ts";
import { changeOf, useGet } from "../api/use-answer.ts";
import { Empty, Loaded, Warnings } from "../parts/feedback.tsx";
import { Checkbox } from "../parts/fields.tsx";
import { Pager, usePlace } from "../parts/paging.tsx";
import { Panel } from "../parts/panel.tsx";
import { amountColumn, type Column, Table } from "../parts/table.tsx";
import { figure } from "../text/figures.ts";
import { spelledOut } from "../text/words.ts";

/** "Equalisation: EUR 1,204.50 received and EUR 1,204.50 paid". */
export function totalOf({ kind, currency, received, paid }: PaymentsAtStake): string {
  const money = (amount: string): string => `${currency} ${figure(amount)}`;
  return `${spelledOut(kind)}: ${money(received)} received, and ${money(paid)} paid`;
}

function Accounts({ due: { accounts, currency } }: { due: PaymentsAtStake }): VNode {
  const [place, moveTo] = usePlace({});
  const offset = Number(place.offset);
  const items = accounts.slice(offset, offset + Number(place.limit));
  const isCorrection = items.some(({ was }) => was !== undefined);
  const columns: Column<(typeof items)[number]>[] = [
    { title: "Account", cell: ({ account }) => account },
    amountColumn("Published", items, ({ was }) => was),
    amountColumn(
      `Net, ${currency}`,
      items,
      ({ amount }) => amount,
      isCorrection ? "figure" : "result",
    ),
    amountColumn("Change", items, ({ change }) => change, "result"),
  ];
  return (
    <>
      <Table label="Payments by account" columns={columns} rows={items} />
      {items.length < accounts.length && (
        <Pager page={{ items, offset, total: accounts.length }} onMove={moveTo} />
      )}
    </>
  );
}

function Lines({ actionId, due }: { actionId: string; due: PaymentsAtStake }): VNode {
  const [query, moveTo] = usePlace({ kind: due.kind });
  const page = useGet<PaymentsPage>(actionAddress(actionId, "evidence/payments", query), {
    refreshOn: changeOf(actionId),
  });
  const columnsOf = (items: readonly Payment[]): Column<Payment>[] => [
    { title: "Account", cell: ({ account }) => account },
    { title: "Series", kind: "code", cell: ({ seriesId }) => seriesId },
    amountColumn("Position", items, ({ quantity }) => quantity),
    amountColumn("Per contract", items, ({ perContract }) => perContract),
    amountColumn(due.currency, items, ({ amount }) => amount, "result"),
  ];
  return (
    <>
      <Loaded answer={page} keepsLatest>
        {({ items }) => (
          <Table label="Payments by series" columns={columnsOf(items)} rows={items} />
        )}
      </Loaded>
      <Pager page={page.latest} onMove={moveTo} />
    </>
  );
}

export function PaymentsPanel(props: {
  actionId: string;
  payments: readonly PaymentsAtStake[];
  /** New results have lines of their own. A withdrawal only takes back. */
  hasLines: boolean;
}): VNode {
  const { actionId, payments, hasLines } = props;
  const [isBySeries, setBySeries] = useState(false);
  const tools = hasLines && payments.length > 0 && (
    <Checkbox label="By series" checked={isBySeries} onChange={setBySeries} />
  );
  return (
    <Panel title="Payments that approval releases" tools={tools}>
      {payments.length === 0 && <Empty>This approval releases no payment.</Empty>}
      {payments.map((due) => (
        <div key={due.kind} class="at-stake">
          <Warnings warnings={due.warnings} />
          <p>
            <strong>{totalOf(due)}</strong>
            <small>
              A positive amount is received, a negative one paid.{" "}
              {hasLines && due.kind === "equalisation" && "Variation margin comes later."}
            </small>
          </p>
          {isBySeries && hasLines ? (
            <Lines actionId={actionId} due={due} />
          ) : (
            <Accounts due={due} />
          )}
        </div>
      ))}
    </Panel>
  );
}
