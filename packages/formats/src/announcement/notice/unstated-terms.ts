import type { Terms } from "@exdate/schemas";
import { type Day, saysAnotherDay } from "./dividend-day.ts";
import { CURRENCY } from "./figures.ts";
import { type Passage, pattern, sentences } from "./passage.ts";

export const TO_FOLLOW =
  /\b(?:to|will) be (?:announced|confirmed|determined|set|fixed|published)|\bnot yet (?:known|set|been)|\bTB[ACD]\b|\buntil further notice/i;

const ORDINARY = "ordinary|regular|final|interim|annual|quarterly|normal|usual";
const WITH_AMOUNT = pattern(
  String.raw`\b(?:${ORDINARY})(?: cash)? dividend(?: of| was| is|:)? (?:(?:${CURRENCY}) ?\d|\d{1,9}(?:[.,]\d| cents))`,
);

interface Term {
  readonly mention: RegExp;
  readonly lacks: string;
  /** Whether the terms already account for it, or cannot depend on it. */
  isCovered(terms: Terms, sentence: string, day: Day): boolean;
}

function named(words: string): RegExp {
  return pattern(
    String.raw`(?<!\b(?:no|without|nor)(?: an?| any)?(?: share| stock| cash)? )\b(?:${words})\b`,
  );
}

function isOneOf({ type }: Terms, ...types: Terms["type"][]): boolean {
  return types.includes(type);
}

const TERMS: readonly Term[] = [
  {
    mention: named(
      "consolidation|regrouping|(?:be|are) (?:consolidated|regrouped)|(?:reverse|stock|share) split|(?:be|are) split(?![- ]off| between| into (?:an? )?(?:ordinary|special))",
    ),
    lacks: "the ratio of the consolidation or split",
    isCovered: (terms) => "oldShares" in terms,
  },
  {
    mention: named(
      "cash|balancing payment|top-up|(?:an?|plus) (?:additional )?(?:amount|sum|payment)",
    ),
    lacks: "the cash that comes with the shares",
    isCovered: (terms, sentence) =>
      !isOneOf(terms, "share-merger", "split", "bonus-issue", "demerger") ||
      (/\bfraction/i.test(sentence) &&
        !/\b(?:plus|together with|as well as|and (?:an? )?cash)\b/i.test(sentence)),
  },
  {
    mention: named(
      String.raw`(?<!extra-? ?|(?:special|exceptional|extraordinary|additional) )(?:${ORDINARY})(?: cash| and (?:an? )?special)? dividends?|(?:together with|in addition to|on top of|alongside|plus) (?:the|its) (?:\d{4} )?dividend`,
    ),
    lacks: "the amount of the ordinary dividend",
    isCovered: (terms, sentence, day) =>
      !isOneOf(terms, "special-dividend", "capital-return") ||
      "ordinary" in terms ||
      // One with an amount has been weighed already.
      WITH_AMOUNT.test(sentence) ||
      saysAnotherDay(sentence, day),
  },
  {
    mention: /\b(?:not|no|without)\b[^.;]{0,60}\bdividend/i,
    lacks: "the amount of the dividend that the new shares miss",
    isCovered: (terms) => terms.type !== "rights-issue" || "dividendDisadvantage" in terms,
  },
  {
    mention: named("(?:special|exceptional|extraordinary) (?:cash )?(?:dividend|distribution)"),
    lacks: "the terms of the special dividend",
    isCovered: (terms) => isOneOf(terms, "special-dividend", "capital-return"),
  },
  {
    mention: named("capital (?:return|repayment)|(?:return|repayment) of capital"),
    lacks: "the terms of the capital return",
    isCovered: (terms, sentence) =>
      terms.type === "capital-return" ||
      /\b(?:as|by way of|in the form of) an? (?:capital|return|repayment)/i.test(sentence),
  },
  {
    mention: named("(?:bonus|free) shares?|(?:bonus|scrip) issue"),
    lacks: "the terms of the bonus issue",
    isCovered: (terms) => isOneOf(terms, "bonus-issue", "split", "demerger"),
  },
  {
    mention: named("rights (?:issue|offering)"),
    lacks: "the terms of the rights issue",
    isCovered: (terms) => terms.type === "rights-issue",
  },
  {
    mention: named("spin-? ?off|de-?merger|(?:distribution|dividend) in (?:kind|specie)"),
    lacks: "the value of what is distributed in kind",
    isCovered: (terms) => terms.type === "demerger",
  },
  {
    mention: named("warrants?|contingent value rights?|CVRs?|loan notes?"),
    lacks: "the value of the other securities offered",
    isCovered: () => false,
  },
  {
    mention: pattern(
      String.raw`\b(?:amount|terms|subscription price|exchange ratio)\b[^.;]{0,25}?(?:${TO_FOLLOW.source})`,
    ),
    lacks: "its final terms",
    isCovered: (_, sentence) => /\bfinal notice|\bexchange rate/i.test(sentence),
  },
];

/** A term that the details name but give no figure for. Left out, it would make the ratio wrong. */
export function termWithoutFigure(
  details: Passage,
  terms: Terms,
  day: Day,
): { readonly lacks: string; readonly sentence: Passage } | undefined {
  for (const sentence of sentences(details)) {
    const { text } = sentence;
    const term = TERMS.find(
      ({ mention, isCovered }) => mention.test(text) && !isCovered(terms, text, day),
    );
    if (term) return { lacks: term.lacks, sentence };
  }
  return undefined;
}
