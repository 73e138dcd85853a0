// A sentence can hold few of the grammar's phrases, and compiling them all costs more than the rest
// of reading a notice. So a pattern is compiled only when a sentence has the words that it requires.

/** Some letters, or a choice of lists, all of one of which are required. */
export type Requirement = string | readonly (readonly Requirement[])[];

const OPENS = new Set(["(", "[", "(?=", "(?<=", "(?!", "(?<!"]);
const CLOSES = new Set([")", ")+", "]", "]*"]);
const NOT_REQUIRED = new Set(["[", "(?!", "(?<!"]);
const MAY_BE_ABSENT = /^(?:[?*]|\{0,)/;
const ENDING = /.\?.*|~.*/;

/**
 * What a text must contain to match these items of a notation. It may ask for too little, which
 * costs time, but never for too much.
 */
export function requirementOf(
  items: readonly string[],
  isWord: (item: string) => boolean,
): Requirement {
  let next = 0;
  const group = (): Requirement => {
    let list: Requirement[] = [];
    const choices = [list];
    for (let item = items[next++]; item && !CLOSES.has(item); item = items[next++]) {
      if (item === "|") {
        list = [];
        choices.push(list);
      } else if (OPENS.has(item) || isWord(item)) {
        const required = OPENS.has(item) ? group() : lettersOf(item);
        if (!NOT_REQUIRED.has(item) && !MAY_BE_ABSENT.test(items[next] ?? "")) list.push(required);
      }
    }
    return choices;
  };
  return group();
}

export function isMetBy(text: string, requirement: Requirement): boolean {
  if (typeof requirement === "string") return text.includes(requirement);
  return requirement.some((list) => list.every((each) => isMetBy(text, each)));
}

/** The letters that every form of a word has. A whole word is followed by a space. */
function lettersOf(word: string): string {
  return `${word} `.replace(ENDING, "");
}
