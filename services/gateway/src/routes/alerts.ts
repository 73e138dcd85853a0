import { AlertParams, AlertsPage, AlertsQuery, DeskAlert } from "@exdate/schemas/api";
import { OPERATORS, STAFF } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import { ApiProblem } from "../http/problems.ts";
import { acknowledge } from "../projection/alerts.ts";
import type { Context } from "../settings.ts";
import { OVERVIEW } from "../tables.ts";
import { listAlerts } from "../views/lists.ts";

export function alertRoutes(api: Api, { host }: Context): void {
  api.get(
    "/v1/alerts",
    {
      config: { roles: STAFF },
      schema: { summary: "List alerts", querystring: AlertsQuery, response: { 200: AlertsPage } },
    },
    ({ query }) => listAlerts(host.rows(OVERVIEW), query),
  );

  api.post(
    "/v1/alerts/:alertId/acknowledgement",
    {
      config: { roles: OPERATORS },
      schema: { summary: "Close an alert", params: AlertParams, response: { 200: DeskAlert } },
    },
    async ({ params: { alertId }, caller }) => {
      const alert = await host.transact(OVERVIEW, (tx) =>
        acknowledge(Number(alertId), caller.name, tx),
      );
      if (alert === undefined)
        throw new ApiProblem("not-found", `No alert has the id ${JSON.stringify(alertId)}.`);
      return alert;
    },
  );
}
