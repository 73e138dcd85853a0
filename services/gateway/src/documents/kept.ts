import { createHash } from "node:crypto";
import { messageFingerprint } from "@exdate/domain";
import type { Received, Rows, Transaction } from "@exdate/runtime";
import type { ActionStatus, Source } from "@exdate/schemas";
import type { DocumentOnFile } from "@exdate/schemas/api";
import { keyOf, under } from "../keys.ts";
import { DOCUMENT_LINKS, DOCUMENT_SLICES, DOCUMENT_USES, type DocumentLink } from "../tables.ts";

/** In characters of base64, so that no row is too large for one message of the changelog. */
const SLICE_LENGTH = 256 * 1024;
const WITHDRAWAL = "withdrawal";

export function hashOfContent(base64: string): string {
  return createHash("sha256").update(Buffer.from(base64, "base64")).digest("hex");
}

/** The bytes are stored once, however often they come. The first sender stays on record. */
export async function fileDocument(
  { data: { name, content, typed, messages }, time, author }: Received<"document-kept">,
  tx: Transaction,
): Promise<void> {
  const sha256 = hashOfContent(content);
  const size = Buffer.byteLength(content, "base64");
  const uses = new Set(await tx.get(DOCUMENT_USES, sha256));
  if (messages.length === 0) return;
  for (let start = 0; uses.size === 0 && start < content.length; start += SLICE_LENGTH)
    tx.put(DOCUMENT_SLICES, keyOf(sha256, start), content.slice(start, start + SLICE_LENGTH));
  for (const { isin, notice, fingerprint = WITHDRAWAL } of messages) {
    const key = keyOf(notice, fingerprint, isin, sha256);
    if (uses.has(key)) continue;
    uses.add(key);
    const arrival = { receivedAt: time, by: author };
    tx.put(DOCUMENT_LINKS, key, { isin, notice, name, sha256, size, typed, ...arrival });
  }
  tx.put(DOCUMENT_USES, sha256, [...uses]);
}

export interface LinkedDocument {
  /** In `DOCUMENT_LINKS`. */
  readonly key: string;
  readonly document: DocumentOnFile;
}

/** Those of the sources that count come first, and those of withdrawals last. */
export async function documentsOf(
  documents: Rows,
  { isin, notice: leading, sources, announcement }: ActionStatus,
): Promise<LinkedDocument[]> {
  const weightOf = ({ standing, notice }: Source): number =>
    2 * Number(standing === "current") + Number(notice === leading);
  const newIsin = announcement && "newIsin" in announcement.terms && announcement.terms.newIsin;

  async function linked(notice: string, source?: Source): Promise<LinkedDocument[]> {
    const message = source?.announcement ?? source?.advice;
    const said = message ? messageFingerprint(message) : WITHDRAWAL;
    const isOurs = (link: DocumentLink): boolean => link.isin === isin || link.isin === newIsin;
    const all = await documents.scan(DOCUMENT_LINKS, under(notice, said));
    const ours = all.filter(({ value }) => isOurs(value));
    // A message may have been passed on from another ISIN, such as that of a right or a component.
    return (ours.length === 0 && message ? all : ours)
      .sort((a, b) => byArrival(a.value, b.value))
      .map(({ key, value: { isin: _isin, ...link } }) => ({
        key,
        document: { ...link, sourceId: source?.id },
      }));
  }

  const inOrder = sources.toReversed().sort((a, b) => weightOf(b) - weightOf(a));
  const lists = await Promise.all([
    ...inOrder.map((source) => linked(source.notice, source)),
    ...[...new Set(sources.map(({ notice }) => notice))].map((notice) => linked(notice)),
  ]);
  return lists.flat();
}

/** Of two that came together, the one that the terms were typed from is the original. */
function byArrival(a: DocumentLink, b: DocumentLink): number {
  return Date.parse(a.receivedAt) - Date.parse(b.receivedAt) || Number(!a.typed) - Number(!b.typed);
}

export async function bytesOfDocument(documents: Rows, sha256: string): Promise<Buffer> {
  const slices = await documents.scan(DOCUMENT_SLICES, under(sha256));
  const content = slices.map(({ value }) => value).join("");
  if (hashOfContent(content) !== sha256)
    throw new Error(`the stored document ${sha256} no longer has that hash`);
  return Buffer.from(content, "base64");
}

/** The bytes go with the last message that came from them. */
export async function dropLink({ key, document }: LinkedDocument, tx: Transaction): Promise<void> {
  const { sha256 } = document;
  const uses = ((await tx.get(DOCUMENT_USES, sha256)) ?? []).filter((use) => use !== key);
  tx.delete(DOCUMENT_LINKS, key);
  if (uses.length > 0) return tx.put(DOCUMENT_USES, sha256, uses);
  tx.delete(DOCUMENT_USES, sha256);
  for (const slice of await tx.scan(DOCUMENT_SLICES, under(sha256)))
    tx.delete(DOCUMENT_SLICES, slice.key);
}
