import { table } from "@exdate/runtime";
import type { DocumentOnFile } from "@exdate/schemas/api";

// Scope DOCUMENTS. One file may speak of many shares.

export interface DocumentLink extends Omit<DocumentOnFile, "sourceId"> {
  readonly isin: string;
}

/** By a message's notice, fingerprint and share, and the document's hash, for ever. */
export const DOCUMENT_LINKS = table<DocumentLink>("document-links");

/** By hash, the keys of the document's links. */
export const DOCUMENT_USES = table<readonly string[]>("document-uses");

/** By hash and offset, in base64, as long as the document has a link. */
export const DOCUMENT_SLICES = table<string>("document-slices");
