import type { Mechanism, SASLOptions } from "kafkajs";
import { SetupError } from "../../setup-error.ts";
import type { OAuthLogin, SaslLogin } from "../settings.ts";
import { Unavailable } from "../unavailable.ts";

const SEPARATOR = "\u0001";
/** RFC 6750's characters. Another could end the token, and start a field of its own. */
const TOKEN = /^[\w.~+/-]+=*$/;
const LENGTH_BYTES = 4;

export function saslOptions(login: SaslLogin | undefined): SASLOptions | Mechanism | undefined {
  if (login?.mechanism === "oauthbearer") return bearer(login);
  // A copy, because kafkajs writes into what it is given.
  return login && ({ ...login } as SASLOptions);
}

/**
 * SASL OAUTHBEARER, as RFC 7628 has it. kafkajs's own ignores the broker's answer, so it takes a
 * refused token for an accepted one, and the connection then just drops.
 */
function bearer({ token, extensions = {} }: OAuthLogin): Mechanism {
  async function greeting(): Promise<Buffer> {
    const fields = Object.entries({ auth: `Bearer ${await checkedToken(token)}`, ...extensions });
    const pairs = fields.map(([name, value]) => `${name}=${value}`);
    return sized(["n,,", ...pairs, "", ""].join(SEPARATOR));
  }

  return {
    mechanism: "oauthbearer",
    authenticationProvider: ({ saslAuthenticate }) => ({
      async authenticate() {
        const complaint = await saslAuthenticate({
          request: { encode: greeting },
          response: {
            decode: async (bytes) => bytes.subarray(LENGTH_BYTES),
            parse: async (bytes) => bytes.toString(),
          },
        });
        if (!complaint) return;
        throw new SetupError(
          `Kafka refused the OAuth token with ${complaint}: check its issuer, audience and expiry`,
        );
      },
    }),
  };
}

async function checkedToken(token: OAuthLogin["token"]): Promise<string> {
  let value: string;
  try {
    value = await token();
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new Unavailable(`no OAuth token could be had for Kafka: ${error}`);
  }
  if (typeof value === "string" && TOKEN.test(value)) return value;
  throw new SetupError("the OAuth token for Kafka is empty, or holds more than the token itself");
}

function sized(text: string): Buffer {
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeInt32BE(Buffer.byteLength(text));
  return Buffer.concat([length, Buffer.from(text)]);
}
