import { counted } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { actionAddress } from "../api/client.ts";
import type { ActionDetail } from "../api/contract.ts";
import { announcementFacts } from "../parts/announcement-facts.ts";
import { DownloadButton } from "../parts/download-button.tsx";
import { Empty, Warnings } from "../parts/feedback.tsx";
import { Facts, Panel } from "../parts/panel.tsx";
import { Differences } from "../parts/table.tsx";
import { useSignedIn } from "../state/signed-in.ts";
import { moment, zoneOf } from "../text/time.ts";
import { outcomeOf } from "../text/words.ts";
import { History } from "./history.tsx";
import { OtherMarkets } from "./other-markets.tsx";
import { Ratio } from "./ratio.tsx";
import { useResultsChoice } from "./results-choice.tsx";
import { isValued, Offer } from "./valuation.tsx";

const FORMATS = ["pdf", "html", "csv", "json"];
const FIRST_NOTICE_FORMATS = { pdf: "PDF", html: "HTML", txt: "Text" };

function Versions({ detail }: { detail: ActionDetail }): VNode {
  const { actionId, market } = detail.status;
  return (
    <Panel title="Final Notice">
      <ul class="entries">
        {detail.versions
          .toReversed()
          .map(({ version, publishedAt, differences, ...outcome }, age) => (
            <li key={version}>
              <p>
                <strong>Version {version}</strong> {age > 0 && "(superseded)"} ·{" "}
                {outcomeOf(outcome)}
              </p>
              <small>{moment(publishedAt, zoneOf(market))}</small>
              <Differences differences={differences} />
              <div class="tools">
                {FORMATS.map((format) => (
                  <DownloadButton
                    key={format}
                    url={actionAddress(actionId, `final-notice.${format}`, { version })}
                    text={format.toUpperCase()}
                    of={`version ${version}`}
                  />
                ))}
              </div>
            </li>
          ))}
      </ul>
    </Panel>
  );
}

function Particulars({ detail }: { detail: ActionDetail }): VNode {
  const { announcement, schedule, sources } = detail.status;
  const stated = announcement ?? sources.findLast((source) => source.announcement)?.announcement;
  const warnings = sources.flatMap(
    (source) => (source.standing === "current" && source.announcement?.warnings) || [],
  );
  const resting = detail.openOrders?.reduce((sum, { count }) => sum + count, 0);
  return (
    <Panel
      title={announcement || !stated ? "Dates and contracts" : "As announced, not yet accepted"}
    >
      <Warnings warnings={[...new Set(warnings)]} />
      {stated ? (
        <Facts
          facts={[
            ...announcementFacts(stated, schedule),
            ["Resting now", resting !== undefined && counted(resting, "order")],
          ]}
        />
      ) : (
        <Empty>No {isValued(detail.status) ? "date has" : "terms have"} been announced.</Empty>
      )}
    </Panel>
  );
}

function FirstNotice({ detail }: { detail: ActionDetail }): VNode {
  return (
    <Panel title="First notice">
      <div class="stack padded">
        <small>For members, before the event. It is written from the terms above.</small>
        <div class="tools">
          {Object.entries(FIRST_NOTICE_FORMATS).map(([format, text]) => (
            <DownloadButton
              key={format}
              url={actionAddress(detail.status.actionId, `first-notice.${format}`)}
              text={text}
              of="the first notice"
            />
          ))}
        </div>
      </div>
    </Panel>
  );
}

export function Overview({ detail }: { detail: ActionDetail }): VNode {
  const { isStaff } = useSignedIn();
  const { announcement, state } = detail.status;
  const isOffer = isValued(detail.status);
  const [version] = useResultsChoice(detail);
  return (
    <div class="columns">
      <div class="stack">
        <OtherMarkets detail={detail} />
        {isOffer && <Offer detail={detail} />}
        {(!isOffer || version !== undefined) && <Ratio detail={detail} />}
        <History detail={detail} />
      </div>
      <div class="stack">
        {detail.versions.length > 0 && <Versions detail={detail} />}
        <Particulars detail={detail} />
        {isStaff && announcement && state !== "withdrawn" && <FirstNotice detail={detail} />}
      </div>
    </div>
  );
}
