import type { AdjustedSeries } from "@exdate/schemas";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { actionAddress } from "../api/client.ts";
import type { ActionDetail, Results, SeriesPage } from "../api/contract.ts";
import { changeOfResults, useGet } from "../api/use-answer.ts";
import { DownloadButton } from "../parts/download-button.tsx";
import { Badge, Empty, Loaded } from "../parts/feedback.tsx";
import { Select } from "../parts/fields.tsx";
import { Pager, usePlace } from "../parts/paging.tsx";
import { Panel } from "../parts/panel.tsx";
import { amountColumn, type Column, Table, textColumn } from "../parts/table.tsx";
import { useSignedIn } from "../state/signed-in.ts";
import { deliveredBy } from "../text/deliverable.ts";
import { figure } from "../text/figures.ts";
import { spelledOut } from "../text/words.ts";
import { StandingNote, useResultsChoice } from "./results-choice.tsx";
import { fairValueColumns, isValued } from "./valuation.tsx";

const RIGHTS = Object.entries({ "": "All", call: "Calls", put: "Puts" });

function ifOther(now: string | undefined, was: string): string | undefined {
  return now === was ? undefined : now;
}

function columnsOf(rows: readonly AdjustedSeries[]): Column<AdjustedSeries>[] {
  return [
    { title: "Contract", kind: "code", cell: ({ contract }) => contract },
    textColumn("New contract", rows, (one) => ifOther(one.after.contract, one.contract), "code"),
    { title: "Expiry", cell: ({ expiry }) => expiry },
    textColumn("New expiry", rows, ({ expiry, after }) => ifOther(after.expiry, expiry)),
    {
      title: "Type",
      cell: ({ right, kind, strikeCollision }) => (
        <>
          {spelledOut(right ?? kind)}{" "}
          {strikeCollision && <Badge tone="warning" text="Shares its new strike" />}
        </>
      ),
    },
    amountColumn("Strike", rows, ({ before }) => before.strike),
    amountColumn("New strike", rows, ({ after }) => after.strike, "result"),
    amountColumn("Lot size", rows, ({ before }) => before.lotSize),
    amountColumn("New lot size", rows, ({ after }) => after.lotSize, "result"),
    textColumn("O-class", rows, ({ after }) => after.remainder?.contract, "code"),
    amountColumn("Its lot size", rows, ({ after }) => after.remainder?.lotSize, "result"),
    amountColumn("Positions ×", rows, ({ after }) => ifOther(after.contractsFactor, "1"), "result"),
    textColumn("Delivers", rows, ({ after }) => deliveredBy(after), "prose"),
    amountColumn("First day’s strike", rows, ({ firstDay }) => firstDay?.strike),
    amountColumn("First day’s cash", rows, ({ firstDay }) => firstDay?.cash),
    amountColumn("Own ratio", rows, ({ ratio }) => ratio),
    amountColumn("Settlement", rows, ({ before }) => before.settlementPrice),
    amountColumn("Reference price", rows, ({ after }) => after.referencePrice, "result"),
    amountColumn("Equalisation", rows, ({ equalisationPayment }) => equalisationPayment, "result"),
  ];
}

function Rows({
  actionId,
  version,
  results,
}: {
  actionId: string;
  version: string;
  results: Results;
}): VNode {
  const [filters, setFilters] = useState({ contract: "", expiry: "", right: "" });
  const [query, moveTo] = usePlace({ ...filters, version });
  const page = useGet<SeriesPage>(actionAddress(actionId, "series", { ...query, ifAny: true }), {
    refreshOn: changeOfResults(actionId, version),
  });
  const chosen = results.contracts.filter(
    ({ contract }) => filters.contract === "" || filters.contract === contract,
  );
  const columnsFor = results.method === "fair-value" ? fairValueColumns : columnsOf;
  const expiries = [...new Set(chosen.flatMap((each) => each.expiries))].sort();
  return (
    <>
      <div class="filters">
        <Select
          label="Contract"
          value={filters.contract}
          options={[
            ["", "All"],
            ...results.contracts.map(
              ({ contract, seriesCount }) =>
                [contract, `${contract} (${figure(`${seriesCount}`)})`] as const,
            ),
          ]}
          onChange={(contract) => setFilters({ contract, expiry: "", right: "" })}
        />
        <Select
          label="Expiry"
          value={filters.expiry}
          options={[["", "All"], ...expiries.map((expiry) => [expiry, expiry] as const)]}
          onChange={(expiry) => setFilters({ ...filters, expiry })}
        />
        <Select
          label="Right"
          value={filters.right}
          options={RIGHTS}
          onChange={(right) => setFilters({ ...filters, right })}
        />
        <Pager page={page.latest} onMove={moveTo} />
      </div>
      <Loaded answer={page} keepsLatest>
        {({ items }) =>
          items.length > 0 ? (
            <Table label="Series" columns={columnsFor(items)} rows={items} />
          ) : (
            <Empty>No series matches.</Empty>
          )
        }
      </Loaded>
    </>
  );
}

function Dividends({ dividends }: Pick<Results, "dividends">): VNode {
  const columns: Column<Results["dividends"][number]>[] = [
    { title: "Ex-date", cell: ({ exDate }) => exDate },
    amountColumn("Dividend", dividends, ({ before }) => before),
    amountColumn("Counts as", dividends, ({ after }) => after, "result"),
  ];
  return (
    <div class="narrow">
      <Panel title="Ordinary dividends, as dividend futures count them">
        <Table label="Dividends" columns={columns} rows={dividends} />
      </Panel>
    </div>
  );
}

export function SeriesTable({ detail }: { detail: ActionDetail }): VNode {
  const { actionId, announcement, state } = detail.status;
  const [computed, choice] = useResultsChoice(detail);
  const mayPreview = useSignedIn().isStaff && announcement && state !== "withdrawn";
  const version = computed ?? (mayPreview ? "indicative" : undefined);
  const results = useGet<Results>(
    version && actionAddress(actionId, "results", { version, ifAny: true }),
    {
      refreshOn: changeOfResults(actionId, version),
    },
  );
  const tools = (
    <>
      {choice}
      {results.data?.standing === "published" && (
        <DownloadButton
          url={actionAddress(actionId, "final-notice.csv", { version })}
          text="CSV"
          of="the series"
        />
      )}
    </>
  );
  const isOffer = isValued(detail.status);
  const heading = isOffer ? "Fair values" : "Before and after";
  const title = results.data
    ? `${heading}, ${results.data.ratio ? `at a ratio of ${results.data.ratio}, ` : ""}in ${results.data.currency}`
    : heading;
  return (
    <>
      <Panel title={title} tools={tools}>
        {version === undefined || results.error?.status === 404 ? (
          <Empty>
            {state === "withdrawn" ? "Withdrawn: no series is adjusted." : "No results yet."}{" "}
            {mayPreview &&
              (isOffer
                ? results.error?.message
                : "Indicative ones appear once the share’s series and a close are known.")}
          </Empty>
        ) : (
          <Loaded answer={results}>
            {(data) => (
              <>
                <StandingNote results={data} detail={detail} />
                <Rows key={version} actionId={actionId} version={version} results={data} />
              </>
            )}
          </Loaded>
        )}
      </Panel>
      {!isOffer && results.data?.dividends[0] && <Dividends dividends={results.data.dividends} />}
    </>
  );
}
