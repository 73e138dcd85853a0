import type { WorkingStep } from "@exdate/schemas";
import { capitalised } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { actionAddress } from "../api/client.ts";
import type { ActionDetail, Preview, Results } from "../api/contract.ts";
import { changeOf, TYPING_MS, useGet } from "../api/use-answer.ts";
import { Badge, Empty, Failure, Loaded } from "../parts/feedback.tsx";
import { AmountField } from "../parts/fields.tsx";
import { Panel } from "../parts/panel.tsx";
import { useSignedIn } from "../state/signed-in.ts";
import { amountFault, figure } from "../text/figures.ts";
import { day } from "../text/time.ts";
import { outcomeOf } from "../text/words.ts";
import { Deliverables } from "./deliverables.tsx";
import { RatioPlot } from "./ratio-plot.tsx";
import { StandingNote, useResultsChoice } from "./results-choice.tsx";

const TITLES: Readonly<Record<string, string>> = { ratio: "Ratio", "fair-value": "Valuation" };

function Figure({ name, value }: { name: string; value: string }): VNode {
  return (
    <p class="key-figure">
      <small>{name}</small> {value}
    </p>
  );
}

function Working({
  steps,
  notes,
}: {
  steps: readonly WorkingStep[];
  notes: readonly string[];
}): VNode {
  return (
    <>
      {steps.length > 0 && (
        <dl class="working">
          {steps.map(({ name, formula, numbers, unrounded, rounded }) => (
            <div key={name + numbers}>
              <dt>{name}</dt>
              <dd>= {formula}</dd>
              <dd class="code">= {numbers}</dd>
              <dd class="code">
                = {unrounded}
                {rounded && (
                  <>
                    , rounded to <strong>{rounded}</strong>
                  </>
                )}
              </dd>
            </div>
          ))}
        </dl>
      )}
      {notes.length > 0 && (
        <ul class="notes">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
    </>
  );
}

function Computed({ detail, version }: { detail: ActionDetail; version: string }): VNode {
  const { actionId } = detail.status;
  // Its key has it read again when the action changes. By then it is known which results there are.
  const results = useGet<Results>(actionAddress(actionId, "results", { version, ifAny: true }));
  if (version === "indicative" && results.error?.status === 404)
    return <Empty>Indicative results appear once the share’s series are known.</Empty>;
  return (
    <Loaded answer={results}>
      {(data) => (
        <div class="stack padded">
          <StandingNote results={data} detail={detail} />
          <div class="key-figures">
            {data.ratio ? (
              <Figure name="Ratio" value={data.ratio} />
            ) : (
              <Figure name="Method" value={capitalised(outcomeOf(data))} />
            )}
            {data.cumPrice && (
              <Figure name={`Cum price, ${data.currency}`} value={figure(data.cumPrice)} />
            )}
            <Figure name="Policy" value={data.policy} />
          </div>
          <Deliverables contracts={data.contracts} />
          <Working steps={data.working} notes={data.notes} />
        </div>
      )}
    </Loaded>
  );
}

function Indicative({ detail, currency }: { detail: ActionDetail; currency: string }): VNode {
  const { actionId } = detail.status;
  const [tried, setTried] = useState("");
  const cumPrice = amountFault(tried) ? undefined : tried;
  const preview = useGet<Preview>(actionAddress(actionId, "preview", { cumPrice }), {
    refreshOn: changeOf(actionId),
    delayMs: cumPrice ? TYPING_MS : 0,
  });
  const { at, latestClose, points = [], dependsOnCumPrice } = preview.latest ?? {};
  if (!preview.latest && tried === "") return <Loaded answer={preview}>{() => null}</Loaded>;
  const isMixedOffer = detail.status.announcement?.terms.type === "mixed-offer";
  const isAtClose = latestClose && at?.cumPrice === latestClose.close;
  return (
    <div class="stack padded">
      <div class="key-figures">
        {at ? (
          <Figure name="Indicative ratio" value={at.ratio} />
        ) : (
          !preview.error && (
            <p class="muted">
              No close of {isMixedOffer ? "the bidder" : "this share"} is known yet.
            </p>
          )
        )}
        {at?.cumPrice && dependsOnCumPrice && (
          <Figure
            name={isAtClose ? `At the close of ${day(latestClose.date)}` : "At a price of"}
            value={figure(at.cumPrice)}
          />
        )}
        {(dependsOnCumPrice || tried !== "") && (
          <AmountField
            label={`Try a ${isMixedOffer ? "bidder’s" : "cum"} price, ${currency}`}
            value={tried}
            onChange={setTried}
          />
        )}
      </div>
      <Failure error={preview.error} onRetry={preview.reload} />
      {dependsOnCumPrice === false && (
        <p class="muted">This ratio does not depend on the share’s price.</p>
      )}
      {points.length > 1 && <RatioPlot points={points} at={at} currency={currency} />}
      {at && <Working steps={at.working} notes={at.note ? [at.note] : []} />}
    </div>
  );
}

export function Ratio({ detail }: { detail: ActionDetail }): VNode {
  const [version, choice] = useResultsChoice(detail);
  const { announcement, state, fingerprint, method = "ratio" } = detail.status;
  const { isStaff } = useSignedIn();
  const title = TITLES[method] ?? "Adjustment";
  if (version !== undefined) {
    return (
      <Panel title={title} tools={choice}>
        <Computed key={fingerprint} detail={detail} version={version} />
      </Panel>
    );
  }
  if (state === "withdrawn" || !announcement) {
    return (
      <Panel title={title}>
        <Empty>
          {state === "withdrawn"
            ? "Withdrawn: nothing is adjusted."
            : "There is none until terms pass their checks."}
        </Empty>
      </Panel>
    );
  }
  if (method === "deliverable" || method === "package") {
    return (
      <Panel title={title}>
        {isStaff && (state === "announced" || state === "effectiveDatePending") ? (
          <Computed key={fingerprint} detail={detail} version="indicative" />
        ) : (
          <Empty>No results yet.</Empty>
        )}
      </Panel>
    );
  }
  return (
    <Panel title="Ratio" tools={<Badge tone="info" text="Indicative, not a result" />}>
      <Indicative detail={detail} currency={announcement.currency} />
    </Panel>
  );
}
