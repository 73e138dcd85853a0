import {
  ActionDetail,
  ActionParams,
  ActionsPage,
  ActionsQuery,
  Preview,
  PreviewQuery,
} from "@exdate/schemas/api";
import { EVERYONE } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import type { Context } from "../settings.ts";
import { OVERVIEW } from "../tables.ts";
import { actionDetail } from "../views/detail.ts";
import { listActions } from "../views/lists.ts";
import { preview } from "../views/preview.ts";
import { statusOf } from "../views/summaries.ts";

export function actionRoutes(api: Api, context: Context): void {
  const { host } = context;
  const config = { roles: EVERYONE };

  api.get(
    "/v1/actions",
    {
      config,
      schema: {
        summary: "List and search actions",
        querystring: ActionsQuery,
        response: { 200: ActionsPage },
      },
    },
    ({ query, caller }) => listActions(host.rows(OVERVIEW), query, caller),
  );

  api.get(
    "/v1/actions/:actionId",
    {
      config,
      schema: {
        summary: "One action, with its history",
        params: ActionParams,
        response: { 200: ActionDetail },
      },
    },
    ({ params, caller }) => actionDetail(context, params.actionId, caller),
  );

  api.get(
    "/v1/actions/:actionId/preview",
    {
      config,
      schema: {
        summary: "The indicative ratio, and the ratio against the cum price",
        params: ActionParams,
        querystring: PreviewQuery,
        response: { 200: Preview },
      },
    },
    async ({ params, query }) => preview(context, await statusOf(host, params), query.cumPrice),
  );
}
