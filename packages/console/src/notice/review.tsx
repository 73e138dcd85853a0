import { sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { address, ask, type Body, write } from "../api/client.ts";
import type { AnnouncementReceipt } from "../api/contract.ts";
import { type Answer, TYPING_MS, useAnswer } from "../api/use-answer.ts";
import { useTask } from "../api/use-task.ts";
import { Empty, Failure, Loading, Note, Warnings } from "../parts/feedback.tsx";
import { Panel } from "../parts/panel.tsx";
import { Differences } from "../parts/table.tsx";
import { actionLink } from "../state/route.ts";
import { useSignedIn } from "../state/signed-in.ts";
import { AnnouncementForm } from "./announcement-form.tsx";
import { Doubts } from "./doubts.tsx";
import { ReadingFacts } from "./reading-facts.tsx";
import { SourceView } from "./source-view.tsx";
import { useForm } from "./use-form.ts";

const PASTED = "Pasted text";

/** A dropped file, or pasted text, which has no name. */
export interface Source {
  readonly bytes: Blob;
  readonly file?: string;
}

function Concerns({ receipt }: { receipt: AnnouncementReceipt }): VNode {
  return (
    <>
      <Warnings warnings={receipt.warnings} />
      {receipt.concerns.length > 0 && (
        <Note tone="warning">
          <strong>If you submit it, it will be held.</strong>
          {receipt.concerns.map((concern) => (
            <p key={concern}>{sentence(concern)}</p>
          ))}
        </Note>
      )}
    </>
  );
}

function readOnly(
  body: Blob | string,
  file: string | undefined,
  signal: AbortSignal,
): Promise<AnnouncementReceipt> {
  return ask(address("announcements", { dryRun: true, file }), body, signal);
}

/** Terms that were typed from a document go with it, so that an approver can compare the two. */
function bodyOf(typed: string | undefined, source: Source | undefined): Body | undefined {
  if (typed === undefined || source === undefined) return typed ?? source?.bytes;
  const form = new FormData();
  form.set("announcement", new Blob([typed]), "as-typed.json");
  form.set("original", source.bytes, source.file ?? "pasted.txt");
  return form;
}

function SourcePanel({
  source,
  asRead,
  onBack,
}: {
  source: Source;
  asRead: Answer<AnnouncementReceipt>;
  onBack(): void;
}): VNode {
  const unread = useAnswer(asRead.error && source, (signal) =>
    ask<{ text: string }>(address("documents/text"), source.bytes, signal),
  );
  const text = asRead.data?.sourceText ?? unread.data?.text;
  const back = (
    <button type="button" onClick={onBack}>
      {source.file ? "Choose another" : "Edit the text"}
    </button>
  );
  return (
    <Panel title={source.file ?? PASTED} tools={back}>
      {text !== undefined && (
        <SourceView
          text={text}
          reading={asRead.data?.reading}
          faults={asRead.error?.draft?.doubts ?? asRead.error?.faults ?? []}
          warnings={asRead.data?.warnings ?? []}
        />
      )}
      {text === undefined &&
        (unread.error ? <Empty>This file cannot be shown as text.</Empty> : <Loading />)}
    </Panel>
  );
}

/**
 * The source beside what was read from it, or an empty form. Nothing is recorded until it is
 * submitted.
 */
export function Review({ source, onBack }: { source?: Source; onBack(): void }): VNode {
  const signedIn = useSignedIn();
  const task = useTask();
  const asRead = useAnswer(source, (signal) =>
    readOnly(source?.bytes ?? "", source?.file ?? PASTED, signal),
  );
  const form = useForm(asRead, source === undefined);
  const { values, typed, isByHand } = form;
  const asTyped = useAnswer(typed, (signal) => readOnly(typed ?? "", undefined, signal), {
    delayMs: TYPING_MS,
  });
  const checked = isByHand ? asTyped : asRead;

  // The same body again is a retry, so it is made only when the terms change.
  const body = useMemo(() => bodyOf(typed, source), [typed, source]);

  async function submit(): Promise<void> {
    const url = address("announcements", { file: typed ? undefined : source?.file });
    const { actionId, reading } = await write<AnnouncementReceipt>(url, body);
    signedIn.confirm(`${reading.data.notice} is recorded.`);
    location.assign(actionId ? actionLink(actionId) : "#/actions");
  }

  const title = !source
    ? "Terms by hand"
    : asRead.error?.draft
      ? "What could be read"
      : asRead.error
        ? "It could not be read"
        : "What was read";
  const toggle = source ? form.toggle : { label: "Paste a notice instead", act: onBack };
  const tools = toggle && (
    <button type="button" onClick={toggle.act}>
      {toggle.label}
    </button>
  );
  return (
    <div class={source ? "columns review" : "intake"}>
      {source && <SourcePanel source={source} asRead={asRead} onBack={onBack} />}
      <Panel title={title} tools={tools}>
        {!values && asRead.data && <ReadingFacts receipt={asRead.data} />}
        <div class="stack padded">
          {values && <Doubts doubts={form.doubts} open={form.open} onChange={form.settle} />}
          {values && (
            <AnnouncementForm
              values={values}
              doubtful={form.open.flatMap(({ field }) => field ?? [])}
              onChange={form.change}
            />
          )}
          <Differences differences={form.corrections} titles={["Read", "Corrected"]} />
          {values && checked.data?.termsInWords && (
            <strong>{sentence(checked.data.termsInWords)}</strong>
          )}
          {isByHand && !typed && (
            <Note tone="neutral">
              It needs a notice number, an ISIN, an effective date and terms.
            </Note>
          )}
          {source && !asRead.data && !asRead.error && <Loading />}
          {checked.data && <Concerns receipt={checked.data} />}
          <Failure error={checked.error} onRetry={checked.reload} />
          <Failure error={task.error} />
          <div class="tools">
            <button
              type="button"
              class="primary"
              disabled={!checked.data || form.open.length > 0 || task.isRunning}
              onClick={() => task.run(submit)}
            >
              {isByHand ? "Submit as typed" : "Submit"}
            </button>
            <small>
              {form.open.length > 0
                ? "Tick each doubt first."
                : "Nothing is recorded until you do."}
            </small>
          </div>
        </div>
      </Panel>
    </div>
  );
}
