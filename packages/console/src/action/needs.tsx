import type { DecisionKind, Hold, Proposal } from "@exdate/schemas";
import { listed, sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ActionDetail } from "../api/contract.ts";
import { DecisionDialog } from "../decisions/decision-dialog.tsx";
import { decisionTitle } from "../decisions/decision-words.ts";
import { CloseDialog, SeriesDialog } from "../decisions/market-data-dialogs.tsx";
import { ValuationDialog } from "../decisions/valuation-dialog.tsx";
import { Differences } from "../parts/table.tsx";
import { actionLink } from "../state/route.ts";
import { useSignedIn } from "../state/signed-in.ts";
import { ATTENTION } from "../text/words.ts";
import { isValued } from "./valuation.tsx";

type Step = DecisionKind | "give-close" | "give-series" | "give-rates" | "give-history";

interface Offer {
  readonly step: Step;
  readonly title: string;
  readonly refusal?: string;
}

/** The checks that other rates, or another history, may put right. */
const OF_RATES = ["missing-rates", "valuation-unit"];
const OF_HISTORY = ["missing-volatility", "price-history"];

function valuationOffers({ holds, priceHistory }: ActionDetail["status"]): Offer[] {
  const isHeldBy = (checks: string[]): boolean =>
    holds.some(({ check = "" }) => checks.includes(check));
  const offers: Offer[] = [];
  if (isHeldBy(OF_RATES)) offers.push({ step: "give-rates", title: "Give the rates" });
  if (isHeldBy(OF_HISTORY) || priceHistory?.missing[0])
    offers.push({ step: "give-history", title: "Give the history" });
  return offers;
}

/** What this person could do, the usual thing first. */
function offersOf({ status, decisions }: ActionDetail): Offer[] {
  const { waitingFor, holds } = status;
  const doubtsData = holds.some(({ code }) =>
    ["price-jump", "correction-undone", "cannot-compute"].includes(code),
  );
  const inputs = valuationOffers(status);
  if (waitingFor.includes("cum-price") || (doubtsData && !isValued(status)))
    inputs.push({ step: "give-close", title: "Give the close" });
  if (waitingFor.includes("series") || waitingFor.includes("settlement-prices") || doubtsData) {
    inputs.push({ step: "give-series", title: "Give the series" });
  }
  const decided = decisions.map(({ kind, refusal }) => ({
    step: kind,
    title: decisionTitle(kind, status),
    refusal,
  }));
  const lacksData = doubtsData || holds.some(({ code }) => code === "incomplete");
  return holds.length > 0 && !lacksData ? [...decided, ...inputs] : [...inputs, ...decided];
}

function HoldReason({ hold, proposal }: { hold: Hold; proposal?: Proposal }): VNode {
  const change = hold.code === "change-proposed" ? proposal : undefined;
  const titles =
    hold.code === "conflicting-sources" ? (["One source", "The other"] as const) : undefined;
  return (
    <div>
      <p>
        <strong>{sentence(hold.reason)}</strong>{" "}
        {hold.otherActions?.map((id, index, all) => (
          <a key={id} href={actionLink(id)}>
            Open {all.length > 1 ? `other action ${index + 1}` : "the other action"}
          </a>
        ))}
      </p>
      {change?.by && <p>Proposed by {change.by}.</p>}
      <Differences differences={change?.differences ?? hold.differences ?? []} titles={titles} />
      <p class="next-step">{sentence(hold.nextStep)}</p>
    </div>
  );
}

function Situation({ detail }: { detail: ActionDetail }): VNode {
  const { status, summary, nextStep } = detail;
  const { attention } = summary;
  const awaited = summary.waitingFor.map(({ inWords }) => inWords);
  const hasOwnReason = attention && (attention.kind === "late" || status.holds.length === 0);
  const isIdle = !attention && status.holds.length === 0;
  return (
    <div class="situation">
      {hasOwnReason && (
        <div>
          <p>
            <strong>{sentence(attention.reason)}</strong>
          </p>
          {status.holds.length === 0 && (
            <p class="next-step">{sentence(nextStep ?? attention.nextStep)}</p>
          )}
        </div>
      )}
      {status.holds.map((hold) => (
        <HoldReason key={hold.reason} hold={hold} proposal={status.proposal} />
      ))}
      {isIdle && (
        <p>{awaited.length > 0 ? `It waits for ${listed(awaited)}.` : "Nothing is awaited."}</p>
      )}
    </div>
  );
}

function StepDialog({
  step,
  detail,
  onClose,
}: {
  step: Step;
  detail: ActionDetail;
  onClose(): void;
}): VNode | null {
  // An input is for the day that was awaited when the dialog opened, whatever the action does
  // meanwhile.
  const [status] = useState(detail.status);
  if (step === "give-rates" || step === "give-history") {
    const table = step === "give-rates" ? "rates" : "history";
    return <ValuationDialog table={table} status={status} onClose={onClose} />;
  }
  if (step !== "give-close" && step !== "give-series")
    return <DecisionDialog kind={step} detail={detail} onClose={onClose} />;
  if (!status.announcement) return null;
  const { lastCumDate, cumPriceDate = lastCumDate, effectiveDate } = status.announcement;
  if (step === "give-close")
    return <CloseDialog status={status} date={cumPriceDate} onClose={onClose} />;
  const date = status.waitingFor.includes("settlement-prices") ? effectiveDate : lastCumDate;
  return <SeriesDialog status={status} date={date} onClose={onClose} />;
}

/** Why the action stands where it does, and the buttons that move it. */
export function Needs({ detail }: { detail: ActionDetail }): VNode | null {
  const { mayWrite } = useSignedIn();
  const [step, setStep] = useState<Step>();
  const { attention, state } = detail.summary;
  const offers = mayWrite ? offersOf(detail) : [];
  if (state === "withdrawn" && !step) return null;
  return (
    <section
      class={`needs ${attention ? ATTENTION[attention.kind].tone : "neutral"}`}
      aria-label="What happens next"
    >
      <Situation detail={detail} />
      <div class="offers">
        <div class="tools">
          {offers.map((offer, index) => (
            <button
              key={offer.step}
              type="button"
              class={attention && index === 0 ? "primary" : undefined}
              disabled={offer.refusal !== undefined}
              onClick={() => setStep(offer.step)}
            >
              {offer.title}
            </button>
          ))}
        </div>
        {[...new Set(offers.flatMap(({ refusal }) => refusal ?? []))].map((refusal) => (
          <small key={refusal}>{sentence(refusal)}</small>
        ))}
      </div>
      {step && <StepDialog step={step} detail={detail} onClose={() => setStep(undefined)} />}
    </section>
  );
}
