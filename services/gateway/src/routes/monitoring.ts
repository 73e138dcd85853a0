import { ChannelName, DeskAlert, Health } from "@exdate/schemas/api";
import { Gauge, Histogram, Registry } from "prom-client";
import { STAFF } from "../access/callers.ts";
import { backlogOf } from "../channels/sender.ts";
import type { Api } from "../http/api.ts";
import { fileResponse } from "../http/openapi.ts";
import type { Context, GatewayHost } from "../settings.ts";
import { ONLY, OPEN_ALERT_COUNTS, OVERVIEW } from "../tables.ts";
import { stateCounts } from "../views/lists.ts";

export function monitoringRoutes(api: Api, { host }: Context): void {
  const registry = new Registry();
  const requests = new Histogram({
    name: "exdate_http_request_duration_seconds",
    help: "How long requests took.",
    labelNames: ["method", "route", "status"],
    buckets: [0.01, 0.05, 0.25, 1, 5],
    registers: [registry],
  });
  api.addHook(
    "onResponse",
    async ({ method, routeOptions }, { statusCode: status, elapsedTime }) => {
      requests.observe({ method, route: routeOptions.url ?? "none", status }, elapsedTime / 1000);
    },
  );
  watchOverview(host, registry);

  api.get(
    "/healthz",
    {
      schema: {
        summary: "Whether the store and the bus answer",
        response: { 200: Health, 503: Health },
      },
    },
    async (_request, reply) =>
      host.isReady?.() === false || (await host.isFull?.())
        ? reply.code(503).send({ status: "unavailable" })
        : { status: "ok" as const },
  );

  api.get(
    "/metrics",
    {
      config: { roles: STAFF },
      schema: {
        summary: "Metrics",
        response: { 200: fileResponse("For Prometheus", ["text/plain"]) },
      },
    },
    async (_request, reply) => reply.type(registry.contentType).send(await registry.metrics()),
  );

  api.get("/openapi.json", { schema: { summary: "This document" } }, async () => api.swagger());
}

/**
 * These come from the store, so every copy reports the same figures: take their maximum, not their
 * sum.
 */
function watchOverview(host: GatewayHost, registry: Registry): void {
  const overview = host.rows(OVERVIEW);
  function gauge(
    name: string,
    help: string,
    labelNames: string[],
    collect: (gauge: Gauge) => Promise<void>,
  ): void {
    const metric: Gauge = new Gauge({
      name,
      help,
      labelNames,
      registers: [registry],
      collect: () => collect(metric),
    });
  }

  gauge("exdate_gateway_actions", "Actions in each state.", ["state"], async (actions) => {
    for (const [state, count] of Object.entries(await stateCounts(overview)))
      actions.set({ state }, count);
  });
  gauge("exdate_open_alerts", "Alerts that still need a person.", ["kind"], async (alerts) => {
    const counts = await overview.get(OPEN_ALERT_COUNTS, ONLY);
    for (const kind of DeskAlert.shape.kind.options) alerts.set({ kind }, counts?.[kind] ?? 0);
  });
  gauge(
    "exdate_webhook_backlog",
    "Alerts that the webhook has yet to take.",
    [],
    async (backlog) => {
      backlog.set((await backlogOf(host, "webhook")).count);
    },
  );
  gauge(
    "exdate_alert_backlog",
    "Alerts that each channel has yet to take.",
    ["channel"],
    async (backlog) => {
      for (const channel of ChannelName.options)
        backlog.set({ channel }, (await backlogOf(host, channel)).count);
    },
  );
  gauge(
    "exdate_gateway_lag_messages",
    "Messages that the gateway has yet to read.",
    [],
    async (lag) => {
      lag.set((await host.lag?.()) ?? 0);
    },
  );
}
