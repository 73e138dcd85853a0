import { fingerprint } from "@exdate/domain";
import type { WorkflowSettings } from "@exdate/domain/lifecycle";
import type { Received, Transaction } from "@exdate/runtime";

/**
 * Reads a file, and puts what it says on the topic under its share. A refusal sends it to the
 * dead-letter topic.
 */
export async function takeDocument(
  { source, id, author, data }: Received<"document-submitted">,
  { markets }: WorkflowSettings,
  tx: Transaction,
): Promise<void> {
  const { keptDocument, readAll } = await import("@exdate/formats/announcement");
  const bytes = Buffer.from(data.content, "base64");
  const readings = await readAll(bytes, { file: data.name, markets });
  const documentId = `document/${fingerprint([source, id]).slice(0, 32)}`;
  const kept = keptDocument({ name: data.name, bytes }, readings);
  tx.send("document-kept", `${documentId}/kept`, kept, author);
  for (const [index, reading] of readings.entries())
    tx.send(
      reading.kind,
      index === 0 ? documentId : `${documentId}/${index}`,
      reading.data,
      author,
    );
}
