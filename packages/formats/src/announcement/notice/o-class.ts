import type { Announcement } from "@exdate/schemas";
import type { Context } from "./action.ts";
import { O_CLASS } from "./adjustments.ts";
import { bodyOf } from "./body.ts";
import { Findings } from "./findings.ts";
import { withoutDates } from "./text/dates.ts";
import { figuresIn } from "./text/figures.ts";
import { join, type Passage, sentences } from "./text/passage.ts";
import { tradingOf } from "./trading.ts";

const CODE = /(?<![\w.])(?=\d{0,2}[A-Z])[A-Z\d]{2,6}(?![\w-])/g;
const NOT_CODES = ["EUR", "EDSP", "ISIN", "CET", "NOK"];
const DENIED = /\b(?:no|not|never|without)\b(?! (?:new|further|additional) series)/i;
/** The standard lot, and the counts of "one contract becomes two". */
const KNOWN_FIGURES = ["100", "1", "2"];

/** Each option with the code that follows it, or the only option with the only code. */
function pairsIn({ text }: Passage, options: readonly string[]): Announcement["oClass"] {
  const codes = [...new Set(text.match(CODE))].filter((code) => !NOT_CODES.includes(code));
  const [named, fresh] = [true, false].map((isListed) =>
    codes.filter((code) => options.includes(code) === isListed),
  ) as [string[], string[]];
  const standard = named.length === 0 && options.length === 1 ? options : named;
  if (fresh.length === 0 || fresh.length !== standard.length) return undefined;
  return Object.fromEntries(standard.map((code, index) => [code, fresh[index] as string]));
}

/**
 * The O-class contracts that the adjustments name, and the notice without those sentences. Where
 * they cannot be read whole, the sentences stay, and hold the action for an operator.
 */
export function takeOClass(context: Context): Pick<Announcement, "oClass"> & { rest: Context } {
  const { sections, company = "" } = context;
  const all = sections.adjustments ? sentences(sections.adjustments) : [];
  const own = all.filter(({ text }) => O_CLASS.test(text));
  if (own.length === 0) return { rest: context };

  const without = { ...sections, adjustments: join(all.filter((each) => !own.includes(each))) };
  const rest = { ...context, sections: without, body: bodyOf(without, company) };
  const { contracts } = tradingOf({ ...rest, findings: new Findings() });
  const said = withoutDates(join(own));
  const oClass = pairsIn(said, contracts?.option ?? []);
  const isPlain =
    !DENIED.test(said.text) &&
    figuresIn(said, undefined).every(({ value }) => KNOWN_FIGURES.includes(value));
  return oClass && isPlain ? { oClass, rest } : { rest: context };
}
