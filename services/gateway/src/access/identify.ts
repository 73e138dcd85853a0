import { Identifier } from "@exdate/schemas";
import type { FastifyRequest } from "fastify";
import { ApiProblem } from "../http/problems.ts";
import type { ServerContext } from "../settings.ts";
import { type Caller, UNNAMED } from "./callers.ts";
import { cookieIn, crossSiteProblem } from "./cookies.ts";
import { isLoopback } from "./loopback.ts";
import { validSession } from "./sessions.ts";
import { tokensRequired, validToken } from "./tokens.ts";

/** Who is calling, or why they are turned away. */
export async function identify(
  context: ServerContext,
  request: FastifyRequest,
): Promise<Caller | ApiProblem> {
  const { host, settings } = context;
  const inHeader = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
  const secret = inHeader ?? secretInUrl(request);
  const token = secret === undefined ? undefined : await validToken(host, secret);
  if (token !== undefined) {
    const { name, person = name, role, member, accounts } = token;
    const mayBeInUrl = role === "viewer" || role === "member";
    if (inHeader !== undefined || mayBeInUrl)
      return { name: person, role, member, accounts, token: name };
    return new ApiProblem(
      "forbidden",
      "An address gets copied and logged, so only a token that cannot write goes in it.",
    );
  }
  if (secret !== undefined)
    return new ApiProblem(
      "unauthenticated",
      "This token is not known, has expired, or has been revoked.",
    );
  if (settings.signOn !== undefined) return sessionCaller(context, request);
  if (await tokensRequired(host)) {
    return new ApiProblem("unauthenticated", 'Send a token as "Authorization: Bearer ...".');
  }
  return foreignProblem(request) ?? localCaller(request);
}

async function sessionCaller(
  { host, home }: ServerContext,
  request: FastifyRequest,
): Promise<Caller | ApiProblem> {
  // A link from elsewhere may lead to the console's files, which need no session.
  const secret = request.routeOptions.config.roles && cookieIn(request, "session", home());
  const session = secret ? await validSession(host, secret) : undefined;
  if (session === undefined) {
    const lead = secret ? "Your session has ended. Sign in again" : "Sign in at the console";
    return new ApiProblem("unauthenticated", `${lead}, or send "Authorization: Bearer ...".`);
  }
  const { name, role, endsAt: sessionEndsAt } = session;
  return crossSiteProblem(request, home()) ?? { name, role, sessionEndsAt };
}

function secretInUrl({ routeOptions, query }: FastifyRequest): string | undefined {
  if (!routeOptions.config.tokenInUrl) return undefined;
  const { token } = query as { token?: unknown };
  return typeof token === "string" ? token : undefined;
}

/**
 * Without tokens, being on this machine is the only credential. A web page from elsewhere must not
 * borrow it.
 */
function foreignProblem({ headers, socket }: FastifyRequest): ApiProblem | undefined {
  const refuse = (what: string): ApiProblem =>
    new ApiProblem(
      "foreign-request",
      `This server has no tokens, so it refuses ${what}. See "exdate token create".`,
    );
  const { host = "", origin } = headers;
  if (!isLoopback(socket.remoteAddress ?? "")) return refuse("other machines");
  if (!isLoopback(host.replace(/:\d+$/, ""))) return refuse("any Host but localhost");
  if (origin !== undefined && origin.toLowerCase() !== `http://${host.toLowerCase()}`) {
    return refuse("pages of another origin");
  }
  return undefined;
}

function localCaller({ headers }: FastifyRequest): Caller | ApiProblem {
  const name = Identifier.safeParse(decoded(String(headers["exdate-user"] ?? UNNAMED))?.trim());
  if (name.success) return { name: name.data, role: "approver" };
  return new ApiProblem(
    "bad-request",
    "Exdate-User must be a name of 1 to 200 characters, percent-encoded.",
  );
}

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}
