import { generateKeyPairSync, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

const { publicKey, privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });

export const KEY_SET = { keys: [{ ...publicKey.export({ format: "jwk" }), kid: "1", use: "sig" }] };

/** A signed JWT, which the broker checks against `KEY_SET`. */
export function tokenFor(sub: string, { seconds = 600, aud = "kafka" } = {}) {
  const iat = Math.floor(Date.now() / 1000);
  const signed = [
    { alg: "RS256", kid: "1" },
    { sub, aud, iss: "test", iat, exp: iat + seconds },
  ]
    .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
    .join(".");
  return `${signed}.${sign("sha256", Buffer.from(signed), privateKey).toString("base64url")}`;
}

/** An OAuth server on loopback, with one client. */
export async function startIssuer(id: string, secret: string) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push(await text(request));
    const login = Buffer.from(request.headers.authorization.slice("Basic ".length), "base64");
    const [givenId, givenSecret] = login.toString().split(":").map(decodeURIComponent);
    const isKnown = givenId === id && givenSecret === secret;
    const issued = { access_token: tokenFor(id), token_type: "Bearer", expires_in: 600 };
    response.writeHead(isKnown ? 200 : 401, { "content-type": "application/json" });
    response.end(JSON.stringify(isKnown ? issued : { error: "invalid_client" }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${server.address().port}/token`, requests };
}
