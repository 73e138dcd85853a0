import { documentText } from "@exdate/formats/announcement";
import {
  ActionParams,
  type DocumentOnFile,
  DocumentParams,
  DocumentQuery,
  DocumentText,
  Evidence,
  HashParams,
  MarketDataStatus,
  PaymentsPage,
  PaymentsQuery,
} from "@exdate/schemas/api";
import type { FastifyReply } from "fastify";
import { STAFF } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import { fileResponse } from "../http/openapi.ts";
import type { Context } from "../settings.ts";
import { marketDataStatus } from "../views/arrivals.ts";
import { type OpenDocument, openByHash, openDocument } from "../views/documents.ts";
import { evidenceOf, unapprovedPayments } from "../views/evidence.ts";
import { statusOf } from "../views/summaries.ts";

const BYTES = "application/octet-stream";

export function evidenceRoutes(api: Api, context: Context): void {
  const { host } = context;
  // A custodian's message can name accounts, so not even a document is for members.
  const config = { roles: STAFF };
  const ofDocument = { params: DocumentParams, querystring: DocumentQuery };

  api.get(
    "/v1/actions/:actionId/sources/:notice/document",
    {
      config,
      schema: {
        summary: "Download a notice or message, byte for byte as it came",
        ...ofDocument,
        response: { 200: fileResponse("The document", [BYTES]) },
      },
    },
    async ({ params, query }, reply) =>
      sendDocument(await openDocument(host, params, query.sha256), reply),
  );

  api.get(
    "/v1/documents/:sha256",
    {
      config,
      schema: {
        summary: "Download a document by the hash that the audit trail gives",
        params: HashParams,
        response: { 200: fileResponse("The document", [BYTES]) },
      },
    },
    async ({ params }, reply) => sendDocument(await openByHash(host, params.sha256), reply),
  );

  api.get(
    "/v1/actions/:actionId/sources/:notice/text",
    {
      config,
      schema: {
        summary: "The same document as plain text",
        ...ofDocument,
        response: { 200: DocumentText },
      },
    },
    async ({ params, query }) => ({
      text: await documentText((await openDocument(host, params, query.sha256)).bytes),
    }),
  );

  api.get(
    "/v1/actions/:actionId/evidence",
    {
      config,
      schema: {
        summary: "For an approver: the documents, the senders, the checks and the payments",
        params: ActionParams,
        response: { 200: Evidence },
      },
    },
    async ({ params }) => evidenceOf(host, await statusOf(host, params)),
  );

  api.get(
    "/v1/actions/:actionId/evidence/payments",
    {
      config,
      schema: {
        summary: "The payments that approval would release, line by line",
        params: ActionParams,
        querystring: PaymentsQuery,
        response: { 200: PaymentsPage },
      },
    },
    async ({ params, query, caller }) =>
      unapprovedPayments(host, await statusOf(host, params), query, caller),
  );

  api.get(
    "/v1/market-data",
    {
      config,
      schema: {
        summary: "For each coming action, what has arrived and what is missing",
        response: { 200: MarketDataStatus },
      },
    },
    ({ caller }) => marketDataStatus(context, caller),
  );
}

/** Somebody else wrote it. Whatever it is, a browser must save it, and never draw or run it. */
function sendDocument({ document, bytes }: OpenDocument, reply: FastifyReply): FastifyReply {
  return reply
    .type(BYTES)
    .headers({
      "content-disposition": `attachment; filename="${fileNameOf(document, bytes)}"`,
      "content-security-policy": "default-src 'none'; frame-ancestors 'none'; sandbox",
      "repr-digest": `sha-256=:${Buffer.from(document.sha256, "hex").toString("base64")}:`,
    })
    .send(bytes);
}

/**
 * A header holds ASCII alone. The sender chose the name, so it keeps only an extension that opens
 * as a document.
 */
function fileNameOf({ name, notice }: DocumentOnFile, bytes: Buffer): string {
  const base = (name?.split(/[\\/]/).at(-1) || notice).replace(/[^\w.-]/g, "_");
  if (/\.(pdf|txt|html?|xml|json|mt564|fin)$/i.test(base)) return base;
  return `${base}.${bytes.subarray(0, 1024).includes("%PDF-") ? "pdf" : "txt"}`;
}
