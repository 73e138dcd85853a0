import { DOCUMENT_LIMITS, documentText } from "@exdate/formats/announcement";
import { Announcement } from "@exdate/schemas";
import { AnnouncementQuery, AnnouncementReceipt, DocumentText } from "@exdate/schemas/api";
import type { FastifyRequest } from "fastify";
import { OPERATORS } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import { formFilesOf, type Upload, uploadOf } from "../http/bodies.ts";
import type { Context } from "../settings.ts";
import { rehearseDocument, submitDocument, UNNAMED_FILE } from "../writes/announcements.ts";
import { senderOf } from "../writes/identity.ts";

const [TERMS, ORIGINAL] = ["announcement", "original"];

/** One file or, in a form of two, the terms that a person typed and what they were typed from. */
async function uploadsOf(request: FastifyRequest, file: string): Promise<[Upload, Upload?]> {
  const form = await formFilesOf(request);
  const [terms, original] = [form?.get(TERMS), form?.get(ORIGINAL)];
  return form?.size === 2 && terms && original
    ? [terms, original]
    : [await uploadOf(request, file)];
}

export function announcementRoutes(api: Api, context: Context): void {
  api.post(
    "/v1/announcements",
    {
      bodyLimit: DOCUMENT_LIMITS.fileBytes,
      config: {
        roles: OPERATORS,
        upload: { json: Announcement, file: true, form: [TERMS, ORIGINAL] },
      },
      schema: {
        summary: "Submit a notice or an ISO message, in any format that exdate reads",
        querystring: AnnouncementQuery,
        response: { 200: AnnouncementReceipt, 202: AnnouncementReceipt },
      },
    },
    async (request, reply) => {
      const [upload, original] = await uploadsOf(request, request.query.file ?? UNNAMED_FILE);
      if (request.query.dryRun) return rehearseDocument(context, upload);
      const receipt = await submitDocument(
        context,
        senderOf(context.host, request),
        upload,
        original,
      );
      if (receipt.actionId)
        reply.header("location", `/v1/actions/${encodeURIComponent(receipt.actionId)}`);
      return reply.code(202).send(receipt);
    },
  );

  api.post(
    "/v1/documents/text",
    {
      bodyLimit: DOCUMENT_LIMITS.fileBytes,
      config: { roles: OPERATORS, upload: { file: true } },
      schema: {
        summary: "Turn a document into plain text, keeping nothing",
        response: { 200: DocumentText },
      },
    },
    async (request) => {
      const { file, bytes } = await uploadOf(request, UNNAMED_FILE);
      return { text: await documentText(bytes, { file }) };
    },
  );
}
