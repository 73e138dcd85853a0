import { posix } from "node:path";
import { Refusal } from "@exdate/domain";
import { localName, type XmlListener, xmlParser } from "../../xml.ts";
import { LIMITS } from "../limits.ts";
import { type Archive, damaged } from "./archive.ts";

/** Parses a part, pausing after each piece of it. */
export async function* parsePart(
  archive: Archive,
  part: string,
  limit: number,
  listener: XmlListener,
): AsyncIterable<void> {
  const parse = xmlParser(listener);
  const decoder = new TextDecoder();
  try {
    for await (const chunk of archive.read(part, limit)) {
      parse(decoder.decode(chunk, { stream: true }));
      yield;
    }
    parse();
  } catch (error) {
    // A line of the XML would be taken for a row of the sheet.
    const [problem] = error instanceof Refusal ? error.problems : [];
    throw problem?.line === undefined
      ? error
      : damaged(`in ${JSON.stringify(part)}, ${problem.message}`);
  }
}

export async function readPart(
  archive: Archive,
  part: string,
  listener: XmlListener,
  limit: number = LIMITS.otherPartBytes,
): Promise<void> {
  for await (const _piece of parsePart(archive, part, limit, listener));
}

export interface Relationship {
  readonly id: string;
  /** The last word of the type's address: worksheet, styles, sharedStrings. */
  readonly type: string;
  readonly part: string;
}

/** What `part` refers to; the empty name stands for the package itself. */
export async function relationshipsOf(archive: Archive, part: string): Promise<Relationship[]> {
  const { dir, base } = posix.parse(part);
  const list = posix.join(dir, "_rels", `${base}.rels`);
  const relationships: Relationship[] = [];
  if (!archive.has(list)) return relationships;
  await readPart(archive, list, {
    open(name, { Id: id = "", Type = "", Target = "" }) {
      if (name !== "Relationship") return;
      relationships.push({
        id,
        type: posix.basename(Type),
        part: posix.resolve("/", dir, Target).slice(1).toLowerCase(),
      });
    },
  });
  return relationships;
}

export interface Contents {
  readonly epoch: 1900 | 1904;
  /** Those that the user can see. */
  readonly sheets: readonly { readonly name: string; readonly relationship: string | undefined }[];
}

export async function readContents(archive: Archive, part: string): Promise<Contents> {
  let epoch: Contents["epoch"] = 1900;
  const sheets: Contents["sheets"][number][] = [];
  await readPart(archive, part, {
    open(name, attributes) {
      if (name === "workbookPr" && ["1", "true"].includes(attributes.date1904 ?? "")) epoch = 1904;
      if (name !== "sheet" || (attributes.state ?? "visible") !== "visible") return;
      const [, relationship] =
        Object.entries(attributes).find(([key]) => localName(key) === "id") ?? [];
      sheets.push({ name: attributes.name ?? "", relationship });
    },
  });
  return { epoch, sheets };
}

/** Gathers a string's runs of text, less the phonetic guides that some editions of Excel add. */
export function stringListener(): Required<XmlListener> & { take(): string } {
  let runs = "";
  let isPhonetic = false;
  return {
    open(name) {
      if (name === "rPh") isPhonetic = true;
    },
    close(name, text) {
      if (name === "rPh") isPhonetic = false;
      if (name === "t" && !isPhonetic) runs += text;
      if (runs.length > LIMITS.rowCharacters)
        throw new Refusal(`a cell is longer than ${LIMITS.rowCharacters} characters`);
    },
    take() {
      const text = runs.replace(/_x([0-9A-F]{4})_/g, (_, code: string) =>
        String.fromCharCode(Number.parseInt(code, 16)),
      );
      runs = "";
      return text;
    },
  };
}

export async function readSharedStrings(archive: Archive, part: string): Promise<string[]> {
  const strings: string[] = [];
  const string = stringListener();
  function close(name: string, text: string): void {
    if (name === "si") strings.push(string.take());
    else string.close(name, text);
  }
  await readPart(archive, part, { open: string.open, close }, LIMITS.sharedStringsBytes);
  return strings;
}
