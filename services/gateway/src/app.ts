import fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from "fastify";
import {
  serializerCompiler,
  validatorCompiler,
  type ZodTypeProvider,
} from "fastify-type-provider-zod";
import { guard } from "./access/guard.ts";
import { registerConsole } from "./console-routes.ts";
import { takeBodiesAsBytes } from "./http/bodies.ts";
import { describeRoutes } from "./http/openapi.ts";
import { withOutagesAsProblems } from "./http/outages.ts";
import { ApiProblem, sendProblem } from "./http/problems.ts";
import { actionRoutes } from "./routes/actions.ts";
import { alertRoutes } from "./routes/alerts.ts";
import { announcementRoutes } from "./routes/announcements.ts";
import { auditRoutes } from "./routes/audit.ts";
import { decisionRoutes } from "./routes/decisions.ts";
import { downloadRoutes } from "./routes/downloads.ts";
import { evidenceRoutes } from "./routes/evidence.ts";
import { marketDataRoutes } from "./routes/market-data.ts";
import { monitoringRoutes } from "./routes/monitoring.ts";
import { positionRoutes } from "./routes/positions.ts";
import { resultRoutes } from "./routes/results.ts";
import { shareRoutes } from "./routes/shares.ts";
import { signOnRoutes } from "./routes/sign-on.ts";
import { streamRoutes } from "./routes/stream.ts";
import { todayRoutes } from "./routes/today.ts";
import {
  DEFAULT_SETTINGS,
  type GatewayHost,
  type GatewaySettings,
  type ServerContext,
} from "./settings.ts";

/** For a decision or a cancellation. The routes that take files set their own. */
const BODY_LIMIT_BYTES = 64 * 1024;
/** An identifier of 200 characters, percent-encoded. */
const MAX_PARAMETER_LENGTH = 1800;
const REQUEST_TIMEOUT_MS = 120_000;

/** A route that serves a page replaces the policy with its own. */
const SECURITY_HEADERS = {
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  "referrer-policy": "no-referrer",
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "cache-control": "no-store",
};

const ROUTES = [
  monitoringRoutes,
  signOnRoutes,
  todayRoutes,
  alertRoutes,
  streamRoutes,
  announcementRoutes,
  marketDataRoutes,
  actionRoutes,
  resultRoutes,
  downloadRoutes,
  positionRoutes,
  decisionRoutes,
  shareRoutes,
  evidenceRoutes,
  auditRoutes,
];

/** The API and the console, not yet listening. */
export async function createApp(
  host: GatewayHost,
  settings: Partial<GatewaySettings>,
  home: ServerContext["home"],
): Promise<FastifyInstance> {
  const context = {
    host: withOutagesAsProblems(host),
    settings: { ...DEFAULT_SETTINGS, ...settings },
    home,
  };
  const app = fastify({
    loggerInstance: host.log as FastifyBaseLogger,
    // An address may hold a token, so requests are logged by their route instead.
    logController: new LogController({ disableRequestLogging: true }),
    bodyLimit: BODY_LIMIT_BYTES,
    requestTimeout: REQUEST_TIMEOUT_MS,
    routerOptions: { maxParamLength: MAX_PARAMETER_LENGTH },
    exposeHeadRoutes: false,
    frameworkErrors: sendProblem,
  });
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler(({ method }) => {
    throw new ApiProblem(
      "not-found",
      `Nothing answers ${method} here. /openapi.json lists the routes.`,
    );
  });
  app.addHook("onRequest", async (_request, reply) => void reply.headers(SECURITY_HEADERS));
  app.addHook("onResponse", async ({ method, routeOptions, caller }, { statusCode }) => {
    const request = { method, route: routeOptions.url, status: statusCode, by: caller?.name };
    host.log[method === "GET" ? "debug" : "info"](request, "answered a request");
  });
  takeBodiesAsBytes(app);
  await guard(app, context);
  await describeRoutes(app);
  for (const addRoutes of ROUTES) addRoutes(app.withTypeProvider<ZodTypeProvider>(), context);
  registerConsole(app);
  await app.ready();
  return app;
}
