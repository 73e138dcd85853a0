import type { Terms } from "@exdate/schemas";
import { anyOf, type Passage, pattern, sentences, shortened, type Warn } from "./text/passage.ts";

const IF = anyOf(
  [
    "(?:if|unless|assuming|pending|conditional|subject to|in case|as long as)\\b",
    "provided\\b(?! (?:for|by|in)\\b)|providing that|(?<=^|, )should\\b",
    "(?:contingent|depend(?:s|ent|ing)) (?:on|upon)|on (?:the )?condition",
    "in (?:the|that) (?:event|case)\\b",
    "(?:once|when|after|until) [^,.]{0,60}?(?:unconditional|succeed|successful)",
  ],
  "g",
);
/** What may follow "if" or "subject to" and leave the event as certain as it was. */
const HARMLESS = opening([
  "(?:any|necessary|applicable|required|needed|orders|so)\\b",
  "[^,.;]{0,50}?\\b(?:tax|withholding|rounding|fraction|whole (?:number|share)|policy|question)",
  "[^,.;]{0,50}?\\b(?:(?:positive|any|no) value|is positive|worthless|(?:un|not )exercised)",
  "[^,.;]{0,50}? (?:are|is) cancell?ed, members",
  "(?:the )?(?:ratio|(?:adjusted )?lot size|(?:subscription|cum|cum event|closing) price)\\b",
  "(?:the )?(?:value of the )?entitlement\\b",
]);
const SHAREHOLDERS = "(?:meeting|AGM|EGM|shareholders|assembly)";
const MEETING = opening([
  "(?:the |its |final |formal ){0,3}(?:shareholders?'?s? |AGM |EGM )?(?:approval|adoption|vote)" +
    `(?= ?(?:[,.;)]|$| on | (?:of|by|at|from) [^,.;]{0,40}?${SHAREHOLDERS}))`,
  "(?:it is )?(?:approved|adopted)(?! by (?:the )?(?:court|regulat|authorit))",
  `(?:the )?(?:general )?${SHAREHOLDERS} approves?`,
]);
/** Words that leave the event open without an "if". */
const UNCERTAIN = anyOf([
  "provisional(?!(?:ly)? (?:allot|isin))|indicative|tentative|working assumption|await",
  "not yet (?:been )?(?:approved|ruled|cleared|decided|granted|obtained|certain|final)",
  "(?:yet|still|remains) to (?:be )?(?:approv|rul|clear|decid|grant|obtain|vot)",
  "still (?:needs|requires|has to|outstanding)",
  "may (?:still |yet )?(?:prohibit|block|fail|be (?:withdrawn|abandoned|called off))",
  "may not (?:go ahead|proceed|take place)|(?:offer|bid) may (?:still )?lapse",
  "(?:nothing|no contracts?|no adjustments?|not)\\b[^,;]{0,30}" +
    "\\b(?:adjusted|made|applied|take place|proceed)\\b[^,;]{0,20}\\b(?:until|before|without)",
  "only (?:be \\w{1,12} |take place |go ahead |proceed )?(?:once|when|after|upon) " +
    "(?!the (?:close|session))",
]);

const DECLARED = [
  "(?:has|have) (?:now |since )?(?:been declared|become|gone|been made)",
  "(?:is|are) now|was (?:declared|made)|became|went|^the (?:offer|bid) is",
  "(?<!\\b(?:is|are|be|being) )declared (?:the|its) .{0,80}?",
].join("|");
const MET = anyOf([
  `(?:${DECLARED}) ?(?:wholly |fully )?(?:unconditional|successful)(?! as to)`,
  "conditions?\\b[^.;]{0,60}? (?:(?:has|have) (?:all |now ){0,2}been|were|was|(?:is|are) now) " +
    "(?:met|satisfied|fulfilled|waived)",
  "(?:has|have) succeeded|no longer (?:conditional|subject)",
]);
const UNMET = /\b(?:not|yet|expected|unless|if|once|until|when|should)\b/i;
const OF_SUCCESS = /unconditional|succe(?:ed|ss)|acceptance|tendered|threshold|^in that/i;
const IN_THE_PAST = /\b(?:was|were|had been) (?:\w{1,12} )?$/i;

/** A merger has hurdles as a rule, so each one that is named must be behind it. */
const HURDLE = anyOf(["clearance|approv|authori|regulator|acceptance|vote|court|consent"]);
const AHEAD = /\b(?:will|must|may|still|yet|expected|needs?|require[sd]?|to be|due|not|runs?)\b/i;
const BEHIND = anyOf([
  "(?:approved|cleared|obtained|granted|received|given|voted|closed|ended|reached|met)\\b" +
    "(?<!(?:\\bbe|\\bnot(?: yet)?(?: been)?) \\w{1,9})",
]);

const QUOTED_CHARACTERS = 400;
const ROUTINE = "the event is subject to a shareholders' meeting; withdraw it if that refuses";

/**
 * The sentence that makes the event depend on something that has not yet happened. Any "if" counts
 * unless it is known to be harmless. So does an offer that is still to become unconditional.
 */
export function conditionIn(
  parts: readonly Passage[],
  type: Terms["type"] | undefined,
  warn: Warn,
): string | undefined {
  const texts = parts.flatMap(sentences).map(({ text }) => text.trim());
  const isMet = texts.some(saysMet);
  const isMerger = /merger|offer|takeover/.test(type ?? "");
  const condition = texts.find((text) => {
    const conditions = conditionsIn(text, isMet);
    // Nearly every dividend and split is announced before the meeting that votes on it.
    const isRoutine =
      !isMerger && !/\bonly\b/i.test(text) && conditions.every((words) => MEETING.test(words));
    if (conditions.length > 0 && isRoutine) warn(ROUTINE);
    const hasHurdle = isMerger && HURDLE.test(text) && AHEAD.test(text) && !BEHIND.test(text);
    const isAwaited = !isMet && (hasHurdle || /(?<!\ban )\bunconditional\b/i.test(text));
    return (conditions.length > 0 && !isRoutine) || isAwaited || UNCERTAIN.test(text);
  });
  return condition && shortened(condition, QUOTED_CHARACTERS);
}

/** The words after each "if" of a sentence, apart from those that are harmless or now met. */
function conditionsIn(text: string, isMet: boolean): string[] {
  return [...text.matchAll(IF)].flatMap(({ 0: words, index }) => {
    const lead = text.slice(Math.max(0, index - 30), index);
    const rest = text.slice(index + words.length, index + 200);
    const isOver =
      /\bno longer $/i.test(lead) ||
      (isMet && (IN_THE_PAST.test(lead) || OF_SUCCESS.test(words + rest)));
    return isOver || HARMLESS.test(rest) ? [] : rest;
  });
}

function saysMet(text: string): boolean {
  const met = MET.exec(text);
  return met !== null && !UNMET.test(text.slice(0, met.index + met[0].length));
}

function opening(wordings: readonly string[]): RegExp {
  return pattern(`^ (?:${wordings.join("|")})`);
}
