import type { Isin, TermsOf } from "@exdate/schemas";
import { sentencesIn } from "../grammar/sentences.ts";
import { isQualifier } from "../grammar/vocabulary.ts";
import { kindsNamedIn } from "../terms/action-kind.ts";
import { join, lineAt, quote, refuse } from "../text/passage.ts";
import { checkFiguresAmong } from "./figures.ts";
import type { Source } from "./source.ts";

const CHANGE = "(?:change (?:of|in) (?:the )?|new )?";
const WHAT = "(?:(?:company )?name|ISIN(?: code)?|symbol|ticker)";
const TITLE = new RegExp(`^(?:${CHANGE}${WHAT}(?: changes?)?(?:,| and| &|/)? ?){1,3}\\.?$`, "i");

export function isIsinChange({ title }: Pick<Source, "title">): boolean {
  return /\bISIN\b/i.test(title) && TITLE.test(title);
}

/** A new ISIN, where the notice speaks of nothing else that happens to the share. */
export function isinChangeIn(source: Source, newIsin: Isin | undefined): TermsOf<"isin-change"> {
  const { details, body, spelling } = source;
  if (newIsin === undefined) refuse("it does not give the new ISIN");
  const other = sentencesIn(details, spelling).find(
    (sentence) =>
      kindsNamedIn([sentence]).length > 0 ||
      sentence.pieces.some(({ key }) => key === "SECURITY" || isQualifier(key)),
  );
  if (other) refuse(`${quote(other.text)} speaks of more than the ISIN`, other.line);
  const all = join([body.details, body.adjustments]);
  const changed = /\b(?:multiplied|divided)\b/i.exec(all.text);
  if (changed) refuse("its adjustments change more than the ISIN", lineAt(all, changed.index));
  checkFiguresAmong([], all, spelling.mark);
  return { type: "isin-change", newIsin };
}
