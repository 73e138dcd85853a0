import type { AdjustedPosition } from "@exdate/schemas";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { actionAddress } from "../api/client.ts";
import type { ActionDetail, PositionsPage } from "../api/contract.ts";
import { changeOf, TYPING_MS, useGet } from "../api/use-answer.ts";
import { DownloadButton } from "../parts/download-button.tsx";
import { Empty, Loaded } from "../parts/feedback.tsx";
import { Select, TextField } from "../parts/fields.tsx";
import { Pager, usePlace } from "../parts/paging.tsx";
import { Panel } from "../parts/panel.tsx";
import { amountColumn, type Column, Table } from "../parts/table.tsx";
import { useSignedIn } from "../state/signed-in.ts";

const DOWNLOADS = [
  { file: "positions.csv", text: "CSV", of: "the positions" },
  { file: "statement.pdf", text: "Statement PDF", of: "these accounts" },
  { file: "statement.csv", text: "Statement CSV", of: "these accounts" },
];

function columnsOf({ items }: PositionsPage): Column<AdjustedPosition>[] {
  return [
    { title: "Account", cell: ({ account }) => account },
    { title: "Series", kind: "code", cell: ({ seriesId }) => seriesId },
    amountColumn("Position", items, ({ quantity }) => quantity),
    amountColumn("Strike", items, ({ strike }) => strike),
    amountColumn("Lot size", items, ({ lotSize }) => lotSize),
    { title: "New contract", kind: "code", cell: ({ newContract }) => newContract },
    amountColumn("New position", items, ({ newQuantity }) => newQuantity, "result"),
    amountColumn("New strike", items, ({ newStrike }) => newStrike, "result"),
    amountColumn("New lot size", items, ({ newLotSize }) => newLotSize, "result"),
  ];
}

function Published({ actionId }: { actionId: string }): VNode {
  const { isStaff } = useSignedIn();
  const [account, setAccount] = useState("");
  const [member, setMember] = useState("");
  const filter = { account: account.trim(), member };
  const [query, moveTo] = usePlace(filter);
  const page = useGet<PositionsPage>(actionAddress(actionId, "positions", query), {
    refreshOn: changeOf(actionId),
    delayMs: account ? TYPING_MS : 0,
  });
  const members = page.latest?.members ?? [];
  const downloads = DOWNLOADS.map(({ file, ...words }) => (
    <DownloadButton key={file} url={actionAddress(actionId, file, filter)} {...words} />
  ));
  return (
    <Panel
      title={isStaff ? "Positions" : "Your positions"}
      tools={Boolean(page.latest?.total) && downloads}
    >
      <div class="filters">
        {members.length > 0 && (
          <Select
            label="Member"
            value={member}
            options={[["", "All"], ...members.map((each) => [each, each] as const)]}
            onChange={setMember}
          />
        )}
        <TextField label="Account" maxLength={200} value={account} onChange={setAccount} />
        <Pager page={page.latest} onMove={moveTo} />
      </div>
      <Loaded answer={page} keepsLatest>
        {(data) =>
          data.total === 0 ? (
            <Empty>
              {account || member ? "No position matches." : "No position was reported."}
            </Empty>
          ) : (
            <Table label="Positions" columns={columnsOf(data)} rows={data.items} />
          )
        }
      </Loaded>
    </Panel>
  );
}

export function Positions({ detail }: { detail: ActionDetail }): VNode {
  const { actionId, publishedVersion } = detail.status;
  if (publishedVersion && detail.paymentKinds.length > 0) return <Published actionId={actionId} />;
  return (
    <Panel title="Positions">
      <Empty>Positions are adjusted once the Final Notice is published.</Empty>
    </Panel>
  );
}
