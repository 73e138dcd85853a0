import type { ActionStatus, DecisionKind } from "@exdate/schemas";
import { fieldInWords } from "@exdate/schemas/field-names";
import { holdsReleased, releasableNames } from "@exdate/schemas/holds";
import { capitalised, sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { actionAddress, get } from "../api/client.ts";
import type { ActionDetail, DecisionRequest } from "../api/contract.ts";
import { useAnswer } from "../api/use-answer.ts";
import { Loaded } from "../parts/feedback.tsx";
import { AmountField, Checkbox } from "../parts/fields.tsx";
import { type MemoDraft, MemoFields, memoDetailsOf } from "../parts/memo-fields.tsx";
import { type TermsDraft, TermsFields, termsOf } from "../parts/terms-fields.tsx";
import { amountFault } from "../text/figures.ts";
import { goesByMemo } from "../text/markets.ts";
import { moment, zoneOf } from "../text/time.ts";
import { spelledOut } from "../text/words.ts";

type Particular<Request> = Request extends unknown
  ? Omit<Request, "reason" | "fingerprint">
  : never;

/** What a decision says beyond its reason. */
export type Particulars = Particular<DecisionRequest>;

interface Props {
  readonly detail: ActionDetail;
  /** Undefined while the fields are incomplete. */
  onChange(particulars: Particulars | undefined): void;
}

function useReport(onChange: Props["onChange"], particulars: Particulars | undefined): void {
  useLayoutEffect(() => onChange(particulars), [JSON.stringify(particulars)]);
}

function NoFields({ particulars, onChange }: Props & { particulars: Particulars }): null {
  useReport(onChange, particulars);
  return null;
}

/**
 * What one source says on the points in dispute. Differences are stated against the leading source,
 * which has none.
 */
function contestedValues(
  { status, sourceDifferences }: ActionDetail,
  id: string,
): [field: string, value?: string][] {
  const all = sourceDifferences.flatMap(({ differences }) => differences);
  const own = sourceDifferences.find(({ sourceId }) => sourceId === id)?.differences ?? [];
  const values = new Map(all.map(({ field, was }) => [field, was]));
  for (const { field, now } of own) values.set(field, now);
  // A source that is only silent on a point disputes nothing, and the hold leaves such points out.
  const disputed = status.holds
    .flatMap(({ differences = [] }) => differences)
    .map(({ field }) => field);
  return [...values].filter(([field]) => disputed.length === 0 || disputed.includes(field));
}

function SourceChoice({ detail, onChange }: Props): VNode {
  const { sources, market } = detail.status;
  return (
    <fieldset class="stack">
      <legend>The source that is right</legend>
      {sources.map(({ id, notice, receivedAt, standing }) => (
        <div key={id}>
          <label class="choice">
            <input
              type="radio"
              name="source"
              onChange={() => onChange({ kind: "choose-source", source: id })}
            />
            <strong class="code">{notice}</strong>
            <small>
              {spelledOut(standing)}, received {moment(receivedAt, zoneOf(market))}
            </small>
          </label>
          {contestedValues(detail, id).map(([field, value]) => (
            <p key={field} class="contested">
              {capitalised(fieldInWords(field))}: <mark>{value ?? "not given"}</mark>
            </p>
          ))}
        </div>
      ))}
    </fieldset>
  );
}

/** Nothing is ticked at first, so that no hold is accepted unseen along with another. */
function HoldChoice({ detail, onChange }: Props): VNode {
  const { holds } = detail.status;
  const [chosen, setChosen] = useState<string[]>([]);
  useReport(onChange, chosen.length > 0 ? { kind: "release", holds: chosen } : undefined);
  return (
    <fieldset class="stack">
      <legend>The holds that you accept</legend>
      {releasableNames(holds).map((name) => (
        <Checkbox
          key={name}
          label={holdsReleased(holds, [name])
            .map(({ reason }) => sentence(reason))
            .join(" ")}
          checked={chosen.includes(name)}
          onChange={(isTicked) =>
            setChosen(isTicked ? [...chosen, name] : chosen.filter((each) => each !== name))
          }
        />
      ))}
    </fieldset>
  );
}

function OrderChoice({ detail, onChange }: Props): VNode {
  const { actionId, holds } = detail.status;
  const ids = [actionId, ...(holds.find(({ code }) => code === "same-day")?.otherActions ?? [])];
  const [order, setOrder] = useState(ids);
  const actions = useAnswer(actionId, (signal) =>
    Promise.all(ids.map((id) => get<ActionDetail>(actionAddress(id), signal))),
  );
  useReport(onChange, actions.data && { kind: "order", actions: order });
  return (
    <Loaded answer={actions}>
      {(all) => (
        <ol class="ordering" aria-label="First to last">
          {order.map((id, place) => {
            const { notice, termsInWords } = all[ids.indexOf(id)]?.summary ?? {};
            return (
              <li key={id}>
                <span>
                  <strong class="code">{notice}</strong> {termsInWords}
                </span>
                <button
                  type="button"
                  aria-label={`Move ${notice} earlier`}
                  aria-disabled={place === 0}
                  onClick={() =>
                    setOrder(order.toSpliced(place, 1).toSpliced(Math.max(0, place - 1), 0, id))
                  }
                >
                  Earlier
                </button>
              </li>
            );
          })}
        </ol>
      )}
    </Loaded>
  );
}

function termsInForce({ announcement, sources }: ActionStatus): TermsDraft {
  const stated = announcement ?? sources.findLast((source) => source.announcement)?.announcement;
  return stated?.terms ?? { type: "special-dividend" };
}

function Correction({ detail, onChange }: Props): VNode {
  const [cumPrice, setCumPrice] = useState("");
  const [draft, setDraft] = useState<TermsDraft>();
  const terms = draft && termsOf(draft);
  const [memo, setMemo] = useState<MemoDraft>({});
  const typed = memoDetailsOf(memo);
  const details = Object.values(typed).some(Boolean) ? typed : undefined;
  const isComplete = (cumPrice ? !amountFault(cumPrice) : (draft ?? details)) && (!draft || terms);
  useReport(
    onChange,
    isComplete ? { kind: "correct", cumPrice: cumPrice || undefined, terms, details } : undefined,
  );
  return (
    <>
      {goesByMemo(detail.status.market) ? (
        <>
          <p class="muted">Give only what the memo adds or changes.</p>
          <MemoFields draft={memo} onChange={setMemo} />
        </>
      ) : (
        <AmountField
          label="Cum price"
          hint="Leave it empty to keep the close."
          value={cumPrice}
          onChange={setCumPrice}
        />
      )}
      <Checkbox
        label="Change the terms"
        checked={draft !== undefined}
        onChange={(checked) => setDraft(checked ? termsInForce(detail.status) : undefined)}
      />
      {draft && <TermsFields draft={draft} onChange={setDraft} />}
    </>
  );
}

function OrdinaryDividend({ onChange }: Props): VNode {
  const [amount, setAmount] = useState("");
  useReport(
    onChange,
    amountFault(amount, { mayBeZero: true })
      ? undefined
      : { kind: "declare-ordinary-dividend", amount },
  );
  const hint = "The one that goes ex on the same day. 0 declares that there is none.";
  return (
    <AmountField
      label="Ordinary dividend per share"
      hint={hint}
      mayBeZero
      value={amount}
      onChange={setAmount}
    />
  );
}

function Retry({ onChange }: Props): VNode {
  const [evenAfterOpen, setEvenAfterOpen] = useState(false);
  useReport(onChange, { kind: "retry-purge", evenAfterOpen });
  const label = "Even if trading has opened, when valid new orders would go too";
  return <Checkbox label={label} checked={evenAfterOpen} onChange={setEvenAfterOpen} />;
}

export function DecisionFields({ kind, ...props }: Props & { kind: DecisionKind }): VNode {
  switch (kind) {
    case "approve":
    case "reject":
    case "withdraw":
    case "confirm-purge":
      return <NoFields particulars={{ kind }} {...props} />;
    case "release":
      return releasableNames(props.detail.status.holds).length > 1 ? (
        <HoldChoice {...props} />
      ) : (
        <NoFields particulars={{ kind }} {...props} />
      );
    case "choose-source":
      return <SourceChoice {...props} />;
    case "order":
      return <OrderChoice {...props} />;
    case "correct":
      return <Correction {...props} />;
    case "declare-ordinary-dividend":
      return <OrdinaryDividend {...props} />;
    case "retry-purge":
      return <Retry {...props} />;
  }
}
