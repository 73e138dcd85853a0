import { createHash, randomBytes } from "node:crypto";

const SECRET_BYTES = 32;

export function newSecret(): string {
  return randomBytes(SECRET_BYTES).toString("base64url");
}

/** A secret is 256 random bits, so a slow hash would add nothing. */
export function hashOf(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}

/** Tokens and sessions end by the real clock, even in a rehearsal. */
export function hasPassed(instant: string | undefined): boolean {
  return instant !== undefined && Date.parse(instant) <= Date.now();
}
