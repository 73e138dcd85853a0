import { BUILT_IN_MARKETS, type Markets, Refusal, unknownMarket } from "@exdate/domain";
import type { Draft, Reading } from "@exdate/schemas";
import { decodeText } from "../text.ts";
import { draftOf, draftOfReading, problemOf, UnfinishedReading } from "./draft.ts";
import { readJson } from "./json.ts";
import { LIMITS, megabytes } from "./limits.ts";
import { type NoticeReading, readNotice } from "./notice/notice.ts";

export interface ReadOptions {
  /** The name that refusals give the document. */
  readonly file?: string;
  readonly markets?: Markets;
}

interface Source {
  readonly format: "json" | "iso" | "notice" | "own-notice";
  readonly text: string;
  /** For each line of the text, the line of the file that it came from, where the two differ. */
  readonly fileLines?: readonly number[];
}

const PDF_HEADER_WITHIN_BYTES = 1024;
const JSON_START = /^\s*(\{\s*(["'}]|[a-z]|$)|\[\s*[[{\]])/i;
/** Shows JSON that is broken at its very start, by a comment or a code fence, for what it is. */
const JSON_FIELD = /"effectiveDate" ?:/;
const HTML_START =
  /^\s*<(!doctype html|!--|\?xml|(html|head|meta|body|div|table|p|pre|h\d|section|article|main)\b)/i;
/** The last line of a notice that `exdate notice` wrote. */
const IN_OUR_FORM = /^[ \t\f]{0,80}This notice is in exdate's form \d+\./m;
/** Loose on purpose: it only spares a plain notice the loading of the ISO reader. */
const MAY_BE_ISO = /^\s*<|\{[1-4]:|:16R:/;

/**
 * Reads a notice (text, HTML or PDF), an ISO message or a JSON announcement, told apart by content.
 */
export function readDocument(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  return namingFile(options.file, async () => readSource(await sourceOf(bytes), options));
}

async function readSource(
  { format, text, fileLines }: Source,
  options: ReadOptions,
): Promise<Reading> {
  switch (format) {
    case "json":
      return onKnownMarkets(readJson(text), options);
    case "iso":
      return (await import("./iso/index.ts")).readIsoMessage(text, options.markets);
    case "own-notice": {
      const { readFirstNotice } = await import("../first-notice/read-back.ts");
      return onKnownMarkets({ kind: "announced", data: readFirstNotice(text) }, options);
    }
    case "notice":
      return finished(readNotice(text, { markets: options.markets, fileLines }));
  }
}

function onKnownMarkets(reading: Reading, { markets = BUILT_IN_MARKETS }: ReadOptions): Reading {
  if (reading.kind === "withdrawn") return reading;
  for (const field of ["market", "homeMarket"] as const) {
    const mic = reading.data[field];
    if (mic && !markets.calendars.has(mic)) throw new Refusal(`${field}: ${unknownMarket(mic)}`);
  }
  return reading;
}

function finished({ reading, facts, doubts }: NoticeReading): Reading {
  if (reading) return reading;
  throw new UnfinishedReading(doubts.map(problemOf), draftOf(facts, doubts));
}

/**
 * What could be read from a document, as an announcement to complete. One that cannot be read at
 * all, such as a scan, gives an empty form. Only JSON is refused, since it can be corrected as it
 * is.
 */
export function draftDocument(bytes: Uint8Array, options: ReadOptions = {}): Promise<Draft> {
  const { file, markets } = options;
  return namingFile(file, async () => {
    let source: Source | undefined;
    let found: Partial<NoticeReading>;
    try {
      source = await sourceOf(bytes);
      const { format, text, fileLines } = source;
      found =
        format === "notice"
          ? readNotice(text, { markets, fileLines })
          : { reading: await readSource(source, options) };
    } catch (error) {
      if (!(error instanceof Refusal) || source?.format === "json") throw error;
      found = { doubts: error.problems.map(({ message, line }) => ({ message, line })) };
    }
    const { reading, facts, doubts = [] } = found;
    return reading
      ? draftOfReading(reading, markets, facts && { facts, doubts })
      : draftOf(facts ?? {}, doubts);
  });
}

/** As `readDocument`, for a file that may hold several ISO messages. */
export function readAll(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading[]> {
  return namingFile(options.file, async () => {
    const source = await sourceOf(bytes);
    return source.format === "iso"
      ? (await import("./iso/index.ts")).readIsoMessages(source.text, options.markets)
      : [await readSource(source, options)];
  });
}

/** The document as plain text, for showing beside what was read from it. */
export function documentText(bytes: Uint8Array, options: ReadOptions = {}): Promise<string> {
  return namingFile(options.file, async () => (await sourceOf(bytes)).text);
}

async function sourceOf(bytes: Uint8Array): Promise<Source> {
  if (bytes.length > LIMITS.fileBytes) {
    throw new Refusal(
      `the file is larger than ${megabytes(LIMITS.fileBytes)}, the limit for an announcement`,
    );
  }
  if (
    /^\s*%PDF-|%PDF-\d\.\d[\r\n]/.test(
      String.fromCharCode(...bytes.subarray(0, PDF_HEADER_WITHIN_BYTES)),
    )
  ) {
    const text = await (await import("./pdf.ts")).pdfText(bytes).catch(withEmptyDraft);
    return noticeSource({ text });
  }
  const text = decodeText(bytes);
  if (text.trim() === "") throw new Refusal("the file is empty");
  if (JSON_START.test(text) || JSON_FIELD.test(text)) return { format: "json", text };
  if (MAY_BE_ISO.test(text) && (await import("./iso/index.ts")).isIsoMessage(text))
    return { format: "iso", text };
  if (HTML_START.test(text)) return noticeSource((await import("./html.ts")).htmlText(text));
  return noticeSource({ text });
}

function noticeSource(source: Omit<Source, "format">): Source {
  return { ...source, format: IN_OUR_FORM.test(source.text) ? "own-notice" : "notice" };
}

/** A scan or a locked file is still a notice, whose facts a person can type. */
function withEmptyDraft(error: unknown): never {
  if (!(error instanceof Refusal)) throw error;
  throw new UnfinishedReading(error.problems, draftOf({}, error.problems));
}

async function namingFile<T>(file: string | undefined, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Refusal && file !== undefined ? error.inFile(file) : error;
  }
}
