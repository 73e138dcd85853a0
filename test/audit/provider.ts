import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { roleGrantsOf } from "@exdate/gateway";
import { onTestFinished } from "vitest";

export const CLIENT = { id: "exdate", secret: "a made-up secret: 100% +test" };

export const HOUR_MS = 3_600_000;

export const settingsFor = (issuer: string) => ({
  ...{ issuer, clientId: CLIENT.id, clientSecret: CLIENT.secret, scopes: "openid profile email" },
  ...{ nameClaim: "preferred_username", rolesClaim: "roles", roles: roleGrantsOf(undefined) },
  sessionMs: HOUR_MS,
});

const LOGIN_PAGE = `<!doctype html><html lang="en"><title>Provider</title><link rel="icon" href="data:,">
<form method="post"><label>Account <input name="account"></label><button>Log in</button></form>`;

/**
 * A real OpenID Connect provider on loopback, until the test ends. `accounts` holds each subject's
 * claims, and may be changed. It answers once `serve` has told it the client's address.
 */
export async function openProvider(accounts: Record<string, object>) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const stop = () => void server.close().closeAllConnections();
  onTestFinished(stop);
  // By this name it is another site than the gateway's 127.0.0.1, as a real provider is.
  const issuer = `http://localhost:${server.address().port}`;

  async function serve(home: string) {
    const { default: Provider } = await import("oidc-provider");
    const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey;
    const provider = new Provider(issuer, {
      clients: [
        {
          client_id: CLIENT.id,
          client_secret: CLIENT.secret,
          redirect_uris: [`${home}/auth/callback`],
        },
      ],
      jwks: { keys: [key.export({ format: "jwk" })] },
      cookies: { keys: ["made up"] },
      pkce: { required: () => true },
      ttl: { AccessToken: 600, IdToken: 600, Grant: 600, Interaction: 600, Session: 600 },
      claims: { profile: ["preferred_username", "roles", "realm_access"], email: ["email"] },
      features: { devInteractions: { enabled: false } },
      findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts[sub] }) }),
    });
    const answer = provider.callback();
    server.on("request", async (request, response) => {
      if (!request.url.startsWith("/interaction/")) return answer(request, response);
      if (request.method === "GET")
        return response.setHeader("content-type", "text/html").end(LOGIN_PAGE);
      const accountId = new URLSearchParams(await text(request)).get("account");
      const grant = new provider.Grant({ accountId, clientId: CLIENT.id });
      grant.addOIDCScope("openid profile email");
      const result = { login: { accountId }, consent: { grantId: await grant.save() } };
      await provider.interactionFinished(request, response, result);
    });
  }
  return { issuer, serve, stop };
}

/** A browser's part without a browser: it keeps cookies, and follows one redirect at a time. */
export function visitor() {
  const cookies = new Map<string, string>();
  const cookie = () => Array.from(cookies, (pair) => pair.join("=")).join("; ");

  async function visit(url: string, init = {}) {
    const response = await fetch(url, {
      ...init,
      redirect: "manual",
      headers: { cookie: cookie() },
    });
    await response.body?.cancel();
    const set = response.headers.getSetCookie();
    for (const [, name, value] of set.map((line) => /^([^=]+)=([^;]*)/.exec(line)))
      cookies.set(name, value);
    return { set, location: new URL(response.headers.get("location"), url).href };
  }

  /** Returns the address of the callback that the provider sends the browser to. */
  async function logIn(gateway: string, account: string, query = "") {
    const login = await visit((await visit(`${gateway}/auth/sign-in${query}`)).location);
    const body = new URLSearchParams({ account });
    return (await visit((await visit(login.location, { method: "POST", body })).location)).location;
  }
  return { cookie, visit, logIn };
}
