import { MONTHS, weekdayAndDate } from "../final-notice/phrases.ts";

/**
 * How one kind of value is written in a first notice, and read back. Reading may be loose, since
 * what was read is then checked against its schema and written again.
 */
export interface Spelling<Value> {
  write(value: Value, currency: string): string;
  read(text: string): unknown;
}

export const TEXT: Spelling<string> = { write: (value) => value, read: (text) => text };

export const MONEY: Spelling<string> = {
  write: (amount, currency) => `${currency} ${amount}`,
  read: (text) => text.split(" ").at(-1),
};

export const YES: Spelling<boolean> = {
  write: (value) => (value ? "Yes" : "No"),
  read: (text) => text === "Yes",
};

export const DATE: Spelling<string> = {
  write: weekdayAndDate,
  read(text) {
    const [, day = "", month = "", year] = text.split(" ");
    const number = String(MONTHS.indexOf(month) + 1);
    return `${year}-${number.padStart(2, "0")}-${day.padStart(2, "0")}`;
  },
};

export const LIST: Spelling<readonly string[]> = {
  write: (items) => items.join(", ") || "None",
  read: (text) => (text === "None" ? [] : text.split(", ")),
};

/** "MT = MTO, MT1 = MTP" */
export const PAIRS: Spelling<Readonly<Record<string, string>>> = {
  write: (pairs, currency) =>
    LIST.write(
      Object.entries(pairs).map(([key, value]) => `${key} = ${value}`),
      currency,
    ),
  read: (text) => Object.fromEntries((LIST.read(text) as string[]).map((at) => at.split(" = "))),
};

/** Each value of a closed list, in words. */
export function choice<Value extends string>(
  words: Readonly<Record<Value, string>>,
): Spelling<Value> {
  return {
    write: (value) => words[value],
    read: (text) => Object.entries(words).find(([, said]) => said === text)?.[0] ?? text,
  };
}
