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
import { z } from "zod";
import { type Caller, EVERYONE } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import { ApiProblem } from "../http/problems.ts";
import type { Context } from "../settings.ts";
import { type OpenNotice, openNotice, seriesPage } from "../views/notices.ts";
import { cancelledOrdersPage } from "../views/orders.ts";
import { paymentsPage } from "../views/payments.ts";
import { statusOf } from "../views/summaries.ts";

interface Asked {
  readonly params: { readonly actionId: string };
  readonly query: ResultsQuery;
  readonly caller: Caller;
}

export function resultRoutes(api: Api, context: Context): void {
  const { host } = context;

  async function noticeFor({ params, query, caller }: Asked): Promise<OpenNotice | undefined> {
    const status = await statusOf(host, params);
    return openNotice(context, status, query.version, caller).catch((error: unknown) => {
      if (query.ifAny && error instanceof ApiProblem && error.code === "not-found")
        return undefined;
      throw error;
    });
  }

  api.get(
    "/v1/actions/:actionId/results",
    ofResults("A Final Notice without its series", ResultsQuery, Results),
    async (request, reply) => (await noticeFor(request))?.head.results ?? reply.code(204).send(),
  );

  api.get(
    "/v1/actions/:actionId/series",
    ofResults("Series before and after the adjustment", SeriesQuery, SeriesPage),
    async (request, reply) => {
      const notice = await noticeFor(request);
      return notice ? seriesPage(notice, request.query) : reply.code(204).send();
    },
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

function ofResults<Query extends z.ZodType, Answer extends z.ZodType>(
  summary: string,
  querystring: Query,
  answer: Answer,
) {
  const { config, schema } = ofAction(summary, querystring, answer);
  const none = z.undefined().describe("With `ifAny`: there are no such results");
  return { config, schema: { ...schema, response: { 200: answer, 204: none } } };
}
