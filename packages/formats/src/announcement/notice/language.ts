import type { Passage } from "./text/passage.ts";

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

/** The language of a notice that is not in English. */
export function otherLanguageOf({ text }: Passage): string | undefined {
  const counts = Object.entries(SMALL_WORDS).map(([name, words]) => ({
    name,
    count: text.match(words)?.length ?? 0,
  }));
  const [most] = counts.sort((first, second) => second.count - first.count);
  return most && most.name !== "English" && most.count >= FEWEST ? most.name : undefined;
}
