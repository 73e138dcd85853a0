import { type Markets, Refusal } from "@exdate/domain";
import type { Reading } from "@exdate/schemas";

/**
 * Far above real use, where even a message that lists a thousand accounts is a few hundred
 * kilobytes.
 */
const MAX_CHARACTERS = 2 * 1024 * 1024;

/** A FIN header, or the sequence that opens the text block of every securities message. */
const FIN = /\{1:[FAL]\d\d|\{2:[IO]\d{3}|^[ \t]{0,20}:16R:GENL/m;
const NAMESPACE = /urn:(iso:std:iso:20022|swift):(tech:)?xsd:/;
const BODY = /<(\w{1,40}:)?CorpActn(Ntfctn|CxlAdvc|MvmntPrlimry\w{1,20})[\s>]/;

function isXml(text: string): boolean {
  return text.trimStart().startsWith("<") && (NAMESPACE.test(text) || BODY.test(text));
}

/** Whether the text is an ISO 15022 or ISO 20022 message, of any type. */
export function isIsoMessage(text: string): boolean {
  return isXml(text) || FIN.test(text.slice(0, 2000));
}

/**
 * Reads each MT564, seev.031 or seev.039 of a file. The parsers are loaded here, since most
 * documents are notices.
 */
export async function readIsoMessages(text: string, markets?: Markets): Promise<Reading[]> {
  if (text.length > MAX_CHARACTERS)
    throw new Refusal(`the message is longer than ${MAX_CHARACTERS} characters`);
  const messages = isXml(text)
    ? (await import("./syntax/seev.ts")).readSeev(text)
    : (await import("./syntax/mt564.ts")).readMt564(text);
  const { readingOf } = await import("./reading.ts");
  return messages.map((message) => readingOf(message, markets));
}

export async function readIsoMessage(text: string, markets?: Markets): Promise<Reading> {
  const readings = await readIsoMessages(text, markets);
  if (readings[0] !== undefined && readings.length === 1) return readings[0];
  throw new Refusal(
    `the file holds ${readings.length} messages; read each from a file of its own, or give ` +
      "this one to adjust, run or submit",
  );
}
