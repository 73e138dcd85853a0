import type { ActionStatus } from "@exdate/schemas";
import { counted } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { address, ask, write } from "../api/client.ts";
import type { InputReceipt } from "../api/contract.ts";
import { useAnswer } from "../api/use-answer.ts";
import { useTask } from "../api/use-task.ts";
import { ConfirmDialog } from "../parts/dialog.tsx";
import { Warnings } from "../parts/feedback.tsx";
import { FileField, TextField } from "../parts/fields.tsx";
import { useSignedIn } from "../state/signed-in.ts";
import { day } from "../text/time.ts";
import { companyOf } from "../text/words.ts";
import { ConsequenceNote } from "./consequence.tsx";
import { MappingField } from "./mapping-field.tsx";

const TABLES = {
  rates: { label: "Or a curve: term and rate", record: "rate" },
  history: { label: "Date, series, settlement price and the share’s close", record: "past price" },
};
const PERCENT = /^-?\d{1,3}(\.\d{1,9})?$/;

interface Props {
  readonly table: keyof typeof TABLES;
  readonly status: ActionStatus;
  onClose(): void;
}

/** Gives an offer its interest rates, or the past prices that imply its volatilities. */
export function ValuationDialog({ table, status, onClose }: Props): VNode {
  const signedIn = useSignedIn();
  const [chosen, setChosen] = useState<File>();
  const [rate, setRate] = useState("");
  const [mapping, setMapping] = useState("");
  const task = useTask();
  const date = table === "rates" ? status.announcement?.lastCumDate : undefined;
  const path = `market-data/${table}`;
  const query = { isin: status.isin, date };
  const form = useMemo(() => {
    const flat = PERCENT.test(rate) ? new File([`days,rate\n0,${rate}\n`], "rate.csv") : undefined;
    const file = chosen ?? flat;
    if (file === undefined) return undefined;
    const body = new FormData();
    body.append(table, file);
    if (mapping.trim() !== "") body.append("columns", mapping);
    return body;
  }, [chosen, rate, mapping]);
  const dryRun = useAnswer(form, (signal) =>
    ask<InputReceipt>(address(path, { ...query, dryRun: true }), form ?? "", signal),
  );
  const consequence = dryRun.data && {
    effects: [
      `Records ${counted(dryRun.data.records, TABLES[table].record)}.`,
      status.state === "finalNoticePublished"
        ? "If that changes the results, a next version is proposed for approval."
        : "After the cut-off, the fair values are computed and, unless they are held or need approval, published.",
    ],
    irreversible: false,
    orders: [],
  };

  async function send(): Promise<void> {
    await write(address(path, query), form);
    signedIn.confirm(table === "rates" ? "The rates are recorded." : "The history is recorded.");
    onClose();
  }

  return (
    <ConfirmDialog
      title={`Give the ${table}`}
      subject={[companyOf(status), date && day(date)].filter(Boolean).join(" · ")}
      verb={`Send the ${table}`}
      isReady={consequence !== undefined}
      task={task}
      onConfirm={send}
      onClose={onClose}
    >
      {table === "rates" && chosen === undefined && (
        <TextField
          label="One rate, in percent a year, such as 2.5"
          maxLength={14}
          value={rate}
          onChange={setRate}
        />
      )}
      <FileField label={TABLES[table].label} onChange={setChosen} />
      <MappingField draft={dryRun.error?.columns} onUse={setMapping} />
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
