import { Refusal } from "@exdate/domain";

/** A stretch of a notice that remembers, for each of its characters, the line of the file that it stood on. */
export interface Passage {
  readonly text: string;
  readonly lines: Uint32Array;
}

export type Warn = (message: string) => void;

export const NOTHING: Passage = { text: "", lines: new Uint32Array() };

export function passageOf(text: string, fileLines?: readonly number[]): Passage {
  const lines = new Uint32Array(text.length);
  for (let at = 0, index = 0; at < text.length; at++) {
    lines[at] = fileLines?.[index] ?? index + 1;
    if (text[at] === "\n") index++;
  }
  return { text, lines };
}

export function slice({ text, lines }: Passage, from: number, to = text.length): Passage {
  return { text: text.slice(from, to), lines: lines.subarray(from, to) };
}

export function join(passages: readonly Passage[]): Passage {
  const lines = new Uint32Array(passages.reduce((length, { text }) => length + text.length, 0));
  let at = 0;
  for (const passage of passages) {
    lines.set(passage.lines, at);
    at += passage.text.length;
  }
  return { text: passages.map(({ text }) => text).join(""), lines };
}

/** `String#replace` for a passage. The pattern must be global. */
export function rewrite(passage: Passage, pattern: RegExp, by: string | ((match: RegExpExecArray) => string)): Passage {
  const pieces: Passage[] = [];
  let done = 0;
  for (const match of passage.text.matchAll(pattern)) {
    const text = typeof by === "string" ? by : by(match);
    const lines = new Uint32Array(text.length).fill(passage.lines[match.index] ?? 0);
    pieces.push(slice(passage, done, match.index), { text, lines });
    done = match.index + match[0].length;
  }
  return pieces.length === 0 ? passage : join([...pieces, slice(passage, done)]);
}

export function singleSpaced(passage: Passage): Passage {
  return rewrite(passage, /\s{2,}|[^\S ]/g, " ");
}

/** Without the spaces and bullets at its ends. */
export function trimmed(passage: Passage): Passage {
  let [from, to] = [0, passage.text.length];
  while (from < to && " -".includes(passage.text.charAt(from))) from++;
  while (from < to && " -".includes(passage.text.charAt(to - 1))) to--;
  return slice(passage, from, to);
}

export function sentences(passage: Passage): Passage[] {
  const ends = [...passage.text.matchAll(/(?<!\bn[or])\. /gi)].map(({ index }) => index + 2);
  return [0, ...ends].map((from, index) => slice(passage, from, ends[index]));
}

export function lineAt({ lines }: Passage, at = 0): number | undefined {
  return lines[Math.min(at, lines.length - 1)];
}

export function refuse(message: string, line?: number): never {
  throw new Refusal({ message, line });
}

/** The notice's own words, cut to a length that suits a message. */
export function quote(text: string): string {
  const words = text.trim();
  return `"${words.length > 120 ? `${words.slice(0, 120)}…` : words}"`;
}

/** A pattern made of parts, blind to letter case. */
export function pattern(source: string, flags = ""): RegExp {
  return new RegExp(source, `i${flags}`);
}

export function literal(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
