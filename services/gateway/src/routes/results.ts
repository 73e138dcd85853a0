import {
  ActionParams,
  CancelledOrdersPage,
  CancelledOrdersQuery,
  PaymentsPage,
  PaymentsQuery,
  Results,
  ResultsQuery,
  SeriesPage,
  SeriesQuery,
} from "@exdate/schemas/api";
import type { z } from "zod";
import { EVERYONE } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import type { Context } from "../settings.ts";
import { openNotice, seriesPage } from "../views/notices.ts";
import { cancelledOrdersPage } from "../views/orders.ts";
import { paymentsPage } from "../views/payments.ts";
import { statusOf } from "../views/summaries.ts";

export function resultRoutes(api: Api, context: Context): void {
  const { host } = context;

  api.get(
    "/v1/actions/:actionId/results",
    ofAction("A Final Notice without its series", ResultsQuery, Results),
    async ({ params, query, caller }) =>
      (await openNotice(context, await statusOf(host, params), query.version, caller)).head.results,
  );

  api.get(
    "/v1/actions/:actionId/series",
    ofAction("Series before and after the adjustment", SeriesQuery, SeriesPage),
    async ({ params, query, caller }) =>
      seriesPage(
        await openNotice(context, await statusOf(host, params), query.version, caller),
        query,
      ),
  );

  api.get(
    "/v1/actions/:actionId/cancelled-orders",
    ofAction(
      "Cancelled orders, with the terms to enter them again",
      CancelledOrdersQuery,
      CancelledOrdersPage,
    ),
    async ({ params, query, caller }) =>
      cancelledOrdersPage(host.rows((await statusOf(host, params)).isin), params, query, caller),
  );

  api.get(
    "/v1/actions/:actionId/payments",
    ofAction("Equalisation or variation margin by account", PaymentsQuery, PaymentsPage),
    async ({ params, query, caller }) =>
      paymentsPage(host.rows((await statusOf(host, params)).isin), params.actionId, query, caller),
  );
}

function ofAction<Query extends z.ZodType, Answer extends z.ZodType>(
  summary: string,
  querystring: Query,
  answer: Answer,
) {
  return {
    config: { roles: EVERYONE },
    schema: { summary, params: ActionParams, querystring, response: { 200: answer } },
  };
}
