import { readFileSync } from "node:fs";
import { createSecureContext, type SecureContext } from "node:tls";
import { Refusal } from "@exdate/domain";
import { ContractCode, FIRST_MARKETS, Market } from "@exdate/schemas";
import { z } from "zod";
import type { SessionSettings } from "./session/settings.ts";

const FORM = "fix://HOST:PORT?sender=A&target=B";

/** FIX has no escapes, so a value with a delimiter in it would become further fields. */
const FixText = z.string().regex(/^[ -~]{1,100}$/, "must be 1 to 100 printable ASCII characters");

function seconds(
  least: number,
  most: number,
  byDefault: number,
): z.ZodType<number, string | undefined> {
  const error = `must be a whole number of seconds from ${least} to ${most}`;
  const whole = z.string().regex(/^\d+$/, error).transform(Number);
  return whole.pipe(z.number().min(least, error).max(most, error)).default(byDefault);
}

const Parameters = z.strictObject({
  sender: FixText,
  target: FixText,
  username: FixText.optional(),
  /** Release 0.1.0 knew only Euronext's markets, so an address that names none means those. */
  markets: z
    .string()
    .transform((list) => list.split(","))
    .pipe(z.array(Market))
    .default([...FIRST_MARKETS]),
  heartbeat: seconds(1, 300, 30),
  timeout: seconds(1, 3600, 30),
  settle: seconds(0, 300, 1),
  lease: seconds(1, 300, 10),
  reset: z
    .string()
    .regex(
      /^(always|([01]\d|2[0-3]):[0-5]\d)$/,
      'must be "always" or a time of day in UTC, such as 22:00',
    )
    .optional(),
  ca: z.string().optional(),
  cert: z.string().optional(),
  key: z.string().optional(),
  /** Over TLS 1.3, QuickFIX/J 2.3.1 does not see a logon that comes right behind the handshake. */
  maxTls: z.enum(["1.2", "1.3"], "must be 1.2 or 1.3").optional(),
});

/** From a contract, as `CODE` or as `ISIN/CODE`, to the venue's symbol for it. */
export const FixSymbols = z
  .record(z.string().regex(/^([A-Z]{2}[A-Z0-9]{9}\d\/)?[A-Z0-9]{1,12}$/), FixText, {
    error: ({ code }) =>
      code === "invalid_key" ? "is not a contract such as DF1 or FR0010242511/DF1" : undefined,
  })
  .refine(
    (symbols) => new Set(Object.values(symbols)).size === Object.keys(symbols).length,
    "two contracts have the same symbol, so a mass cancel of one would reach the other's orders",
  );
export type FixSymbols = z.infer<typeof FixSymbols>;

export interface FixSettings extends SessionSettings {
  /** How long the venue must have been quiet about a purge before it is confirmed. */
  readonly settleMs: number;
  readonly leaseMs: number;
  readonly symbols: FixSymbols;
  /** Those whose books the session reaches. */
  readonly markets: readonly Market[];
}

/** Reads `fix://` or, for TLS, `fixs://`, and the certificate files that it names. */
export function fixSettings(
  address: string,
  { symbols = {}, password }: { readonly symbols?: FixSymbols; readonly password?: string } = {},
): FixSettings {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url === undefined || !["fix:", "fixs:"].includes(url.protocol) || Number(url.port) === 0) {
    throw refusal(`give the form ${FORM}, or fixs:// for TLS`);
  }
  if (url.username !== "" || url.password !== "" || url.searchParams.has("password")) {
    throw refusal("give the user as username=NAME, and the password in EXDATE_VENUE_PASSWORD");
  }
  if (!FixText.optional().safeParse(password).success)
    throw refusal("the password must be printable ASCII");
  const { sender, target, username, markets, heartbeat, timeout, settle, lease, reset, ...tls } =
    parametersOf(url);
  if (url.protocol === "fix:" && Object.keys(tls).length > 0)
    throw refusal("ca, cert, key and maxTls need fixs://");
  return {
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port),
    tls: url.protocol === "fixs:" ? secureContextOf(tls) : undefined,
    heartbeatMs: heartbeat * 1000,
    timeoutMs: timeout * 1000,
    settleMs: settle * 1000,
    leaseMs: lease * 1000,
    ...{ sender, target, username, password, reset, symbols, markets },
  };
}

export function symbolOf({ symbols }: FixSettings, isin: string, contract: string): string {
  return symbols[`${isin}/${contract}`] ?? symbols[contract] ?? contract;
}

/** The share's contract that the venue means by a symbol, if one has it. */
export function contractOf(settings: FixSettings, isin: string, symbol = ""): string | undefined {
  const mapped = Object.keys(settings.symbols).find((key) => settings.symbols[key] === symbol);
  const contract = ContractCode.safeParse(mapped?.replace(`${isin}/`, "") ?? symbol).data;
  return contract && symbolOf(settings, isin, contract) === symbol ? contract : undefined;
}

function parametersOf({ searchParams }: URL): z.infer<typeof Parameters> {
  const twice = [...searchParams.keys()].find((name) => searchParams.getAll(name).length > 1);
  if (twice !== undefined) throw refusal(`${JSON.stringify(twice)} is given twice`);
  const parsed = Parameters.safeParse(Object.fromEntries(searchParams), {
    error(issue) {
      if (issue.code !== "unrecognized_keys")
        return issue.input === undefined ? "is missing" : undefined;
      const names = Object.keys(Parameters.shape).join(", ");
      return `${JSON.stringify(issue.keys[0])} is not one of ${names}`;
    },
  });
  if (parsed.success) return parsed.data;
  throw refusal(
    parsed.error.issues.map(({ path, message }) => [...path, message].join(" ")).join("; "),
  );
}

function secureContextOf({
  ca,
  cert,
  key,
  maxTls = "1.3",
}: Partial<z.infer<typeof Parameters>>): SecureContext {
  if ((cert === undefined) !== (key === undefined)) throw refusal("give cert and key together");
  try {
    const read = (file?: string): Buffer | undefined =>
      file === undefined ? undefined : readFileSync(file);
    return createSecureContext({
      ca: read(ca),
      cert: read(cert),
      key: read(key),
      maxVersion: `TLSv${maxTls}`,
    });
  } catch (error) {
    throw refusal(`the certificates cannot be used: ${(error as Error).message}`);
  }
}

function refusal(problem: string): Refusal {
  return new Refusal(`--venue: ${problem}`);
}
