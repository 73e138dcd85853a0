import {
  type Block,
  runsOf,
  type Section,
  type Table,
  wrapped,
} from "@exdate/formats/final-notice";
import { renderFacts, renderTable } from "./table.ts";

const WIDTH = 100;
const GUTTER = "    ";

/**
 * A section of a Final Notice for the terminal. Each table stops after `mostLines`, and says so.
 */
export function sectionText(
  { heading, blocks }: Pick<Section, "heading" | "blocks">,
  mostLines = Infinity,
): string {
  return [
    heading.toUpperCase(),
    blocks.map((block) => blockText(block, mostLines)).join("\n\n"),
  ].join("\n");
}

function blockText(block: Block, mostLines: number): string {
  switch (block.kind) {
    case "paragraph":
      return wrapped(block.text, WIDTH);
    case "list":
      return renderFacts(block.items.map((item) => ["-", wrapped(item, WIDTH - 3)]));
    case "facts": {
      const indent = Math.max(...block.facts.map(([label]) => label.length)) + 2;
      return renderFacts(
        block.facts.map(([label, value]) => [label, wrapped(value, WIDTH - indent)]),
      );
    }
    case "table":
      return tableText(block, mostLines);
  }
}

function tableText({ caption, columns, rows, across = 1 }: Table, mostLines: number): string {
  const shown = rows.slice(0, mostLines * across);
  const runs = runsOf(shown, across).map((run) => renderTable(columns, run).split("\n"));
  // Each run's second line is its rule, which is as wide as the run.
  const lineAcross = (line: number): string =>
    runs.map((run) => (run[line] ?? "").padEnd(run[1]?.length ?? 0)).join(GUTTER);
  const lines = (runs[0] ?? []).map((_, line) => lineAcross(line).trimEnd());
  const more =
    shown.length < rows.length
      ? [`and ${rows.length - shown.length} more rows; --all shows them`]
      : [];
  return [...(caption ? [caption] : []), ...lines, ...more].join("\n");
}
