import type { Advice, Announcement } from "@exdate/schemas";
import { fingerprint } from "../basics/fingerprint.ts";

/**
 * Ties a source to the document that it came from. It leaves out the share, because a message may
 * be passed on under another ISIN.
 */
export function messageFingerprint(message: Announcement | Advice): string {
  return fingerprint({ ...message, isin: undefined, component: undefined, warnings: undefined });
}
