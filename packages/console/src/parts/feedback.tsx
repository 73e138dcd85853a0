import { sentence } from "@exdate/schemas/words";
import type { ComponentChildren, VNode } from "preact";
import type { ApiError, Fault } from "../api/client.ts";
import type { Answer } from "../api/use-answer.ts";
import type { Label, Tone } from "../text/words.ts";

export function Badge({ text, tone }: Label): VNode {
  return <span class={`badge ${tone}`}>{text}</span>;
}

export function Note(props: { tone: Tone; isAlert?: boolean; children: ComponentChildren }): VNode {
  return (
    <div class={`note ${props.tone}`} role={props.isAlert ? "alert" : undefined}>
      {props.children}
    </div>
  );
}

export function Warnings({ warnings }: { warnings: readonly string[] }): VNode | null {
  if (warnings.length === 0) return null;
  return (
    <Note tone="warning">
      {warnings.map((warning) => (
        <p key={warning}>{sentence(warning)}</p>
      ))}
    </Note>
  );
}

export function Empty({ children }: { children: ComponentChildren }): VNode {
  return <p class="empty">{children}</p>;
}

export function Loading(): VNode {
  return (
    <p class="empty loading" role="status">
      Loading…
    </p>
  );
}

function describeFault({ file, line, field, message }: Fault): string {
  const place = [file, line && `line ${line}`, field].filter(Boolean).join(" ");
  return place ? `${place}: ${message}` : sentence(message);
}

export function Failure({ error, onRetry }: { error?: ApiError; onRetry?(): void }): VNode | null {
  if (!error) return null;
  const lines =
    error.faults.length > 0 ? error.faults.map(describeFault) : [sentence(error.message)];
  const mayPass = error.status === 0 || error.status === 429 || error.status >= 500;
  return (
    <Note tone="danger" isAlert>
      {lines.map((line) => (
        <p key={line}>{line}</p>
      ))}
      {onRetry && mayPass && (
        <button type="button" onClick={onRetry}>
          Try again
        </button>
      )}
    </Note>
  );
}

interface LoadedProps<Data> {
  readonly answer: Answer<Data>;
  /** Shows the last question's answer until the new one comes. For lists, never for a figure. */
  readonly keepsLatest?: boolean;
  children(data: Data): ComponentChildren;
}

export function Loaded<Data>({ answer, keepsLatest, children }: LoadedProps<Data>): VNode {
  const data = keepsLatest ? answer.latest : answer.data;
  return (
    <>
      <Failure error={answer.error} onRetry={answer.reload} />
      {data === undefined ? !answer.error && <Loading /> : children(data)}
    </>
  );
}
