import type { VNode } from "preact";
import type { Connection } from "../api/contract.ts";
import { Badge } from "../parts/feedback.tsx";
import { Panel } from "../parts/panel.tsx";
import type { Label } from "../text/words.ts";

const NAMES: Record<Connection["name"], string> = {
  orders: "Orders",
  closes: "Closes",
  series: "Series",
  positions: "Positions",
  inbox: "Inbox",
  outbox: "Outbox",
  alerts: "Alerts",
  mail: "E-mail",
  slack: "Slack",
  teams: "Teams",
  webhook: "Webhook",
};

const STATES: Record<Connection["state"], Label> = {
  connected: { text: "Waiting", tone: "info" },
  missing: { text: "Not connected", tone: "warning" },
  failing: { text: "Failing", tone: "danger" },
};

/** Each connection that has something to say gets a row. The others are only named. */
export function Connections({ connections }: { connections: readonly Connection[] }): VNode {
  const quiet = connections.filter(({ detail }) => !detail).map(({ name }) => NAMES[name]);
  return (
    <Panel title="Connections">
      <ul class="entries connections">
        {connections
          .filter(({ detail }) => detail)
          .map(({ name, state, detail }) => (
            <li key={name}>
              <div class="tools">
                <strong>{NAMES[name]}</strong>
                <Badge {...STATES[state]} />
              </div>
              <small>{detail}</small>
            </li>
          ))}
        {quiet.length > 0 && (
          <li>
            <small>Working: {quiet.join(", ")}.</small>
          </li>
        )}
      </ul>
    </Panel>
  );
}
