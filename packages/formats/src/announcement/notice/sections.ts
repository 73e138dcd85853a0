import { KIND } from "./contracts.ts";
import {
  CANCELS_ORDERS,
  labelsIn,
  placesOfLabel,
  type Row,
  rowsIn,
  type SectionName,
  startOfMethodIn,
} from "./labels.ts";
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
  sentences,
  slice,
  trimmed,
} from "./text/passage.ts";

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
const OPENS_WITH_KIND = pattern(`^${KIND.source}`);

type Parts = Partial<Record<SectionName, Passage>>;

export type Sections = Parts & {
  /** All that comes before the first label. */
  readonly title: Passage;
  /** All that comes before the details, where the number and the market stand unlabelled. */
  readonly head: Passage;
  /** The title, then each row of the heading that gives none of the fields. */
  readonly otherRows: readonly Passage[];
  /** The legal text and the contacts at the end. */
  readonly smallPrint: Passage;
};

/**
 * Cuts a notice at its labels, in whatever order they come. No text is lost.
 */
export function sectionsOf(notice: Passage): Sections {
  refuseSecondNotice(notice);
  const rows = rowsIn(notice);
  const labels = labelsIn(notice, rows);
  const parts: Parts = {};
  const otherRows = cutAtRows(notice, rows, 0, labels[0]?.at);
  labels.forEach(({ name, at, end }, index) => {
    const to = labels[index + 1]?.at;
    const [own = NOTHING, ...others] = PARAGRAPHS.has(name)
      ? [slice(notice, end, to)]
      : cutAtRows(notice, rows, end, to);
    const above = slice(notice, labels[index - 1]?.end ?? 0, at);
    const part = withoutClosing(join([linesAbove(name, above), own]));
    parts[name] = parts[name] ? together([parts[name], part]) : part;
    otherRows.push(...others);
  });
  const last = labels.at(-1)?.end ?? 0;
  const body = labels.find(({ name }) => name === "details" || name === "adjustments");
  return {
    ...withUnlabelled(parts),
    title: slice(notice, 0, labels[0]?.at),
    head: slice(notice, 0, body?.at),
    otherRows: otherRows.map(withoutClosing),
    smallPrint: slice(
      notice,
      last + (CLOSING.exec(notice.text.slice(last))?.index ?? notice.text.length),
    ),
  };
}

function cutAtRows(
  notice: Passage,
  rows: readonly Row[],
  from: number,
  to = notice.text.length,
): Passage[] {
  const starts = rows
    .map(({ at }) => at)
    .filter((at) => at >= from && at < to && notice.text.slice(from, at).trim() !== "")
    .filter((at) => !OPENS_WITH_KIND.test(notice.text.slice(at, at + 100)));
  return [from, ...starts].map((at, index) => slice(notice, at, starts[index] ?? to));
}

/** The adjustments may run on from the details, and the orders from either. */
function withUnlabelled(parts: Parts): Parts {
  const start = parts.details && !parts.adjustments ? startOfMethodIn(parts.details) : undefined;
  const { details, adjustments } =
    parts.details && start !== undefined
      ? { details: slice(parts.details, 0, start), adjustments: slice(parts.details, start) }
      : parts;
  const ofOrders = [details, adjustments].flatMap((part) => {
    const all = part && !parts.orders ? sentences(part) : [];
    const first = all.findIndex(({ text }) => CANCELS_ORDERS.test(text));
    return first < 0 ? [] : all.slice(first).filter(({ text }) => /\borders?\b/i.test(text));
  });
  return {
    ...parts,
    details,
    adjustments,
    orders: ofOrders.length > 0 ? join(ofOrders) : parts.orders,
  };
}

function together([first, second]: readonly [Passage, Passage]): Passage {
  return join([first, passageOf(". ", [lineAt(second) ?? 1]), second]);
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
