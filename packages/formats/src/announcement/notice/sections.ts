import { KIND } from "./contracts.ts";
import { join, lineAt, NOTHING, type Passage, pattern, refuse, slice, trimmed } from "./passage.ts";

/** Each part's usual label, then others that count only at the start of a line and when the usual one is absent. */
const LABELS = {
  issueDate: ["issue date|date of issue", "date|issued(?: on)?|publication date|notice date"],
  effectiveDate: ["effective date", "ex[- ]?date|effective(?: from| on)?"],
  contracts: [String.raw`contracts?(?:\(s\))?`, "products?|contract codes?|contracts (?:concerned|affected)"],
  company: ["company(?: name)?", "underlying(?: share)?|issuer"],
  isin: ["isin(?: code)?", "isin code of the share"],
  action: ["(?:type of )?corporate action(?: type)?", "(?:corporate )?event(?: type)?|action"],
  reference: ["references?", "source"],
  details: ["details", "terms|description"],
  adjustments: ["(?:contract )?adjustments?", "(?:adjustment )?method"],
  orders: ["(?:outstanding )?orders", "order book"],
  blockTrades: ["block(?: ?/ ?prof)? trades?", "(?:prof|wholesale|large-in-scale) trades|block trading"],
} as const;

/** The legal text and contacts at the end, which hold no facts. */
const CLOSING = /this notice is issued pursuant|for (?:further|more) information/i;

const UNLABELLED_ORDERS = /(?=\ball (?:outstanding|open) orders\b)/i;

export type SectionName = keyof typeof LABELS;

/** `head` is all that comes before the details, where the number, the market and a replacement stand unlabelled. */
export type Sections = Partial<Record<SectionName, Passage>> & { readonly title: Passage; readonly head: Passage };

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
    sections[name] = withoutClosing(name === "contracts" ? join([rowsIn(above), section]) : section);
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
  const label = { action: "corporate action", isin: "ISIN", effectiveDate: "effective date" }[name as string] ?? name;
  return refuse(`the notice gives no ${label}: no text follows a label "${label[0]?.toUpperCase()}${label.slice(1)}:"`);
}

/** A label that is centred beside its table is copied after the table's first rows. */
function rowsIn(above: Passage): Passage {
  const row = [...above.text.matchAll(KIND)].find(({ index }) => above.lines[index] !== above.lines[0]);
  return row && !/\. |\.$/.test(above.text.slice(row.index)) ? slice(above, row.index) : NOTHING;
}

function withoutClosing(section: Passage): Passage {
  return trimmed(slice(section, 0, CLOSING.exec(section.text)?.index));
}

function findLabel(notice: Passage, name: SectionName): RegExpExecArray | undefined {
  const [usual, others] = LABELS[name];
  const startsLine = ({ index }: RegExpExecArray): boolean => notice.lines[index - 1] !== notice.lines[index];
  const startsValue = (match: RegExpExecArray): boolean =>
    /^\p{Lu}/u.test(match[0]) && !/\p{Ll}/u.test(notice.text.charAt(match.index + match[0].length));
  return (
    labelled(notice, usual)[0] ??
    labelled(notice, others).find(startsLine) ??
    [...notice.text.matchAll(pattern(`(?:${usual}) `, "g"))].find((match) => startsLine(match) && startsValue(match)) ??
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
    refuse("a second notice begins here: give each notice a file of its own", lineAt(notice, Math.min(...repeats)));
  }
}
