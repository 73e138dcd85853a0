import type { SecureContext } from "node:tls";

export interface SessionSettings {
  readonly host: string;
  readonly port: number;
  readonly tls: SecureContext | undefined;
  readonly sender: string;
  readonly target: string;
  readonly username: string | undefined;
  readonly password: string | undefined;
  readonly heartbeatMs: number;
  /** How long the venue may stay silent, or out of reach, before a purge fails. */
  readonly timeoutMs: number;
  /** When sequence numbers start again from 1: "always", a time of day in UTC, or never. */
  readonly reset: string | undefined;
}
