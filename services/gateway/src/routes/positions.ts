import {
  ActionParams,
  HolderFilter,
  PositionsPage,
  PositionsQuery,
  StatementParams,
} from "@exdate/schemas/api";
import { EVERYONE } from "../access/callers.ts";
import { renderer } from "../downloads/renderer.ts";
import type { Api } from "../http/api.ts";
import { asFile, TYPES } from "../http/files.ts";
import { fileResponse } from "../http/openapi.ts";
import type { Context } from "../settings.ts";
import { holderOf, positionsPage } from "../views/positions.ts";
import { statusOf } from "../views/summaries.ts";

export function positionRoutes(api: Api, context: Context): void {
  const { host } = context;
  const config = { roles: EVERYONE };
  const render = renderer(api, context);

  api.get(
    "/v1/actions/:actionId/positions",
    {
      config,
      schema: {
        summary: "Positions by account, before and after the adjustment",
        params: ActionParams,
        querystring: PositionsQuery,
        response: { 200: PositionsPage },
      },
    },
    async ({ params, query, caller }) =>
      positionsPage(host, await statusOf(host, params), query, caller),
  );

  api.get(
    "/v1/actions/:actionId/positions.csv",
    {
      config,
      schema: {
        summary: "Download the positions",
        params: ActionParams,
        querystring: HolderFilter,
        response: { 200: fileResponse("A table", [TYPES.csv]) },
      },
    },
    async ({ params, query, caller }, reply) => {
      const status = await statusOf(host, params);
      const csv = await render({ kind: "positions", status, filter: query, caller });
      return asFile(reply, status.notice, "positions", "csv").send(csv);
    },
  );

  api.get(
    "/v1/actions/:actionId/statement.:format",
    {
      config,
      schema: {
        summary: "Download a member's or an account's statement: its positions and payments",
        params: StatementParams,
        querystring: HolderFilter,
        response: { 200: fileResponse("The statement", [TYPES.csv, TYPES.pdf]) },
      },
    },
    async ({ params, query, caller }, reply) => {
      const status = await statusOf(host, params);
      const { format } = params;
      const file = await render({ kind: "statement", status, filter: query, caller, format });
      const name = `statement-${holderOf(query, caller).replace(/\W/g, "-")}`;
      return asFile(reply, status.notice, name, format).send(file);
    },
  );
}
