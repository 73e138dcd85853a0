import type { Amount, Terms } from "@exdate/schemas";
import { type Figure, isSame } from "./figures.ts";
import { type Passage, quote, refuse } from "./passage.ts";
import { countedFor, type ShareRatio } from "./share-count.ts";

type Side = keyof ShareRatio;

/** The words from a count up to "shares". The company's name has been replaced by "§". */
const SHARES =
  /^\)?((?: (?!for\b|per\b|of\b|into\b|at\b|and\b)[^ ,;]{1,30}){0,5}?) (?:shares?|stocks?)\b/i;
const FOR = /^[- ]{1,2}for[- ]{1,2}(?:every |each )?$/i;
const EVERY =
  /\b(?:every|each|per|holders? of|holding(?: of)?)(?: (?:block|lot|multiple|group) of)? $/i;
const GETS =
  /\b(?:receive|into|purchase|subscribe(?: for| to)?|buy|acquire|becomes?|offer(?:s|ing)?|get|to) $/i;
const EACH_SHARE =
  /\b(?:each|every|for an?|(?<!¤,? (?:in cash |gross )?)per) (?!new\b)(?:[^ ,.;]{1,30} ){0,3}?share\b/i;
const EACH_SHARE_GETS =
  /\b(?:each|every) (?:existing |old |ordinary |§ ){0,2}share(?: held)? (?:will )?(?:receives?|gets?|carr(?:y|ies)|gives?|confers?|(?:is|be) (?:granted|allotted)|entitles? (?:its|the) holder to) $/i;
const A_SHARE = /\ba (?:single (?:new )?|new |bonus |free )(?:[^ ,.;]{1,30} ){0,2}?share\b/i;

/**
 * Reads "3 new shares for every 10 held" in its many wordings, and says which figures that took.
 */
export function shareRatioIn(
  details: Passage,
  figures: readonly Figure[],
  type: Terms["type"],
): { ratio?: ShareRatio; used: readonly Figure[] } {
  const sides: Record<Side, Figure[]> = { received: [], held: [] };
  const used: Figure[] = [];
  // "1:4" is written both ways round, so it can only confirm what the words say.
  const pairs = figures.flatMap((figure, index) => {
    const next = figures[index + 1];
    return next && /^ ?: ?$/.test(figure.after) ? [[figure, next] as const] : [];
  });
  const paired = new Set(pairs.flat());
  figures.forEach((figure, index) => {
    if (figure.unit !== "none" || paired.has(figure)) return;
    const previous = figures[index - 1];
    const isRepeat =
      previous !== undefined && isRepeatOf(previous, figure) && used.at(-1) === previous;
    if (
      isRepeat ||
      isOneRightAShare(figure) ||
      (previous && isOneRightAShare(previous) && isOne(figure))
    ) {
      used.push(figure);
      return;
    }
    const next = figures[index + 1];
    const after = next && isRepeatOf(figure, next) ? next.after : figure.after;
    const side = sideOf({ ...figure, after }, type, sides.received.length > 0);
    if (side === undefined) return;
    sides[side].push(figure);
    used.push(figure);
  });

  const words = withoutMoney(details, figures);
  const received =
    agreed(sides.received) ?? (A_SHARE.test(words) && !/\bhalf\b/i.test(words) ? "1" : undefined);
  const held = agreed(sides.held) ?? (EACH_SHARE.test(words) ? "1" : undefined);
  if (
    received === undefined ||
    held === undefined ||
    sides.received.length + sides.held.length === 0
  ) {
    return { used: [] };
  }
  const confirming = pairs.filter((pair) =>
    [received, held].every((count) => pair.some(({ value }) => isSame(value, count))),
  );
  const ratio = countedFor(type, { received, held }, sides.received, [
    ...sides.received,
    ...sides.held,
  ]);
  return { ratio, used: [...used, ...confirming.flat()] };
}

function sideOf(
  { before, after }: Figure,
  type: Terms["type"],
  followsReceived: boolean,
): Side | undefined {
  if (FOR.test(after)) return "received";
  const adjectives = SHARES.exec(after)?.[1];
  const said = adjectives ?? /^\)? (?:new|existing|old|held|owned)\b/i.exec(after)?.[0];
  if (said !== undefined) {
    if (/\b(?:new|additional|extra|further|more|bonus|free|consolidated)\b/i.test(said))
      return "received";
    if (/\b(?:existing|old|current|held|owned)\b/i.test(said)) return "held";
    if (type === "share-merger" && said.includes("§")) return "held";
  }
  if (type === "share-merger" && adjectives && /§ (?:ordinary )?shares? for $/i.test(before))
    return "received";
  if (FOR.test(before) || EVERY.test(before)) return "held";
  if (type === "rights-issue" && /^ (?:[a-z-]{1,20} ){0,2}?rights\b/i.test(after)) return "held";
  if (adjectives === undefined)
    return type === "split" && /\binto $/i.test(before) ? "received" : undefined;
  if (GETS.test(before) || /\bfor (?:every|each) /i.test(after)) return "received";
  if (/\binto $|\bshares? (?:held|owned)\b/i.test(after)) return "held";
  if (/\b(?:exchanged|swapped) for $|\breplaced (?:by|with) $/i.test(before)) return "received";
  if (/\b(?:(?:exchanged|swapped) for|replaced (?:by|with)|becomes?) $/i.test(after)) return "held";
  if (/\bfor $/i.test(before) && followsReceived) return "held";
  return /\bfor $/i.test(after) ? "received" : undefined;
}

function agreed([first, ...others]: readonly Figure[]): Amount | undefined {
  const other = first && others.find(({ value }) => !isSame(value, first.value));
  if (first && other) {
    const [one, another] = [first, other].map(({ context }) => quote(context));
    refuse(
      `the details give two share counts where one is expected: ${one} and ${another}`,
      other.line,
    );
  }
  return first?.value;
}

/** As in "three (3)". */
function isRepeatOf(first: Figure, second: Figure): boolean {
  return first.after === " (" && second.after.startsWith(")") && isSame(first.value, second.value);
}

/** With one right a share, a count of rights is a count of shares held. */
function isOneRightAShare({ value, before, after }: Figure): boolean {
  const right = value === "1" && /^ (?:[a-z-]{1,20} ){0,3}?right\b( (?:for|per)\b)?/i.exec(after);
  return right ? right[1] !== undefined || EACH_SHARE_GETS.test(before) : false;
}

function isOne({ value, before }: Figure): boolean {
  return value === "1" && /\bright (?:for|per)(?: each| every)? $/i.test(before);
}

/** So that "EUR 6.35 per share" is not taken for "per share held". */
function withoutMoney(details: Passage, figures: readonly Figure[]): string {
  const money = figures.filter(({ unit }) => unit === "money");
  return [0, ...money.map(({ end }) => end)]
    .map((from, index) => details.text.slice(from, money[index]?.at))
    .join("¤");
}
