import { positionsCsv, statementCsv, statementPdf } from "@exdate/formats/final-notice";
import {
  ActionParams,
  HolderFilter,
  PositionsPage,
  PositionsQuery,
  StatementParams,
} from "@exdate/schemas/api";
import { EVERYONE } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import { asFile, TYPES } from "../http/files.ts";
import { fileResponse } from "../http/openapi.ts";
import type { Context } from "../settings.ts";
import { positionsPage, statementOf } from "../views/positions.ts";
import { letterheadOf } from "../views/renderings.ts";
import { statusOf } from "../views/summaries.ts";
import { EVERY_ROW } from "../views/window.ts";

export function positionRoutes(api: Api, context: Context): void {
  const { host } = context;
  const config = { roles: EVERYONE };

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
      const page = await positionsPage(host, status, { ...query, ...EVERY_ROW }, caller);
      const csv = positionsCsv({ ...status, version: page.version, positions: page.items });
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
      const statement = await statementOf(host, status, query, caller);
      const file =
        params.format === "csv"
          ? statementCsv(statement)
          : await statementPdf(statement, letterheadOf(context));
      const name = `statement-${statement.holder.replace(/\W/g, "-")}`;
      return asFile(reply, status.notice, name, params.format).send(Buffer.from(file));
    },
  );
}
