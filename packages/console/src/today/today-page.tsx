import { sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import type { ActionSummary, Today } from "../api/contract.ts";
import type { Answer } from "../api/use-answer.ts";
import { Badge, Empty, Loaded } from "../parts/feedback.tsx";
import { Panel } from "../parts/panel.tsx";
import { actionLink, linkTo, useTitle } from "../state/route.ts";
import { useNow, useSignedIn } from "../state/signed-in.ts";
import { figure } from "../text/figures.ts";
import { day } from "../text/time.ts";
import { ATTENTION, companyOf, entriesOf, STATES } from "../text/words.ts";
import { ActionTable } from "./action-table.tsx";
import { OpenAlerts } from "./alerts.tsx";
import { Calendar } from "./calendar.tsx";
import { Connections } from "./connections.tsx";
import { byUrgency, verdictOf } from "./verdict.ts";

/** Today is a glance. The whole list is a page of its own. */
const UPCOMING_ROWS = 25;

function VerdictBanner({ today }: { today: Today }): VNode {
  const { tone, headline, details } = verdictOf(today, useNow(), useSignedIn().isStaff);
  return (
    <div class={`verdict ${tone}`}>
      <h1 aria-live="polite">{headline}</h1>
      {details.length > 0 && (
        <ul>
          {details.map((detail) => (
            <li key={detail}>{detail}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

function AttentionRow({ action }: { action: ActionSummary }): VNode | null {
  const { attention, effectiveDate } = action;
  if (!attention) return null;
  return (
    <li>
      <div>
        <Badge {...ATTENTION[attention.kind]} />
      </div>
      <div>
        <a class="row-link" href={actionLink(action.actionId)}>
          {companyOf(action)}
        </a>
        <small>{effectiveDate ? `Effective ${day(effectiveDate)}` : "No effective date"}</small>
      </div>
      <div>
        <p>{sentence(attention.reason)}</p>
        <p class="next-step">{sentence(attention.nextStep)}</p>
      </div>
    </li>
  );
}

function StateCounts({ counts }: Pick<Today, "counts">): VNode {
  return (
    <nav class="state-counts" aria-label="Actions by state">
      {entriesOf(STATES).map(([state, { text }]) => (
        <a
          key={state}
          href={linkTo(["actions"], { state })}
          class={counts[state] === 0 ? "muted" : undefined}
        >
          <strong>{figure(`${counts[state]}`)}</strong> {text}
        </a>
      ))}
    </nav>
  );
}

function Upcoming({ today }: { today: Today }): VNode {
  const { mayWrite, now } = useSignedIn();
  const actions = byUrgency([...today.attention, ...today.upcoming], now());
  const hidden = actions.length - UPCOMING_ROWS;
  return (
    <Panel
      title="Under way"
      tools={<a href="#/actions">{hidden > 0 ? `${hidden} more` : "All actions"}</a>}
    >
      <StateCounts counts={today.counts} />
      {actions.length > 0 ? (
        <ActionTable actions={actions.slice(0, UPCOMING_ROWS)} />
      ) : (
        <Empty>No action is under way. {mayWrite && <a href="#/new">Enter a notice</a>}</Empty>
      )}
    </Panel>
  );
}

export function TodayPage({ today }: { today: Answer<Today> }): VNode {
  const { isStaff, now } = useSignedIn();
  useTitle("Today");
  return (
    <Loaded answer={today}>
      {(data) => (
        <>
          <VerdictBanner today={data} />
          <div class="columns">
            <div class="stack">
              {data.attention.length > 0 && (
                <Panel title="Needs a person">
                  <ul class="attention">
                    {byUrgency(data.attention, now()).map((action) => (
                      <AttentionRow key={action.actionId} action={action} />
                    ))}
                  </ul>
                </Panel>
              )}
              <Upcoming today={data} />
              {isStaff && <Connections connections={data.connections} />}
            </div>
            <div class="stack">
              <Calendar />
              {isStaff && <OpenAlerts count={data.openAlerts} />}
            </div>
          </div>
        </>
      )}
    </Loaded>
  );
}
