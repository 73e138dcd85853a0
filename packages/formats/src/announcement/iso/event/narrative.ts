import { Exact } from "@exdate/domain";
import type { Terms } from "@exdate/schemas";
import { NoTerms } from "./figures.ts";
import type { Figure, Message } from "./message.ts";

// No term is ever taken from free text. But a sentence that adds to the fields, or contradicts
// them, stops the reading, and the stop quotes it.

/** What the fields gave: a type of terms, or an ordinary dividend. */
export type Subject = Terms["type"] | "ordinary-dividend";

interface Caveat {
  readonly about?: readonly Subject[];
  /** A sentence that has all of these, and not `unless`, raises the doubt. */
  readonly has: readonly RegExp[];
  readonly unless?: RegExp;
  readonly doubt: string;
  readonly reason?: NoTerms["reason"];
}

/** Matches any of these patterns, as whole words. */
function anyOf(...patterns: string[]): RegExp {
  return new RegExp(String.raw`\b(?:${patterns.join("|")})\b`, "i");
}

const PAYOUTS = ["special-dividend", "capital-return"] as const;
const PART_OF = /\b(includ(es|ing|ed)|inclusive|of which|compris|consist|made up|combin|compos)/i;
const SPECIAL = /\b(special|exceptional|extraordinary|extra|bonus)\b(?! (general|meeting))/i;
const NOT_A_PART = /\b(not|excl\w+)\b/i;

const CAVEATS: readonly Caveat[] = [
  {
    has: [
      /\b(warrants?|A?BSA|bonds?|loan notes?|prefer(ence|red) shares?|CVRs?|contingent value)\b/i,
      anyOf(
        "attached|carr(y|ies)|comes? with|together with",
        "accompanied|receives?|allotted|granted|plus",
      ),
    ],
    unless: /\b(no|not|without|holders of (the )?\w* ?(warrants|bonds|prefer\w+))\b/i,
    doubt: "holders may receive another security than the share",
    reason: "other-method",
  },
  {
    about: ["rights-issue", "bonus-issue"],
    has: [
      /\b(new|bonus) (ordinary )?shares?\b/i,
      /\bshares?\b.{0,40}\b(not|no|without|except|excluding|only|ex)\b.{0,80}\bdividend/i,
    ],
    doubt: "the new shares may miss a dividend, whose amount the ratio needs",
  },
  {
    about: PAYOUTS,
    has: [PART_OF, /\b(ordinary|regular|final|interim|annual)\b(?! shares?)/i],
    unless: NOT_A_PART,
    doubt: "the amount may include an ordinary dividend",
  },
  {
    about: ["ordinary-dividend"],
    has: [PART_OF, SPECIAL],
    unless: NOT_A_PART,
    doubt: "the amount may include a special dividend",
    reason: "other-method",
  },
  {
    about: PAYOUTS,
    has: [
      anyOf(
        "(per|each) (new|remaining|consolidated|cancelled|redeemed) share",
        "(per|each) share (cancelled|redeemed)",
      ),
    ],
    unless: /\b(nominal|par) value\b/i,
    doubt: "the amount may not be for each share held",
  },
  {
    about: ["cash-takeover"],
    has: [
      anyOf(
        "partial|pro.?rat(a|ed|ion)|scaled? (back|down)|buy.?back|own shares",
        String.raw`(up to|maximum of) [\d.,]+ ?(million |pct |percent |% )?(of the )?shares`,
      ),
    ],
    unless: /\b(no|not|without)\b/i,
    doubt: "the offer may not be for all of the shares",
    reason: "other-method",
  },
  {
    about: ["cash-takeover"],
    has: [anyOf("(is|been|was) (reduced|lowered)|plus|in addition|on top"), /dividend|interest/i],
    doubt: "holders may get more or less than the price",
  },
  {
    has: [
      anyOf(
        "(event|dividend|issue|split|offer|distribution|merger) (is|has been|was) " +
          "(postponed|cancelled|withdrawn|suspended)",
      ),
    ],
    unless: /\b(if|unless|should|postponed (to|from|by|until \d))/i,
    doubt: "the event may not take place as the fields say",
    reason: "other-method",
  },
];

const NUMBER = String.raw`\d{1,18}(?:[.,]\d{1,18})?`;
const CURRENCY = "(?:EUR|USD|GBP|NOK|CHF|SEK|DKK)";
const PER_SHARE = new RegExp(
  `(?:${CURRENCY} ?(${NUMBER})|(${NUMBER}) ?${CURRENCY}O?S?),? ` +
    String.raw`(?:\w+ ){0,2}(?:per|a|for each) (?:\w+ )?share`,
  "gi",
);
/** Amounts per share that are no term of this event. */
const OTHER_AMOUNT = anyOf(
  String.raw`tax\w*|withh\w+|net|nominal|par|premium|fees?|fractions?|clos(e|ing)|theoretical`,
  String.raw`equivalent|separate\w*|previous\w*|instead|from|was`,
  "(ordinary|final|interim|regular) dividend",
);

function sentencesOf({ narratives }: Message): string[] {
  return narratives.flatMap((text) => text.replace(/\s+/g, " ").split(/(?<=[.;]) (?=\D)/));
}

function quoted(sentence: string): string {
  return JSON.stringify(sentence.trim().slice(0, 300));
}

export function checkNarrative(message: Message, subject: Subject): void {
  for (const sentence of sentencesOf(message)) {
    const caveat = CAVEATS.find(
      ({ about, has, unless }) =>
        (about?.includes(subject) ?? true) &&
        has.every((words) => words.test(sentence)) &&
        !unless?.test(sentence),
    );
    const stop = (doubt: string, reason: NoTerms["reason"] = "incomplete"): NoTerms =>
      new NoTerms(reason, `${doubt}, as the narrative says ${quoted(sentence)}`);
    if (caveat) throw stop(caveat.doubt, caveat.reason);
    const isUntyped = subject === "ordinary-dividend" && message.dividendType === undefined;
    if (isUntyped && SPECIAL.test(sentence) && !/\bseparate/i.test(sentence))
      throw stop("the dividend has no type, and may be a special one", "other-method");
  }
}

/** Stops at an amount per share that only the narrative gives. `used` is the one in the terms. */
export function checkNarrativeAmounts(message: Message, used: readonly string[]): void {
  const figures: Figure[] = [
    ...message.figures,
    ...message.options.flatMap((option) =>
      [option, ...option.securities, ...option.cash].flatMap((place) => place.figures),
    ),
  ];
  const known = [...used, ...figures.flatMap(({ money }) => money?.amount ?? [])];
  for (const sentence of sentencesOf(message).filter((each) => !OTHER_AMOUNT.test(each))) {
    for (const [, before, after = ""] of sentence.matchAll(PER_SHARE)) {
      const amount = new Exact((before ?? after).replace(",", "."));
      if (known.some((each) => amount.eq(each))) continue;
      throw new NoTerms(
        "incomplete",
        `the narrative gives an amount per share that no field has: ${quoted(sentence)}`,
      );
    }
  }
}

/** Nearly every dividend is subject to some approval, so only an offer is held for one. */
export function conditionInNarrative(message: Message, subject: Subject): string | undefined {
  const conditional = /\b(conditional (up)?on|on condition|only (\w+ ){0,3}if|provided that)\b/i;
  const subjectTo = /\bsubject to\b.{0,60}\b(approv|accept|condition|clearance|success)/i;
  const isMet =
    /\b(no longer|not (conditional|subject)|(been|is|are|were|was) (met|satisfied|fulfilled))\b/i;
  const isAboutHolders = /\b(tax\w*|instruct\w+|elect\w*|eligible|residents?|relief|fractions?)\b/i;
  return sentencesOf(message)
    .filter((sentence) => !isMet.test(sentence) && !isAboutHolders.test(sentence))
    .find(
      (each) =>
        conditional.test(each) || (/merger|offer|takeover/.test(subject) && subjectTo.test(each)),
    )
    ?.trim()
    .slice(0, 300);
}
