import { table } from "@exdate/runtime";
import type { Instant } from "@exdate/schemas";
import type { Role } from "@exdate/schemas/api";

// Scope ACCESS

export interface Token {
  readonly name: string;
  /** Whom it acts as in the history, if not its own name. */
  readonly person?: string | undefined;
  readonly role: Role;
  /** For the role `member`: whose orders, and which accounts' payments. */
  readonly member?: string | undefined;
  readonly accounts?: readonly string[] | undefined;
  readonly createdAt: Instant;
  readonly expiresAt?: Instant | undefined;
  readonly revokedAt?: Instant | undefined;
}

/**
 * By the SHA-256 of its secret, for ever: a revoked token still keeps the server from opening to
 * all.
 */
export const TOKENS = table<Token>("tokens");

export interface Person {
  /** In the history. It never changes. */
  readonly name: string;
  readonly issuer: string;
  readonly subject: string;
  /** What the provider called them at their last sign-in. */
  readonly names: readonly string[];
}

/** By issuer and subject, for ever. */
export const PEOPLE = table<Person>("people");

export interface SessionRow {
  readonly name: string;
  readonly role: Role;
  readonly endsAt: Instant;
}

/** By the SHA-256 of its cookie, until a sign-out, or anyone's sign-in after its end. */
export const SESSIONS = table<SessionRow>("sessions");
