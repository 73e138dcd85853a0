import { readFile } from "node:fs/promises";
import { SetupError } from "@exdate/runtime";
import { Unavailable } from "@exdate/runtime/unavailable";
import { z } from "zod";

const TIMEOUT_MS = 10_000;
/** For an issuer that does not say. */
const ASSUMED_LIFETIME_S = 60;

const Issued = z.object({ access_token: z.string(), expires_in: z.coerce.number().optional() });
const Refused = z.object({ error: z.string().regex(/^\w{1,40}$/) });

export interface OAuthClient {
  readonly url: string;
  readonly id: string;
  readonly secret: string;
  readonly scope: string | undefined;
}

/** The client credentials grant of RFC 6749. A token is used for the first half of its life. */
export function issuedTokens(client: OAuthClient): () => Promise<string> {
  let latest: Promise<string> | undefined;
  let renewAt = 0;

  async function renew(): Promise<string> {
    renewAt = Infinity;
    try {
      const { access_token, expires_in = ASSUMED_LIFETIME_S } = await requestToken(client);
      renewAt = Date.now() + (expires_in * 1000) / 2;
      return access_token;
    } catch (error) {
      renewAt = 0;
      throw error;
    }
  }

  return () => {
    if (latest === undefined || Date.now() >= renewAt) latest = renew();
    return latest;
  };
}

async function requestToken({
  url,
  id,
  secret,
  scope,
}: OAuthClient): Promise<z.infer<typeof Issued>> {
  const issuer = `the OAuth server at ${new URL(url).host}`;
  const login = Buffer.from([id, secret].map(encodeURIComponent).join(":")).toString("base64");
  const response = await fetch(url, {
    method: "POST",
    headers: { authorization: `Basic ${login}`, accept: "application/json" },
    body: new URLSearchParams({ grant_type: "client_credentials", ...(scope && { scope }) }),
    // A redirect could lead the secret elsewhere.
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: Error & { cause?: { code?: string } }) => {
    throw new Unavailable(`${issuer} is not available (${error.cause?.code ?? error.message})`);
  });
  const { ok, status } = response;
  const body: unknown = await response.json().catch(() => undefined);
  const issued = Issued.safeParse(body);
  if (ok && issued.success) return issued.data;
  if (status >= 500 || status === 429)
    throw new Unavailable(`${issuer} is not available (${status})`);
  const reason = Refused.safeParse(body).data?.error ?? `status ${status}`;
  throw new SetupError(
    `${issuer} gave no token (${reason}): check the address, the user name, the password and the scope`,
  );
}

/** Read anew for each login, since whoever wrote it replaces it before it expires. */
export function tokenIn(file: string): () => Promise<string> {
  return async () => {
    try {
      return (await readFile(file, "utf8")).trim();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new SetupError(`--kafka-oauth-token-file names a file that cannot be read (${code})`);
    }
  };
}
