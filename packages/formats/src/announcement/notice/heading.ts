import { calendarOf } from "@exdate/domain";
import { Isin, type IsoDate, type Market, type Terms } from "@exdate/schemas";
import { required, type Sections } from "./sections.ts";
import { type DateOrder, datesIn } from "./text/dates.ts";
import {
  ANY_ISIN,
  EURONEXT_NUMBER,
  LEGAL_FORM,
  NUMBER,
  NUMBER_LABEL,
  noticeNumber,
} from "./text/identifiers.ts";
import { lineAt, type Passage, pattern, quote, refuse, slice, trimmed } from "./text/passage.ts";
import { isSentence } from "./unlabelled.ts";

const OWN_NUMBER = pattern(
  String.raw`(?:\b|notice )${NUMBER_LABEL}(${NUMBER})|\bnotice(?: ?: ?| (?=[a-z\d]{1,12}[/_-]))(${NUMBER})`,
  "g",
);
/** What leads up to the number of another notice. */
const OF_ANOTHER =
  /\b(?:to|with|see|in|of|by|following|follows|supplements|complements|our|previous|earlier|related)(?: the)? (?:notice )?$/i;
const PLACES = "paris|amsterdam|brussels|lisbon|milan|oslo|dublin|london";
const MARKET = pattern(
  String.raw`(${PLACES})(?: derivatives)? market|\bmarket ?: (?:euronext )?(${PLACES})`,
  "g",
);
const LONE_PLACE = pattern(
  String.raw`(?<=^|[[(/:,.-] ?|\d |\b(?:euronext|liffe|the|in|derivatives) )(?:${PLACES})\b(?! (?:${LEGAL_FORM})\b| time)`,
  "g",
);
const VENUE = pattern(
  String.raw`\beuronext (?:derivatives )?(${PLACES})\b|\b(oslo) b[øo]rs|\bborsa italiana`,
);
const NAME = String.raw`\p{Lu}[\p{L}\d'&.-]{0,30}(?: (?:\p{Lu}[\p{L}\d'&.-]{0,30}|&|d[aeiou]s?|del(?:la)?|van|der|la|et|en)){0,6}`;
const LEGAL_NAME = new RegExp(String.raw`${NAME},? (?:${LEGAL_FORM})(?![\p{L}\d])`, "gu");
const OF_ANOTHER_SECURITY =
  /\b(?:new|rights?(?! issue| offer)|changes? to|becomes?)\b(?:.{0,12}|[a-z (]{0,35}ISIN.{0,10})$/i;
const ISINS = pattern(ANY_ISIN, "g");
const FORMER_DATE =
  /\b(?:previously|originally|formerly|instead of|was|not|(?:postponed|moved|changed) from)\b/i;

export function ownNumberOf({ head, title, statements }: Sections): string {
  const numbersIn = ({ text }: Passage, search: RegExp): string[] =>
    [...text.matchAll(search)]
      .filter(({ index }) => !OF_ANOTHER.test(text.slice(Math.max(0, index - 30), index)))
      .map((match) => noticeNumber(match[1] ?? match[2] ?? match[0]));
  const [one, another] = new Set(numbersIn(title, OWN_NUMBER));
  if (another)
    refuse(`the notice is numbered both ${one} and ${another}`, lineAt(title, title.text.length));
  const usual = pattern(EURONEXT_NUMBER, "g");
  const [number] = [
    one ?? [],
    numbersIn(title, usual),
    numbersIn(head, OWN_NUMBER),
    numbersIn(head, usual),
    statements.filter((each) => !isSentence(each)).flatMap((row) => numbersIn(row, usual)),
  ].flat();
  return number ?? refuse('the notice has no number, such as "No. CA210218DE"');
}

/** Euronext's markets, whose notices this reader knows. */
const NOTICE_MARKETS = ["XPAR", "XAMS", "XBRU", "XLIS", "XMIL", "XOSL"];

/** The market in the heading, which must also be where the cum price is taken. */
export function marketOf({ head, title, adjustments, statements }: Sections): Market {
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
  const coded = NOTICE_MARKETS.find((code) => new RegExp(`\\b${code}\\b`).test(head.text));
  if (coded && !place && !pricedIn) return coded;
  const inHead = VENUE.exec(head.text);
  const listedIn = inHead ? (inHead[1] ?? inHead[2] ?? "Milan") : undefined;
  const name =
    place ??
    pricedIn ??
    listedIn ??
    onlyPlaceIn(head) ??
    onlyPlaceIn(...statements) ??
    refuse('the notice names no market, such as "Paris Market"');
  return (
    NOTICE_MARKETS.find((mic) => calendarOf(mic).name.toLowerCase() === name.toLowerCase()) ??
    refuse(`exdate has no calendar for the ${name} market`, lineAt(head, named?.index))
  );
}

/** A city that stands by itself, and not in a name such as "Aéroports de Paris". */
function onlyPlaceIn(...passages: readonly Passage[]): string | undefined {
  const places = passages.flatMap(({ text }) => text.match(LONE_PLACE) ?? []);
  const [place, other] = new Set(places.map((each) => each.toLowerCase()));
  return other ? undefined : places.find((each) => each.toLowerCase() === place);
}

/** The company under its label, or else the name beside its ISIN, or the only one that there is. */
export function companyOf(sections: Sections, own = ""): string | undefined {
  const { company: section, action, contracts, details, otherRows, statements } = sections;
  if (!section || !/^\P{Ll}|^\P{Lu}*$/u.test(section.text)) {
    const beforeIsin = new RegExp(
      `(${NAME}(?:, (?:${LEGAL_FORM})){0,2})[ ,(-]{1,3}(?:ISIN(?: code)?:? )?${own}`,
      "u",
    );
    const [beside] = statements.flatMap(({ text }) => (own && beforeIsin.exec(text)?.[1]) || []);
    const name = beside?.replace(/^(?:The |ISIN$)| ISIN$/g, "");
    // The one company that the details of an offer name may be the bidder.
    const isOffer = /merg|absor|offer|bid|acqui|spin/i.test(`${action?.text} ${details?.text}`);
    const places = [action, contracts, ...otherRows, isOffer ? undefined : details];
    const names = new Set(places.flatMap((part) => part?.text.match(LEGAL_NAME) ?? []));
    const [only, other] = [...names].filter((each) => !/^Euronext/.test(each));
    if (name || !section) return name || (other ? undefined : only);
  }
  const isin = pattern(`(?:isin(?: code)? )?${ANY_ISIN}`).exec(section.text);
  const text = trimmed(slice(section, 0, isin?.index)).text.replace(
    / \((?:the )?".{1,40}"\)|[ ,(/]{1,3}$/g,
    "",
  );
  if (text === "" || text.length > 120 || text.includes(":"))
    refuse(`${quote(section)} is not a company's name`, lineAt(section));
  return text;
}

/** The ISIN under its label, or else the only one of the company, the heading or the notice. */
export function isinOf(sections: Sections): Isin {
  const { head, company, statements } = sections;
  const places = sections.isin ? [] : [company ? [company] : [], [head], statements];
  const [first, ...others] =
    places.map((each) => each.flatMap(ownIsinsIn)).find(([one]) => one) ?? [];
  const other = others.find(({ text }) => text !== first?.text);
  if (first && other)
    refuse(`cannot tell whether ${first.text} or ${other.text} is the share's ISIN`, lineAt(other));
  if (first) return checkedIsin(first.text, lineAt(first));
  const section = required(sections, "isin");
  const spelling = /^[a-z]{2}(?: ?[a-z\d]){9} ?\d\b/i.exec(section.text)?.[0];
  if (!spelling || /^ \(new/i.test(section.text.slice(spelling.length))) {
    refuse(`${quote(section.text)} is not the share's ISIN`, lineAt(section));
  }
  return checkedIsin(spelling, lineAt(section));
}

/** Not those that the words call a new one, or that of the rights. */
function ownIsinsIn(passage: Passage): Passage[] {
  return [...passage.text.matchAll(ISINS)]
    .filter(
      ({ index }) => !OF_ANOTHER_SECURITY.test(passage.text.slice(Math.max(0, index - 60), index)),
    )
    .map(({ 0: isin, index }) => slice(passage, index, index + isin.length));
}

/**
 * A second ISIN is the share's next one, or that of the rights or the demerged company. Any other
 * is a mistake.
 */
export function newIsinOf(type: Terms["type"], notice: Passage, own: Isin): Isin | undefined {
  if (type === "demerger") return undefined;
  const canChange = type !== "rights-issue" && type !== "bonus-issue";
  const others = [...notice.text.matchAll(ISINS)]
    .filter(([spelling]) => spelling.toUpperCase() !== own)
    .map(({ 0: spelling, index }) => ({
      isin: checkedIsin(spelling, lineAt(notice, index)),
      words: notice.text.slice(Math.max(0, index - 120), index + spelling.length + 6),
      line: lineAt(notice, index),
    }))
    .filter(
      ({ words }) =>
        canChange ||
        !/\b(?:rights?\b(?! issue| offer)|temporary|coupon)[^.]{0,110}(?:\. ?.{0,5})?$/i.test(
          words,
        ),
    );
  const [first] = others;
  const isNew =
    type === "share-merger" ||
    others.some(({ words }) => /\b(?:new|chang\w{1,3}|becomes?)\b/i.test(words));
  const stranger = canChange && isNew ? others.find((other) => other.isin !== first?.isin) : first;
  if (stranger) {
    const expected = stranger === first ? own : first?.isin;
    refuse(`the notice gives ISIN ${stranger.isin} as well as ${expected}`, stranger.line);
  }
  return first?.isin;
}

/** The effective date may follow on the same line. */
export function issueDateOf(section: Passage, order: DateOrder): IsoDate {
  const next = /\b(?:effect|ex[- ]?date)/i.exec(section.text)?.index;
  return dateOf(slice(section, 0, next), "issue date", order);
}

/** The one date after a label. */
export function dateOf(section: Passage, label: string, order: DateOrder): IsoDate {
  const [first, second] = datesIn(section, order);
  if (!first) refuse(`the ${label} ${quote(section.text)} is not a date`, lineAt(section));
  const isRecalled = second && FORMER_DATE.test(section.text.slice(first.end, second.at));
  if (second && second.date !== first.date && !isRecalled) {
    refuse(
      `the ${label} is given as both ${first.date} and ${second.date}`,
      lineAt(section, second.at),
    );
  }
  return first.date;
}

function checkedIsin(spelling: string, line: number | undefined): Isin {
  const parsed = Isin.safeParse(spelling.replaceAll(" ", "").toUpperCase());
  return parsed.success
    ? parsed.data
    : refuse(parsed.error.issues.map(({ message }) => message).join(", "), line);
}
