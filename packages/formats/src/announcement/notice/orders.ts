import type { ContractCode, Contracts } from "@exdate/schemas";
import { allCodes, codesNamedIn, codesOfKindsIn } from "./contracts.ts";
import { EXCEPTION, SETTING_APART } from "./exceptions.ts";
import {
  anyOf,
  lineAt,
  type Passage,
  pattern,
  quote,
  refuse,
  sentences,
  split,
  type Warn,
} from "./text/passage.ts";

const AGAIN = "re-?(?:enter|submit|input)|(?:enter|submit|input)\\w{0,3} (?:them )?(?:again|anew)";
const CLAUSE_BREAK = pattern(
  [
    "(?:[,;]? (?:while|whilst|whereas|but|although)|, and|;)(?: however,?)? " +
      "(?=(?:all |any |the )?(?:open |outstanding |existing |other |new )?(?:orders|those)\\b)",
    "(?<!\\bof|\\bno),? (?:and )?(?=new orders\\b)",
    `(?:[,;]|,? (?:and|but|so)) (?=(?:[a-z]{2,9} ){1,6}?(?:${AGAIN}))`,
  ].join("|"),
  "g",
);
/** Words that say which orders are still open, or that none is spared. They narrow nothing. */
const ALL_THAT_ARE_OPEN = anyOf(
  [
    "(?:(?:that|which) (?:are |have )?(?:still )?)?" +
      "not (?:yet |been |fully ){0,2}(?:executed|filled|matched|traded)",
    "(?:that|which) (?:still )?remains?\\b|remaining\\b",
    "(?:including|even) (?:any |all |the )?" +
      "(?:GT[CD]|good[- ][a-z-]{1,20}(?: cancell?ed| date)?)(?: (?:and|or) GT[CD])?(?: orders)?",
    "(?:whatever|regardless of|irrespective of) (?:their )?(?:validity|duration|type|time in force)",
    "(?:and )?(?:will|are|do) not (?:be )?(?:carr(?:y|ied) (?:over|forward)|reinstated|restored)",
    "(?:and |with )?(?:no|without|(?:will|do) not (?:keep|retain)) (?:their |time ){0,2}priority",
    "without (?:further )?notice|and quotes",
  ],
  "g",
);
const CANCELLED = anyOf([
  "(?<!till?[- ])(?:cancel|delet|purg|remov|withdraw|pulled|clear(?:ed|s)\\b|empti|laps)",
  "taken (?:out|off)|expire\\.|not (?:be carried|carry|roll) (?:over|forward)|not survive|flush|wiped",
]);
const REOPENED = anyOf([`new orders\\b|${AGAIN}|resumes?\\b|re-?opens?\\b`]);
/** A whole clause, so that nothing can qualify it, as "until 18:30" would. */
const KEPT =
  /^(?:however,? )?(?:all |any |the )?(?:open |outstanding |existing )?(?:orders|those) (?:in|for|on) (.{1,3000}?) (?:(?:are|remain|will be|will remain) (?:unaffected|untouched|valid|kept|maintained|retained)|(?:are not|will not be) (?:cancell?ed|deleted|affected)|(?:will )?(?:remain|stay)(?: in the (?:order )?book)?)\.? ?$/i;
const OTHERS = /^(?:all |any |the )?other contracts?$/i;
const STAYING =
  /\b(?:remains?|stays?|kept|keeps?|retain\w{0,2}|maintain\w{0,2}|preserved|spared|survives?|carried|stands?)\b/i;
const KEEPING = pattern(
  `(?<!\\b(?:no orders?|not|none)(?: will)?(?: be)? )(?:${STAYING.source}|\\b(?:valid|adjusted|amended|re-?priced|converted|migrated|transferred|continue|active|left))`,
);
/** A condition, or some of a contract's orders only. */
const PARTIAL =
  /\b(?:if|may be|might|provided)\b|(?<!\ball |\bany )\b(?:expir(?:y|ies|ing)|maturit)|^(?:all |only |the |open |outstanding ){0,3}(?:day|buy|sell|limit|stop|GT[CD]|good[- a-z]{1,20}) orders/i;
/** Words that may spare some orders, in a paragraph that names no contract. */
const NARROWING = anyOf([
  SETTING_APART,
  "(?:only|if|flex\\w{0,4}|(?:option|future)s?|expir(?:y|ies|ing)|maturit\\w{1,3}|some|certain)\\b",
  "(?:not|\\w{1,5}n't|never|no orders?|none)(?: [a-z]{1,9}){0,3} " +
    "(?:cancel|delet|purg|remov|appl|affect)",
  "(?<!\\bno orders? (?:will )?)(?:remain|stay)",
  "(?<!\\ball |\\bany |including )(?:day|buy|sell|limit|stop|GT[CD]) orders(?! included)",
]);
const KIND = /^(?:option|future)s?$/i;
const NAMING =
  "in|for|on|of|to|the|all|any|both|contracts?|classes|codes?|products?|single|stock|equity|individual|dividend|following|§";
/** All that may lead up to a list of contracts, and all that may stand between it and its verb. */
const LEADING = pattern(`^(?:${NAMING}|open|outstanding|existing|only|cancels?|that|@)$`);
const LINKING = pattern(
  `^(?:${NAMING}|and|or|as|well|orders?|quotes|those|books?|open|outstanding|existing|still|only|will|shall|be|is|are|get|automatically|also|then|therefore|after|at|by|end|close|trading|session|business|day|market|exchange|euronext|cob|central|series|resting|pending|unexecuted|unfilled|live|active|left|sitting|present|that|which|when|once|ends|closes|evening|above|listed|system|must|have|been|@)$`,
);

/**
 * The contracts whose orders are cancelled: those that the orders paragraph names, or else all of
 * them.
 */
export function cancelledContracts(
  orders: Passage | undefined,
  contracts: Contracts,
  warn: Warn,
): ContractCode[] {
  if (!orders) {
    warn(
      "the notice has no paragraph on orders, so it may be cut short; orders are cancelled in all its contracts",
    );
    return allCodes(contracts);
  }
  // A paragraph that singles out no contract and makes no exception can only mean all of them.
  const isGeneral =
    namedIn(orders, contracts).length === 0 &&
    !NARROWING.test(orders.text.replace(ALL_THAT_ARE_OPEN, " "));
  if (isGeneral && CANCELLED.test(orders.text)) return allCodes(contracts);
  // An adjustment cancels orders as a rule, so only words that keep them can say otherwise.
  if (isGeneral && !KEEPING.test(orders.text)) {
    if (!REOPENED.test(orders.text)) warn(`${quote(orders)} is taken to cancel all orders`);
    return allCodes(contracts);
  }
  const clauses = sentences(orders).flatMap((sentence) => split(sentence, CLAUSE_BREAK));
  const isCancelling = ({ text }: Passage): boolean => CANCELLED.test(text) && !KEPT.test(text);
  const cancelling = clauses.filter(isCancelling);
  if (cancelling.length === 0) refuseAsUnclear(orders);

  const codes = [...new Set(cancelling.flatMap((clause) => cancelledBy(clause, contracts)))];
  for (const clause of clauses) if (!isCancelling(clause)) checkAgrees(clause, codes, contracts);
  return codes;
}

function cancelledBy(clause: Passage, contracts: Contracts): ContractCode[] {
  const text = clause.text.replace(ALL_THAT_ARE_OPEN, " ");
  if (EXCEPTION.test(text) || STAYING.test(text) || PARTIAL.test(text)) refuseAsUnclear(clause);
  const named = namedIn(clause, contracts);
  if (named.length === 0 && !/\b(?:option|future)s?\b/i.test(text)) return allCodes(contracts);
  if (named.length === 0 || !governsAll(text, new Set(named))) refuseAsUnclear(clause);
  return named;
}

/**
 * Whether the one verb is said of every contract named. Any word that might say otherwise counts
 * against it.
 */
function governsAll(text: string, named: ReadonlySet<ContractCode>): boolean {
  const words = text.replace(/\((?:COB|flex)[^()]{0,20}\)/gi, " ").match(/[\p{L}\d§@]+/gu) ?? [];
  const isName = (word: string): boolean => named.has(word.toUpperCase()) || KIND.test(word);
  const [first, last] = [words.findIndex(isName), words.findLastIndex(isName)];
  const verb = words.findIndex((word) => CANCELLED.test(word));
  const span = words.slice(Math.min(first, verb), Math.max(last, verb));
  const lead = words.slice(Math.max(0, first - 5), first);
  return (
    (verb < first || verb > last) &&
    LEADING.test(lead.at(-1) ?? "in") &&
    !/\b(?:including|such as|notably|particular|especially|even)\b/i.test(lead.join(" ")) &&
    !words.slice(verb, first).some((word) => /^(?:and|or|those)$/i.test(word)) &&
    span.every((word) => isName(word) || CANCELLED.test(word) || LINKING.test(word))
  );
}

/** The codes that a clause names, or else those of the kinds that it names. */
function namedIn(clause: Passage, contracts: Contracts): ContractCode[] {
  const codes = codesNamedIn(clause, new Set(allCodes(contracts)), "the paragraph on orders");
  if (codes.length === 0) return codesOfKindsIn(clause.text, contracts);
  // Beside codes, a kind only describes them: "DF1 and the futures" is neither list.
  const kinds = new Set(
    clause.text.toLowerCase().match(/\b(?:option|(?:dividend )?future)(?=s?\b)/g),
  );
  for (const kind of kinds) {
    if (!codesOfKindsIn(kind, contracts).some((code) => codes.includes(code)))
      refuseAsUnclear(clause);
  }
  return codes;
}

/**
 * A clause that cancels nothing may repeat the list, or spare other contracts, but not change it.
 */
function checkAgrees(
  clause: Passage,
  cancelled: readonly ContractCode[],
  contracts: Contracts,
): void {
  const named = namedIn(clause, contracts);
  const kept = KEPT.exec(clause.text)?.[1];
  if (kept !== undefined) {
    const isApart =
      named.length > 0 ? !named.some((code) => cancelled.includes(code)) : OTHERS.test(kept);
    if (!isApart || EXCEPTION.test(kept)) refuseAsUnclear(clause);
  } else if (REOPENED.test(clause.text)) {
    const codes = codesNamedIn(clause, new Set(allCodes(contracts)), "the paragraph on orders");
    if (codes.length > 0 && codes.toSorted().join() !== cancelled.toSorted().join()) {
      refuse(
        `orders are cancelled in ${cancelled.join(", ")}, but taken again in ${codes.join(", ")}`,
        lineAt(clause),
      );
    }
  } else {
    const qualifies =
      (EXCEPTION.test(clause.text) || STAYING.test(clause.text)) &&
      /\b(?:orders|those|contracts|appl(?:y|ies))\b/i.test(clause.text) &&
      !/\bpriority\b|\b(?:reinstat|restor|carried (?:over|forward))/i.test(clause.text);
    if (named.length > 0 || qualifies)
      refuse(`cannot tell what ${quote(clause)} means for the orders`, lineAt(clause));
  }
}

function refuseAsUnclear(words: Passage): never {
  return refuse(`cannot tell which orders are cancelled from ${quote(words)}`, lineAt(words));
}
