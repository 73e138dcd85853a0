import { Exact } from "@exdate/domain";
import type { Cell, SheetNumber } from "./grid.ts";

/** Excel's own limit. */
const LONGEST_CODE = 255;
/** `[$€-40C]`, `[Red]`, `"EUR"`, `\€`, and the padding `_€`, which shows nothing. */
const NOT_DIGITS = /\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|"([^"]*)"|\\(.)|[_*].|([€£$])/g;
const DAY_MS = 86_400_000;

/** Makes cells of the numbers in one format, which tells a date from an amount. */
export function cellsFormattedAs(
  code: string,
  epoch: SheetNumber["epoch"],
): (value: number) => Cell {
  const [forPositive = ""] = code.slice(0, LONGEST_CODE).split(";");
  const placeholders = forPositive.replace(NOT_DIGITS, "").toLowerCase();
  const shown = Array.from(forPositive.matchAll(NOT_DIGITS), ([, ...texts]) => texts.join(""));
  const unit = shown.join("").replace(/[^€£$a-z]/gi, "") || undefined;
  const showsDay = placeholders.includes("d");

  return (value) => {
    const number = { stored: String(value), epoch, unit };
    if (placeholders.includes("%")) return `${new Exact(value).times(100)}%`;
    if (!/[dyh]|mm/.test(placeholders)) return number;
    const moment = momentOf(number);
    if (!(Math.abs(moment) < Date.UTC(2200, 0, 1))) return number;
    const [day = "", clock = ""] = new Date(moment).toISOString().split(/[TZ]/);
    if (value < 1) return clock;
    if (moment % DAY_MS !== 0) return `${day} ${clock}`;
    // Excel stores a typed `Dec21` as the first of the month, and shows no day.
    return !showsDay && day.endsWith("-01") ? day.slice(0, 7) : day;
  };
}

/** The 1900 system counts a 29 February 1900 that never was, so it starts on 30 December 1899. */
export function momentOf({ stored, epoch }: SheetNumber): number {
  const zero = epoch === 1900 ? Date.UTC(1899, 11, 30) : Date.UTC(1904, 0, 1);
  return zero + Math.round(Number(stored) * DAY_MS);
}
