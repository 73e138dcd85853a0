import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { address, ask, write } from "../api/client.ts";
import type { AnnouncementReceipt } from "../api/contract.ts";
import { TYPING_MS, useAnswer } from "../api/use-answer.ts";
import { useTask } from "../api/use-task.ts";
import { Empty, Failure, Loading, Note, Warnings } from "../parts/feedback.tsx";
import { Panel } from "../parts/panel.tsx";
import { Differences } from "../parts/table.tsx";
import { useDesk } from "../shell/desk.ts";
import { actionLink } from "../shell/route.ts";
import { sentence } from "../text/words.ts";
import { announcementOf, correctionsOf, type Draft, draftOf } from "./announcement-draft.ts";
import { AnnouncementForm } from "./announcement-form.tsx";
import { ReadingFacts } from "./reading-facts.tsx";
import { SourceView } from "./source-view.tsx";

/** A dropped file, or pasted text, which has no name. */
export interface Source {
  readonly bytes: Blob;
  readonly file?: string;
}

function Outlook({ receipt }: { receipt: AnnouncementReceipt }): VNode {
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

/** The source beside what was read from it. Nothing is recorded until it is submitted. */
export function Review({ source, onBack }: { source: Source; onBack(): void }): VNode {
  const desk = useDesk();
  const [draft, setDraft] = useState<Draft>();
  const task = useTask();
  const name = source.file ?? "Pasted text";
  const asRead = useAnswer(source, (signal) => readOnly(source.bytes, name, signal));
  const unread = useAnswer(asRead.error && source, (signal) =>
    ask<{ text: string }>(address("documents/text"), source.bytes, signal),
  );
  const read = asRead.data?.reading.kind === "announced" ? asRead.data.reading.data : undefined;

  const corrections = draft ? correctionsOf(read, draft) : [];
  const isByHand = draft !== undefined && (corrections.length > 0 || !read);
  const typed = isByHand ? JSON.stringify(announcementOf(read, draft)) : undefined;
  const asTyped = useAnswer(typed, (signal) => readOnly(typed ?? "", undefined, signal), {
    delayMs: TYPING_MS,
  });
  const checked = isByHand ? asTyped : asRead;
  const text = asRead.data?.sourceText ?? unread.data?.text;

  async function submit(): Promise<void> {
    const url = address("announcements", { file: typed ? undefined : source.file });
    const { actionId, reading } = await write<AnnouncementReceipt>(url, typed ?? source.bytes);
    desk.confirm(`${reading.data.notice} is recorded.`);
    location.assign(actionId ? actionLink(actionId) : "#/actions");
  }

  const back = (
    <button type="button" onClick={onBack}>
      {source.file ? "Choose another" : "Edit the text"}
    </button>
  );
  const edit = (read || asRead.error) && (
    <button type="button" onClick={() => setDraft(draft ? undefined : draftOf(read))}>
      {draft ? "Discard my changes" : read ? "Correct a field" : "Enter it by hand"}
    </button>
  );
  return (
    <div class="columns review">
      <Panel title={name} tools={back}>
        {text !== undefined && (
          <SourceView
            text={text}
            reading={asRead.data?.reading}
            faults={asRead.error?.faults ?? []}
            warnings={asRead.data?.warnings ?? []}
          />
        )}
        {text === undefined &&
          (unread.error ? <Empty>This file cannot be shown as text.</Empty> : <Loading />)}
      </Panel>
      <Panel title={asRead.error && !draft ? "It could not be read" : "What was read"} tools={edit}>
        {!draft && asRead.data && <ReadingFacts receipt={asRead.data} />}
        <div class="stack padded">
          {draft && <AnnouncementForm draft={draft} onChange={setDraft} />}
          {read && <Differences differences={corrections} titles={["Read", "Corrected"]} />}
          {draft && checked.data?.termsInWords && (
            <strong>{sentence(checked.data.termsInWords)}</strong>
          )}
          {isByHand && !typed && (
            <Note tone="neutral">
              It needs a notice number, an ISIN, an effective date and terms.
            </Note>
          )}
          {!asRead.data && !asRead.error && <Loading />}
          {checked.data && <Outlook receipt={checked.data} />}
          <Failure error={checked.error} onRetry={checked.reload} />
          <Failure error={task.error} />
          <div class="tools">
            <button
              type="button"
              class="primary"
              disabled={!checked.data || task.isRunning}
              onClick={() => task.run(submit)}
            >
              {isByHand ? "Submit as typed" : "Submit"}
            </button>
            <small>Nothing is recorded until you do.</small>
          </div>
        </div>
      </Panel>
    </div>
  );
}
