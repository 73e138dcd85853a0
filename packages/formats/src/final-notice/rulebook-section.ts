import { rulebookOf } from "@exdate/domain";
import type { FinalNotice } from "@exdate/schemas";
import { type Fact, paragraph, type Section } from "./outline.ts";

const MARKS =
  "A rule is published if it reproduces the exchange's own figures, stated if a source says so, " +
  "and assumed if neither.";

/** Each rule behind the figures, with how well it is sourced. */
export function rulebookSection(notice: FinalNotice): Section | undefined {
  const rulebook = rulebookOf(notice);
  if (rulebook === undefined) return undefined;
  const { name, exchange, from, rules } = rulebook;
  const facts = rules.map(
    ({ rule, value, mark, source }): Fact => [
      rule,
      `${value} (${mark}${source ? `: ${source}` : ""})`,
    ],
  );
  const which = `These are the rules of ${exchange}${from ? ` from ${from}` : ""}, named ${name}.`;
  return {
    id: "rulebook",
    heading: "The rulebook",
    blocks: [paragraph(`${which} ${MARKS}`), { kind: "facts", facts }],
  };
}
