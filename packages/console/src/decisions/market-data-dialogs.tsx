import type { ActionStatus, Awaited, IsoDate } from "@exdate/schemas";
import { counted } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { actionAddress, address, ask, write } from "../api/client.ts";
import type { InputReceipt, Preview } from "../api/contract.ts";
import { changeOf, TYPING_MS, useAnswer, useGet } from "../api/use-answer.ts";
import { useTask } from "../api/use-task.ts";
import { ConfirmDialog } from "../parts/dialog.tsx";
import { Warnings } from "../parts/feedback.tsx";
import { AmountField, FileField, Select } from "../parts/fields.tsx";
import { useSignedIn } from "../state/signed-in.ts";
import { amountFault, figure } from "../text/figures.ts";
import { day } from "../text/time.ts";
import { companyOf } from "../text/words.ts";
import { ConsequenceNote } from "./consequence.tsx";
import { MappingField } from "./mapping-field.tsx";

interface Props {
  readonly status: ActionStatus;
  readonly date: IsoDate;
  onClose(): void;
}

function whatFollows({ state, waitingFor }: ActionStatus, given: Awaited): string {
  if (state === "finalNoticePublished")
    return "If it changes the results, a next version is proposed for approval.";
  const isLast = state === "orderCancellation" && waitingFor.every((input) => input === given);
  const when = isLast
    ? "Nothing else is awaited, so the results are computed at once"
    : "Once nothing else is awaited, the results are computed";
  return `${when} and, unless they are held or need approval, published.`;
}

function effectsOfClose({ at, latestClose }: Preview): string[] {
  const known =
    latestClose &&
    `The latest known close is ${figure(latestClose.close)}, of ${day(latestClose.date)}.`;
  return [at && `At this close the ratio is ${at.ratio}.`, known].filter(
    (effect) => effect !== undefined,
  );
}

/** The shares whose closes the action rests on. Those that are missing come first. */
function sharesPricedFor({ isin, announcement, awaitedCloses = [] }: ActionStatus): string[] {
  const { terms, component } = announcement ?? {};
  const isAtBidder = !component && terms?.type === "mixed-offer" && !terms.bidderPrice;
  return [...new Set([...awaitedCloses, (isAtBidder && terms.newIsin) || component || isin])];
}

export function CloseDialog({ status, date, onClose }: Props): VNode {
  const signedIn = useSignedIn();
  const shares = sharesPricedFor(status);
  const [isin, setIsin] = useState(shares[0] ?? status.isin);
  const [close, setClose] = useState("");
  const task = useTask();
  const isComplete = !amountFault(close);
  // Only a ratio can be tried at a price.
  const cumPrice = (status.method ?? "ratio") === "ratio" ? close : undefined;
  const url = isComplete ? actionAddress(status.actionId, "preview", { cumPrice }) : undefined;
  const preview = useGet<Preview>(url, {
    delayMs: TYPING_MS,
    refreshOn: changeOf(status.actionId),
  });
  const consequence = preview.data && {
    effects: [...effectsOfClose(preview.data), whatFollows(status, "cum-price")],
    irreversible: false,
    orders: [],
  };

  async function send(): Promise<void> {
    await write(address("market-data/closes"), JSON.stringify({ isin, date, close }));
    signedIn.confirm("The close is recorded.");
    onClose();
  }

  return (
    <ConfirmDialog
      title="Give the close"
      subject={`${companyOf(status)} · ${day(date)}`}
      verb="Send the close"
      isReady={consequence !== undefined}
      task={task}
      onConfirm={send}
      onClose={onClose}
    >
      {shares.some((share) => share !== status.isin) && (
        <Select
          label="Share"
          value={isin}
          options={shares.map((share) => [share, share] as const)}
          onChange={setIsin}
        />
      )}
      <AmountField
        label={`Official close, in ${status.announcement?.currency}`}
        required
        value={close}
        onChange={setClose}
      />
      <ConsequenceNote
        consequence={consequence}
        error={preview.error}
        isComplete={isComplete}
        onRetry={preview.reload}
      />
    </ConfirmDialog>
  );
}

const TABLES = {
  series: "Series (CSV, TSV or a workbook)",
  positions: "Positions, if any",
  dividends: "Dividends, if any",
};
const DECIMALS = Object.entries({
  "": "As the file shows",
  point: "Point: 10.45",
  comma: "Comma: 10,45",
});
const DATE_ORDERS = Object.entries({
  "": "As the file shows",
  dmy: "Day first",
  mdy: "Month first",
});

function formOf(files: Readonly<Record<string, File | undefined>>, mapping: string): FormData {
  const form = new FormData();
  for (const [table, file] of Object.entries(files)) if (file) form.append(table, file);
  if (mapping.trim() !== "") form.append("columns", mapping);
  return form;
}

export function SeriesDialog({ status, date, onClose }: Props): VNode {
  const signedIn = useSignedIn();
  const [files, setFiles] = useState<Record<string, File | undefined>>({});
  const [mapping, setMapping] = useState("");
  const [decimal, setDecimal] = useState("");
  const [dateOrder, setDateOrder] = useState("");
  const task = useTask();
  const query = { only: status.isin, market: status.market, date, decimal, dateOrder };
  const form = useMemo(
    () => files.series && formOf(files, mapping),
    [files, mapping, decimal, dateOrder],
  );
  const dryRun = useAnswer(form, (signal) =>
    ask<InputReceipt>(
      address("market-data/snapshots", { ...query, dryRun: true }),
      form ?? "",
      signal,
    ),
  );
  const consequence = dryRun.data && {
    effects: [
      `Records ${counted(dryRun.data.records, "series", "series")} of ${counted(dryRun.data.shares, "share")}.`,
      status.waitingFor.includes("settlement-prices")
        ? "Variation margin is then computed."
        : whatFollows(status, "series"),
    ],
    irreversible: false,
    orders: [],
  };

  async function send(): Promise<void> {
    await write(address("market-data/snapshots", query), form);
    signedIn.confirm("The series are recorded.");
    onClose();
  }

  return (
    <ConfirmDialog
      title="Give the series"
      subject={`${companyOf(status)} · ${day(date)}`}
      verb="Send the series"
      isReady={consequence !== undefined}
      task={task}
      onConfirm={send}
      onClose={onClose}
    >
      {Object.entries(TABLES).map(([table, label]) => (
        <FileField
          key={table}
          label={label}
          onChange={(file) => setFiles({ ...files, [table]: file })}
        />
      ))}
      <MappingField draft={dryRun.error?.columns} onUse={setMapping} />
      <div class="field-grid">
        <Select label="Decimal mark" value={decimal} options={DECIMALS} onChange={setDecimal} />
        <Select label="Dates" value={dateOrder} options={DATE_ORDERS} onChange={setDateOrder} />
      </div>
      <Warnings warnings={dryRun.data?.warnings ?? []} />
      <ConsequenceNote
        consequence={consequence}
        error={dryRun.error}
        isComplete={!!form}
        onRetry={dryRun.reload}
      />
    </ConfirmDialog>
  );
}
