import { type Letterhead, REHEARSAL_MARK } from "../final-notice/letterhead.ts";
import type { Block, Fact, Outline } from "../final-notice/outline.ts";
import { wrapped } from "../final-notice/phrases.ts";

const WIDTH = 88;
const LABEL_WIDTH = 24;

function factText([label, value]: Fact): string {
  const lines = wrapped(value, WIDTH - LABEL_WIDTH).split("\n");
  return label.padEnd(LABEL_WIDTH) + lines.join(`\n${" ".repeat(LABEL_WIDTH)}`);
}

function blockText(block: Block): string {
  if (block.kind === "facts") return block.facts.map(factText).join("\n");
  if (block.kind === "paragraph") return wrapped(block.text, WIDTH);
  throw new Error(`a first notice has no ${block.kind}`);
}

export function textOf(outline: Outline, { issuer, isRehearsal }: Letterhead = {}): string {
  const parts = [
    isRehearsal && REHEARSAL_MARK,
    issuer && [issuer.name, issuer.contact].filter(Boolean).join("\n"),
    [outline.reference, outline.title, outline.subtitle].join("\n"),
    outline.headline.map(factText).join("\n"),
    wrapped(outline.introduction, WIDTH),
    ...outline.sections.flatMap(({ heading, blocks }) => [
      `${heading}\n${"-".repeat(heading.length)}`,
      ...blocks.map(blockText),
    ]),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
