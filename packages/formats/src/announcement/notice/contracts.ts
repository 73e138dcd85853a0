import type { ContractCode, ContractKind, Contracts } from "@exdate/schemas";
import { EXCEPTION } from "./exceptions.ts";
import { ANY_ISIN, namePattern } from "./text/identifiers.ts";
import { LIMITS } from "./text/limits.ts";
import {
  COPIED_BY_COLUMN,
  lineAt,
  literal,
  type Passage,
  pattern,
  quote,
  refuse,
  rewrite,
  slice,
} from "./text/passage.ts";

export const QUALIFIER =
  "individual|single|stock|equity|american|european|style|weekly|monthly|daily|flexible|flex|standard|cash|settled|physical(?:ly)?|delivery|delivered|mini";
/**
 * No word boundaries: a table's cells run together when copied, as in "OptionsDG1, DG2Single Stock
 * FuturesDG6".
 */
export const KIND = pattern(
  `(?:(?:${QUALIFIER})[- ]{0,2}){0,6}(dividend ?future|future|option)(s?)(?: contracts?)?`,
  "g",
);
const FILLER =
  /\b\d\.\d\b|\b(?:(?:lot|contract) size:? \d{1,6}|ISIN|[Oo]n|the|with|under|are|is|of|in|(?:ordinary )?shares?|underlying|listed|traded|trading|affected|concerned|adjusted|[Cc]lass(?:es)?|[Cc]odes?|[Ss]ymbols?|series|all|expiries|maturities|Euronext(?: [A-Z][a-z]+)?)\b/g;
const CODES_THEN_KIND = pattern(
  String.raw`(?<=^|\)[,;]? |\) and )((?:[a-z\d]{2,6}(?:, | and )){0,20}[a-z\d]{2,6}) \((${KIND.source})\)`,
  "g",
);
const CODE_DASH_KIND = pattern(
  `((?:[a-z\\d]{2,6}, ){0,20}[a-z\\d]{2,6}) ?[-:] (${KIND.source})`,
  "g",
);
const CODE_FIRST = pattern(`^[ -]{0,3}${CODE_DASH_KIND.source}`);
const CODE = /^[A-Z0-9]{2,6}$/;
const LIST =
  /(?<![\p{L}\d'])[a-z\d]+(?:(?:,? and |,? or | ?[,;/&] ?)[a-z\d]+){0,500}(?![\p{L}\d])/giu;
const SEPARATOR = /,? and |,? or | ?[,;/&] ?/i;
const ABBREVIATION =
  /^(?:CES?T|WES?T|GMT|UTC|COB|GT[CD]|OTC|EDSP|ISIN|EUR|NOK|USD|GBP|CHF|SEK|DKK|SSD?FS?|TERP|[AE]GM|X(?:PAR|AMS|BRU|LIS|MIL|OSL)|FY\d\d|SE|SGPS|LIS|AM|PM|S?A|NV|ASA|[QH]\d|\d+(?:AM|PM|H\d\d))$/;
const SMALL_WORD =
  /^(?:ALL|AND|ANY|ARE|AS|AT|BE|BY|CAN|END|FOR|IN|IS|MAY|NEW|OF|ON|OR|THE|TO|WILL|SHALL|WHICH|ORDERS?|NOTE|NB|RATIO|OPEN)$/;

/** For the name that `KIND` captures. */
export function kindNamed(name: string): ContractKind {
  return /^d/i.test(name) ? "dividend-future" : /^f/i.test(name) ? "future" : "option";
}

export function isAbbreviation(word: string): boolean {
  return ABBREVIATION.test(word) || SMALL_WORD.test(word);
}

/** The "Contracts" table: each kind of contract, then its codes. */
export function contractsOf(listed: Passage, company = ""): Contracts {
  const section = withCodesAlone(listed, company);
  const exception = EXCEPTION.exec(section.text);
  if (exception) {
    const words = slice(section, Math.max(0, exception.index - 20), exception.index + 40);
    refuse(
      `the contracts have an exception, in ${quote(words)}: list only those that are adjusted`,
      lineAt(section, exception.index),
    );
  }
  const table = rewrite(section, /\([^()]{0,80}\)/g, ({ 0: aside, index }) => {
    const isAlone = !/^[ :-]{0,3}[A-Z\d]{2,6}\b/.test(section.text.slice(index + aside.length));
    const followsKind = /(?:option|future)s? {0,3}$/i.test(section.text.slice(0, index));
    const mayBeCodes = /\d/.test(aside) || (followsKind && isAlone);
    if (mayBeCodes && /^\([A-Z\d]+(?:(?:,? |,| and )[A-Z\d]+)*\)$/.test(aside)) return aside;
    if (/[a-z]\d|\d[a-z]/i.test(aside)) {
      refuse(
        `cannot tell whether ${quote(aside)} names a contract that is adjusted`,
        lineAt(section, index),
      );
    }
    return " ";
  });
  const kinds = [...table.text.matchAll(KIND)];
  const preamble = table.text.slice(0, kinds[0]?.index).trim();
  if (kinds.length === 0 || /\d|\b[A-Z]{2,6}\b(?<!^[^a-z]*)/.test(preamble)) {
    refuse(
      `cannot tell whether ${quote(preamble)} are options, futures or dividend futures`,
      lineAt(section),
    );
  }
  const contracts: Contracts = {};
  const seen = new Set<ContractCode>();
  kinds.forEach(({ 0: words, 1: name = "", 2: plural, index }, row) => {
    const kind = kindNamed(name);
    // In "FutureSA6", the S is the code's.
    const end = index + words.length - Number(plural === "S" && /[a-z]$/.test(name));
    const codes = codesOfRow(slice(table, end, kinds[row + 1]?.index), /[A-Z]/.test(section.text));
    if (codes.length === 0) {
      refuse(
        `${quote(words)} is followed by no contract code. ${COPIED_BY_COLUMN}`,
        lineAt(table, index),
      );
    }
    for (const code of codes) {
      if (seen.has(code)) refuse(`contract ${code} is listed twice`, lineAt(table, index));
      if (seen.add(code).size > LIMITS.contracts)
        refuse(`the notice lists more than ${LIMITS.contracts} contracts, the limit`);
      contracts[kind] ??= [];
      contracts[kind].push(code);
    }
  });
  return contracts;
}

/** A list may be a sentence: "options (DF1) on EDF shares", or "DF1 and DF3 (options)". */
function withCodesAlone(section: Passage, company: string): Passage {
  const name = namePattern(
    company,
    (each) => `(?:on|of) (?:the )?(?:(?:ordinary )?shares (?:of|in) )?${literal(each)}(?:'s)?`,
  );
  const plain = rewrite(
    rewrite(rewrite(section, name, " "), pattern(ANY_ISIN, "g"), " "),
    FILLER,
    " ",
  );
  if (CODE_FIRST.test(plain.text))
    return rewrite(plain, CODE_DASH_KIND, ([, codes, kind]) => `${kind} ${codes}`);
  return rewrite(plain, CODES_THEN_KIND, ([, codes, kind]) => `${kind} ${codes}`);
}

export function allCodes(contracts: Contracts): ContractCode[] {
  return Object.values(contracts).flat();
}

/** The contracts that a sentence names. One that the table does not list is a disagreement. */
export function codesNamedIn(
  sentence: Passage,
  listed: ReadonlySet<ContractCode>,
  part: string,
): ContractCode[] {
  const isOneCase = !/\p{Ll}{3}/u.test(sentence.text) || !/\p{Lu}/u.test(sentence.text);
  const isCode = (word: string): boolean => {
    const code = word.toUpperCase();
    if (listed.has(code))
      return isOneCase ? !SMALL_WORD.test(code) : word === code || /\d/.test(word);
    if (!CODE.test(code) || ABBREVIATION.test(code) || !/[A-Z]/.test(code)) return false;
    return /\d/.test(code) || (!isOneCase && word === code && !SMALL_WORD.test(code));
  };
  const named = [...sentence.text.matchAll(LIST)].flatMap(({ 0: list, index }) => {
    const words = list.split(SEPARATOR);
    if (!words.some(isCode)) return [];
    // Where letter case tells nothing, a short word among codes is a code too.
    const mayBeCode = (word: string): boolean =>
      isOneCase &&
      (listed.has(word.toUpperCase()) ||
        (word.length <= 4 && !SMALL_WORD.test(word.toUpperCase())));
    const codes = words
      .filter((word) => isCode(word) || mayBeCode(word))
      .map((word) => word.toUpperCase());
    const stranger = codes.find((code) => !listed.has(code));
    if (stranger) {
      const table = [...listed].join(", ");
      refuse(
        `${part} names ${stranger}, which is not among the contracts: ${table}`,
        lineAt(sentence, index),
      );
    }
    const repeated = codes.find((code, at) => codes.indexOf(code) < at);
    if (repeated) refuse(`${part} names ${repeated} twice in one list`, lineAt(sentence, index));
    return codes;
  });
  return [...new Set(named)];
}

/** The contracts of the kinds that a text names, as in "all orders in the options". */
export function codesOfKindsIn(text: string, contracts: Contracts): ContractCode[] {
  const [namesOptions, namesFutures] = [
    /\boptions?\b/i.test(text),
    /(?<!dividend )\bfutures?\b/i.test(text),
  ];
  const namesDividendFutures =
    /\bdividend futures?\b/i.test(text) || (namesOptions && namesFutures);
  return [
    ...(namesOptions ? (contracts.option ?? []) : []),
    ...(namesFutures ? (contracts.future ?? []) : []),
    ...(namesDividendFutures ? (contracts["dividend-future"] ?? []) : []),
  ];
}

function codesOfRow(row: Passage, hasCapitals: boolean): ContractCode[] {
  const words = [...row.text.matchAll(/[^ ,;:/&().-]+/g)].filter(([word]) => !/^and$/i.test(word));
  return words.map(({ 0: word, index }) => {
    const code = word.toUpperCase();
    const isWord = hasCapitals && word !== code && !/\d/.test(word);
    if (!CODE.test(code) || isWord)
      refuse(`${quote(word)} is not a contract code`, lineAt(row, index));
    return code;
  });
}
