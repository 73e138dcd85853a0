import { Exact } from "@exdate/domain";
import type { Amount } from "@exdate/schemas";
import { figuresIn } from "../text/figures.ts";
import type { DecimalMark } from "../text/numbers.ts";
import { lineAt, type Passage, quote, refuse } from "../text/passage.ts";

/** A figure that is printed with this many decimals may be a recurring one, rounded. */
const ROUNDED_FROM_PLACES = 4;

export function isPrintedAs(value: Exact, printed: Amount): boolean {
  const places = printed.split(".")[1]?.length ?? 0;
  return (places >= ROUNDED_FROM_PLACES ? value.toDecimalPlaces(places) : value).equals(printed);
}

/** The adjustments repeat the terms, so each of their figures must follow from the details. */
export function checkFiguresAmong(
  known: readonly Exact[],
  adjustments: Passage,
  mark: DecimalMark,
): void {
  const stray = figuresIn(adjustments, mark).find(
    ({ value, unit, end }) =>
      !/^ decimal/i.test(adjustments.text.slice(end, end + 10)) &&
      (unit === "bulk" || ![new Exact(1), ...known].some((each) => isPrintedAs(each, value))),
  );
  if (stray === undefined) return;
  const fault = `${quote(stray.spelling)} in the adjustments does not follow from the details`;
  refuse(fault, lineAt(adjustments, stray.at));
}
