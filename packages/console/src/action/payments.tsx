import type { Payment } from "@exdate/schemas";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { actionAddress } from "../api/client.ts";
import type { ActionDetail, PaymentsPage } from "../api/contract.ts";
import { changeOf, TYPING_MS, useGet } from "../api/use-answer.ts";
import { DownloadButton } from "../parts/download-button.tsx";
import { Empty, Loaded, Warnings } from "../parts/feedback.tsx";
import { Select, TextField } from "../parts/fields.tsx";
import { Pager, usePlace } from "../parts/paging.tsx";
import { Panel } from "../parts/panel.tsx";
import { amountColumn, type Column, Table } from "../parts/table.tsx";
import { useSignedIn } from "../state/signed-in.ts";
import { figure } from "../text/figures.ts";
import { spelledOut } from "../text/words.ts";

function columnsOf({ items, currency }: PaymentsPage): Column<Payment>[] {
  return [
    { title: "Account", cell: ({ account }) => account },
    { title: "Series", kind: "code", cell: ({ seriesId }) => seriesId },
    amountColumn("Position", items, ({ quantity }) => quantity),
    amountColumn("Per contract", items, ({ perContract }) => perContract),
    amountColumn(`Amount, ${currency}`, items, ({ amount }) => amount, "result"),
  ];
}

function Rows({ detail }: { detail: ActionDetail }): VNode {
  const { actionId } = detail.status;
  const [kind, setKind] = useState(detail.paymentKinds[0] ?? "equalisation");
  const [account, setAccount] = useState("");
  const [query, moveTo] = usePlace({ kind, account: account.trim() });
  const page = useGet<PaymentsPage>(actionAddress(actionId, "payments", query), {
    refreshOn: changeOf(actionId),
    delayMs: account ? TYPING_MS : 0,
  });
  return (
    <>
      <div class="filters">
        <Select
          label="Kind"
          value={kind}
          options={detail.paymentKinds.map((each) => [each, spelledOut(each)])}
          onChange={(chosen) => setKind(chosen)}
        />
        {useSignedIn().isStaff && (
          <TextField label="Account" maxLength={200} value={account} onChange={setAccount} />
        )}
        <DownloadButton
          url={actionAddress(actionId, "payments.csv", { kind, account: account.trim() })}
          text="CSV"
          of="the payments"
        />
        <Pager page={page.latest} onMove={moveTo} />
      </div>
      <Loaded answer={page} keepsLatest>
        {(data) =>
          data.total === 0 ? (
            <Empty>
              {account ? "No payment matches." : "No position gives rise to a payment."}
            </Empty>
          ) : (
            <>
              <Warnings warnings={data.warnings} />
              <p class="net">
                <span class="muted">
                  {spelledOut(data.kind)} by version {data.version}. A positive amount is received,
                  a negative one paid.
                </span>
                <strong>
                  Net {data.currency} {figure(data.net)}
                </strong>
              </p>
              <Table label="Payments" columns={columnsOf(data)} rows={data.items} />
            </>
          )
        }
      </Loaded>
    </>
  );
}

export function Payments({ detail }: { detail: ActionDetail }): VNode {
  const { publishedVersion } = detail.status;
  const hasAny = detail.paymentKinds.length > 0;
  const whyNone = publishedVersion
    ? "No payment has been computed."
    : detail.hasUnapprovedResults
      ? "Nothing is paid until the results are approved. Evidence shows what that would release."
      : "Payments are computed once the Final Notice is published.";
  return (
    <Panel title={useSignedIn().isStaff ? "Payments" : "Your payments"}>
      {hasAny ? <Rows detail={detail} /> : <Empty>{whyNone}</Empty>}
    </Panel>
  );
}
