import { messageFingerprint } from "@exdate/domain";
import type { KeptDocument, Reading } from "@exdate/schemas";

export interface Original extends Pick<KeptDocument, "name" | "typed"> {
  readonly bytes: Uint8Array;
}

/** Whoever sends a document's readings sends this with them, so that the gateway keeps it. */
export function keptDocument(
  { name, bytes, typed }: Original,
  readings: readonly Reading[],
): KeptDocument {
  return {
    // A file system allows names that an identifier does not.
    name: name?.replace(/\p{Cc}/gu, " ").slice(-200) || undefined,
    content: Buffer.from(bytes).toString("base64"),
    typed,
    messages: readings.map(({ kind, data }) => ({
      isin: data.isin,
      notice: data.notice,
      fingerprint: kind === "withdrawn" ? undefined : messageFingerprint(data),
    })),
  };
}
