import { createHash, randomBytes } from "node:crypto";
import { Refusal } from "@exdate/domain";
import type { Host } from "@exdate/runtime";
import { Identifier } from "@exdate/schemas";
import { ACCESS, TOKENS, type Token } from "../tables.ts";

/** Lets a scanner for leaked secrets, and a person, tell what it is. */
const PREFIX = "exd_";
const SECRET_BYTES = 32;

export type Grant = Omit<Token, "createdAt" | "revokedAt">;
type Keeper = Pick<Host, "rows" | "transact">;

/**
 * Returns the secret, of which only a hash is kept. A name is one person, so it has one valid token
 * at a time.
 */
export function createToken(host: Keeper, grant: Grant): Promise<string> {
  return createTokens(host, [grant]).then(([secret = ""]) => secret);
}

/** All of them or none. */
export async function createTokens(host: Keeper, grants: readonly Grant[]): Promise<string[]> {
  grants.forEach(check);
  return host.transact(ACCESS, async (tx) => {
    const secrets: string[] = [];
    for (const grant of grants) {
      const taken = (await tx.scan(TOKENS)).find(({ value }) => isValidFor(grant.name, value));
      if (taken)
        throw new Refusal(
          `${taken.value.name} has a token already: revoke it first, or choose another name`,
        );
      const secret = PREFIX + randomBytes(SECRET_BYTES).toString("base64url");
      tx.put(TOKENS, hashOf(secret), { ...grant, createdAt: new Date().toISOString() });
      secrets.push(secret);
    }
    return secrets;
  });
}

export function revokeToken(host: Keeper, name: string): Promise<void> {
  return host.transact(ACCESS, async (tx) => {
    const found = (await tx.scan(TOKENS)).find(({ value }) => isValidFor(name, value));
    if (found === undefined) throw new Refusal(`no valid token is named ${JSON.stringify(name)}`);
    tx.put(TOKENS, found.key, { ...found.value, revokedAt: new Date().toISOString() });
  });
}

/** Oldest first, the revoked ones too. */
export async function listTokens(host: Keeper): Promise<Token[]> {
  const tokens = (await host.rows(ACCESS).scan(TOKENS)).map(({ value }) => value);
  return tokens.sort((a, b) => a.createdAt.localeCompare(b.createdAt));
}

/** Read from the store each time, so that a revocation holds at once on every copy. */
export async function validToken(host: Keeper, secret: string): Promise<Token | undefined> {
  const token = await host.rows(ACCESS).get(TOKENS, hashOf(secret));
  return token?.revokedAt === undefined ? token : undefined;
}

/** True from the first token on, even once all are revoked. */
export async function tokensRequired(host: Keeper): Promise<boolean> {
  return (await host.rows(ACCESS).scan(TOKENS, { limit: 1 })).length > 0;
}

/** A secret is 256 random bits, so a slow hash would add nothing. */
function hashOf(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}

function isValidFor(name: string, token: Token): boolean {
  return token.revokedAt === undefined && token.name.toLowerCase() === name.toLowerCase();
}

function check({ name, role, member, accounts = [] }: Grant): void {
  for (const text of [name, ...accounts, ...(member === undefined ? [] : [member])]) {
    if (Identifier.safeParse(text).success && text === text.trim()) continue;
    throw new Refusal(
      `${JSON.stringify(text)} must be one line of 1 to 200 characters, with no space at its ends`,
    );
  }
  if (role === "member" && member === undefined) {
    throw new Refusal("a member's token must name its member, as the orders do");
  }
  if (role !== "member" && (member !== undefined || accounts.length > 0)) {
    throw new Refusal(
      `the role ${role} sees every member and account; only the role member can be limited to some`,
    );
  }
}
