/** Shorter lines, such as a heading, turn up inside any quotation. */
const FEWEST_WORDS = 4;

/**
 * Words and figures alone, because a warning quotes a passage without the markup that it had in the
 * source.
 */
function wordsOf(text: string): string[] {
  return text.replace(/\\[a-z]+|<[^<>]*>/g, " ").match(/\w+(?:\.\d+)?/g) ?? [];
}

/** The line that a warning names, or else the only one that holds the passage that it quotes. */
export function lineOfWarning(warning: string, lines: readonly string[]): number | undefined {
  const named = /^(?:\S+ )?line (\d+)/.exec(warning)?.[1];
  if (named) return Number(named);
  const quoted = ` ${wordsOf(/"(.+)"/.exec(warning)?.[1] ?? "").join(" ")} `;
  if (quoted.trim() === "") return undefined;
  const [only, another] = lines.flatMap((line, index) => {
    const words = wordsOf(line);
    const own = ` ${words.join(" ")} `;
    return own.includes(quoted) || (words.length >= FEWEST_WORDS && quoted.includes(own))
      ? index + 1
      : [];
  });
  return another === undefined ? only : undefined;
}
