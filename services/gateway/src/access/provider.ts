import { SetupError } from "@exdate/runtime";
import type { Configuration } from "openid-client";
import { z } from "zod";
import { claimAt, identityIn, type RoleGrants, roleIn } from "./claims.ts";
import { isLoopback } from "./loopback.ts";
import type { Admission } from "./sessions.ts";

// OpenID Connect Core 1.0, section 3.1 (the authorization code flow), with PKCE (RFC 7636).

const TIMEOUT_SECONDS = 10;
/** The provider's addresses are asked for again after this long. */
const DISCOVERY_MS = 3_600_000;

export interface SignOnSettings {
  readonly issuer: string;
  readonly clientId: string;
  /** Absent for a public client. */
  readonly clientSecret?: string | undefined;
  readonly scopes: string;
  readonly nameClaim: string;
  readonly rolesClaim: string;
  readonly roles: RoleGrants;
  readonly sessionMs: number;
}

/** What the browser keeps while it is at the provider, so that any copy can take it back. */
export const Attempt = z.object({
  state: z.string().min(1),
  nonce: z.string().min(1),
  verifier: z.string().min(1),
  /** The page of the console to go back to. */
  page: z.string(),
});
export type Attempt = z.infer<typeof Attempt>;

export interface Provider {
  begin(callback: string, page: string, isAfresh: boolean): Promise<{ url: URL; attempt: Attempt }>;
  /** Rejects unless the answer is the provider's own, to this very attempt. */
  finish(answer: URL, attempt: Attempt): Promise<Admission>;
}

/** A code or a cookie must never cross a network in the clear. */
export function privateUrlOf(address: string, flag: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol === "https:" || (url?.protocol === "http:" && isLoopback(url.hostname)))
    return url;
  throw new SetupError(`for sign-on, ${flag} must be an https address, or one on this machine`);
}

/** It is first asked at a sign-in, so a provider that is down keeps no action from its cut-off. */
export function providerOf(settings: SignOnSettings): Provider {
  const issuer = privateUrlOf(settings.issuer, "--oidc-issuer");
  let known: { readonly configuration: Configuration; readonly until: number } | undefined;

  async function connect() {
    const oidc = await import("openid-client");
    if (known === undefined || known.until < Date.now())
      known = { configuration: await discover(issuer, settings), until: Date.now() + DISCOVERY_MS };
    return { oidc, configuration: known.configuration };
  }

  return {
    async begin(callback, page, isAfresh) {
      const { oidc, configuration } = await connect();
      const [state, nonce] = [oidc.randomState(), oidc.randomNonce()];
      const verifier = oidc.randomPKCECodeVerifier();
      const url = oidc.buildAuthorizationUrl(configuration, {
        ...{ redirect_uri: callback, scope: settings.scopes, state, nonce },
        code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
        code_challenge_method: "S256",
        ...(isAfresh && { prompt: "login" }),
      });
      return { url, attempt: { state, nonce, verifier, page } };
    },

    async finish(answer, { state, nonce, verifier }) {
      const { oidc, configuration } = await connect();
      const { nameClaim, rolesClaim, roles, sessionMs: lifetimeMs } = settings;
      const tokens = await oidc.authorizationCodeGrant(configuration, answer, {
        expectedState: state,
        expectedNonce: nonce,
        pkceCodeVerifier: verifier,
      });
      const signed = tokens.claims();
      if (signed === undefined) throw new Error("the provider sent no ID token");
      // The standard lets a provider keep all but the subject for its UserInfo endpoint.
      const isWhole = [nameClaim, rolesClaim].every((name) => claimAt(signed, name) !== undefined);
      const more =
        isWhole || !configuration.serverMetadata().userinfo_endpoint
          ? {}
          : await oidc.fetchUserInfo(configuration, tokens.access_token, signed.sub);
      const claims = { ...more, ...signed };
      const role = roleIn(claimAt(claims, rolesClaim), roles);
      return { identity: identityIn(claims, nameClaim), role, lifetimeMs };
    },
  };
}

async function discover(
  issuer: URL,
  { clientId, clientSecret }: SignOnSettings,
): Promise<Configuration> {
  const oidc = await import("openid-client");
  // The header is the standard's default for a secret, but some providers take it only in the form.
  const authenticate: ReturnType<typeof oidc.None> = (server, ...request) => {
    const methods = server.token_endpoint_auth_methods_supported ?? ["client_secret_basic"];
    const withSecret = methods.includes("client_secret_basic")
      ? oidc.ClientSecretBasic
      : oidc.ClientSecretPost;
    return (clientSecret ? withSecret(clientSecret) : oidc.None())(server, ...request);
  };
  return oidc.discovery(issuer, clientId, undefined, authenticate, {
    timeout: TIMEOUT_SECONDS,
    execute: [
      oidc.enableNonRepudiationChecks,
      ...(issuer.protocol === "http:" ? [oidc.allowInsecureRequests] : []),
    ],
  });
}
