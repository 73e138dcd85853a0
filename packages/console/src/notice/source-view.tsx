import type { Reading } from "@exdate/schemas";
import { counted, sentence } from "@exdate/schemas/words";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Fault } from "../api/client.ts";
import { lineOfWarning } from "./warning-line.ts";

/** A notice has about a hundred lines. A file dropped by mistake may have a million. */
const MAX_LINES = 2000;

/** The codes and amounts that were read, to be marked where the source has them. */
function wordsRead(reading: Reading | undefined): ReadonlySet<string> {
  if (!reading) return new Set();
  const { notice, isin } = reading.data;
  if (reading.kind !== "announced") return new Set([notice, isin]);
  const { replaces = notice, terms, contracts = {} } = reading.data;
  return new Set([
    notice,
    replaces,
    isin,
    ...Object.values(terms).flatMap((value) =>
      Array.isArray(value) ? value.flatMap(({ isin, shares }) => [isin, shares]) : value,
    ),
    ...Object.values(contracts).flat(),
  ]);
}

function marked(line: string, words: ReadonlySet<string>): ComponentChildren {
  return line
    .split(/(\w(?:[\w./]*\w)?)/)
    .map((part) => (words.has(part) ? <mark>{part}</mark> : part));
}

interface Props {
  readonly text: string;
  readonly reading?: Reading;
  readonly faults: readonly Fault[];
  readonly warnings: readonly string[];
}

export function SourceView({ text, reading, faults, warnings }: Props): VNode {
  const frame = useRef<HTMLElement>(null);
  const lines = text.trimEnd().split(/\r\n|\r|\n/);
  const words = wordsRead(reading);
  const remarks = [
    ...faults.map(({ line, message }) => ({ line, message, tone: "danger" })),
    ...warnings.map((message) => ({
      line: lineOfWarning(message, lines.slice(0, MAX_LINES)),
      message,
      tone: "warning",
    })),
  ];

  useLayoutEffect(() => {
    const first = frame.current?.querySelector<HTMLElement>("li.danger, li.warning");
    if (first) frame.current?.scrollTo(0, first.offsetTop - 120);
  }, [text, remarks.length]);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so a keyboard must reach it
    <section ref={frame} class="source" aria-label="Text of the source" tabIndex={0}>
      <ol>
        {lines.slice(0, MAX_LINES).map((line, index) => {
          const own = remarks.filter((remark) => remark.line === index + 1);
          return (
            <li class={own[0]?.tone ?? (line.trim() === "" ? "blank" : undefined)}>
              {marked(line, words)}
              {own.map(({ message }) => (
                <strong key={message}>{sentence(message)}</strong>
              ))}
            </li>
          );
        })}
      </ol>
      {lines.length > MAX_LINES && (
        <p class="empty">And {counted(lines.length - MAX_LINES, "more line")}.</p>
      )}
    </section>
  );
}
