import { Exact } from "@exdate/domain";
import type { Amount, IsoDate } from "@exdate/schemas";
import { possibleDays } from "../cells/dates.ts";
import { byValue, isZero, signedAmount } from "../cells/numbers.ts";
import { type CellReader, isNothing, tryToRead } from "../cells/reader.ts";
import { bare, type Cell, quote } from "../files/grid.ts";

/** With more different values than this, a column is not one of codes. */
export const MOST_CODES = 12;
const REMEMBERED_CELLS = 5000;

export interface Example {
  readonly text: string;
  readonly line: number;
}

interface Reading {
  readonly number: Amount | undefined;
  readonly days: readonly IsoDate[];
}

/** What a row's own columns say, to compare an unread cell with. */
export interface Beside {
  readonly date: IsoDate | undefined;
  /** The row's figures, by their columns' keys. */
  readonly figures: readonly (readonly [key: string, value: Amount])[];
}

/** What the values of a column that is not read have in common, gathered row by row. */
export class Profile {
  /** Its first different values. */
  readonly texts: string[] = [];
  hasBlanks = false;
  areWhole = true;
  areZero = true;
  /** The first date that is not its row's, and the first that is before it. */
  otherDay: Example | undefined;
  earlierDay: Example | undefined;
  hasDays = false;
  /** Some date is its row's, or later. */
  reachesTheDay = false;
  /** The figures from which it differs on some row. */
  readonly differsFrom = new Set<string>();
  /** Those that it exceeds on some row, or falls below zero beside. */
  readonly outside = new Set<string>();
  /** Those from which it is more than a factor of two away on some row. */
  readonly farFrom = new Set<string>();
  /** How many more of its cells are numbers than not. */
  private numbersAhead = 0;
  private readonly compared = new Set<string>();
  private readonly readings = new Map<string, Reading>();

  add(cell: Cell, line: number, beside: Beside, decimal: "point" | "comma"): void {
    const text = bare(cell);
    if (text === "" || (text !== "-" && isNothing(text))) {
      this.hasBlanks = true;
      return;
    }
    if (this.texts.length <= MOST_CODES && !this.texts.includes(text)) this.texts.push(text);
    if (text === "-") return;
    const { number, days } = this.read(cell, text, decimal);
    if (days.length > 0) this.addDays(days, { text, line }, beside.date);
    this.numbersAhead += number === undefined ? -1 : 1;
    if (number !== undefined) this.addNumber(number, beside);
  }

  /** A few damaged cells do not make a column of figures harmless. */
  get areNumbers(): boolean {
    return this.numbersAhead > 0;
  }

  /** How many different values it has, an empty one included. */
  get variety(): number {
    return this.texts.length + Number(this.hasBlanks);
  }

  /** It repeats one of the figures that are read. */
  get isACopy(): boolean {
    return [...this.compared].some((key) => !this.differsFrom.has(key));
  }

  areAll(read: CellReader<unknown>): boolean {
    return this.texts.every((text) => tryToRead(read, text) !== undefined);
  }

  /** Its first values, for a message. */
  listed(): string {
    const shown = this.texts.slice(0, 4).map((text) => quote(text));
    return shown.join(", ") + (this.texts.length > shown.length ? " and more" : "");
  }

  /** Ids and free text seldom repeat. Once they are known for text, they are not parsed again. */
  private read(cell: Cell, text: string, decimal: "point" | "comma"): Reading {
    const known = this.readings.get(text);
    if (known) return known;
    const isFull = this.readings.size >= REMEMBERED_CELLS;
    const mayBeNumber = this.numbersAhead > -REMEMBERED_CELLS;
    const number = mayBeNumber ? tryToRead(signedAmount, cell, decimal) : undefined;
    const mayBeDay =
      text.length >= 6 && /\d/.test(text) && (!isFull || (this.hasDays && !this.earlierDay));
    const reading = { number: number && byValue(number), days: mayBeDay ? possibleDays(text) : [] };
    if (!isFull) this.readings.set(text, reading);
    return reading;
  }

  private addDays(days: readonly IsoDate[], example: Example, date: IsoDate | undefined): void {
    this.hasDays = true;
    if (date === undefined) return;
    if (days.includes(date) || days.every((day) => day > date)) this.reachesTheDay = true;
    if (days.includes(date)) return;
    this.otherDay ??= example;
    if (days.some((day) => day < date)) this.earlierDay ??= example;
  }

  private addNumber(number: Amount, { figures }: Beside): void {
    this.areWhole &&= !number.includes(".");
    if (!isZero(number)) this.areZero = false;
    for (const [key, figure] of figures) {
      this.compared.add(key);
      if (number === byValue(figure)) continue;
      this.differsFrom.add(key);
      if (isZero(number) || (this.outside.has(key) && this.farFrom.has(key))) continue;
      const [ours, theirs] = [new Exact(number), new Exact(figure).abs()];
      if (ours.isNegative() || ours.gt(theirs)) this.outside.add(key);
      if (ours.gt(theirs.times(2)) || ours.times(2).lt(theirs)) this.farFrom.add(key);
    }
  }
}
