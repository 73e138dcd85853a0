import { KIND } from "./contracts.ts";
import { ANY_ISIN } from "./text/identifiers.ts";
import { type Passage, pattern, slice } from "./text/passage.ts";

/**
 * Each part's usual label, then others that count only at the start of a line and when the usual
 * one is absent.
 */
const LABELS = {
  issueDate: [
    "issue date|date of issue",
    "date|issued(?: on)?|publication date|notice date|published(?: on)?",
  ],
  effectiveDate: ["effective date", "ex[- ]?date|effective(?: from| on)?"],
  lastCumDate: ["last cum(?: trading)? da(?:te|y)", "cum[- ]date"],
  tradingCurrency: [
    "(?:trading|quotation|share|contract) currency",
    "quoted in|currency of (?:the share|quotation)",
  ],
  currency: [
    "currency(?<!(?:trading|quotation|share|contract|dividend|payment) currency)",
    "currency",
  ],
  contracts: [
    String.raw`contracts?(?:\(s\))?`,
    "products?|contract codes?|contracts (?:concerned|affected)",
  ],
  company: ["company(?: name)?", "underlying(?: share)?|issuer"],
  isin: ["isin(?: code)?", "isin code of the share"],
  action: ["(?:type of )?corporate action(?: type)?", "(?:corporate )?event(?: type)?|action"],
  reference: ["references?", "source"],
  details: ["details", "terms|description"],
  adjustments: ["(?:contract )?adjustments?", "(?:adjustment )?method"],
  orders: ["(?:outstanding )?orders", "order book"],
  blockTrades: [
    "block(?: ?/ ?prof)? trades?",
    "(?:prof|wholesale|large-in-scale) trades|block trading",
  ],
} as const;

export type SectionName = keyof typeof LABELS;

/** Where something begins that has, or could have, a label. Its text starts at `end`. */
export interface Row {
  readonly at: number;
  readonly end: number;
}

export type Label = Row & { readonly name: SectionName };

const WORD = String.raw`[\p{L}'/()&-]{1,20}`;
const BEFORE_COLON = new RegExp(
  String.raw`(?:\d\. )?\p{L}(?:${WORD})?(?: ${WORD}){0,5} ?:(?!\d|//)`,
  "uy",
);
const HEADING = new RegExp(String.raw`^(?:\d\.? )?\p{Lu}${WORD}(?: ${WORD}){0,4} $`, "u");
const SENTENCE = /^Dear |^\p{Lu}(?:(?:[^ :]{1,40} ){1,8}?\p{Ll}{2,20},? ){3}/u;
const MOST_ROWS = 300;

/** Words that lengthen a label and leave its meaning, as in "Name of the company". */
const LEAD =
  /^(?:\d\. )?(?:(?:name|type|nature|list|treatment|cancellation|of|the|contract|event|affected|adjusted|underlying|share|issuer|issuing|open|resting|pending|further|derivatives?|related|listed|new|revised|current|old) ){0,4}$/i;
/** Words that make it the label of something else. */
const OTHER_LEAD: Partial<Record<SectionName, string>> = {
  effectiveDate: "(?<!(?:previous|original|former|initial|old) )",
  isin: "(?<!(?:new|rights?|bidder|offeror|temporary) )",
  company: "(?<!(?:new|absorbing|acquiring|demerged) )",
};

/** A part whose label we do not know is told by a word of the label, or by its text. */
const SIGNS: readonly (readonly [SectionName, label: RegExp, text: RegExp])[] = [
  ["isin", /^(?!new|right)./i, pattern(`^${ANY_ISIN}`)],
  [
    "contracts",
    /^(?!.*(?:option|future))./i,
    pattern(`^(?:- )?${KIND.source}[ :(,-]{1,3}.{0,30}\\d`),
  ],
  [
    "contracts",
    /^(?!.*(?:option|future)).*\b(?:contracts?|products?|derivatives|class(?:es)?|instruments)\b/i,
    pattern(KIND.source),
  ],
  [
    "effectiveDate",
    /^(?!previous|original|former|initial|old).*\b(?:effect|ex[- ])/i,
    /^.{0,20}\d/,
  ],
  [
    "issueDate",
    /^(?:date|issued?|published)\b.{0,16}$|\b(?:notice|publication) date/i,
    /^.{0,20}\d{4} ?$/,
  ],
  [
    "company",
    /^(?:(?:name|of|the|issu\w+|company|underlying|security|shares?|stock|instrument|concerned|affected|listed)\b[ /]{0,3}){1,5}:? ?$/i,
    /^(?!.*\d\.\d|[a-z]{2}[a-z\d]{9}\d|\d+\b).{1,120}$/i,
  ],
  [
    "action",
    /\b(?:event|action|operation|transaction|subject|type|nature|re)\b(?! date| id| ref)/i,
    /^(?!.*(?:\d[.,]\d|\d .{0,20}shares)).{1,160}$/,
  ],
  ["orders", /\border(?!.*\?)/i, /./],
];

const LISTS_CODES = pattern(
  String.raw`^${KIND.source}(?: (?:class(?:es)?|codes?|symbols?))? ?: ?[a-z]{0,5}\d`,
);

/** Rows that belong to the adjustments wherever they stand. */
const OF_THE_METHOD =
  /^(?:(?:adjustment )?method|formula|cum[- ](?:event )?price|lot sizes?|exercise prices?|strikes?|equalisation|(?:adjustment )?ratio(?= ?: ?[\d(][^:a-z]{0,30}(?:\p{Lu}|$)| ?: ?\(?(?:cum|P\b)))\b/iu;

/** The lines that begin with a few words and a colon, are a heading, or open a paragraph. */
export function rowsIn({ text, lines }: Passage): Row[] {
  const starts = [...lines.keys()].filter((at) => lines[at] !== lines[at - 1]);
  const rows: Row[] = [];
  for (const [index, start] of starts.entries()) {
    const at = text[start] === " " ? start + 1 : start;
    const next = starts[index + 1] ?? text.length;
    const isApart =
      (lines[start] ?? 0) - (lines[start - 1] ?? 0) > 1 &&
      !/: ?$/.test(text.slice(Math.max(0, at - 2), at));
    BEFORE_COLON.lastIndex = at;
    const label = BEFORE_COLON.exec(text)?.[0];
    if (label && at + label.length <= next) rows.push({ at, end: at + label.length });
    else if (isApart && HEADING.test(text.slice(at, next)) && !/^\p{Ll}/u.test(text.charAt(next)))
      rows.push({ at, end: next });
    else if (isApart && SENTENCE.test(text.slice(at, at + 300))) rows.push({ at, end: at });
    if (rows.length >= MOST_ROWS) break;
  }
  return rows;
}

/** Where each part begins, in the order of the text. */
export function labelsIn(notice: Passage, rows: readonly Row[]): Label[] {
  const wordsOf = ({ at, end }: Row): string => notice.text.slice(at, end).replace(/^\d\.? /, "");
  const labels = (Object.keys(LABELS) as SectionName[]).flatMap((name) => {
    const found = findLabel(notice, name, rows);
    // In "Option contracts: DF1", the label is a part of the list.
    if (
      name === "contracts" &&
      rows.some(
        ({ at, end }) => end === found?.end && LISTS_CODES.test(notice.text.slice(at, end + 12)),
      )
    )
      return [];
    const row = rows.find(
      ({ at, end }) =>
        end === found?.end && at <= found.at && LEAD.test(notice.text.slice(at, found.at)),
    );
    return found ? [{ name, ...(row ?? found) }] : [];
  });
  const isFree = (row: Row): boolean =>
    !labels.some(({ at, end }) => at === row.at || (at < row.end && end > row.at));
  for (const [name, label, sign] of SIGNS) {
    if (labels.some((each) => each.name === name)) continue;
    const row = rows.find((each, index) => {
      const ends = [...rows.slice(index + 1, index + 3), ...labels]
        .map(({ at }) => at)
        .filter((at) => at > each.end + 1);
      const text = slice(notice, each.end, Math.min(...ends, each.end + 600)).text.trim();
      return each.end > each.at && isFree(each) && label.test(wordsOf(each)) && sign.test(text);
    });
    if (row) labels.push({ name, ...row });
  }
  // A table may give each kind of contract a row of its own, under no common label.
  const isListed = labels.some(({ name }) => name === "contracts");
  for (const row of isListed ? [] : rows) {
    if (LISTS_CODES.test(notice.text.slice(row.at, row.end + 12)) && isFree(row))
      labels.push({ name: "contracts", at: row.at, end: row.at });
  }
  const inOrder = (): Label[] => labels.sort((first, second) => first.at - second.at);
  for (const row of rows) {
    const within = inOrder().findLast(({ at }) => at <= row.at)?.name;
    const isOfMethod =
      row.end > row.at && OF_THE_METHOD.test(notice.text.slice(row.at, row.end + 40));
    if (isOfMethod && within !== "adjustments" && isFree(row))
      labels.push({ name: "adjustments", at: row.at, end: row.at });
  }
  return inOrder();
}

function findLabel(notice: Passage, name: SectionName, rows: readonly Row[]): Row | undefined {
  const [usual, others] = LABELS[name];
  const startsLine = ({ index }: RegExpExecArray): boolean =>
    notice.lines[index - 1] !== notice.lines[index];
  const startsValue = (match: RegExpExecArray): boolean =>
    /^\p{Lu}/u.test(match[0]) &&
    !/^(?:\p{Ll}|ISIN)/u.test(notice.text.slice(match.index + match[0].length).slice(0, 4));
  const withoutColon = (label: string): RegExpExecArray | undefined =>
    [...notice.text.matchAll(pattern(String.raw`(?:\d\.? )?(?:${label}) `, "g"))].find(
      (match) => startsLine(match) && startsValue(match),
    );
  const heading = rows.find(({ at, end }) =>
    pattern(String.raw`^(?:\d\.? )?(?:${usual}|${others}) $`).test(notice.text.slice(at, end)),
  );
  const match =
    labelled(notice, `${OTHER_LEAD[name] ?? ""}(?:${usual})`)[0] ??
    labelled(notice, others).find(startsLine);
  if (!match && heading) return heading;
  const found =
    match ??
    withoutColon(usual) ??
    (/^(?:company|action|effectiveDate)$/.test(name) ? withoutColon(others) : undefined);
  return found && { at: found.index, end: found.index + found[0].length };
}

/** Where each usual label of a name stands. */
export function placesOfLabel(notice: Passage, name: SectionName): number[] {
  return labelled(notice, LABELS[name][0]).map(({ index }) => index);
}

function labelled(notice: Passage, label: string): RegExpExecArray[] {
  return [...notice.text.matchAll(pattern(`(?:${label}) ?:`, "g"))];
}
