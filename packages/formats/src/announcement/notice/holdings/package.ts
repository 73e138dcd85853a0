import { Exact } from "@exdate/domain";
import { type Component, Isin, type TermsOf } from "@exdate/schemas";
import { figuresIn } from "../text/figures.ts";
import { ANY_ISIN, withoutLegalForm } from "../text/identifiers.ts";
import { lineAt, type Passage, pattern, quote, refuse, sentences } from "../text/passage.ts";
import { checkFiguresAmong, isPrintedAs } from "./figures.ts";
import { type Proceeds, proceedsIn } from "./proceeds.ts";
import { foreignCurrencyOf, type Source } from "./source.ts";

/** A notice may count a package for one share, or for one of these lots. */
const LOTS = [1, 10, 100, 1000, 10_000];
const RECURRING_PLACES = 6;
const REPLACES = /\b(?:in (?:exchange for|place of)|instead of|exchang|replac|dissol|cease)/i;
const COMPOSITION = /\bpackage\b[^.]{0,30}\b(?:of|consist|compris|compos|contain|made up)/i;
const BY_RATIO = /\b(?:multiplied|divided) by (?:the )?(?:adjustment )?(?:ratio|R)\b|\bratio ?=/i;
const OF_THE_PACKAGE = /\b(?:package|basket)\b(?:(?!shares?\b)[^.]){0,60}$/i;

interface Mention {
  readonly isin: Isin;
  /** The words that lead up to it, since the ISIN before. */
  readonly lead: string;
}

function otherIsinsIn({ notice, isin: own }: Source): Mention[] {
  let last = 0;
  return [...notice.text.matchAll(pattern(ANY_ISIN, "g"))].flatMap(({ 0: spelling, index }) => {
    const lead = notice.text.slice(Math.max(last, index - 100), index);
    last = index + spelling.length;
    const { data: isin, error } = Isin.safeParse(spelling.toUpperCase());
    if (!isin) refuse(error?.issues[0]?.message ?? "", lineAt(notice, index));
    return isin === own ? [] : { isin, lead };
  });
}

/** Each ISIN belongs to the name that stands last before it. */
function isinsByName(names: readonly string[], mentions: readonly Mention[]): Isin[] {
  const nearest = ({ lead }: Mention): string | undefined => {
    const end = (name: string): number => {
      const words = withoutLegalForm(name).toLowerCase();
      const at = words === "" ? -1 : lead.toLowerCase().lastIndexOf(words);
      return at < 0 ? -1 : at + words.length;
    };
    return names.filter((name) => end(name) >= 0).sort((a, b) => end(b) - end(a))[0];
  };
  const isins = names.map((name) => {
    const own = mentions.filter((mention) => names.length === 1 || nearest(mention) === name);
    const [only, other] = new Set(own.map(({ isin }) => isin));
    if (other) refuse(`the ISIN of ${quote(name)} may be ${only} or ${other}`);
    return only ?? refuse(`it gives no ISIN for the shares of ${quote(name)}`);
  });
  const stranger = mentions.find(({ isin }) => !isins.includes(isin));
  if (stranger) refuse(`it does not say which share has the ISIN ${stranger.isin}`);
  return isins;
}

/** A recurring weight is taken as the exchange prints it. */
function weightOf(count: string, { held }: Proceeds, { body, spelling, warn }: Source): string {
  const weight = new Exact(count).dividedBy(held);
  if (weight.decimalPlaces() <= 18) return weight.toFixed();
  const printed = figuresIn(body.adjustments, spelling.mark).find(({ value }) =>
    isPrintedAs(weight, value),
  );
  if (printed) return printed.value;
  const rounded = weight.toFixed(RECURRING_PLACES);
  warn(
    `${count} for ${held} is taken as ${rounded} for each share; the exchange may round otherwise`,
  );
  return rounded;
}

/** Both the details and the package's own description tell whether holders keep their shares. */
function keepsOwnShare({ body }: Source): boolean {
  const isKept = !REPLACES.test(body.details.text);
  const composition = sentences(body.adjustments).find(
    ({ text }) => COMPOSITION.test(text) && /\bshares?\b/i.test(text),
  );
  const parts = composition?.text.slice(composition.text.search(COMPOSITION)) ?? "";
  if (composition === undefined || parts.includes("§") === isKept) return isKept;
  const details = isKept ? "leave holders their shares" : "take the old shares away";
  return refuse(`the details ${details}, against ${quote(composition)}`, lineAt(composition));
}

function checkNoRatio(adjustments: Passage): void {
  const byRatio = sentences(adjustments).find(({ text }) => BY_RATIO.test(text));
  if (byRatio) refuse(`${quote(byRatio)} also uses a ratio`, lineAt(byRatio));
}

/** The components of a demerger that is adjusted by the package method. */
export function packageIn(source: Source): TermsOf<"package"> {
  const { details, body, isin, spelling } = source;
  const proceeds = proceedsIn(details, { ...source, kind: { type: "demerger" } });
  checkNoRatio(body.adjustments);
  const mentions = otherIsinsIn(source);
  const [packageIsin, another] = new Set(
    mentions.flatMap((mention) => (OF_THE_PACKAGE.test(mention.lead) ? mention.isin : [])),
  );
  if (another) refuse(`the package's ISIN may be ${packageIsin} or ${another}`);
  const isins = isinsByName(
    proceeds.shares.map(({ name }) => name),
    mentions.filter((mention) => mention.isin !== packageIsin),
  );
  const received = proceeds.shares.map(
    ({ name, count }, index): Component => ({
      isin: isins[index] as Isin,
      shares: weightOf(count, proceeds, source),
      ...(name && { name }),
    }),
  );

  const { held, shares, cash } = proceeds;
  const weights = [held, ...shares.map(({ count }) => count)].map((n) => new Exact(n).div(held));
  const forOne = [...weights, ...(cash ? [new Exact(cash.amount)] : [])];
  const known = forOne.flatMap((each) => [held, ...LOTS].map((lot) => each.times(lot)));
  checkFiguresAmong(known, body.adjustments, spelling.mark);

  const own = { isin, shares: "1", ...(spelling.company && { name: spelling.company }) };
  return {
    type: "package",
    components: [...(keepsOwnShare(source) ? [own] : []), ...received],
    ...(cash && { cash: cash.amount, ...foreignCurrencyOf(cash.currency, source) }),
    ...(packageIsin && { packageIsin }),
  };
}
