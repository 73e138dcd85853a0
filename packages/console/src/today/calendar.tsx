import type { IsoDate } from "@exdate/schemas";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { address } from "../api/client.ts";
import type { ActionSummary } from "../api/contract.ts";
import { DownloadButton } from "../parts/download-button.tsx";
import { Failure } from "../parts/feedback.tsx";
import { useGrowingList } from "../parts/paging.tsx";
import { Panel } from "../parts/panel.tsx";
import { actionLink, linkTo } from "../state/route.ts";
import { useNow } from "../state/signed-in.ts";
import { nameOfMarket } from "../text/markets.ts";
import { addDays, CLOCK_ZONE, dateIn, day, shortDay, WEEKDAYS } from "../text/time.ts";
import { ATTENTION, companyOf, STATES } from "../text/words.ts";

const WEEKS = [0, 1, 2, 3];
const WORKING_DAYS = [0, 1, 2, 3, 4];
const NAMES_A_DAY = 3;

function mondayOf(date: IsoDate): IsoDate {
  return addDays(date, -((new Date(date).getUTCDay() + 6) % 7));
}

function Day({
  date,
  today,
  actions,
}: {
  date: IsoDate;
  today: IsoDate;
  actions: readonly ActionSummary[];
}): VNode {
  const due = actions.filter(
    ({ effectiveDate, state }) => effectiveDate === date && state !== "withdrawn",
  );
  const isOnSeveral = ({ isin, market }: ActionSummary): boolean =>
    market !== undefined && due.some((other) => other.isin === isin && other.market !== market);
  const [, number, month] = shortDay(date).split(" ");
  return (
    <td
      aria-current={date === today ? "date" : undefined}
      class={date < today ? "past" : undefined}
    >
      <time dateTime={date}>{number === "1" ? `1 ${month}` : number}</time>
      {due.slice(0, NAMES_A_DAY).map((action) => {
        const { text, tone } = action.attention
          ? ATTENTION[action.attention.kind]
          : STATES[action.state];
        return (
          <a
            key={action.actionId}
            class={tone}
            href={actionLink(action.actionId)}
            title={`${companyOf(action)}: ${text}`}
          >
            {companyOf(action)}
            {isOnSeveral(action) && `, ${nameOfMarket(action.market ?? "")}`}
          </a>
        );
      })}
      {due.length > NAMES_A_DAY && (
        <a href={linkTo(["actions"], { from: date, to: date })}>{due.length - NAMES_A_DAY} more</a>
      )}
    </td>
  );
}

/** Four weeks of effective dates. No market opens at a weekend, so there is none. */
export function Calendar(): VNode {
  const today = dateIn(useNow(), CLOCK_ZONE);
  const [weeksAhead, setWeeksAhead] = useState(0);
  const from = addDays(mondayOf(today), weeksAhead * 7);
  const to = addDays(from, WEEKS.length * 7 - 3);
  const [actions, more] = useGrowingList<ActionSummary>("actions", {
    from,
    to,
    order: "earliest-first",
    limit: 1000,
  });
  const tools = (
    <>
      <button
        type="button"
        aria-label="Earlier weeks"
        onClick={() => setWeeksAhead(weeksAhead - WEEKS.length)}
      >
        ‹
      </button>
      <button
        type="button"
        aria-label="Later weeks"
        onClick={() => setWeeksAhead(weeksAhead + WEEKS.length)}
      >
        ›
      </button>
      <DownloadButton url={address("calendar.ics")} text="iCal" of="the coming actions" />
    </>
  );
  return (
    <Panel title="Effective dates" tools={tools}>
      <Failure error={actions.error} onRetry={actions.reload} />
      <table class="calendar">
        <caption>
          {shortDay(from).slice(4)} to {day(to).slice(4)}
        </caption>
        <thead>
          <tr>
            {WORKING_DAYS.map((weekday) => (
              <th key={weekday} scope="col">
                {WEEKDAYS[weekday + 1]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {WEEKS.map((week) => (
            <tr key={week}>
              {WORKING_DAYS.map((weekday) => (
                <Day
                  key={weekday}
                  date={addDays(from, week * 7 + weekday)}
                  today={today}
                  actions={actions.latest?.items ?? []}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </Panel>
  );
}
