import { addDays } from "@exdate/domain";
import type { Currency, Isin, IsoDate } from "@exdate/schemas";
import { currencyAmong } from "../cells/currency.ts";
import { possibleDays } from "../cells/dates.ts";
import { anyOf, plain } from "../cells/words.ts";
import type { Layout } from "../columns/layout.ts";
import { bare, type GridRow, quote } from "../files/grid.ts";

/** What the lines above a header, or below the last row, say of the rows. */
export interface Caption {
  readonly line: number;
  readonly text: string;
  /** Each day that it names, in one or two readings. */
  readonly days: readonly (readonly IsoDate[])[];
  readonly isins: readonly Isin[];
  readonly currency: Currency | undefined;
}

const DAY = new RegExp(
  anyOf(
    /\b\d{4}[-/.]?\d\d[-/.]?\d\d(?!\d)/,
    /\b\d\d?[-/.]\d\d?[-/.]\d{2,4}(?!\d)/,
    /\b\d\d?(?:st|nd|rd|th|er)?[- ]?[a-z]{3,9}\.?[- ]?\d{2,4}(?!\d)/,
    /\b[a-z]{3,9}\.? \d\d?(?:st|nd|rd|th)?,? \d{4}(?!\d)/,
  ),
  "g",
);
const IS_OF_THE_ROWS =
  /\b(?:as (?:of|at)|business|cob|close|trad(?:e|ing)|date|dat[au]m?|seance|au|du|per|al|del)\b/;
const IS_A_STAMP =
  /\b(?:generat|export|print|creat|produc|extra[ci]|run\b|edit|gener|aangemaakt|estra|stampa)/;
const OTHER_UNIT = anyOf(
  /\b(?:in|en) (?:euro ?)?(?:cents?|centimes|centen|centesimi|pence|ore)\b/,
  /\bin (?:hundredths|thousands|shares)\b/,
);
const NOT_FINAL = anyOf(
  /\b(?:provisional|preliminary|indicative|intraday|start of day)\b/,
  /\b(?:provisoires?|voorlopige?|provvisori\w)\b/,
);
/** A day in a title that is this recent may well be the day of the rows. */
const RECENT_DAYS = 31;

/** The sheet's name, the title and any footnotes, unless the mapping says to ignore them. */
export function captionsOf({ header, mapping }: Layout, notes: readonly GridRow[] = []): Caption[] {
  const { grid, row, title } = header;
  const name = grid.sheet === undefined ? [] : [{ line: row.line, cells: [`sheet ${grid.sheet}`] }];
  return mapping.title ? [] : [...name, ...title, ...notes].map(captionOf);
}

function captionOf({ line, cells }: GridRow): Caption {
  const text = cells.map(bare).filter(Boolean).join(" ").slice(0, 1000);
  return {
    line,
    text,
    days: (plain(text).match(DAY) ?? []).map(possibleDays).filter((days) => days.length > 0),
    isins: text.match(/\b[A-Z]{2}[A-Z0-9]{9}\d\b/g) ?? [],
    currency: /\b(?:in|en|currency|devise|valuta)\b/i.test(text)
      ? currencyAmong(text.replace(/euronext/gi, ""))
      : undefined,
  };
}

/** The day of the rows, if the title gives just one, as in "Positions as of 14 June 2021". */
export function dayIn(title: readonly Caption[]): IsoDate | undefined {
  const dated = title.filter(({ text, days }) => days.length > 0 && !IS_A_STAMP.test(plain(text)));
  const [day, other] = new Set(dated.flatMap(({ days }) => days.flat()));
  const isPlain = dated.every(
    ({ text }) => IS_OF_THE_ROWS.test(plain(text)) && !/effective|expir|\bex\b/i.test(text),
  );
  return isPlain && other === undefined ? day : undefined;
}

/** What is taken for granted of rows that do not say it themselves. */
export interface Assumed {
  readonly date?: IsoDate | undefined;
  readonly isin?: Isin | undefined;
}

/** Where the captions contradict what is assumed of the rows. */
export function doubtsIn(
  captions: readonly Caption[],
  { date, isin }: Assumed,
): { line: number; message: string }[] {
  const isConfirmed = captions.some(
    ({ text, days }) =>
      days.flat().includes(date ?? "") &&
      !IS_A_STAMP.test(plain(text).replace(/\b(?:as of|as at).*/, "")),
  );
  function reasonOf({ text, days, isins }: Caption): string | undefined {
    const words = plain(text);
    if (OTHER_UNIT.test(words))
      return "gives another unit, and nothing is converted unless a mapping says so";
    if (NOT_FINAL.test(words)) return "says that the figures are not those of the close";
    if (isin && isins.length > 0 && !isins.includes(isin))
      return `names another share than ${isin}`;
    if (!date || isConfirmed) return undefined;
    // A file may be printed after its day, but not before.
    const isAgainst = (day: IsoDate): boolean =>
      IS_A_STAMP.test(words) && !/\bas (?:of|at)\b/.test(words)
        ? day < date
        : day !== date &&
          (IS_OF_THE_ROWS.test(words) ||
            (day > addDays(date, -RECENT_DAYS) && day < addDays(date, RECENT_DAYS)));
    const other = days.find((readings) => !readings.includes(date) && readings.some(isAgainst));
    return (
      other &&
      `names ${other.join(" or ")}, but the rows have no date and would be taken for ${date}`
    );
  }
  return captions.flatMap((caption) => {
    const reason = reasonOf(caption);
    return reason ? { line: caption.line, message: `${quote(caption.text)} ${reason}` } : [];
  });
}
