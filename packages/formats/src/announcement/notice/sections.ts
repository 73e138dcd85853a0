import { KIND } from "./contracts.ts";
import {
  COPIED_BY_COLUMN,
  join,
  lineAt,
  NOTHING,
  type Passage,
  pattern,
  refuse,
  slice,
  trimmed,
} from "./passage.ts";

/**
 * Each part's usual label, then others that count only at the start of a line and when the usual
 * one is absent.
 */
const LABELS = {
  issueDate: ["issue date|date of issue", "date|issued(?: on)?|publication date|notice date"],
  effectiveDate: ["effective date", "ex[- ]?date|effective(?: from| on)?"],
  lastCumDate: ["last cum(?: trading)? da(?:te|y)", "cum[- ]date"],
  currency: ["trading currency", "currency"],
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

/** The legal text and contacts at the end, which hold no facts. */
const CLOSING = /this notice is issued pursuant|for (?:further|more) information/i;

/** Labels of a single value, after which a row that exdate has no use for may follow. */
const ONE_VALUE = new Set<SectionName>([
  "issueDate",
  "effectiveDate",
  "lastCumDate",
  "currency",
  "company",
  "action",
]);
const UNKNOWN_LABEL = /(?<= )(?=(?!ex\b)[a-z]{2,20}(?: [a-z]{2,20}){0,2} ?:)/gi;
const UNLABELLED_ORDERS = /(?=\ball (?:outstanding|open) orders\b)/i;

export type SectionName = keyof typeof LABELS;

/**
 * `head` is all that comes before the details, where the number, the market and a replacement stand
 * unlabelled.
 */
export type Sections = Partial<Record<SectionName, Passage>> & {
  readonly title: Passage;
  readonly head: Passage;
};

/** Cuts a notice at its labels, in whatever order they come. */
export function sectionsOf(notice: Passage): Sections {
  refuseSecondNotice(notice);
  const labels = (Object.keys(LABELS) as SectionName[])
    .flatMap((name) => {
      const match = findLabel(notice, name);
      return match ? [{ name, at: match.index, end: match.index + match[0].length }] : [];
    })
    .sort((first, second) => first.at - second.at);

  const sections: Partial<Record<SectionName, Passage>> = {};
  labels.forEach(({ name, at, end }, index) => {
    const section = slice(notice, end, labels[index + 1]?.at);
    const above = slice(notice, labels[index - 1]?.end ?? 0, at);
    const own = ONE_VALUE.has(name) ? beforeUnknownLabel(section) : section;
    sections[name] = withoutClosing(join([linesAbove(name, above), own]));
  });
  const body = labels.find(({ name }) => name === "details" || name === "adjustments");
  return {
    ...sections,
    title: labels.length > 0 ? slice(notice, 0, labels[0]?.at) : notice,
    head: body ? slice(notice, 0, body.at) : notice,
  };
}

export function required(sections: Sections, name: SectionName): Passage {
  const section = sections[name];
  if (section?.text) return section;
  const label =
    { action: "corporate action", isin: "ISIN", effectiveDate: "effective date" }[name as string] ??
    name;
  const fault = `the notice gives no ${label}: no text follows a label "${label[0]?.toUpperCase()}${label.slice(1)}:"`;
  return refuse(section ? `${fault}. ${COPIED_BY_COLUMN}` : fault);
}

function beforeUnknownLabel(section: Passage): Passage {
  const value = trimmed(section);
  const colon = value.text.indexOf(":");
  const label = [...value.text.matchAll(UNKNOWN_LABEL)].findLast(
    ({ index }) => value.lines[index] !== value.lines[index - 1] && index < colon,
  );
  return slice(value, 0, label?.index);
}

/** A label that is centred beside its text is copied after the text's first lines. */
function linesAbove(name: SectionName, above: Passage): Passage {
  if (name === "orders")
    return slice(above, UNLABELLED_ORDERS.exec(above.text)?.index ?? above.text.length);
  if (name !== "contracts") return NOTHING;
  const row = [...above.text.matchAll(KIND)].find(
    ({ index }) => above.lines[index] !== above.lines[0],
  );
  return row && !/\. |\.$/.test(above.text.slice(row.index)) ? slice(above, row.index) : NOTHING;
}

function withoutClosing(section: Passage): Passage {
  return trimmed(slice(section, 0, CLOSING.exec(section.text)?.index));
}

function findLabel(notice: Passage, name: SectionName): RegExpExecArray | undefined {
  const [usual, others] = LABELS[name];
  const startsLine = ({ index }: RegExpExecArray): boolean =>
    notice.lines[index - 1] !== notice.lines[index];
  const startsValue = (match: RegExpExecArray): boolean =>
    /^\p{Lu}/u.test(match[0]) && !/\p{Ll}/u.test(notice.text.charAt(match.index + match[0].length));
  return (
    labelled(notice, usual)[0] ??
    labelled(notice, others).find(startsLine) ??
    [...notice.text.matchAll(pattern(`(?:${usual}) `, "g"))].find(
      (match) => startsLine(match) && startsValue(match),
    ) ??
    (name === "orders" ? (UNLABELLED_ORDERS.exec(notice.text) ?? undefined) : undefined)
  );
}

function labelled(notice: Passage, label: string): RegExpExecArray[] {
  return [...notice.text.matchAll(pattern(`(?:${label}) ?:`, "g"))];
}

function refuseSecondNotice(notice: Passage): void {
  const repeats = (["effectiveDate", "company", "isin", "action", "details"] as const).flatMap(
    (name) => labelled(notice, LABELS[name][0])[1]?.index ?? [],
  );
  if (repeats.length >= 3) {
    refuse(
      "a second notice begins here: give each notice a file of its own",
      lineAt(notice, Math.min(...repeats)),
    );
  }
}
