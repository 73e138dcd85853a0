/** Control characters drive a terminal, and the bidirectional overrides reorder what it shows. */
const UNPRINTABLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Text that a terminal shows and never obeys. Line ends stay, and a tab becomes a space. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) =>
    character === "\n" ? "\n" : character === "\t" ? " " : "",
  );
}

/** Writes a result, and a line end, to standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/**
 * Escapes what `print` would drop, so that a program reads back exactly the value that was given.
 */
export function printableJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(UNPRINTABLE, (character) =>
    character === "\n" ? "\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function printJson(value: unknown): void {
  process.stdout.write(`${printableJson(value, 2)}\n`);
}

export function warn(text: string): void {
  process.stderr.write(`warning: ${printable(text)}\n`);
}

/**
 * Says what went wrong, on standard error. The command may go on, and will end with exit code 1.
 * Indented lines, such as a mapping to be saved, are written as they are.
 */
export function complain(text: string): void {
  for (const line of printable(text).split("\n"))
    process.stderr.write(line.startsWith("  ") ? `${line}\n` : `error: ${line}\n`);
  process.exitCode = 1;
}
