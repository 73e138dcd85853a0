import { type DraftDoubt, VERSION_1_TERMS } from "@exdate/schemas";
import { has, within } from "./grammar/phrase.ts";
import { type Sentence, sentencesIn } from "./grammar/sentences.ts";
import type { Spelling } from "./grammar/words.ts";
import { required, type Sections } from "./sections.ts";
import { type ActionKind, kindsDescribedIn, kindsNamedIn } from "./terms/action-kind.ts";
import type { TermsReading } from "./terms/read-terms.ts";
import { isSame } from "./text/figures.ts";
import { lineAt, quote, refuse, slice } from "./text/passage.ts";

const KNOWN =
  "It knows rights issues, special dividends, bonus issues, splits, capital returns, share mergers and demergers";
/** In a title, these say that the amount in the details is not the whole story. */
const QUALIFIERS =
  "net|tax|half|instalment|installment|instalments|installments|tranche|tranches|optional|choice";

/**
 * The kinds of action that a notice may be. The title names one. If we do not know the title, the
 * details show it. Where that leaves several, only a formula can decide.
 */
export function kindsOf(
  title: readonly Sentence[],
  sections: Sections,
  spelling: Spelling,
): ActionKind[] {
  const named = kindsNamedIn(title);
  if (named.length > 0) return named;
  const described = kindsDescribedIn(sentencesIn(required(sections, "details"), spelling));
  return described.length > 0
    ? described
    : VERSION_1_TERMS.map(({ shape }) => ({ type: shape.type.value }));
}

/** A title's words need not be known. It must not contradict the terms, or add to them. */
export function weighTitle(
  title: readonly Sentence[],
  sections: Sections,
  { terms, isConfirmed, doubts }: TermsReading,
  kinds: number,
): { doubt?: DraftDoubt; otherSecurity?: string } | undefined {
  const { action } = sections;
  const pieces = title.flatMap((sentence) => sentence.pieces).flatMap(within);
  const security = pieces.find(({ key }) => key === "SECURITY");
  if (action && security) return { otherSecurity: quote(slice(action, security.at, security.end)) };
  const [words, line] = [
    action ? quote(action) : "what the details describe",
    action && lineAt(action),
  ];
  const isTwoActions = kindsNamedIn(title).some(
    (kind, _, all) => all.length > 1 && !/dividend|return/.test(kind.type),
  );
  if (isTwoActions)
    refuse(`${words} names two actions, and exdate has no terms for both together`, line);
  if (kinds > 1 && !isConfirmed)
    refuse(`${words} is not a corporate action that exdate can adjust for. ${KNOWN}`, line);

  const figures = Object.values(terms).filter((value) => /^\d/.test(value ?? ""));
  const isStray = pieces.some(
    ({ key, figure }) =>
      figure &&
      key !== "BULK" &&
      !figures.some((value) => isSame(value ?? "0", figure.value)) &&
      pieces.some((piece) => piece.figure?.unit === "money" || has(piece, "RATIO|PROPORTION")),
  );
  if (isStray && doubts.length === 0)
    return { doubt: { field: "terms", message: `${words} disagrees with the details`, line } };
  const isQualified = pieces.some(
    (piece) =>
      has(piece, QUALIFIERS) ||
      (has(piece, "kind|specie") && terms.type !== "demerger") ||
      (piece.key === "cash" && terms.type === "share-merger"),
  );
  if (isQualified && !isConfirmed)
    return {
      doubt: {
        field: "terms",
        message: `cannot tell what the title ${words} means for the terms`,
        line,
      },
    };
  return undefined;
}
