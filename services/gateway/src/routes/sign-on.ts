import { Acknowledged, SignInMethods, SignInQuery, type SignOnFault } from "@exdate/schemas/api";
import type { FastifyReply } from "fastify";
import { z } from "zod";
import { EVERYONE } from "../access/callers.ts";
import { cookieIn, setCookie } from "../access/cookies.ts";
import { Attempt, providerOf } from "../access/provider.ts";
import { signOut, startSession } from "../access/sessions.ts";
import { noteInAudit } from "../audit/note.ts";
import type { Api } from "../http/api.ts";
import { ApiProblem } from "../http/problems.ts";
import type { ServerContext } from "../settings.ts";
import { ACCESS } from "../tables.ts";

/** How long a person may take at the provider. */
const ATTEMPT_MS = 600_000;
const REDIRECT = { 303: z.unknown().describe("A redirect, for a browser") };

export function signOnRoutes(api: Api, context: ServerContext): void {
  const { host, settings, home } = context;
  const provider = settings.signOn && providerOf(settings.signOn);
  const callback = (): string => new URL("auth/callback", home()).href;
  const notSetUp = (): ApiProblem =>
    new ApiProblem("not-found", "This server has no sign-on: see --oidc-issuer.");

  /** The cause goes to the log. The page gets only a code, so nobody can put words on it. */
  function turnBack(reply: FastifyReply, fault: SignOnFault, error?: unknown): FastifyReply {
    if (error !== undefined) host.log.warn({ fault, reason: reasonOf(error) }, "a sign-in failed");
    return reply.redirect(`${home().href}#/?sign-on=${fault}`, 303);
  }

  api.get(
    "/auth/methods",
    { schema: { summary: "How people can sign in", response: { 200: SignInMethods } } },
    async () => ({ signOn: provider && new URL("auth/sign-in", home()).href }),
  );

  api.get(
    "/auth/sign-in",
    {
      schema: {
        summary: "Send a browser to the OpenID Connect provider",
        querystring: SignInQuery,
        response: REDIRECT,
      },
    },
    async ({ query }, reply) => {
      if (provider === undefined) throw notSetUp();
      try {
        const { url, attempt } = await provider.begin(callback(), query.page, query.afresh);
        const value = Buffer.from(JSON.stringify(attempt)).toString("base64url");
        setCookie(reply, "attempt", home(), { value, lifetimeMs: ATTEMPT_MS });
        return reply.redirect(url.href, 303);
      } catch (error) {
        return turnBack(reply, "unreachable", error);
      }
    },
  );

  api.get(
    "/auth/callback",
    { schema: { summary: "Take a browser back from the provider", response: REDIRECT } },
    async (request, reply) => {
      if (provider === undefined) throw notSetUp();
      const attempt = attemptIn(cookieIn(request, "attempt", home()));
      if (attempt === undefined) return turnBack(reply, "stale");
      setCookie(reply, "attempt", home());
      const answer = new URL(callback());
      answer.search = new URL(request.url, home()).search;
      const admission = await provider.finish(answer, attempt).catch((error: Error) => error);
      if (admission instanceof Error) return turnBack(reply, "failed", admission);
      const value = await startSession(host, admission);
      if (value === undefined) return turnBack(reply, "no-role");
      setCookie(reply, "session", home(), { value, lifetimeMs: admission.lifetimeMs });
      const page = home();
      page.hash = attempt.page;
      return reply.redirect(page.href, 303);
    },
  );

  const options = (summary: string) => ({
    config: { roles: EVERYONE },
    schema: { summary, response: { 200: Acknowledged } },
  });

  api.post(
    "/v1/session",
    options("Put a sign-in with a token, or a name, in the audit trail"),
    async ({ caller: { name, role, token, sessionEndsAt } }) => {
      const how = token === undefined ? "by name, with no token" : `with the token ${token}`;
      const line = { kind: "sign-in", by: name, what: `Signed in as ${role} ${how}` } as const;
      if (sessionEndsAt === undefined)
        await host.transact(ACCESS, async (tx) => noteInAudit(line, tx));
      return {};
    },
  );

  api.delete("/v1/session", options("Sign out. A token stays valid"), async (request, reply) => {
    const { name, sessionEndsAt } = request.caller;
    await signOut(host, name, sessionEndsAt && cookieIn(request, "session", home()));
    if (sessionEndsAt !== undefined) setCookie(reply, "session", home());
    return {};
  });
}

function attemptIn(cookie = ""): Attempt | undefined {
  try {
    return Attempt.parse(JSON.parse(Buffer.from(cookie, "base64url").toString()));
  } catch {
    return undefined;
  }
}

/** Without the rest of the error, which may hold the provider's tokens. */
function reasonOf(failure: unknown): string {
  const { message, error, error_description, cause } = Object(failure);
  return [message, error, error_description, cause?.message].filter(Boolean).join(": ");
}
