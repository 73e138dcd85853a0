import { fingerprint } from "@exdate/domain";
import type { FastifyReply, FastifyRequest } from "fastify";
import { ApiProblem } from "../http/problems.ts";

type Cookie = "session" | "attempt";

/**
 * A browser keeps cookies by host alone, so the name tells two desks on one host apart. The prefix
 * makes a browser refuse one that a neighbouring host sets.
 */
function nameOf(cookie: Cookie, home: URL): string {
  const prefix = home.protocol === "https:" ? "__Host-" : "";
  return `${prefix}exdate-${cookie}-${fingerprint(home.href).slice(0, 8)}`;
}

/** `home` is the console's address. Our values are base64url, so they need no escapes. */
export function cookieIn(
  { headers }: FastifyRequest,
  cookie: Cookie,
  home: URL,
): string | undefined {
  return new RegExp(`(?:^|;) *${nameOf(cookie, home)}=([\\w-]+)`).exec(headers.cookie ?? "")?.[1];
}

/** With no value, it is removed. */
export function setCookie(
  reply: FastifyReply,
  cookie: Cookie,
  home: URL,
  { value = "", lifetimeMs = 0 } = {},
): void {
  const attributes = [
    `${nameOf(cookie, home)}=${value}`,
    `Max-Age=${Math.ceil(lifetimeMs / 1000)}`,
    "Path=/",
    "HttpOnly",
    // The attempt must come back with the browser from the provider's site.
    `SameSite=${cookie === "attempt" ? "Lax" : "Strict"}`,
    ...(home.protocol === "https:" ? ["Secure"] : []),
  ];
  reply.header("set-cookie", attributes.join("; "));
}

/**
 * SameSite still lets in the site's other hosts and ports. So a request on the strength of the
 * cookie must come from the console itself, and a write must prove that with its Origin.
 */
export function crossSiteProblem(
  { method, headers }: FastifyRequest,
  home: URL,
): ApiProblem | undefined {
  const { origin, "sec-fetch-site": site = "none" } = headers;
  const isOurs = origin === undefined ? method === "GET" : origin === home.origin;
  if (isOurs && (site === "same-origin" || site === "none")) return undefined;
  return new ApiProblem(
    "foreign-request",
    `A session is for the console at ${home.origin} alone. A program needs a token.`,
  );
}
