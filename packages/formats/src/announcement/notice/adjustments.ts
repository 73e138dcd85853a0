import { Exact } from "@exdate/domain";
import type { ContractKind, Contracts, IsoDate, Month, Terms } from "@exdate/schemas";
import { allCodes, codesNamedIn, codesOfKindsIn } from "./contracts.ts";
import { monthsIn } from "./text/dates.ts";
import {
  join,
  lineAt,
  type Passage,
  quote,
  refuse,
  sentences,
  slice,
  type Warn,
} from "./text/passage.ts";

export const FAIR_VALUE = "settlement at fair value";
export const PACKAGE_METHOD = "the package method";
export const O_CLASS = /\bO["']?[- ]{0,3}class/i;

const OTHER_METHODS: readonly (readonly [mention: RegExp, name: string])[] = [
  [
    /\bpackage (?:method|approach)|\bmethod ?: package|\b(?:into|by|become) a package\b/i,
    PACKAGE_METHOD,
  ],
  [
    /\bfair[- ]?value (?:method|settlement)|\bmethod ?: fair value|\b(?:settled|closed)\b[^.]{0,60}\bfair[- ]?value/i,
    FAIR_VALUE,
  ],
  [O_CLASS, "O-class contracts"],
];
const METHOD = /\b([a-z][a-z-]{0,30}) method\b(?! ?:)|\bmethod ?: ([a-z-]{1,30})/gi;
const NOT_A_NAME =
  /^(?:ratio|the|this|that|a|same|following|adjustment|settlement|calculation|by)$/i;

/** Rules that the ratio method does not have. */
const DEPARTURES = [
  /\blot sizes? (?:(?!divided|and )[a-z]{1,9} ){1,3}?(?:multiplied by the ratio|unchanged|not (?:be )?(?:adjust|chang|divid))/i,
  /\b(?:exercise prices?|strikes?|settlement prices?) (?:(?!multiplied|times|lots? )[a-z@]{1,9} ){1,5}?(?:divided(?! by \d)|reduced|unchanged|not )/i,
  /\b(?:number of (?:open )?contracts|positions?) (?:[a-z]{1,9} ){1,4}?(?:multiplied|divided|doubled)/i,
];

export const RATIO = /\b(?:ratio|(?:R|adjustment)[- ]factor)\b/i;
const BY_A_NUMBER =
  /\b(?:lot sizes? (?:[a-z]{1,9} ){0,2}multiplied|(?:exercise prices?|strikes?) (?:[a-z]{1,9} ){0,2}divided) by (\d{1,9}(?:\.\d{1,9})?)/gi;
const NOT_USED =
  /\b(?:package|fair[- ]?value) method (?:is|will|does|can) ?not\b|\b(?:not|than|instead of) (?:by )?the (?:package|fair[- ]?value) method/gi;

const SPARING =
  /\b(?:not|never) (?:be |being )?(?:adjusted|affected|concerned|subject to|appl)|\bno (?:contract )?adjustment|\bun(?:adjusted|affected)|\b(?:remains?|stays?|are|is|left) unchanged|\b(?:except|exclu[ds]|exempt|other than|apart from)|\bonly\b[^.]{0,60}\badjusted|\b(?:adjusted|appl(?:y|ies|ied))\b[^.]{0,60}\bonly\b/i;

/** What may be unchanged, or apply to some contracts only, while all of them are adjusted. */
const OF_SOMETHING_ELSE =
  /\b(?:equali[sz]ation|rounding|codes?|symbols?|positions?|open interest|number of (?:open )?contracts|specifications|unconditional)\b|\bonly (?:if|once|when|after|(?:for )?the (?:special|ex[ct]))|\b(?:dividend|part|amount) only\b/i;

const ALL_SPARED =
  /\bcontracts (?:will|shall|are) (?:therefore )?(?:not|no longer) (?:be )?adjusted|\bno (?:contract )?adjustments? (?:will|is|are|shall)\b/i;
/** Words that keep "no adjustment" to one case, or to one part of the event. */
const MAY_SPARE =
  /\b(?:if|unless|otherwise|when|where|case|should|until|before|without|for|respect|to)\b/i;

const PARAGRAPHS: readonly (readonly [ContractKind, RegExp])[] = [
  ["option", /\boptions ?:/i],
  ["future", /(?<!dividend )\bfutures ?:/i],
  ["dividend-future", /\bdividend futures?\b/i],
];

/** A method that exdate knows by name and leaves to an operator. */
export function otherMethodIn(parts: readonly (Passage | undefined)[]): string | undefined {
  const text = parts
    .map((part) => part?.text)
    .join(". ")
    .replace(NOT_USED, "");
  return OTHER_METHODS.find(([mention]) => mention.test(text))?.[1];
}

/** Where only the number of shares changes: how many there are afterwards for each one before. */
function growthOf(terms: Terms | undefined): Exact | undefined {
  if (terms?.type === "split") return new Exact(terms.newShares).div(terms.oldShares);
  if (terms?.type === "share-merger") return new Exact(terms.offeredShares).div(terms.heldShares);
  return terms?.type === "bonus-issue"
    ? new Exact(terms.newShares).div(terms.heldShares).plus(1)
    : undefined;
}

function blanked(words: string): string {
  return " ".repeat(words.length);
}

export function checkRatioMethod(adjustments: Passage, terms: Terms | undefined): void {
  for (const { 0: words, 1: factor = "", index } of adjustments.text.matchAll(BY_A_NUMBER)) {
    if (terms && !growthOf(terms)?.eq(factor))
      refuse(`${quote(words)} disagrees with the details`, lineAt(adjustments, index));
  }
  for (const match of adjustments.text.replace(NOT_USED, blanked).matchAll(METHOD)) {
    if (NOT_A_NAME.test(match[1] ?? match[2] ?? "")) continue;
    refuse(
      `${quote(match[0])} is not a method that exdate knows: it adjusts by ratio`,
      lineAt(adjustments, match.index),
    );
  }
  if (!RATIO.test(adjustments.text)) {
    refuse(
      `the adjustments do not use the ratio method: ${quote(adjustments)}`,
      lineAt(adjustments),
    );
  }
  for (const departure of DEPARTURES) {
    const match = departure.exec(adjustments.text);
    const words = match && slice(adjustments, match.index, match.index + match[0].length);
    if (words) refuse(`${quote(words)} departs from the ratio method`, lineAt(words));
  }
}

/**
 * A paragraph on a kind of contract that the table lacks suggests that the table has lost a row.
 */
export function checkKindsListed(adjustments: Passage, contracts: Contracts, warn: Warn): void {
  for (const [kind, paragraph] of PARAGRAPHS) {
    if (contracts[kind] === undefined && paragraph.test(adjustments.text)) {
      warn(`the adjustments speak of ${kind.replace("-", " ")}s, but the contracts list none`);
    }
  }
}

/** A listed contract that a sentence spares, or singles out, is a disagreement with the table. */
export function checkNoneSpared(paragraph: Passage, contracts: Contracts): void {
  const listed = new Set(allCodes(contracts));
  const spares = ({ text }: Passage): boolean =>
    SPARING.test(text) && !OF_SOMETHING_ELSE.test(text);
  for (const sentence of sentences(paragraph).filter(spares)) {
    const namesCode = sentence.text
      .split(/[^a-z\d]/i)
      .some((word) => listed.has(/\d/.test(word) ? word.toUpperCase() : word));
    // Dividends after the effective date are rightly not adjusted, nor is a series that has
    // expired.
    const namesKind =
      !/\bdividends\b|\bexpir/i.test(sentence.text) &&
      codesOfKindsIn(sentence.text, contracts).length > 0;
    const sparesAll = ALL_SPARED.test(sentence.text) && !MAY_SPARE.test(sentence.text);
    if (namesCode || namesKind || sparesAll) {
      refuse(
        `${quote(sentence)} makes an exception among the contracts that are listed as adjusted`,
        lineAt(sentence),
      );
    }
  }
}

/**
 * The dividend futures' maturities that the notice names. None, if it names none or leaves the list
 * open.
 */
export function maturitiesOf(
  adjustments: Passage,
  contracts: Contracts,
  effectiveDate: IsoDate,
  warn: Warn,
): Month[] {
  const passage = join(
    sentences(adjustments).filter(({ text }) => /\bEDSP\b|maturit|dividend future/i.test(text)),
  );
  const mentions = monthsIn(passage);
  const last = mentions.at(-1);
  if (!last) {
    if (/\bmaturity\b/i.test(passage.text))
      warn("the dividend futures' maturity could not be read; all are adjusted");
    return [];
  }
  const rest = slice(passage, last.end);
  codesNamedIn(rest, new Set(allCodes(contracts)), "the paragraph on dividend futures");
  if (/\b(?:later|onwards?|subsequent|following|beyond)\b/i.test(rest.text.slice(0, 40))) return [];

  const months = mentions.flatMap(({ month, at }, index) => {
    const previous = mentions[index - 1];
    const isRange =
      previous &&
      /^ ?(?:-|to|through|until|up to(?: and including)?) ?$/i.test(
        passage.text.slice(previous.end, at),
      );
    return isRange ? yearlyUpTo(previous.month, month) : [month];
  });
  const expired = months.find((month) => month < effectiveDate.slice(0, 7));
  if (expired)
    warn(
      `the dividend futures' maturity ${expired} is before the effective date, ${effectiveDate}`,
    );
  return [...new Set(months)];
}

function yearlyUpTo(first: Month, last: Month): Month[] {
  const [from, to] = [Number(first.slice(0, 4)), Number(last.slice(0, 4))];
  if (first.slice(4) !== last.slice(4) || to <= from || to - from > 30) {
    refuse(`cannot tell which maturities lie between ${first} and ${last}`);
  }
  return Array.from({ length: to - from }, (_, years) => `${from + years + 1}${last.slice(4)}`);
}
