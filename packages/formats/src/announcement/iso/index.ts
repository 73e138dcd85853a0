import { Refusal } from "@exdate/domain";
import type { Reading } from "@exdate/schemas";

/** A FIN block, or the sequence that opens the text block of every securities message. */
const FIN = /^\s*\{[1-4]:|^:16R:GENL[ \t]*\r?$/m;
const ISO_20022 = /urn:(iso:std:iso:20022|swift):(tech:)?xsd:|<(\w{1,40}:)?CorpActn(Ntfctn|CxlAdvc)[\s>]/;

function isXml(text: string): boolean {
  return text.trimStart().startsWith("<") && ISO_20022.test(text);
}

/** Whether the text is an ISO 15022 or ISO 20022 message, of any type. */
export function isIsoMessage(text: string): boolean {
  return isXml(text) || FIN.test(text.slice(0, 2000));
}

/** Reads one MT564, seev.031 or seev.039. */
export async function readIsoMessage(text: string): Promise<Reading> {
  throw new Refusal(`${isXml(text) ? "ISO 20022" : "ISO 15022"} messages cannot be read yet`);
}
