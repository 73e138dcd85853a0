import { Refusal } from "@exdate/domain";
import type { Host } from "@exdate/runtime";
import { Identifier } from "@exdate/schemas";
import { noteInAudit } from "../audit/note.ts";
import { ACCESS, PEOPLE, TOKENS, type Token } from "../tables.ts";
import { isSameName, personCalled } from "./people.ts";
import { hashOf, hasPassed, newSecret } from "./secrets.ts";

/** Lets a scanner for leaked secrets, and a person, tell what it is. */
const PREFIX = "exd_";

export type Grant = Omit<Token, "createdAt" | "revokedAt">;
type Keeper = Pick<Host, "rows" | "transact">;

/**
 * Returns the secret, of which only a hash is kept. A name is one person, so it has one valid token
 * at a time.
 */
export function createToken(host: Keeper, grant: Grant, by?: string): Promise<string> {
  return createTokens(host, [grant], by).then(([secret = ""]) => secret);
}

/** All of them or none. */
export async function createTokens(
  host: Keeper,
  grants: readonly Grant[],
  by?: string,
): Promise<string[]> {
  grants.forEach(check);
  return host.transact(ACCESS, async (tx) => {
    const secrets: string[] = [];
    for (const grant of grants) {
      const taken = (await tx.scan(TOKENS)).find(({ value }) => isValidFor(grant.name, value));
      if (taken)
        throw new Refusal(
          `${taken.value.name} has a token already: revoke it first, or choose another name`,
        );
      const secret = PREFIX + newSecret();
      const holder =
        grant.role === "member" ? undefined : await personCalled(tx, grant.person ?? grant.name);
      const person = holder?.name ?? grant.person;
      const token = { ...grant, person, createdAt: new Date().toISOString() };
      tx.put(TOKENS, hashOf(secret), token);
      noteInAudit(
        { kind: "token", by, what: `Token ${grant.name} created: ${inWords(token)}` },
        tx,
      );
      secrets.push(secret);
    }
    return secrets;
  });
}

export function revokeToken(host: Keeper, name: string, by?: string): Promise<void> {
  return host.transact(ACCESS, async (tx) => {
    const found = (await tx.scan(TOKENS)).find(({ value }) => isValidFor(name, value));
    if (found === undefined) throw new Refusal(`no valid token is named ${JSON.stringify(name)}`);
    tx.put(TOKENS, found.key, { ...found.value, revokedAt: new Date().toISOString() });
    noteInAudit({ kind: "token", by, what: `Token ${found.value.name} revoked` }, tx);
  });
}

/** Oldest first, the revoked ones too. */
export async function listTokens(host: Pick<Host, "rows">): Promise<Token[]> {
  const tokens = (await host.rows(ACCESS).scan(TOKENS)).map(({ value }) => value);
  return tokens.sort((a, b) => a.createdAt.localeCompare(b.createdAt));
}

/** Read from the store each time, so that a revocation holds at once on every copy. */
export async function validToken(host: Keeper, secret: string): Promise<Token | undefined> {
  const token = await host.rows(ACCESS).get(TOKENS, hashOf(secret));
  return token && isValidToken(token) ? token : undefined;
}

/** True from the first token or sign-on, even once all are revoked. */
export async function tokensRequired(host: Keeper): Promise<boolean> {
  const access = host.rows(ACCESS);
  const first = await Promise.all([
    access.scan(TOKENS, { limit: 1 }),
    access.scan(PEOPLE, { limit: 1 }),
  ]);
  return first.flat().length > 0;
}

export function isValidToken({ revokedAt, expiresAt }: Token): boolean {
  return revokedAt === undefined && !hasPassed(expiresAt);
}

function isValidFor(name: string, token: Token): boolean {
  return isValidToken(token) && isSameName(token.name, name);
}

function inWords({ role, member, accounts = [], person, expiresAt }: Token): string {
  const parts = [
    member ? `${role} ${member}` : role,
    accounts.length > 0 && `accounts ${accounts.join(", ")}`,
    person && `acts as ${person}`,
    expiresAt && `expires ${expiresAt}`,
  ];
  return parts.filter(Boolean).join("; ");
}

function check({ name, person = name, role, member, accounts = [] }: Grant): void {
  for (const text of [name, person, ...accounts, ...(member === undefined ? [] : [member])]) {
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
