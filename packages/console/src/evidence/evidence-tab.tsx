import type { ActionStatus, Arrival } from "@exdate/schemas";
import { sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { actionAddress } from "../api/client.ts";
import type { ActionDetail, Evidence } from "../api/contract.ts";
import { type Answer, changeOf, useGet } from "../api/use-answer.ts";
import { announcementFacts } from "../parts/announcement-facts.ts";
import { DownloadButton } from "../parts/download-button.tsx";
import { Loaded, Warnings } from "../parts/feedback.tsx";
import { type Fact, Facts, Panel } from "../parts/panel.tsx";
import { Differences } from "../parts/table.tsx";
import { actionLink, linkTo } from "../state/route.ts";
import { figure } from "../text/figures.ts";
import { day, moment, zoneOf } from "../text/time.ts";
import { spelledOut } from "../text/words.ts";
import { ChecksPanel, tallyOf } from "./checks-panel.tsx";
import { DocumentPanel } from "./document-panel.tsx";
import { PaymentsPanel, totalOf } from "./payments-panel.tsx";

function useEvidence(actionId: string): Answer<Evidence> {
  return useGet(actionAddress(actionId, "evidence"), { refreshOn: changeOf(actionId) });
}

function sent({ at, by }: Pick<Arrival, "at" | "by">, { market }: ActionStatus): VNode {
  return (
    <small>
      From {by ?? "an unnamed sender"}, {moment(at, zoneOf(market))}
    </small>
  );
}

function cumPriceFact({ results }: Evidence, status: ActionStatus): Fact {
  if (results?.cumPrice === undefined) return ["Cum price", undefined];
  const { cumPrice, close, checks } = results;
  const otherwise = "Not the feed’s close: from a correction, or from the day’s earlier action";
  return [
    "Cum price",
    <>
      <strong>{figure(cumPrice)}</strong> {close && `on ${day(close.date)}`}
      {close ? sent(close, status) : checks && <small>{otherwise}</small>}
    </>,
  ];
}

function TermsPanel({ detail: { status, summary } }: { detail: ActionDetail }): VNode {
  const { announcement, schedule, sources, proposal } = status;
  const current = sources.filter(({ standing }) => standing === "current");
  const stated = announcement ?? current.findLast((each) => each.announcement)?.announcement;
  const senders = current.map(({ id, notice, receivedAt: at, by }) => (
    <div key={id}>
      <span class="code">{notice}</span>
      {sent({ at, by }, status)}
    </div>
  ));
  const warnings = current.flatMap((source) => source.announcement?.warnings ?? []);
  return (
    <Panel title="Terms">
      <Warnings warnings={[...new Set(warnings)]} />
      <Differences differences={proposal?.differences ?? []} titles={["In force", "Proposed"]} />
      <Facts
        facts={[
          ["Event", summary.termsInWords && <strong>{sentence(summary.termsInWords)}</strong>],
          ["Share", [summary.company, status.isin].filter(Boolean).join(", ")],
          [senders.length > 1 ? "Sources" : "Source", senders.length > 0 && senders],
          ...(stated ? announcementFacts(stated, schedule) : []),
          [
            "Checked",
            announcement && "The terms are whole, and the dates fit the market’s calendar",
          ],
        ]}
      />
    </Panel>
  );
}

function ResultsPanel({
  evidence,
  status,
}: {
  evidence: Evidence;
  status: ActionStatus;
}): VNode | null {
  if (evidence.results === undefined) return null;
  const { standing, version, method, ratio, seriesCount, previousClose, snapshot } =
    evidence.results;
  const url = actionAddress(status.actionId, "final-notice.pdf", { version });
  const pdf = <DownloadButton url={url} text="PDF" of={`version ${version}`} />;
  const series = (
    <>
      <a href={actionLink(status.actionId, "series")}>{figure(`${seriesCount}`)} adjusted</a>
      {snapshot && sent(snapshot, status)}
    </>
  );
  return (
    <Panel
      title={standing === "published" ? `Published as version ${version}` : "Results to approve"}
      tools={<a href={linkTo(["audit"], { isin: status.isin })}>The share’s audit trail</a>}
    >
      <Facts
        facts={[
          cumPriceFact(evidence, status),
          [
            "Previous close",
            previousClose && `${figure(previousClose.close)} on ${day(previousClose.date)}`,
          ],
          ratio ? ["Ratio", <strong>{ratio}</strong>] : ["Method", method && spelledOut(method)],
          ["Series", series],
          ["Final Notice", standing === "published" && pdf],
        ]}
      />
    </Panel>
  );
}

/** The document beside the terms, and all else that an approver answers for. */
export function EvidenceTab({ detail }: { detail: ActionDetail }): VNode {
  const { status, decisions, hasUnapprovedResults } = detail;
  const awaitsApproval = decisions.some(({ kind }) => kind === "approve");
  return (
    <Loaded answer={useEvidence(status.actionId)}>
      {(evidence) => (
        <div class="columns review evidence">
          <DocumentPanel documents={evidence.documents} status={status} />
          <div class="stack">
            <ResultsPanel evidence={evidence} status={status} />
            <TermsPanel detail={detail} />
            {evidence.results?.checks && <ChecksPanel checks={evidence.results.checks} />}
            {awaitsApproval && evidence.payments && (
              <PaymentsPanel
                actionId={status.actionId}
                payments={evidence.payments}
                hasLines={hasUnapprovedResults}
              />
            )}
          </div>
        </div>
      )}
    </Loaded>
  );
}

/** For the dialog of an approval: the figures that are about to be signed for. */
export function EvidenceInBrief({ status }: { status: ActionStatus }): VNode | null {
  const evidence = useEvidence(status.actionId).data;
  if (evidence === undefined) return null;
  const { results, payments = [] } = evidence;
  const isOfResults = results?.standing === "unapproved";
  const ofResults: Fact[] = [
    cumPriceFact(evidence, status),
    ["Checks", results?.checks && tallyOf(results.checks)],
  ];
  const totals = payments.map((due) => <p key={due.kind}>{totalOf(due)}</p>);
  if (!isOfResults && totals.length === 0) return null;
  return (
    <div class="evidence brief">
      <Facts
        facts={[...(isOfResults ? ofResults : []), ["Payments", totals.length > 0 && totals]]}
      />
    </div>
  );
}
