import { hiddenKindOfRow, hiddenSide } from "./codes.ts";
import { hiddenScale, openingPosition, secondFigure } from "./figures.ts";
import { otherDay } from "./other-day.ts";
import { secondIsin, severalShares } from "./other-share.ts";
import type { Doubt, Unread } from "./unread.ts";

/** Each way in which a column could change a figure. One that has none of them is harmless. */
const RULES: readonly ((column: Unread) => Doubt | undefined)[] = [
  otherDay,
  severalShares,
  secondIsin,
  hiddenSide,
  hiddenScale,
  hiddenKindOfRow,
  openingPosition,
  secondFigure,
];

export function doubtAbout(column: Unread): Doubt | undefined {
  if (column.profile.texts.length === 0) return undefined;
  return RULES.map((rule) => rule(column)).find((doubt) => doubt !== undefined);
}
