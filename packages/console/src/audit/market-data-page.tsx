import { counted } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { address } from "../api/client.ts";
import type { MarketDataStatus, MarketInput } from "../api/contract.ts";
import { anyChange, useGet } from "../api/use-answer.ts";
import { Badge, Empty, Loaded } from "../parts/feedback.tsx";
import { Panel } from "../parts/panel.tsx";
import { type Column, Table } from "../parts/table.tsx";
import { actionLink, useTitle } from "../state/route.ts";
import { figure } from "../text/figures.ts";
import { nameOfMarket } from "../text/markets.ts";
import { day, moment, zoneOf } from "../text/time.ts";
import { companyOf, type Label } from "../text/words.ts";

/** Market data that moves no action is not on the stream of events. */
const REFRESH_MS = 10_000;

const INPUTS: Record<MarketInput["input"], string> = {
  "previous-close": "Previous close",
  close: "Close",
  "other-close": "Close of",
  series: "Series",
  positions: "Positions",
  dividends: "Dividends",
  rates: "Interest rates",
  history: "Price history",
  "settlement-prices": "Settlement prices",
};

const STATES: Record<MarketInput["state"], Label> = {
  arrived: { text: "Arrived", tone: "good" },
  missing: { text: "Missing", tone: "danger" },
  "not-due": { text: "Not due yet", tone: "neutral" },
  optional: { text: "Not sent, optional", tone: "neutral" },
};

function columnsIn(zone: string): Column<MarketInput>[] {
  return [
    { title: "Input", cell: ({ input, isin = "" }) => `${INPUTS[input]} ${isin}` },
    { title: "Status", cell: ({ state }) => <Badge {...STATES[state]} /> },
    { title: "Trading day", cell: ({ date }) => day(date) },
    {
      title: "Content",
      cell: ({ close, rows }) =>
        close ? figure(close) : rows !== undefined && counted(rows, "row"),
    },
    { title: "Received", cell: ({ at }) => at && moment(at, zone) },
    { title: "From", cell: ({ at, by }) => by ?? (at && <span class="muted">not named</span>) },
  ];
}

const missingIn = ({ inputs }: MarketDataStatus["items"][number]): number =>
  inputs.filter(({ state }) => state === "missing").length;

function ActionInputs({ item }: { item: MarketDataStatus["items"][number] }): VNode {
  const { action, inputs } = item;
  const missing = missingIn(item);
  const market = action.market && nameOfMarket(action.market);
  const title = [companyOf(action), market, action.notice].filter(Boolean).join(" · ");
  const tools = (
    <>
      {missing > 0 && <Badge text={`${missing} missing`} tone="danger" />}
      {action.effectiveDate && <span class="muted">Effective {day(action.effectiveDate)}</span>}
      <a href={actionLink(action.actionId)} aria-label={`Open the action ${title}`}>
        Open the action
      </a>
    </>
  );
  return (
    <Panel title={title} tools={tools}>
      {inputs.length === 0 ? (
        <Empty>What it needs will be known once its terms are accepted.</Empty>
      ) : (
        <div class="arrivals">
          <Table
            label={`Inputs of ${title}`}
            columns={columnsIn(zoneOf(action.market))}
            rows={inputs}
          />
        </div>
      )}
    </Panel>
  );
}

export function MarketDataPage(): VNode {
  const status = useGet<MarketDataStatus>(address("market-data"), { refreshOn: anyChange });
  useTitle("Market data");
  useEffect(() => {
    const timer = setInterval(() => document.hidden || status.reload(), REFRESH_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    <>
      <h1>Market data</h1>
      <Loaded answer={status}>
        {({ items }) =>
          items.length === 0 ? (
            <div class="panel">
              <Empty>No action is coming, so no market data is awaited.</Empty>
            </div>
          ) : (
            items
              .toSorted((a, b) => Math.sign(missingIn(b)) - Math.sign(missingIn(a)))
              .map((item) => <ActionInputs key={item.action.actionId} item={item} />)
          )
        }
      </Loaded>
    </>
  );
}
