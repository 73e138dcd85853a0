import { Readable } from "node:stream";
import { fileNameOf, paymentsCsv } from "@exdate/formats/final-notice";
import {
  ActionParams,
  CancelledOrdersFilter,
  FinalNoticeParams,
  FinalNoticeQuery,
  PaymentsFilter,
} from "@exdate/schemas/api";
import type { FastifyReply } from "fastify";
import { EVERYONE } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import { fileResponse } from "../http/openapi.ts";
import type { Context } from "../settings.ts";
import { publishedHead } from "../views/notices.ts";
import { cancelledOrdersCsv } from "../views/orders.ts";
import { allPayments } from "../views/payments.ts";
import { FORMATS, type Format, noticeRenderer } from "../views/renderings.ts";
import { statusOf } from "../views/summaries.ts";

/** The page has its own style sheet, and may do nothing else. */
const NOTICE_PAGE_POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox";

export function downloadRoutes(api: Api, { host }: Context): void {
  const config = { roles: EVERYONE };
  const csv = {
    params: ActionParams,
    response: { 200: fileResponse("A table", [FORMATS.csv.type]) },
  };
  const render = noticeRenderer(host);
  const anyFormat = Object.values(FORMATS).map(({ type }) => type);

  api.get(
    "/v1/actions/:actionId/final-notice.:format",
    {
      config,
      schema: {
        summary: "Download a published Final Notice",
        params: FinalNoticeParams,
        querystring: FinalNoticeQuery,
        response: { 200: fileResponse("The Final Notice", anyFormat) },
      },
    },
    async ({ params, query }, reply) => {
      const status = await statusOf(host, params);
      const { results } = await publishedHead(host, status, query.version);
      const file = await render(status, results, params.format);
      if (params.format === "html") reply.header("content-security-policy", NOTICE_PAGE_POLICY);
      return asFile(reply, results.notice, `final-notice-v${results.version}`, params.format).send(
        file,
      );
    },
  );

  api.get(
    "/v1/actions/:actionId/cancelled-orders.csv",
    {
      config,
      schema: {
        summary: "Download the cancelled orders",
        querystring: CancelledOrdersFilter,
        ...csv,
      },
    },
    async ({ params, query, caller }, reply) => {
      const { isin, notice } = await statusOf(host, params);
      const rows = Readable.from(cancelledOrdersCsv(host.rows(isin), params, query, caller), {
        objectMode: false,
      });
      return asFile(reply, notice, "cancelled-orders", "csv").send(rows);
    },
  );

  api.get(
    "/v1/actions/:actionId/payments.csv",
    { config, schema: { summary: "Download the payments", querystring: PaymentsFilter, ...csv } },
    async ({ params, query, caller }, reply) => {
      const { isin, notice } = await statusOf(host, params);
      const payments = await allPayments(host.rows(isin), params.actionId, query, caller);
      return asFile(reply, notice, "payments", "csv").send(paymentsCsv(payments));
    },
  );
}

function asFile(reply: FastifyReply, notice: string, what: string, format: Format): FastifyReply {
  // A header holds ASCII alone.
  const name = `${fileNameOf(notice).replace(/[^\w.-]/g, "_")}-${what}.${format}`;
  const disposition = format === "html" || format === "json" ? "inline" : "attachment";
  const charset = format === "pdf" ? "" : "; charset=utf-8";
  return reply
    .type(FORMATS[format].type + charset)
    .header("content-disposition", `${disposition}; filename="${name}"`);
}
