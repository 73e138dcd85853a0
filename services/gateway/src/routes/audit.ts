import { Readable } from "node:stream";
import { AuditFilter, AuditPage, AuditQuery } from "@exdate/schemas/api";
import { STAFF } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import { fileResponse } from "../http/openapi.ts";
import type { Context } from "../settings.ts";
import { AUDIT } from "../tables.ts";
import { auditCsv, auditPage } from "../views/audit.ts";
import { catchUp } from "../writes/waiting.ts";

export function auditRoutes(api: Api, context: Context): void {
  const config = { roles: STAFF };
  const audit = context.host.rows(AUDIT);

  api.get(
    "/v1/audit",
    {
      config,
      schema: {
        summary: "Every input, decision, sign-in and change of tokens, the newest first",
        querystring: AuditQuery,
        response: { 200: AuditPage },
      },
    },
    async ({ query }) => {
      if (query.cursor === undefined) await catchUp(context);
      return auditPage(audit, query);
    },
  );

  api.get(
    "/v1/audit.csv",
    {
      config,
      schema: {
        summary: "Download the audit trail, the oldest first",
        querystring: AuditFilter,
        response: { 200: fileResponse("A table", ["text/csv"]) },
      },
    },
    async ({ query }, reply) => {
      const rows = auditCsv(audit, query);
      await catchUp(context);
      return reply
        .type("text/csv; charset=utf-8")
        .header("content-disposition", 'attachment; filename="audit.csv"')
        .send(Readable.from(rows, { objectMode: false }));
    },
  );
}
