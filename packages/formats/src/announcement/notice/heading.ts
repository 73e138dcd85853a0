import { MARKETS } from "@exdate/domain";
import { Isin, type IsoDate, Market } from "@exdate/schemas";
import { type DateOrder, datesIn } from "./dates.ts";
import {
  lineAt,
  type Passage,
  pattern,
  quote,
  refuse,
  rewrite,
  singleSpaced,
  trimmed,
} from "./passage.ts";
import type { Sections } from "./sections.ts";

/** A notice's number: it has a digit, and a line may break after any of its slashes. */
export const NUMBER = String.raw`(?=(?:[a-z_-]|/ ?){0,12}\d)[a-z\d]{1,30}(?:(?:/ ?|[_-])[a-z\d]{1,30}){0,6}`;
export const NUMBER_LABEL = String.raw`(?:(?:no|nr|n°|number)\b\.? ?:? ?|n° ?)`;
export const OF_NOTICE = String.raw`(?:(?:the|our) )?(?:(?:previous|earlier) )?(?:notice ${NUMBER_LABEL}?|${NUMBER_LABEL}|(?=[a-z]{2,6}(?:/ ?|[_-])?\d{4}))`;

const REPLACES = pattern(
  String.raw`(?:(?:this notice|it) )?(?:cancels and )?(?:replac(?:es|ing)|supersedes|amends|corrects|updates|(?:replacement|update|amendment|correction) (?:of|to)):? ${OF_NOTICE}(${NUMBER})(?: (?:of|dated|issued on) [^.]{1,25}?\d{4}\b)?\.?`,
  "g",
);
const OWN_NUMBER = pattern(
  String.raw`(?:\b|notice )${NUMBER_LABEL}(${NUMBER})|\bnotice ?: ?(${NUMBER})`,
  "g",
);
const EURONEXT_NUMBER = /\bCA(?:\d{6}[a-z\d]{0,4}|\/\d{4}\/\d{1,4}\/[a-z]{1,3})\b/i;
const PLACES = "paris|amsterdam|brussels|lisbon|milan|oslo|dublin|london";
const MARKET = pattern(
  String.raw`(${PLACES})(?: derivatives)? market|\bmarket ?: (?:euronext )?(${PLACES})`,
  "g",
);
const VENUE = pattern(String.raw`\beuronext (${PLACES})\b|\b(oslo) b[øo]rs|\bborsa italiana`);
const ANY_ISIN = /\b[a-z]{2}[a-z\d]{9}\d\b/gi;

/**
 * The number of the notice that this one replaces, and the text without that sentence, which may
 * stand anywhere.
 */
export function takeReplaced(notice: Passage): { replaces?: string; rest: Passage } {
  const [first, ...others] = notice.text.matchAll(REPLACES);
  const replaces = first?.[1] && noticeNumber(first[1]);
  const other = others.find((match) => noticeNumber(match[1] ?? "") !== replaces);
  if (other)
    refuse(`the notice replaces both ${replaces} and ${other[1]}`, lineAt(notice, other.index));
  const rest = singleSpaced(rewrite(notice, REPLACES, " "));
  const unnumbered = /\bthis notice (?:cancels and )?(?:replaces|supersedes)\b/i.exec(rest.text);
  if (unnumbered)
    refuse(
      "the notice replaces another, but does not give its number",
      lineAt(rest, unnumbered.index),
    );
  return { replaces, rest };
}

export function noticeNumber(spelling: string): string {
  return spelling.replaceAll(" ", "").toUpperCase();
}

export function ownNumberOf({ head, title }: Sections): string {
  const [one, another] = new Set(
    [...title.text.matchAll(OWN_NUMBER)].map((match) => noticeNumber(match[1] ?? match[2] ?? "")),
  );
  if (another)
    refuse(`the notice is numbered both ${one} and ${another}`, lineAt(title, title.text.length));
  const [labelled] = head.text.matchAll(OWN_NUMBER);
  const number = labelled?.[1] ?? labelled?.[2] ?? EURONEXT_NUMBER.exec(head.text)?.[0];
  return number
    ? noticeNumber(number)
    : refuse('the notice has no number, such as "No. CA210218DE"');
}

/** The market in the heading, which must also be where the cum price is taken. */
export function marketOf({ head, title, adjustments }: Sections): Market {
  const [named] = [...title.text.matchAll(MARKET), ...head.text.matchAll(MARKET)];
  const venue = adjustments && VENUE.exec(adjustments.text);
  const [place, pricedIn] = [
    named?.[1] ?? named?.[2],
    venue ? (venue[1] ?? venue[2] ?? "Milan") : undefined,
  ];
  if (adjustments && place && pricedIn && place.toLowerCase() !== pricedIn.toLowerCase()) {
    const line = lineAt(adjustments, venue?.index);
    refuse(`the notice is for the ${place} market, but takes its cum price in ${pricedIn}`, line);
  }
  const name = place ?? pricedIn ?? refuse('the notice names no market, such as "Paris Market"');
  return (
    Market.options.find((market) => MARKETS[market].name.toLowerCase() === name.toLowerCase()) ??
    refuse(`exdate has no calendar for the ${name} market`, lineAt(head, named?.index))
  );
}

export function companyOf(section: Passage): string {
  const { text } = trimmed(section);
  if (text.length > 120 || text.includes(":"))
    refuse(`${quote(text)} is not a company's name`, lineAt(section));
  return text;
}

export function isinOf(section: Passage): Isin {
  const spelling = /^[a-z]{2}(?: ?[a-z\d]){9} ?\d\b/i.exec(section.text)?.[0];
  if (!spelling || /^ \(new/i.test(section.text.slice(spelling.length))) {
    refuse(`${quote(section.text)} is not the share's ISIN`, lineAt(section));
  }
  return checkedIsin(spelling, lineAt(section));
}

/** The ISINs in a passage other than the share's own, with the words that lead up to each. */
export function otherIsins(
  passage: Passage,
  own: Isin,
): { isin: Isin; words: string; line: number | undefined }[] {
  return [...passage.text.matchAll(ANY_ISIN)]
    .filter(([spelling]) => isIsinLike(spelling) && spelling.toUpperCase() !== own)
    .map(({ 0: spelling, index }) => ({
      isin: checkedIsin(spelling, lineAt(passage, index)),
      words: passage.text.slice(Math.max(0, index - 80), index + spelling.length + 6),
      line: lineAt(passage, index),
    }));
}

/**
 * With words in place of ISINs and notices' numbers, so that their digits are not taken for
 * amounts.
 */
export function withoutIdentifiers(passage: Passage): Passage {
  return rewrite(
    rewrite(passage, ANY_ISIN, "ISIN"),
    pattern(EURONEXT_NUMBER.source, "g"),
    "number",
  );
}

/** The one date after a label. */
export function dateOf(section: Passage, label: string, order: DateOrder): IsoDate {
  const [first, second] = datesIn(section, order);
  if (!first) refuse(`the ${label} ${quote(section.text)} is not a date`, lineAt(section));
  if (second && second.date !== first.date) {
    refuse(
      `the ${label} is given as both ${first.date} and ${second.date}`,
      lineAt(section, second.at),
    );
  }
  return first.date;
}

function isIsinLike(spelling: string): boolean {
  return !/^CA\d{6}DE/i.test(spelling) && spelling.replace(/\D/g, "").length > 3;
}

function checkedIsin(spelling: string, line: number | undefined): Isin {
  const parsed = Isin.safeParse(spelling.replaceAll(" ", "").toUpperCase());
  return parsed.success
    ? parsed.data
    : refuse(parsed.error.issues.map(({ message }) => message).join(", "), line);
}
