import { Exact } from "@exdate/domain";
import type { Amount, Terms } from "@exdate/schemas";
import type { Figure } from "./figures.ts";
import { quote, refuse } from "./passage.ts";

/** So many shares received for so many held. */
export interface ShareRatio {
  readonly received: Amount;
  readonly held: Amount;
}

const EXTRA = "additional|extra|further|more|bonus|free";
const EXTRA_BEFORE = new RegExp(`\\b(?:${EXTRA}|another) $`, "i");
const EXTRA_AFTER = new RegExp(
  `^\\)?(?: (?!for\\b|per\\b|shares?\\b)[^ ,;]{1,30}){0,2} (?:${EXTRA})\\b`,
  "i",
);
const ON_TOP =
  /\b(?:in addition|on top of|additionally|free of charge|keeps?|retains?|added)\b|\ba (?:bonus|free) share\b/i;
const HOLDING_BEFORE = /\b(?:hold|own|have|with|(?:holding|total) of) $/i;
const REPLACING_BEFORE =
  /\b(?:into|becomes?|(?:exchanged|swapped) for|replaced (?:by|with)|(?:rises?|grows?|increases?d?) to) $/i;
const IN_ALL =
  /\b(?:in (?:total|all)|altogether|instead of|in (?:place of|exchange for)|including the)\b/i;

/**
 * A split counts the shares held afterwards; a bonus or rights issue counts those that are added. A
 * notice may word either the other way, so this gives the count that the action needs.
 */
export function countedFor(
  type: Terms["type"],
  ratio: ShareRatio,
  received: readonly Figure[],
  all: readonly Figure[],
): ShareRatio {
  const [first] = [...received, ...all];
  if (!first || type === "share-merger" || type === "demerger") return ratio;
  const unclear = (): never =>
    refuse(
      `cannot tell whether ${quote(first.context)} counts the added shares or all those held afterwards`,
      first.line,
    );
  const said = (words: RegExp): boolean =>
    all.some(({ before, after }) => words.test(before) || words.test(after));
  const isCalledExtra = received.some(
    ({ before, after }) => EXTRA_BEFORE.test(before) || EXTRA_AFTER.test(after),
  );
  const isCalledNew = received.some(({ after }) => /^\)? new\b/i.test(after));
  const isReplacing = received.some(({ before }) => REPLACING_BEFORE.test(before));
  const isTotal =
    isReplacing || said(IN_ALL) || received.some(({ before }) => HOLDING_BEFORE.test(before));

  if (type === "bonus-issue" || type === "rights-issue") {
    if (!isTotal || (isCalledExtra && !isReplacing)) return ratio;
    // Rights too are "exchanged for" new shares, which are added all the same.
    if (type === "rights-issue" && (isCalledNew || isCalledExtra)) return ratio;
    const added = new Exact(ratio.received).minus(ratio.held);
    const isClear =
      type === "bonus-issue" && !isCalledExtra && (isReplacing || !isCalledNew) && added.gt(0);
    return isClear ? { ...ratio, received: added.toFixed() } : unclear();
  }
  if (!isCalledExtra) return type === "split" && !isTotal && said(ON_TOP) ? unclear() : ratio;
  if (isReplacing || said(IN_ALL)) unclear();
  return { ...ratio, received: new Exact(ratio.received).plus(ratio.held).toFixed() };
}
