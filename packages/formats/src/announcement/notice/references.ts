import { EURONEXT_NUMBER, NUMBER, NUMBER_LABEL, noticeNumber } from "./text/identifiers.ts";
import { lineAt, type Passage, pattern, refuse, rewrite, singleSpaced } from "./text/passage.ts";

export const OF_NOTICE = String.raw`(?:(?:the|our) )?(?:(?:previous|earlier|original) )?(?:(?:euronext )?notice ${NUMBER_LABEL}?|${NUMBER_LABEL}|(?=[a-z]{2,6}(?:/ ?|[_-])?\d{4}))`;

const REPLACES = pattern(
  String.raw`(?:(?:this notice|it) )?(?:(?:cancels|amends|updates|corrects|annuls|withdraws) and )?(?:replac(?:es|ing)|supersed(?:es|ing)|amends|corrects|updates|(?:replacement|update|amendment|correction|revision) (?:of|to)|takes the place of):? ${OF_NOTICE}(${NUMBER})(?:,? (?:of|dated|issued on) [^.]{1,25}?\d{4}\b)?(?: in (?:full|its entirety))?\.?` +
    String.raw`|(?:notice ${NUMBER_LABEL}?|\b(?=CA[/\d]))(${NUMBER})[^.]{0,40}? (?:is|has been) (?:hereby |now )?(?:(?:cancell?ed|withdrawn) and )?(?:replaced|superseded)\b(?: by (?:this|the present)(?: one| notice)?)?\.?`,
  "g",
);
/** A bare day or year after the word "notice" is a date, as in a page's footer. */
const MENTIONED = pattern(
  String.raw`\b(?:notice|circular)s? ${NUMBER_LABEL}?(?!(?:\d{1,2}|(?:19|20)\d\d)\b(?![/_-]))(${NUMBER})|(${EURONEXT_NUMBER})`,
  "g",
);
const MOST_MENTIONS = 20;

/**
 * The number of the notice that this one replaces, and the text without that sentence, which may
 * stand anywhere.
 */
export function takeReplaced(notice: Passage): { replaces?: string; rest: Passage } {
  const numberIn = (match: RegExpExecArray): string => noticeNumber(match[1] ?? match[2] ?? "");
  const [first, ...others] = notice.text.matchAll(REPLACES);
  const replaces = first && numberIn(first);
  const other = others.find((match) => numberIn(match) !== replaces);
  if (other)
    refuse(
      `the notice replaces both ${replaces} and ${numberIn(other)}`,
      lineAt(notice, other.index),
    );
  const rest = singleSpaced(rewrite(notice, REPLACES, " "));
  const unnumbered = /\bthis notice (?:\w{1,9} and )?(?:replaces|supersedes)\b/i.exec(rest.text);
  if (unnumbered)
    refuse(
      "the notice replaces another, but does not give its number",
      lineAt(rest, unnumbered.index),
    );
  return { replaces, rest };
}

/** The notices that this one refers to, apart from those given. */
export function mentionsIn(notice: Passage, known: readonly (string | undefined)[]): string[] {
  const numbers = [...notice.text.matchAll(MENTIONED)].map((match) =>
    noticeNumber(match[1] ?? match[2] ?? ""),
  );
  return [...new Set(numbers)].filter((number) => !known.includes(number)).slice(0, MOST_MENTIONS);
}
