import { destination, type Logger, pino, stdTimeFunctions } from "pino";
import type { LogFlags } from "../options/runtime.ts";

/** No code logs these on purpose; this catches an object that carries one by accident. */
const SECRETS = ["password", "token", "secret", "authorization"].flatMap((name) => [
  name,
  `*.${name}`,
  `*.*.${name}`,
]);

/**
 * JSON lines on standard error, written at once so that a killed process has logged all that it
 * did.
 */
export function createLog({ logLevel = "info" }: Partial<LogFlags> = {}): Logger {
  return pino(
    {
      level: logLevel,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      redact: SECRETS,
    },
    destination({ fd: process.stderr.fd, sync: true }),
  );
}
