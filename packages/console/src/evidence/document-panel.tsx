import type { ActionStatus, Reading } from "@exdate/schemas";
import { counted } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { actionAddress } from "../api/client.ts";
import type { DocumentOnFile } from "../api/contract.ts";
import { useGet } from "../api/use-answer.ts";
import { SourceView } from "../notice/source-view.tsx";
import { DownloadButton } from "../parts/download-button.tsx";
import { Empty, Loaded, Note } from "../parts/feedback.tsx";
import { Select } from "../parts/fields.tsx";
import { Panel } from "../parts/panel.tsx";
import { moment, zoneOf } from "../text/time.ts";

const keyOf = ({ sourceId, notice, sha256 }: DocumentOnFile): string =>
  `${sourceId ?? notice} ${sha256}`;

/** Why a document is not simply the one that the terms were read from. */
function standingOf({ sourceId }: DocumentOnFile, { sources }: ActionStatus): string | undefined {
  const standing = sources.find(({ id }) => id === sourceId)?.standing ?? "withdrawal";
  return standing === "current" ? undefined : standing.replace("-", " ");
}

function titleOf(document: DocumentOnFile, status: ActionStatus): string {
  const standing = standingOf(document, status);
  const { notice, name, by } = document;
  return `${notice}${standing ? ` (${standing})` : ""}: ${name ?? `from ${by ?? "a feed"}`}`;
}

/** It is shown as plain text, so that nothing in it can act as a part of this page. */
function Document({ document, status }: { document: DocumentOnFile; status: ActionStatus }): VNode {
  const { notice, sourceId, sha256, name, size, by, receivedAt, typed } = document;
  const addressOf = (part: string): string =>
    actionAddress(status.actionId, `sources/${encodeURIComponent(notice)}/${part}`, { sha256 });
  const text = useGet<{ text: string }>(addressOf("text"));
  const data = status.sources.find(({ id }) => id === sourceId)?.announcement;
  const reading: Reading | undefined = data && { kind: "announced", data };
  const standing = standingOf(document, status);
  return (
    <>
      <div class="provenance">
        <p>
          <strong>{name ?? notice}</strong> from {by ?? "an unnamed sender"},{" "}
          {moment(receivedAt, zoneOf(status.market))}
          <small class="code">
            {counted(size, "byte")} · SHA-256 {sha256}
          </small>
        </p>
        <DownloadButton url={addressOf("document")} text="Original" of={notice} />
      </div>
      {typed && (
        <Note tone="warning">
          The terms were typed or corrected by hand. Check each of them against this document.
        </Note>
      )}
      {standing && standing !== "withdrawal" && (
        <Note tone="warning">This source is {standing}, so the terms may not be its own.</Note>
      )}
      {text.error?.status === 422 ? (
        <Empty>This file cannot be shown as text. Download the original to read it.</Empty>
      ) : (
        <Loaded answer={text}>
          {(answer) => (
            <SourceView text={answer.text} reading={reading} faults={[]} warnings={[]} />
          )}
        </Loaded>
      )}
    </>
  );
}

export function DocumentPanel(props: {
  documents: readonly DocumentOnFile[];
  status: ActionStatus;
}): VNode {
  const { documents, status } = props;
  const [chosen, choose] = useState<string>();
  const isWithdrawal = status.proposal?.kind === "withdrawal";
  const usual = (isWithdrawal && documents.find(({ sourceId }) => !sourceId)) || documents[0];
  const shown = documents.find((each) => keyOf(each) === chosen) ?? usual;
  const options = documents.map((each) => [keyOf(each), titleOf(each, status)] as const);
  const tools = shown && documents.length > 1 && (
    <Select label="Show" value={keyOf(shown)} options={options} onChange={choose} />
  );
  return (
    <Panel title="Document" tools={tools}>
      {shown ? (
        <Document key={keyOf(shown)} document={shown} status={status} />
      ) : (
        <Empty>The terms came as data, with no document. Check them against their source.</Empty>
      )}
    </Panel>
  );
}
