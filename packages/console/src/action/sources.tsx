import type { Source } from "@exdate/schemas";
import { sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import type { ActionDetail } from "../api/contract.ts";
import { Badge, Empty, Warnings } from "../parts/feedback.tsx";
import { Panel } from "../parts/panel.tsx";
import { Differences } from "../parts/table.tsx";
import { moment, zoneOf } from "../text/time.ts";
import { spelledOut } from "../text/words.ts";

const ORIGINS = {
  "iso-15022": "ISO 15022 message",
  "iso-20022": "ISO 20022 message",
  notice: "Notice",
};

function SourceEntry({ source, detail }: { source: Source; detail: ActionDetail }): VNode {
  const message = source.announcement ?? source.advice;
  const differences = detail.sourceDifferences.find(
    ({ sourceId }) => sourceId === source.id,
  )?.differences;
  return (
    <li>
      <div class="tools">
        <strong class="code">{source.notice}</strong>
        <Badge
          text={spelledOut(source.standing)}
          tone={source.standing === "current" ? "info" : "neutral"}
        />
      </div>
      <small>
        {ORIGINS[message?.source ?? "notice"]}, received{" "}
        {moment(source.receivedAt, zoneOf(detail.status.market))}
        {source.by && ` from ${source.by}`}
        {message?.replaces && `. Replaces ${message.replaces}`}
      </small>
      {source.advice && <p>{sentence(source.advice.detail)}</p>}
      <Warnings warnings={message?.warnings ?? []} />
      {source.announcement && differences?.length === 0 && (
        <p>It agrees with the leading source.</p>
      )}
      <Differences differences={differences ?? []} titles={["Leading source", "This source"]} />
    </li>
  );
}

export function Sources({ detail }: { detail: ActionDetail }): VNode {
  const { sources, market } = detail.status;
  return (
    <div class="columns even">
      <Panel title="Sources">
        <ul class="entries">
          {sources.toReversed().map((source) => (
            <SourceEntry key={source.id} source={source} detail={detail} />
          ))}
        </ul>
      </Panel>
      <Panel title="Revisions">
        {detail.revisions.length === 0 && <Empty>No announcement has passed its checks.</Empty>}
        <ul class="entries">
          {detail.revisions.toReversed().map(({ revision, notice, at, differences }) => (
            <li key={revision}>
              <p>
                <strong>Revision {revision}</strong> · <span class="code">{notice}</span>
              </p>
              <small>{moment(at, zoneOf(market))}</small>
              {revision > 1 && differences.length === 0 && (
                <p>No term, date or contract changed.</p>
              )}
              <Differences differences={differences} />
            </li>
          ))}
        </ul>
      </Panel>
    </div>
  );
}
