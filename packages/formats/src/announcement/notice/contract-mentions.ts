import type { ContractCode, ContractKind, Contracts } from "@exdate/schemas";
import { isAbbreviation, KIND, kindNamed } from "./contracts.ts";
import { EXCEPTION } from "./exceptions.ts";
import { withoutDates } from "./text/dates.ts";
import { namePattern } from "./text/identifiers.ts";
import { lineAt, type Passage, quote, refuse, rewrite } from "./text/passage.ts";

// Contracts that are named in a sentence or a row, under no label of their own.

interface Mention {
  readonly kind: ContractKind;
  readonly codes: readonly ContractCode[];
}

const CODE = String.raw`(?=\d{0,3}[A-Z])[A-Z\d]{2,6}\b`;
const CODES = `${CODE}(?:(?:,? and | ?[,/&] ?)${CODE}){0,50}`;
const BETWEEN =
  "(?:[ :(,-]|[Cc]lass(?:es)?|[Cc]odes?|[Ss]ymbols?|[Cc]ontracts?|with|under|the|is|are|trading|affected|concerned|on [^:(,;]{1,40}(?=[:(,])){1,12}";
const CODES_AFTER = new RegExp(`^${BETWEEN}(?<=\\W)(${CODES})\\)?`);
const CODES_BEFORE = new RegExp(`\\b(${CODES})[ :(-]{1,3}(?:the )?$`);
const ANY_CODE = new RegExp(`\\b${CODE}`, "g");
/** Contracts that the event creates are not among those that it adjusts. */
const TO_BE_LISTED =
  /\bintroduc|\bnew (?:standard |equity |stock )?(?:option|future|series|class|contract)/i;
const OF_THE_METHOD = /\b(?:not|rather than|instead of) (?:by )?the [a-z -]{1,12} method/gi;

export function namesContracts(statement: Passage): boolean {
  return mentionsIn(statement.text).length > 0;
}

/** The contracts that these statements name. Each word that looks like a code must be one. */
export function contractsNamedIn(statements: readonly Passage[]): Contracts {
  const contracts: Contracts = {};
  const kinds = new Map<ContractCode, ContractKind>();
  for (const statement of statements) {
    const mentions = TO_BE_LISTED.test(statement.text) ? [] : mentionsIn(statement.text);
    if (mentions.length > 0 && EXCEPTION.test(statement.text.replace(OF_THE_METHOD, ""))) {
      const message = `the contracts have an exception, in ${quote(statement)}: list only those that are adjusted`;
      refuse(message, lineAt(statement));
    }
    for (const { kind, codes } of mentions) {
      for (const code of codes) {
        if (!kinds.has(code)) contracts[kind] = [...(contracts[kind] ?? []), code];
        else if (kinds.get(code) !== kind)
          refuse(`contract ${code} is listed as two kinds of contract`, lineAt(statement));
        kinds.set(code, kind);
      }
    }
  }
  return contracts;
}

/** A code that stands apart from any kind may be that of a contract which would be left out. */
export function checkNoCodeLeft(
  statements: readonly Passage[],
  listed: readonly ContractCode[],
  company = "",
): void {
  for (const statement of statements.filter(({ text }) => !TO_BE_LISTED.test(text))) {
    const { text } = rewrite(withoutDates(statement), namePattern(company), " ");
    const isOfContracts = namesContracts(statement) && /\p{Ll}/u.test(text);
    const stray = text
      .match(ANY_CODE)
      ?.find(
        (word) =>
          !listed.includes(word) &&
          !isAbbreviation(word) &&
          (isOfContracts || /^(?:[A-Z]{2,3}\d|\d[A-Z]{2})$/.test(word)),
      );
    if (stray) {
      const message = `cannot tell whether ${stray} is a contract that is adjusted, in ${quote(statement)}`;
      refuse(message, lineAt(statement));
    }
  }
}

/** With the plain word "contracts" for each list, so that no code is taken for a term. */
export function withoutCodes(statement: Passage): Passage {
  const codes = mentionsIn(statement.text).flatMap((mention) => mention.codes);
  return codes.length === 0
    ? statement
    : rewrite(statement, new RegExp(`\\b(?:${codes.join("|")})\\b`, "g"), "contracts");
}

/** A statement puts the codes after each kind, or before each. */
function mentionsIn(text: string): Mention[] {
  const kinds = [...text.matchAll(KIND)].filter(({ 0: words, index }) =>
    /^(?![a-z])/i.test(text.slice(index + words.length)),
  );
  const found = (side: "after" | "before"): Mention[] =>
    kinds.flatMap(({ 0: words, 1: name = "", index: at }, place) => {
      const end = at + words.length;
      const match =
        side === "after"
          ? CODES_AFTER.exec(text.slice(end, kinds[place + 1]?.index))
          : CODES_BEFORE.exec(text.slice(Math.max(0, at - 200), at));
      const codes = match?.[1]?.match(ANY_CODE)?.filter((code) => !isAbbreviation(code)) ?? [];
      // Among capitals, only a digit tells a code from a word.
      const sure = /\p{Ll}/u.test(text) ? codes : codes.filter((code) => /\d/.test(code));
      return sure.length > 0 ? { kind: kindNamed(name), codes: sure } : [];
    });
  const [after, before] = [found("after"), found("before")];
  return before.length > after.length ? before : after;
}
