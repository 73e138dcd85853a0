import { fileNameOf } from "@exdate/formats/final-notice";
import type { FastifyReply } from "fastify";

/** The page has its own style sheet, and may do nothing else. */
const NOTICE_PAGE_POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'; sandbox";

export const TYPES = {
  json: "application/json",
  html: "text/html",
  pdf: "application/pdf",
  csv: "text/csv",
  txt: "text/plain",
} as const;

export function asFile(
  reply: FastifyReply,
  notice: string,
  what: string,
  format: keyof typeof TYPES,
): FastifyReply {
  // A header holds ASCII alone.
  const name = `${fileNameOf(notice).replace(/[^\w.-]/g, "_")}-${what}.${format}`;
  const disposition = format === "html" || format === "json" ? "inline" : "attachment";
  const charset = format === "pdf" ? "" : "; charset=utf-8";
  if (format === "html") reply.header("content-security-policy", NOTICE_PAGE_POLICY);
  return reply
    .type(TYPES[format] + charset)
    .header("content-disposition", `${disposition}; filename="${name}"`);
}
