import type { Role } from "@exdate/schemas/api";
import rateLimit from "@fastify/rate-limit";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { ApiProblem } from "../http/problems.ts";
import type { ServerContext } from "../settings.ts";
import { type Caller, isProven } from "./callers.ts";
import { identify } from "./identify.ts";

declare module "fastify" {
  interface FastifyContextConfig {
    /**
     * Who may call the route. One without roles holds no data: the console's files, the health
     * check.
     */
    roles?: readonly Role[];
    /** For programs that cannot send a header. */
    tokenInUrl?: boolean;
  }
  interface FastifyRequest {
    /** Set on every route that has roles. */
    caller: Caller;
  }
}

/** Checks each request's token, rate and role, in that order, before its body is read. */
export async function guard(app: FastifyInstance, context: ServerContext): Promise<void> {
  const { settings } = context;
  const rateKeys = new WeakMap<FastifyRequest, string>();
  await app.register(rateLimit, { global: false });
  const countRequest = app.createRateLimit({
    max: settings.requestsPerMinute,
    timeWindow: 60_000,
    keyGenerator: (request) => rateKeys.get(request) ?? `address ${request.ip}`,
  });

  async function limitRate(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const rate = await countRequest(request);
    if (rate.isAllowed || !rate.isExceeded) return;
    reply.header("retry-after", rate.ttlInSeconds);
    throw new ApiProblem(
      "too-many-requests",
      `The limit is ${rate.max} requests a minute. Wait ${rate.ttlInSeconds} s.`,
    );
  }

  app.decorateRequest("caller");
  app.addHook("onRoute", ({ url, config }) => {
    if (url.startsWith("/v1") && config?.roles === undefined)
      throw new Error(`${url} must say who may call it`);
  });
  app.addHook("onRequest", async (request, reply) => {
    // A probe must get its answer while the store is down or the address is over its limit.
    if (request.routeOptions.url === "/healthz") return;
    const { roles } = request.routeOptions.config;
    const caller = await identify(context, request);
    const isKnown = !(caller instanceof ApiProblem);
    if (isKnown && isProven(caller))
      rateKeys.set(request, caller.token ? `token ${caller.token}` : `person ${caller.name}`);
    // A foreign page must not use up the local user's allowance.
    if (!isKnown && caller.code === "foreign-request") throw caller;
    await limitRate(request, reply);
    if (roles === undefined) return;
    if (!isKnown) throw caller;
    if (!roles.includes(caller.role)) {
      throw new ApiProblem(
        "forbidden",
        `This needs the role ${roles.join(" or ")}; yours is ${caller.role}.`,
      );
    }
    request.caller = caller;
  });
}
