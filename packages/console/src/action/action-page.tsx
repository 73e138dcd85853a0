import { sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { actionAddress } from "../api/client.ts";
import type { ActionDetail } from "../api/contract.ts";
import { changeOf, useGet } from "../api/use-answer.ts";
import { EvidenceTab } from "../evidence/evidence-tab.tsx";
import { Loaded } from "../parts/feedback.tsx";
import { NoOrdersNote } from "../parts/no-orders-note.tsx";
import { actionLink, useTitle } from "../state/route.ts";
import { useSignedIn } from "../state/signed-in.ts";
import { figure } from "../text/figures.ts";
import { companyOf } from "../text/words.ts";
import { StateBadges } from "../today/action-table.tsx";
import { CancelledOrders } from "./cancelled-orders.tsx";
import { Lifecycle } from "./lifecycle.tsx";
import { Needs } from "./needs.tsx";
import { Overview } from "./overview.tsx";
import { Payments } from "./payments.tsx";
import { Positions } from "./positions.tsx";
import { Rulebook } from "./rulebook.tsx";
import { SeriesTable } from "./series-table.tsx";
import { Sources } from "./sources.tsx";

const OVERVIEW = { path: "overview", title: "Overview", View: Overview, count: () => 0 };
const EVIDENCE = { path: "evidence", title: "Evidence", View: EvidenceTab, count: () => 0 };

const TABS: readonly {
  path: string;
  title: string;
  View(props: { detail: ActionDetail }): VNode;
  count(detail: ActionDetail): number;
}[] = [
  OVERVIEW,
  EVIDENCE,
  {
    path: "series",
    title: "Series",
    View: SeriesTable,
    count: ({ versions }) => versions.at(-1)?.seriesCount ?? 0,
  },
  {
    path: "orders",
    title: "Cancelled orders",
    View: CancelledOrders,
    count: (detail) => detail.cancelledOrders,
  },
  { path: "positions", title: "Positions", View: Positions, count: () => 0 },
  { path: "payments", title: "Payments", View: Payments, count: () => 0 },
  {
    path: "sources",
    title: "Sources",
    View: Sources,
    count: ({ status }) => status.sources.length,
  },
  { path: "rulebook", title: "Rulebook", View: Rulebook, count: () => 0 },
];

function Action({ detail, tab }: { detail: ActionDetail; tab?: string }): VNode {
  const { summary } = detail;
  const { isStaff } = useSignedIn();
  const tabs = TABS.filter((each) => isStaff || each !== EVIDENCE);
  // Whoever can approve lands on the evidence. The tab then stays, whatever the action does.
  const [first] = useState(
    detail.decisions.some(({ kind, refusal }) => kind === "approve" && !refusal)
      ? EVIDENCE
      : OVERVIEW,
  );
  const shown = tabs.find(({ path }) => path === tab) ?? first;
  return (
    <>
      <div class="action-heading">
        <div class="tools">
          <h1>{companyOf(summary)}</h1>
          <StateBadges action={summary} />
        </div>
        <p>{summary.termsInWords && sentence(summary.termsInWords)}</p>
        <p class="muted code">
          {[summary.notice, summary.isin, summary.market].filter(Boolean).join(" · ")}
        </p>
      </div>
      <Lifecycle detail={detail} />
      <Needs detail={detail} />
      {summary.state !== "withdrawn" && <NoOrdersNote />}
      <nav class="tabs" aria-label="Parts of the action">
        {tabs.map(({ path, title, count }) => (
          <a
            key={path}
            href={actionLink(summary.actionId, path)}
            aria-current={path === shown.path ? "page" : undefined}
          >
            {title} {count(detail) > 0 && <span class="count">{figure(`${count(detail)}`)}</span>}
          </a>
        ))}
      </nav>
      <shown.View detail={detail} />
    </>
  );
}

export function ActionPage({ actionId, tab }: { actionId: string; tab?: string }): VNode {
  const detail = useGet<ActionDetail>(actionAddress(actionId), {
    // An action's id begins with its share's ISIN, and the page shows the share's other markets too.
    refreshOn: (change) =>
      changeOf(actionId)(change) ||
      (change.type === "action-changed" && actionId.startsWith(change.isin)),
  });
  useTitle(detail.data ? companyOf(detail.data.summary) : "Action");
  return (
    <>
      {!detail.data && <h1 class={detail.error ? undefined : "unseen"}>Action</h1>}
      <Loaded answer={detail}>{(data) => <Action detail={data} tab={tab} />}</Loaded>
    </>
  );
}
