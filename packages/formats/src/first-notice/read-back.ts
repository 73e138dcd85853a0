import { Refusal } from "@exdate/domain";
import { Announcement, CompleteAnnouncement } from "@exdate/schemas";
import { REHEARSAL_MARK } from "../final-notice/letterhead.ts";
import {
  CONTRACT_ROWS,
  HEADING_ROWS,
  METHOD_ROW,
  type Row,
  type StatedMethod,
  TERMS_ROWS,
  TREATMENT_ROWS,
} from "./rows.ts";
import { textOf } from "./text.ts";
import { firstNoticeOutline } from "./wording.ts";

const Stated = CompleteAnnouncement.extend(
  Announcement.pick({ mentions: true, conditional: true, condition: true }).shape,
);

const ROWS: readonly Row<never>[] = [
  ...[HEADING_ROWS, TERMS_ROWS, CONTRACT_ROWS, TREATMENT_ROWS].flatMap(Object.values),
  METHOD_ROW,
];
const LABELS = ROWS.map(([label]) => `${label}:`);
/** A row's value runs to the next row, or to the heading or paragraph that follows the last one. */
const AFTER_A_VALUE = [
  ...LABELS,
  ...["The terms$", "The contracts$", "The adjustment$", "Orders$"],
  ...["Strikes and futures", "Each contract ", "The contracts close", "After the ", "No order "],
].join("|");
const WORDS_QUOTED = 8;
const REMEDY = "Correct the announcement and write the notice again, or give the terms as JSON";

/** A page's footer and the lines under headings belong to the layout, not to the notice. */
function linesOf(text: string): string[] {
  return text
    .replace(/\[U\+([0-9A-F]{4,5})\]/g, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)))
    .split(/[\r\n\f]/)
    .map((line) => line.replace(/\s+/g, " ").trim())
    .filter((line) => line !== REHEARSAL_MARK && !/^-*$|\bPage \d+ of \d+$/.test(line));
}

/** The text from the first row on, with each value beside its label, where a page sets it below. */
function rowsIn(text: string): string {
  const start = text.indexOf(`\n${HEADING_ROWS.notice[0]}:`);
  return text.slice(start + 1).replace(new RegExp(`^(${LABELS.join("|")})\\n`, "gm"), "$1 ");
}

function fieldsIn(text: string, rows: object): Record<string, unknown> {
  const entries = Object.entries(rows).flatMap(([field, row]: [string, Row<unknown>]) => {
    const [label, spelling] = row;
    const value = new RegExp(`^${label}:\\s([^]*?)\\n(?:${AFTER_A_VALUE})`, "m").exec(text)?.[1];
    return value === undefined ? [] : [[field, spelling.read(value.replaceAll("\n", " "))]];
  });
  return Object.fromEntries(entries);
}

/** The notice's first words that are not the expected ones. Where lines break does not count. */
function firstDifference(found: string, expected: string): string | undefined {
  const wanted = expected.replace(/\s/g, "");
  const words = found.split(/\s/);
  let at = 0;
  for (const [index, word] of words.entries()) {
    if (!wanted.startsWith(word, at)) return words.slice(index, index + WORDS_QUOTED).join(" ");
    at += word.length;
  }
  return at === wanted.length ? undefined : words.slice(-WORDS_QUOTED).join(" ");
}

/**
 * Reads a notice that exdate wrote. Its rows give the announcement, which must then give the whole
 * notice again, word for word. So nothing that a person added or changed is passed over.
 */
export function readFirstNotice(document: string): Announcement {
  const lines = linesOf(document.normalize("NFC"));
  const start = lines.findIndex((line) => line.startsWith("Corporate action notice "));
  const text = lines.slice(Math.max(0, start)).join("\n");
  const rows = rowsIn(text);
  const { data: stated, error } = Stated.safeParse({
    ...fieldsIn(rows, HEADING_ROWS),
    ...fieldsIn(rows, TREATMENT_ROWS),
    terms: fieldsIn(rows, TERMS_ROWS),
    contracts: fieldsIn(rows, CONTRACT_ROWS),
  });
  if (error) {
    const faults = error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
    throw new Refusal([...faults, REMEDY].map((message) => ({ message })));
  }

  const method = fieldsIn(rows, { method: METHOD_ROW }).method as StatedMethod;
  if (METHOD_ROW[1].write(method, "") === undefined)
    throw new Refusal(`the notice names no method that exdate knows. ${REMEDY}`);
  const outline = firstNoticeOutline(stated, method);
  const contents = `\n${outline.sections.map(({ heading }) => heading).join(" ")}\n`;
  const expected = linesOf(textOf(outline)).join(" ");
  const stray = firstDifference(text.replace(contents, "\n"), expected);
  if (stray !== undefined)
    throw new Refusal(`"${stray}" does not follow from the notice's own rows. ${REMEDY}`);
  const isRehearsal = document.includes(REHEARSAL_MARK);
  return isRehearsal ? { ...stated, warnings: ["the notice is marked as a rehearsal"] } : stated;
}
