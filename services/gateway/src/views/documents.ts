import type { Host } from "@exdate/runtime";
import type { DocumentOnFile } from "@exdate/schemas/api";
import { bytesOfDocument, documentsOf } from "../documents/kept.ts";
import { ApiProblem } from "../http/problems.ts";
import { DOCUMENT_LINKS, DOCUMENT_USES, DOCUMENTS } from "../tables.ts";
import { statusOf } from "./summaries.ts";

export interface OpenDocument {
  readonly document: DocumentOnFile;
  readonly bytes: Buffer;
}

export async function openByHash(host: Host, sha256: string): Promise<OpenDocument> {
  const documents = host.rows(DOCUMENTS);
  const [key] = (await documents.get(DOCUMENT_USES, sha256)) ?? [];
  const document = key && (await documents.get(DOCUMENT_LINKS, key));
  if (document) return { document, bytes: await bytesOfDocument(documents, sha256) };
  throw new ApiProblem("not-found", "No document has that hash. Its action may be archived.");
}

/**
 * ISO replacements share one number. It then stands for the message that counts, and never for an
 * earlier one just because that has a document.
 */
export async function openDocument(
  host: Host,
  { actionId, notice }: { readonly actionId: string; readonly notice: string },
  sha256: string | undefined,
): Promise<OpenDocument> {
  const status = await statusOf(host, { actionId });
  const named = status.sources.filter((source) => [source.id, source.notice].includes(notice));
  const source = named.findLast(({ standing }) => standing === "current") ?? named.at(-1);
  if (source === undefined) {
    const known = [...new Set(status.sources.map((each) => each.notice))].join(", ");
    throw new ApiProblem("not-found", `This action has no source ${notice}. It has ${known}.`);
  }
  const documents = host.rows(DOCUMENTS);
  const document = (await documentsOf(documents, status))
    .map((linked) => linked.document)
    .find((each) =>
      sha256
        ? each.sha256 === sha256 && each.notice === source.notice
        : each.sourceId === source.id,
    );
  if (document !== undefined)
    return { document, bytes: await bytesOfDocument(documents, document.sha256) };
  throw new ApiProblem(
    "not-found",
    sha256
      ? `No document of ${source.notice} has that hash.`
      : `${source.notice} came with no document. Submit the document too, and it is kept.`,
  );
}
