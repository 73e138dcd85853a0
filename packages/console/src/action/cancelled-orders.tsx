import { capitalised, counted } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import { actionAddress } from "../api/client.ts";
import type { ActionDetail, CancelledOrder, CancelledOrdersPage } from "../api/contract.ts";
import { changeOf, TYPING_MS, useGet } from "../api/use-answer.ts";
import { DownloadButton } from "../parts/download-button.tsx";
import { Empty, Loaded } from "../parts/feedback.tsx";
import { Select, TextField } from "../parts/fields.tsx";
import { HearsOfOrders } from "../parts/no-orders-note.tsx";
import { Pager, usePlace } from "../parts/paging.tsx";
import { Panel } from "../parts/panel.tsx";
import { amountColumn, type Column, Table, textColumn } from "../parts/table.tsx";
import { useSignedIn } from "../state/signed-in.ts";
import { figure } from "../text/figures.ts";
import { moment } from "../text/time.ts";

function columnsOf(rows: readonly CancelledOrder[]): Column<CancelledOrder>[] {
  return [
    { title: "Order", kind: "code", cell: ({ order }) => order.orderId },
    { title: "Member", cell: ({ order }) => order.member },
    { title: "Series", kind: "code", cell: ({ order }) => order.seriesId },
    { title: "Side", cell: ({ order }) => capitalised(order.side) },
    { title: "Validity", isMinor: true, cell: ({ order }) => order.timeInForce },
    amountColumn("Quantity", rows, ({ order }) => order.quantity),
    amountColumn("Re-entry quantity", rows, ({ after }) => after?.quantity, "result"),
    amountColumn("Price", rows, ({ order }) => order.price),
    amountColumn("Re-entry price", rows, ({ after }) => after?.price, "result"),
    ...(rows.some(({ order }) => order.triggerPrice)
      ? [
          amountColumn("Trigger", rows, ({ order }) => order.triggerPrice),
          amountColumn("Re-entry trigger", rows, ({ after }) => after?.triggerPrice, "result"),
        ]
      : []),
    amountColumn("New strike", rows, ({ after }) => after?.strike, "result"),
    amountColumn("New lot size", rows, ({ after }) => after?.lotSize, "result"),
    textColumn("New series", rows, ({ after }) => after?.osiSymbol ?? after?.contract, "code"),
  ];
}

function whyNone({ status, openOrders }: ActionDetail, isStaff: boolean): string {
  const { schedule, state, requestId } = status;
  if (requestId || !schedule || state === "withdrawn")
    return `No order ${isStaff ? "" : "of yours "}has been cancelled.`;
  const resting = openOrders?.reduce((sum, { count }) => sum + count, 0);
  const atStake =
    resting === undefined
      ? ""
      : ` ${counted(resting, "order rests", "orders rest")} in these contracts now.`;
  return `Orders are cancelled at the cut-off: ${moment(schedule.cutOffAt, schedule.timeZone)}.${atStake}`;
}

function Rows({ actionId }: { actionId: string }): VNode {
  const { isStaff } = useSignedIn();
  const [contract, setContract] = useState("");
  const [member, setMember] = useState("");
  const [query, moveTo] = usePlace({ contract, member: member.trim() });
  const page = useGet<CancelledOrdersPage>(actionAddress(actionId, "cancelled-orders", query), {
    refreshOn: changeOf(actionId),
    delayMs: member ? TYPING_MS : 0,
  });
  const contracts = page.latest?.byContract.map(
    (each) => [each.contract, `${each.contract} (${figure(`${each.count}`)})`] as const,
  );
  return (
    <>
      <div class="filters">
        <Select
          label="Contract"
          value={contract}
          options={[["", "All"], ...(contracts ?? [])]}
          onChange={setContract}
        />
        {isStaff && (
          <TextField label="Member" maxLength={200} value={member} onChange={setMember} />
        )}
        <DownloadButton
          url={actionAddress(actionId, "cancelled-orders.csv", { contract, member: member.trim() })}
          text="CSV"
          of="the orders"
        />
        <Pager page={page.latest} onMove={moveTo} />
      </div>
      <Loaded answer={page} keepsLatest>
        {({ items }) =>
          items.length > 0 ? (
            <Table label="Cancelled orders" columns={columnsOf(items)} rows={items} />
          ) : (
            <Empty>No order matches.</Empty>
          )
        }
      </Loaded>
    </>
  );
}

export function CancelledOrders({ detail }: { detail: ActionDetail }): VNode {
  const { isStaff } = useSignedIn();
  const { actionId } = detail.status;
  const hearsOfOrders = useContext(HearsOfOrders);
  const hasAny = detail.cancelledOrders > 0;
  return (
    <Panel title={isStaff ? "Cancelled orders" : "Your cancelled orders"}>
      {hasAny ? (
        <Rows actionId={actionId} />
      ) : (
        <Empty>{hearsOfOrders ? whyNone(detail, isStaff) : "exdate knows of no order."}</Empty>
      )}
    </Panel>
  );
}
