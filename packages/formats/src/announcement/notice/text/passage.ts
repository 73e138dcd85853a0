import { Refusal } from "@exdate/domain";

/**
 * A stretch of a notice that remembers, for each of its characters, the line of the file that it
 * stood on.
 */
export interface Passage {
  readonly text: string;
  readonly lines: Uint32Array;
  /**
   * Once words have been masked: the text as it was, and where each character starts and ends in
   * it.
   */
  readonly unmasked?: {
    readonly text: string;
    readonly starts: Uint32Array;
    readonly ends: Uint32Array;
  };
}

export type Warn = (message: string) => void;

/** Ends the refusal of a label that stands apart from its value. */
export const COPIED_BY_COLUMN =
  "If this text was copied from a PDF, column by column, give the PDF itself";

export const NOTHING: Passage = { text: "", lines: new Uint32Array() };

export function passageOf(text: string, fileLines?: readonly number[]): Passage {
  const lines = new Uint32Array(text.length);
  for (let at = 0, index = 0; at < text.length; at++) {
    lines[at] = fileLines?.[index] ?? index + 1;
    if (text[at] === "\n") index++;
  }
  return { text, lines };
}

export function slice({ text, lines, unmasked }: Passage, from: number, to = text.length): Passage {
  const part = (places: Uint32Array): Uint32Array => places.subarray(from, to);
  return {
    text: text.slice(from, to),
    lines: part(lines),
    unmasked: unmasked && {
      text: unmasked.text,
      starts: part(unmasked.starts),
      ends: part(unmasked.ends),
    },
  };
}

export function join(passages: readonly Passage[]): Passage {
  const text = passages.map((passage) => passage.text).join("");
  const joined = (placesOf: (passage: Passage) => Uint32Array | undefined): Uint32Array => {
    const places = new Uint32Array(text.length);
    let at = 0;
    for (const passage of passages) {
      places.set(placesOf(passage) ?? [], at);
      at += passage.text.length;
    }
    return places;
  };
  const whole = { text, lines: joined(({ lines }) => lines) };
  const source = passages[0]?.unmasked?.text;
  if (source === undefined || passages.some(({ unmasked }) => unmasked?.text !== source))
    return whole;
  const [starts, ends] = [
    joined(({ unmasked }) => unmasked?.starts),
    joined(({ unmasked }) => unmasked?.ends),
  ];
  return { ...whole, unmasked: { text: source, starts, ends } };
}

/** Keeps the present words through every later rewrite, so that a message can quote them. */
export function remembering(passage: Passage): Passage {
  const starts = passage.lines.map((_, at) => at);
  return { ...passage, unmasked: { text: passage.text, starts, ends: starts.map((at) => at + 1) } };
}

/** The notice's own words, without any mask. */
export function wordsOf({ text, unmasked }: Passage): string {
  return unmasked && text !== ""
    ? unmasked.text.slice(unmasked.starts[0], unmasked.ends.at(-1))
    : text;
}

/** `String#replace` for a passage. The pattern must be global. */
export function rewrite(
  passage: Passage,
  pattern: RegExp,
  by: string | ((match: RegExpExecArray) => string),
): Passage {
  const pieces: Passage[] = [];
  let done = 0;
  for (const match of passage.text.matchAll(pattern)) {
    const text = typeof by === "string" ? by : by(match);
    const end = match.index + match[0].length;
    const filled = (place = 0): Uint32Array => new Uint32Array(text.length).fill(place);
    const { unmasked: was } = passage;
    const unmasked = was && {
      text: was.text,
      starts: filled(was.starts[match.index]),
      ends: filled(was.ends[end - 1]),
    };
    pieces.push(slice(passage, done, match.index), {
      text,
      lines: filled(passage.lines[match.index]),
      unmasked,
    });
    done = end;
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

/** Not that of "No. 5", nor that of "N.V." or "i.e." where the sentence goes on. */
const FULL_STOP = /(?<!\b[Nn][OoRr])\. (?!(?<=(?:\.[A-Za-z]|Inc|Ltd)\. )[a-z(])/g;

export function sentences(passage: Passage): Passage[] {
  const ends = [...passage.text.matchAll(FULL_STOP)].map(({ index }) => index + 2);
  return [0, ...ends].map((from, index) => slice(passage, from, ends[index]));
}

/** The pieces between the matches of a global pattern. */
export function split(passage: Passage, separator: RegExp): Passage[] {
  const cuts = [...passage.text.matchAll(separator)];
  const starts = [0, ...cuts.map((cut) => cut.index + cut[0].length)];
  return starts.map((from, index) => slice(passage, from, cuts[index]?.index));
}

export function lineAt({ lines }: Passage, at = 0): number | undefined {
  return lines[Math.min(at, lines.length - 1)];
}

export function refuse(message: string, line?: number): never {
  throw new Refusal({ message, line });
}

/** The notice's own words, cut to a length that suits a message. */
export function quote(said: string | Passage): string {
  return `"${shortened(typeof said === "string" ? said : wordsOf(said), 120)}"`;
}

export function shortened(text: string, characters: number): string {
  const words = text.trim();
  return words.length > characters ? `${words.slice(0, characters)}…` : words;
}

/** A pattern made of parts, blind to letter case. */
export function pattern(source: string, flags = ""): RegExp {
  return new RegExp(source, `i${flags}`);
}

/** A pattern for any of several wordings, each beginning at the start of a word. */
export function anyOf(wordings: readonly string[], flags = ""): RegExp {
  return pattern(`\\b(?:${wordings.join("|")})`, flags);
}

export function literal(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
