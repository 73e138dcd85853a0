import { Readable } from "node:stream";
import { firstNotice } from "@exdate/formats/first-notice";
import {
  ActionParams,
  CancelledOrdersFilter,
  FinalNoticeParams,
  FinalNoticeQuery,
  FirstNoticeParams,
  PaymentsFilter,
} from "@exdate/schemas/api";
import { EVERYONE, STAFF } from "../access/callers.ts";
import { letterheadOf, renderer } from "../downloads/renderer.ts";
import type { Api } from "../http/api.ts";
import { asFile, TYPES } from "../http/files.ts";
import { fileResponse } from "../http/openapi.ts";
import type { Context } from "../settings.ts";
import { announcementToTell } from "../views/announcement.ts";
import { publishedHead } from "../views/notices.ts";
import { cancelledOrdersCsv } from "../views/orders.ts";
import { statusOf } from "../views/summaries.ts";

export function downloadRoutes(api: Api, context: Context): void {
  const { host } = context;
  const config = { roles: EVERYONE };
  const csv = {
    params: ActionParams,
    response: { 200: fileResponse("A table", [TYPES.csv]) },
  };
  const render = renderer(api, context);
  const anyFormat = FinalNoticeParams.shape.format.options.map((format) => TYPES[format]);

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
      const file = await render({ kind: "final-notice", status, results, format: params.format });
      return asFile(reply, results.notice, `final-notice-v${results.version}`, params.format).send(
        file,
      );
    },
  );

  api.get(
    "/v1/actions/:actionId/first-notice.:format",
    {
      config: { roles: STAFF },
      schema: {
        summary: "Write the notice that goes to members before the event",
        params: FirstNoticeParams,
        response: { 200: fileResponse("The first notice", [TYPES.txt, TYPES.html, TYPES.pdf]) },
      },
    },
    async ({ params }, reply) => {
      const status = await statusOf(host, params);
      const { format } = params;
      const settings = { ...context.settings, ...letterheadOf(context) };
      const announcement = announcementToTell(status);
      const file = await firstNotice(announcement, format === "txt" ? "text" : format, settings);
      return asFile(reply, status.notice, "first-notice", format).send(Buffer.from(file));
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
      const status = await statusOf(host, params);
      const file = await render({ kind: "payments", status, filter: query, caller });
      return asFile(reply, status.notice, "payments", "csv").send(file);
    },
  );
}
