import { ALERT_TITLES } from "@exdate/schemas/alert-titles";
import { sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { address, write } from "../api/client.ts";
import type { CursorPage, DeskAlert } from "../api/contract.ts";
import type { Answer } from "../api/use-answer.ts";
import { useTask } from "../api/use-task.ts";
import { Badge, Empty, Failure, Loaded } from "../parts/feedback.tsx";
import { Checkbox } from "../parts/fields.tsx";
import { useGrowingList } from "../parts/paging.tsx";
import { Panel } from "../parts/panel.tsx";
import { actionLink, useTitle } from "../state/route.ts";
import { useSignedIn } from "../state/signed-in.ts";
import { CLOCK_ZONE, moment } from "../text/time.ts";

/** These wait for a decision. The others tell of a fault. */
const ROUTINE: readonly DeskAlert["kind"][] = ["held", "approval-awaited"];

const ALERTS_ON_TODAY = 3;

function AlertRow({ alert, onAcknowledged }: { alert: DeskAlert; onAcknowledged(): void }): VNode {
  const { mayWrite } = useSignedIn();
  const task = useTask();
  const tone = ROUTINE.includes(alert.kind) ? "warning" : "danger";
  const url = address(`alerts/${encodeURIComponent(alert.alertId)}/acknowledgement`);
  return (
    <li>
      <div class="tools">
        <Badge text={ALERT_TITLES[alert.kind]} tone={alert.open ? tone : "neutral"} />
        <small>{moment(alert.raisedAt, CLOCK_ZONE)}</small>
      </div>
      <p>{sentence(alert.message)}</p>
      <div class="tools">
        {alert.actionId && (
          <a href={actionLink(alert.actionId)}>Open {alert.isin ?? "the action"}</a>
        )}
        {alert.open && mayWrite && (
          <button type="button" onClick={() => task.run(() => write(url).then(onAcknowledged))}>
            Acknowledge
          </button>
        )}
        {!alert.open && (
          <small>
            {alert.acknowledgedBy ? `Acknowledged by ${alert.acknowledgedBy}` : "Resolved"}
          </small>
        )}
      </div>
      <Failure error={task.error} />
    </li>
  );
}

function AlertList(props: {
  alerts: Answer<CursorPage<DeskAlert>>;
  rows?: number;
  empty: string;
}): VNode {
  return (
    <Loaded answer={props.alerts} keepsLatest>
      {({ items }) =>
        items.length === 0 ? (
          <Empty>{props.empty}</Empty>
        ) : (
          <ul class="alerts">
            {items.slice(0, props.rows).map((alert) => (
              <AlertRow key={alert.alertId} alert={alert} onAcknowledged={props.alerts.reload} />
            ))}
          </ul>
        )
      }
    </Loaded>
  );
}

export function OpenAlerts({ count }: { count: number }): VNode {
  const [alerts] = useGrowingList<DeskAlert>("alerts", { open: true });
  const hidden = count - ALERTS_ON_TODAY;
  return (
    <Panel
      title="Open alerts"
      tools={<a href="#/alerts">{hidden > 0 ? `${hidden} more` : "All alerts"}</a>}
    >
      <AlertList alerts={alerts} rows={ALERTS_ON_TODAY} empty="No alert is open." />
    </Panel>
  );
}

export function AlertsPage(): VNode {
  const [openOnly, setOpenOnly] = useState(false);
  const [alerts, more] = useGrowingList<DeskAlert>("alerts", { open: openOnly || undefined });
  useTitle("Alerts");
  return (
    <>
      <h1>Alerts</h1>
      <Panel
        title="Newest first"
        tools={<Checkbox label="Open only" checked={openOnly} onChange={setOpenOnly} />}
      >
        <AlertList
          alerts={alerts}
          empty={openOnly ? "No alert is open." : "No alert has been raised."}
        />
        {more}
      </Panel>
    </>
  );
}
