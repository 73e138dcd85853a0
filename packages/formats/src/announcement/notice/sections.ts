import { namesContracts, withoutCodes } from "./contract-mentions.ts";
import { KIND, QUALIFIER } from "./contracts.ts";
import { labelsIn, placesOfLabel, type Row, rowsIn, type SectionName } from "./labels.ts";
import { afterOpeningDate } from "./text/dates.ts";
import {
  anyOf,
  COPIED_BY_COLUMN,
  join,
  lineAt,
  NOTHING,
  type Passage,
  passageOf,
  pattern,
  refuse,
  slice,
  trimmed,
} from "./text/passage.ts";
import { isRow, type Statement, statementsOf } from "./text/statements.ts";
import {
  clausesOf,
  effectiveDatesIn,
  headsOrders,
  holdsTerms,
  isSentence,
  isTitle,
  type Paragraph,
  subjectsOf,
} from "./unlabelled.ts";

/** Where the legal text and the contacts at the end begin. */
const CLOSING = anyOf([
  "this notice is issued pursuant|yours (?:faithfully|sincerely)|(?:kind|best) regards",
  "for (?:any )?(?:further |more )?(?:information(?! purposes)|questions|queries)(?=[ ,])",
  "(?:any )?(?:questions|queries|enquiries) (?:about|on|regarding|concerning|may|can|should)\\b",
  "(?:contacts?|disclaimer|enquiries) ?:",
]);
/** The parts that are paragraphs. Any other is one value, and ends where the next row begins. */
const PARAGRAPHS = new Set<SectionName>(["details", "adjustments", "orders", "blockTrades"]);
const UNLABELLED_ORDERS = /(?=\ball (?:outstanding|open) orders\b)/i;
/** A list of contracts may be broken anywhere, even inside the name of a kind. */
const OF_A_LIST = pattern(
  String.raw`^[-\d. ]{0,6}(?:${KIND.source}|(?:(?:${QUALIFIER}|dividend) ?){1,4}$|(?:[a-z]{1,5}\d|\d[a-z])[a-z\d]{0,3}\b|[a-z]{2,3}$|[a-z]{2,6}(?:[,;]| [-(]))`,
);

type Parts = Partial<Record<SectionName, Passage>>;

export type Sections = Parts & {
  /** All that comes before the first label. */
  readonly title: Passage;
  /** All that comes before the details, where the number and the market stand unlabelled. */
  readonly head: Passage;
  /** Each heading or row that is in none of the parts. */
  readonly otherRows: readonly Passage[];
  /** The whole text above the small print. */
  readonly statements: readonly Passage[];
  /** The legal text and the contacts at the end. */
  readonly smallPrint: Passage;
};

/** The statements that no label accounts for, and the labelled paragraph that they follow. */
interface Run {
  readonly statements: readonly Statement[];
  readonly under?: Paragraph;
}

/**
 * Cuts a notice at its labels, in whatever order they come. A part that has no label is found by
 * what its statements say. No text is lost.
 */
export function sectionsOf(notice: Passage): Sections {
  refuseSecondNotice(notice);
  const rows = rowsIn(notice);
  const labels = labelsIn(notice, rows);
  const labelled = new Set(labels.map(({ name }) => name));
  const last = labels.at(-1)?.end ?? 0;
  const closing =
    last + (CLOSING.exec(notice.text.slice(last))?.index ?? notice.text.length - last);
  const parts: Parts = {};
  const runs: Run[] = [{ statements: statementsOf(notice, 0, labels[0]?.at ?? closing) }];
  labels.forEach(({ name, at, end }, index) => {
    const to = labels[index + 1]?.at ?? closing;
    const all = statementsOf(notice, end, to);
    const own = isParagraph(name)
      ? lengthOfParagraph(name, all, labelled)
      : lengthOfValue(name, all, rows, labelled);
    const above = slice(notice, labels[index - 1]?.end ?? 0, at);
    // Each row of a table in the details is a sentence.
    const cuts =
      name === "details"
        ? all
            .slice(1, own)
            .filter(isRow)
            .map((row) => row.at)
        : [];
    const [first = NOTHING, ...rest] = [end, ...cuts].map((from, place) =>
      slice(notice, from, cuts[place] ?? all[own]?.at ?? to),
    );
    if (own > 0 || all.length === 0) {
      for (const text of [join([linesAbove(name, above), first]), ...rest])
        add(parts, name, withoutClosing(text));
    }
    runs.push({ statements: all.slice(own), under: isParagraph(name) ? name : undefined });
  });

  const { otherRows, bodyAt } = sortInto(parts, runs, labelled);
  const body = labels.find(({ name }) => name === "details" || name === "adjustments");
  const headEnd = Math.min(bodyAt, body?.at ?? closing);
  const statements = statementsOf(notice, 0, closing);
  for (const date of parts.effectiveDate ? [] : effectiveDatesIn(statements))
    add(parts, "effectiveDate", date);
  const firstEnd = statements[1]?.at ?? closing;
  return {
    ...parts,
    title: slice(notice, 0, Math.min(labels[0]?.at ?? closing, Math.max(headEnd, firstEnd))),
    head: slice(notice, 0, Math.max(headEnd, firstEnd)),
    otherRows,
    statements,
    smallPrint: slice(notice, closing),
  };
}

function isParagraph(name: SectionName): name is Paragraph {
  return PARAGRAPHS.has(name);
}

/** A paragraph runs to the next label, unless it turns to a part that has no label of its own. */
function lengthOfParagraph(
  name: Paragraph,
  statements: readonly Statement[],
  labelled: ReadonlySet<SectionName>,
): number {
  if (!labelled.has("details")) {
    const said = statements[0] ? subjectsOf(statements[0]) : [];
    const isOwn = said.every((subject) => subject === name || subject === "details");
    return Math.min(Number(isOwn), statements.length);
  }
  const turn = statements.findIndex(
    (statement, index) =>
      index > 0 &&
      clausesOf(statement).some((clause) =>
        subjectsOf(clause).some((subject) => subject !== name && !labelled.has(subject)),
      ),
  );
  return turn < 0 ? statements.length : turn;
}

/** How many of the statements after a label are its value. */
function lengthOfValue(
  name: SectionName,
  statements: readonly Statement[],
  rows: readonly Row[],
  labelled: ReadonlySet<SectionName>,
): number {
  const [first] = statements;
  // "Event: two new shares for five" may be all the details that there are.
  if (name === "action" && !labelled.has("details") && first && holdsTerms(first)) return 0;
  // A list that goes on to say more is read as any other sentence is.
  if (name === "contracts" && first && namesContracts(first) && saysMore(first)) return 0;
  const next = statements.findIndex((statement, index) => {
    const { at, text } = statement;
    if (index === 0) return false;
    if (name === "contracts" && OF_A_LIST.test(text.trim()) && !isSentence(statement)) return false;
    const opensRow = rows.some((row) => Math.abs(row.at - at) <= 1);
    return opensRow || !labelled.has("details") || isSentence(statement);
  });
  return next < 0 ? statements.length : next;
}

function saysMore({ text }: Passage): boolean {
  return /\b(?:ratio|method|will|shall|to be)\b/i.test(text);
}

/** Adds each statement to the parts that it speaks of, and returns those that speak of none. */
function sortInto(
  parts: Parts,
  runs: readonly Run[],
  labelled: ReadonlySet<SectionName>,
): { otherRows: Passage[]; bodyAt: number } {
  const isFree = !labelled.has("details");
  const otherRows: Passage[] = [];
  const ends: Partial<Record<Paragraph, number>> = {};
  let bodyAt = Number.POSITIVE_INFINITY;
  for (const { statements, under } of runs) {
    let previous: readonly Paragraph[] = under ? [under] : [];
    for (const [index, statement] of statements.entries()) {
      const isHeading = isFree && !parts.action && !parts.details && isTitle(statement);
      if (isHeading) parts.action = trimmed(statement);
      for (const clause of clausesOf(statement)) {
        const said = subjectsOf(clause).filter(
          (name) => !isHeading && (isFree || name === under || !labelled.has(name)),
        );
        const goesOn =
          headsOrders(statements[index - 1] ?? NOTHING) ||
          (previous.includes("orders") && (under === "orders" || !statement.opensLine));
        const fallback = goesOn ? "orders" : !isFree ? under : isSentence(clause) && "details";
        previous = said.length > 0 ? said : fallback ? [fallback] : [];
        for (const name of previous) {
          const text = name === "details" ? withoutCodes(clause) : clause;
          // A formula may go on over several lines.
          const runsOn = ends[name] === statement.at && afterOpeningDate(text.text) === undefined;
          add(parts, name, text, name === "adjustments" && runsOn);
          ends[name] = statement.at + statement.text.length;
        }
        if (previous.length === 0) otherRows.push(trimmed(clause));
        if (previous.length > 0 && (isSentence(clause) || holdsTerms(clause)))
          bodyAt = Math.min(bodyAt, statement.at);
      }
    }
  }
  return { otherRows, bodyAt };
}

function add(parts: Parts, name: SectionName, text: Passage, runsOn = false): void {
  const earlier = parts[name];
  const gap = runsOn || /\. ?$/.test(earlier?.text ?? "") ? " " : ". ";
  parts[name] = earlier?.text
    ? join([earlier, passageOf(gap, [lineAt(text) ?? 1]), trimmed(text)])
    : trimmed(text);
}

export function required(sections: Sections, name: SectionName): Passage {
  const section = sections[name];
  if (section?.text) return section;
  const label =
    { action: "corporate action", isin: "ISIN", effectiveDate: "effective date" }[name as string] ??
    name;
  const fault = `the notice gives no ${label}, in a sentence or after a label "${label[0]?.toUpperCase()}${label.slice(1)}:"`;
  return refuse(section ? `${fault}. ${COPIED_BY_COLUMN}` : fault);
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

function refuseSecondNotice(notice: Passage): void {
  const repeats = (["effectiveDate", "company", "isin", "action", "details"] as const).flatMap(
    (name) => placesOfLabel(notice, name)[1] ?? [],
  );
  if (repeats.length >= 3) {
    refuse(
      "a second notice begins here: give each notice a file of its own",
      lineAt(notice, Math.min(...repeats)),
    );
  }
}
