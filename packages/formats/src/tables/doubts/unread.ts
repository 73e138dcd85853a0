import type { IsoDate } from "@exdate/schemas";
import { type Heading, saysAny, wordsOf } from "../columns/heading.ts";
import type { Layout } from "../columns/layout.ts";
import type { Profile } from "./profile.ts";

/** A column that is not read, once all of its file has been seen. */
export interface Unread {
  readonly heading: Heading;
  readonly profile: Profile;
  readonly layout: Layout;
  /** The day that the rows are taken for, where they have none. */
  readonly assumedDay: IsoDate | undefined;
  readonly isShareAssumed: boolean;
  /** Some row is of a share that other inputs name too. */
  readonly isShareKnown: boolean;
  /** The columns that are read can tell a short position, or show one. */
  readonly hasShorts: boolean;
}

/** Why a column could change a figure. */
export interface Doubt {
  /** Follows "it", in a message that has named the column. */
  readonly reason: string;
  readonly line?: number | undefined;
  /** The column that it would be, if its values are codes. */
  readonly codesOf?: string;
}

export const PARTIES = wordsOf(
  "account member client portfolio broker trader clearing owner source",
);
const NAMES = wordsOf("name remark symbol isin underlying share instrument market");

const EXPLAIN_NUMBERS = [
  ...PARTIES,
  ...NAMES,
  ...wordsOf("statistic volatility previous displayed row date time"),
];
const EXPLAIN_CODES = [
  ...PARTIES,
  ...NAMES,
  ...wordsOf(
    `style delivery currency row statistic volatility leg time option product contract milestone
    validity size multiplier`,
  ),
];

/** Whether a heading says what its numbers are, and that is none of a table's figures. */
export function explainsNumbers(heading: Heading): boolean {
  return saysAny(heading, EXPLAIN_NUMBERS);
}

/** The same for codes. Over a letter or two the whole heading must be clear: "Acct D/C" is not. */
export function explainsCodes({ heading, profile }: Unread): boolean {
  const isAnId = saysAny(heading, ["id"]) && !saysAny(heading, ["type", "status"]);
  if (!isAnId && !saysAny(heading, EXPLAIN_CODES)) return false;
  return heading.isUnderstood || profile.texts.some((text) => text.length > 2);
}
