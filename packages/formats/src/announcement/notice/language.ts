import { join, type Passage } from "./text/passage.ts";
import { statementsOf } from "./text/statements.ts";
import { holdsTerms } from "./unlabelled.ts";

/** Small words that each language has and the others lack. */
const SMALL_WORDS = {
  English: /\b(?:the|of|and|will|for|is|are)\b/gi,
  French: /\b(?:le|les|du|des|sera|seront|par|sur|une)\b/gi,
  Dutch: /\b(?:het|een|van|worden|wordt|voor|op|aandeel|aandelen)\b/gi,
  Italian: /\b(?:il|della|delle|azioni|azione|sarà|saranno|ogni)\b/gi,
  Portuguese: /\b(?:ações|ação|será|serão|cada|uma|dos)\b/gi,
  Norwegian: /\b(?:og|av|til|aksje|aksjer|blir|vil)\b/gi,
  German: /\b(?:und|wird|werden|aktie|aktien|je|für)\b/gi,
};
const FEWEST = 4;
const FEWEST_IN_A_SENTENCE = 2;

/** A notice may repeat a paragraph in another language. That is left out if it has no new figure. */
export function withoutTranslations(notice: Passage): Passage {
  const statements = statementsOf(notice, 0, notice.text.length);
  const foreign = statements.filter((each) => otherLanguageOf(each, FEWEST_IN_A_SENTENCE));
  if (foreign.length === 0) return notice;
  const own = statements.filter((each) => !foreign.includes(each));
  const digitsOf = ({ text }: Passage): string[] => text.match(/\d+/g) ?? [];
  const known = new Set(own.flatMap(digitsOf));
  const isRepeated =
    own.some((each) => /\b(?:will|is|are|has)\b/.test(each.text) && holdsTerms(each)) &&
    foreign.some(holdsFigure) &&
    foreign.flatMap(digitsOf).every((digits) => known.has(digits));
  return isRepeated ? join(own) : notice;
}

function holdsFigure({ text }: Passage): boolean {
  return /\d/.test(text);
}

/** The language of a text that is not in English. */
export function otherLanguageOf({ text }: Passage, fewest = FEWEST): string | undefined {
  const counts = Object.entries(SMALL_WORDS).map(([name, words]) => ({
    name,
    count: text.match(words)?.length ?? 0,
  }));
  const [most] = counts.sort((first, second) => second.count - first.count);
  return most && most.name !== "English" && most.count >= fewest ? most.name : undefined;
}
